package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/mattn/go-colorable"
	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A stream is standard output or standard error.
type stream struct {
	io.Writer
	terminal, colour bool
}

func newStream(file *os.File) stream {
	if !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return stream{Writer: file}
	}
	return stream{colorable.NewColorable(file), true, os.Getenv("NO_COLOR") == ""} // older Windows consoles need the help
}

var colours = map[string]string{"error": "1;31", "render": "1;31", "warning": "1;33", "note": "1;36"}

// paint colours the word that starts a line, if that is a severity.
func (s stream) paint(line string) string {
	if word, rest, _ := strings.Cut(line, ":"); s.colour && colours[word] != "" {
		return "\x1b[" + colours[word] + "m" + word + ":\x1b[0m" + rest
	}
	return line
}

// A console keeps results, messages and the progress bar out of each other's way.
type console struct {
	stdout, stderr stream
	quietUntil     time.Time // short work needs no bar

	mutex     sync.Mutex
	bar       *progressbar.ProgressBar
	label     string
	showsBars bool
}

func newConsole(stdout, stderr stream) *console {
	return &console{stdout: stdout, stderr: stderr, quietUntil: time.Now().Add(700 * time.Millisecond), showsBars: stderr.terminal}
}

// Write writes results. Once those scroll by on the terminal, they are the progress.
func (c *console) Write(p []byte) (int, error) {
	if c.stdout.terminal {
		c.endBars()
	}
	return c.stdout.Write(p)
}

func (c *console) tell(format string, args ...any) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.clearBar()
	_, _ = fmt.Fprintln(c.stderr, c.stderr.paint(fmt.Sprintf(format, args...)))
}

func (c *console) endBars() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.clearBar()
	c.showsBars = false
}

func (c *console) clearBar() {
	if c.bar != nil {
		_ = c.bar.Clear() // a bar is not worth failing for
		c.bar = nil
	}
}

// progress returns the function that a piece of work tells how much is done, from 0 to 1.
func (c *console) progress(label string) func(done float64) {
	const steps = 1000
	return func(done float64) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		if !c.showsBars || time.Now().Before(c.quietUntil) {
			return
		}
		if c.bar == nil || c.label != label {
			c.clearBar()
			c.label, c.bar = label, progressbar.NewOptions(steps, progressbar.OptionSetWriter(c.stderr), progressbar.OptionSetDescription(label),
				progressbar.OptionSetWidth(30), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(false))
		}
		_ = c.bar.Set(min(steps-1, int(done*steps))) // a full bar could not be cleared
	}
}
