// Render displays and publishes library authority records. See "render --help".
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"kazalka/render"
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// A usageError is a mistake on the command line.
type usageError struct{ error }

// untilInterrupted is for work that must clean up after Ctrl-C. Before it is
// called, Ctrl-C ends the program at once.
func untilInterrupted(c *cobra.Command) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(c.Context(), os.Interrupt, syscall.SIGTERM)
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) (exit int) {
	defer func() {
		if fault := recover(); fault != nil {
			_, _ = fmt.Fprintf(stderr, "render: internal error: %v; please report it, with the input\n", fault)
			exit = 1
		}
	}()
	j := &job{stdin: stdin, stdout: stdout, stderr: stderr}
	started := false
	root := &cobra.Command{
		Use:           "render",
		Short:         "Display and publish COMARC/A, UNIMARC/A and MARC 21 authority records",
		SilenceErrors: true, SilenceUsage: true,
		PersistentPreRun: func(*cobra.Command, []string) { started = true },
	}
	root.AddCommand(showCommand(j), refsCommand(j), siteCommand(j), checkCommand(j), serveCommand(j), handoutCommand(j), printCommand(j), templatesCommand(j))
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	command, err := root.ExecuteContextC(context.Background())
	j.report.print(stderr)
	_, badUsage := errors.AsType[usageError](err)
	_, badOption := errors.AsType[*render.OptionError](err)
	switch {
	case err != nil && (!started || badUsage || badOption):
		j.tell("render: %v\nSee: %s --help", err, command.CommandPath())
		return 2
	case err != nil:
		j.tell("render: %v", err)
		return 1
	case j.report.failed, j.strict && j.report.warned:
		return 1
	}
	return 0
}
