package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/mattn/go-colorable"
	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"kazalka/render/message"
)

// A stream is standard output or standard error.
type stream struct {
	io.Writer
	terminal, colour bool
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

func newStream(file *os.File) stream {
	if !isTerminal(file) || os.Getenv("TERM") == "dumb" {
		return stream{Writer: file}
	}
	return stream{
		Writer:   colorable.NewColorable(file), // older Windows consoles do not know the codes for colours
		terminal: true,
		colour:   os.Getenv("NO_COLOR") == "",
	}
}

var colours = map[string]string{"error": "1;31", "warning": "1;33", "note": "1;36"}

// paint gives the word that starts a line the colour of a severity.
func (s stream) paint(severity, line string) string {
	colour := colours[severity]
	word, rest, found := strings.Cut(line, ":")
	if !s.colour || colour == "" || !found {
		return line
	}
	return "\x1b[" + colour + "m" + word + ":\x1b[0m" + rest
}

// A console keeps results, messages and the progress bar out of each other's way.
type console struct {
	stdout, stderr stream
	keyboard       io.Reader // nil unless someone is there to answer
	messages       *message.Catalog
	quietUntil     time.Time // short work needs no bar

	mutex     sync.Mutex
	bar       *progressbar.ProgressBar
	label     string
	showsBars bool
}

func newConsole(stdout, stderr stream) *console {
	return &console{
		stdout:     stdout,
		stderr:     stderr,
		messages:   message.English().ForCommand(),
		quietUntil: time.Now().Add(700 * time.Millisecond),
		showsBars:  stderr.terminal,
	}
}

// Write writes results. If they go to the terminal, no more bars are shown, since those would be drawn among them.
func (c *console) Write(p []byte) (int, error) {
	if c.stdout.terminal {
		c.endBars()
	}
	return c.stdout.Write(p)
}

// say prints a message, given as for [message.New].
func (c *console) say(key string, arguments ...any) { c.print("", c.messages.Say(key, arguments...)) }

// tell prints a diagnostic after the word for its severity: error, warning or note.
func (c *console) tell(severity string, cause error) {
	c.print(severity, diagnostic{severity, cause}.Translate(c.messages))
}

// print writes a line to standard error. Give it only text from the catalog of messages, which
// takes out the control characters that a record could send to the terminal.
func (c *console) print(severity, line string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.clearBar()
	_, _ = fmt.Fprintln(c.stderr, c.stderr.paint(severity, line))
}

// ask returns true if the user answers yes. Enter, the end of input and Ctrl-C mean no.
func (c *console) ask(ctx context.Context, question string) bool {
	_, _ = fmt.Fprint(c.stderr, question, " ")
	answers := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(c.keyboard).ReadString('\n') // what was typed before a fault still counts
		answers <- strings.ToLower(strings.TrimSpace(line))
	}()
	select {
	case answer := <-answers:
		return slices.Contains(strings.Fields(c.messages.Say("built.yes")+" y yes"), answer)
	case <-ctx.Done():
		return false
	}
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
// label is the key of a message.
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
			c.label = label
			c.bar = progressbar.NewOptions(steps,
				progressbar.OptionSetWriter(c.stderr),
				progressbar.OptionSetDescription(c.messages.Say(label)),
				progressbar.OptionSetWidth(30),
				progressbar.OptionThrottle(100*time.Millisecond),
				progressbar.OptionSetPredictTime(false))
		}
		_ = c.bar.Set(min(steps-1, int(done*steps))) // a full bar could not be cleared
	}
}
