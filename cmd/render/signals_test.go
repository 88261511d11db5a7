//go:build unix

package main

import (
	"bufio"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/spf13/cobra"
)

func TestASignalStopsABuildInTheMiddleOfARecord(t *testing.T) {
	for _, signal := range stopSignals {
		p := published{t, filepath.Join(t.TempDir(), "public"), filepath.Join(t.TempDir(), "export")}
		p.rebuild(manyRecords(2), "", 0)
		before := p.files()
		endless := p.put("house/site/record.html", "{{range 2000000000}}{{range 2000000000}}{{end}}{{end}}")
		house := filepath.Dir(filepath.Dir(endless))
		// TestMain has put the program on the path.
		c := exec.CommandContext(t.Context(), "render", "site", p.export, "-o", p.dir, "--templates", house)
		var said strings.Builder
		c.Stderr = &said
		if err := c.Start(); err != nil {
			t.Fatal(err)
		}
		for range 1000 {
			if _, err := os.Stat(filepath.Join(p.dir, ".kazalka-new", "site")); err == nil {
				break
			}
			time.Sleep(10 * time.Millisecond)
		}
		time.Sleep(200 * time.Millisecond) // to reach the record; a signal that comes sooner must do the same
		if err := c.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		if err := c.Wait(); c.ProcessState.ExitCode() != 1 || !maps.Equal(before, p.files()) {
			t.Errorf("%v: %v, or the folder has changed: %s", signal, err, &said)
		}
	}
}

// hangAfterASignal is a program whose work does not heed its context. The shield lets it say "moved".
func hangAfterASignal(t *testing.T) {
	command := new(cobra.Command)
	command.SetContext(t.Context())
	ctx, stop := untilInterrupted(command)
	defer stop()
	shield := make(signalShield, 1)
	shield.raise()
	fmt.Println("moving")
	<-ctx.Done()
	for range 5 {
		<-shield
	}
	fmt.Println("moved")
	shield.lower()
	time.Sleep(time.Minute)
}

func TestASecondSignalEndsTheProgramUnlessFilesAreMoving(t *testing.T) {
	if os.Getenv("HANG_AFTER_A_SIGNAL") != "" {
		hangAfterASignal(t)
		return
	}
	c := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	c.Env = append(os.Environ(), "HANG_AFTER_A_SIGNAL=1", "TMPDIR="+t.TempDir(), "GOTMPDIR=")
	output, _ := c.StdoutPipe()
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewScanner(output)
	lines.Scan()
	go func() {
		for c.Process.Signal(syscall.SIGTERM) == nil {
			time.Sleep(10 * time.Millisecond)
		}
	}()
	lines.Scan()
	if err := c.Wait(); lines.Text() != "moved" || !strings.Contains(fmt.Sprint(err), "terminated") {
		t.Errorf("it said %q, and ended with %v", lines.Text(), err)
	}
}
