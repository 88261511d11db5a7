// Render displays and publishes library authority records. See "render --help".
package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"kazalka/render"
)

// version is set by the release command. Otherwise Go derives one from the checkout.
var version string

func main() {
	paceCollector()
	os.Exit(run(os.Args[1:], os.Stdin, newConsole(newStream(os.Stdout), newStream(os.Stderr))))
}

// A usageError is a mistake on the command line.
type usageError struct{ error }

// untilInterrupted is for work that must clean up after Ctrl-C. Before it is
// called, Ctrl-C ends the program at once.
func untilInterrupted(c *cobra.Command) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(c.Context(), os.Interrupt, syscall.SIGTERM)
}

func rootCommand(j *job) *cobra.Command {
	root := &cobra.Command{
		Use:   "render",
		Short: "Display and publish COMARC/A, UNIMARC/A and MARC 21 authority records",
		Long: "Kazalka displays and publishes library authority records in COMARC/A, UNIMARC/A and MARC 21.\n" +
			"A FILE of records is a file, a folder, or - for standard input; its format is told by its content.",
		Example: "  render init start\n  render show start/records.txt",
		Version: version, SilenceErrors: true, SilenceUsage: true,
	}
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		root.Version = info.Main.Version
	}
	root.SetVersionTemplate("render (Kazalka) {{.Version}}\n")
	root.SetOut(j.stdout)
	root.SetErr(j.stderr)
	cobra.EnableCommandSorting = false
	root.AddCommand(initCommand(j), showCommand(j), refsCommand(j), checkCommand(j), serveCommand(j), siteCommand(j), handoutCommand(j), printCommand(j), templatesCommand(j))
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"})
	completion.Short, completion.Example = "Print the script with which a shell completes commands and flags", "  render completion powershell --help"
	return root
}

func run(args []string, stdin io.Reader, c *console) (exit int) {
	j := &job{console: c, stdin: stdin}
	defer func() {
		if fault := recover(); fault != nil {
			j.tell("render: internal error: %v; please report it, with the input", fault)
			exit = 1
		}
	}()
	root, started := rootCommand(j), false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	root.SetArgs(append([]string{}, args...)) // for nil, cobra would take the program's own
	command, err := root.ExecuteContextC(context.Background())
	j.endBars()
	j.printReport()
	_, badUsage := errors.AsType[usageError](err)
	_, badOption := errors.AsType[*render.OptionError](err)
	switch {
	case err != nil && (!started || badUsage || badOption):
		j.tell("render: %s\nSee: %s --help", strings.TrimSpace(err.Error()), command.CommandPath())
		return 2
	case err != nil:
		j.tell("render: %v", err)
		return 1
	case j.report.failed, j.strict && j.report.warned:
		return 1
	}
	return 0
}

func (j *job) printReport() {
	for _, line := range j.report.takeLines() {
		j.tell("%s", line)
	}
}

// oneArgument says what is missing in the user's words.
func oneArgument(wanted string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) > 1 {
			wanted += `, and only one; a name with spaces needs "quotation marks"`
		}
		if len(args) != 1 {
			return errors.New("name " + wanted)
		}
		return nil
	}
}
