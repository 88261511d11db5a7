// Render displays and publishes library authority records. See "render --help".
package main

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime/debug"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/message"
)

// version is set by the release command. Otherwise Go derives one from the checkout.
var version string

func main() {
	paceCollector()
	c := newConsole(newStream(os.Stdout), newStream(os.Stderr))
	if isTerminal(os.Stdin) && isTerminal(os.Stderr) {
		c.keyboard = os.Stdin
	}
	cobra.MousetrapHelpText = "" // cobra would refuse to run after a double click
	os.Exit(run(commandLine(os.Args[1:], mousetrap.StartedByExplorer()), os.Stdin, c))
}

// A usageError is a mistake on the command line.
type usageError struct{ error }

func (e usageError) Translate(c *message.Catalog) string { return c.Text(e.error) }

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
	root.PersistentFlags().StringVar(&j.Messages, "messages", "",
		"language `TAG` of findings and other messages, such as sl (default: en)")
	completeWith(root, "messages", func() []string { return builtIn((*render.Renderer).Languages) })
	cobra.EnableCommandSorting = false
	root.AddCommand(initCommand(j), showCommand(j), refsCommand(j), checkCommand(j), serveCommand(j),
		siteCommand(j), handoutCommand(j), printCommand(j), diffCommand(j), matchCommand(j), templatesCommand(j))
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"})
	completion.Short = "Print the script with which a shell completes commands and flags"
	completion.Example = "  render completion powershell --help"
	return root
}

// The exit codes.
const (
	exitDone       = 0
	exitFailed     = 1
	exitWrongUsage = 2
)

// run carries out a command line, prints its diagnostics, and returns the exit code.
func run(args []string, stdin io.Reader, c *console) (exit int) {
	j := &job{console: c, stdin: stdin}
	defer func() {
		if fault := recover(); fault != nil {
			j.print("error", j.messages.Say("command.internal-error", "fault", fault))
			exit = exitFailed
		}
	}()
	root := rootCommand(j)
	wasParsed := false
	root.PersistentPreRun = func(*cobra.Command, []string) { wasParsed = true }
	root.SetArgs(append([]string{}, args...)) // for nil, cobra would take the program's own
	command, err := root.ExecuteContextC(context.Background())
	if err != nil && !wasParsed {
		err = usageError{usageMessage(command, err)}
		j.Messages = messagesFlag(args)
		_ = j.loadMessages() // the first mistake is the one to report
	}
	j.endBars()
	j.printReport()
	switch {
	case isWrongUsage(err):
		j.print("error", j.messages.Say("command.wrong-usage", "cause", err, "command", command.CommandPath()))
		return exitWrongUsage
	case err != nil:
		j.print("error", j.messages.Say("command.failed", "cause", err))
		return exitFailed
	case j.report.failed, j.strict && j.report.warned:
		return exitFailed
	}
	return exitDone
}

func isWrongUsage(err error) bool {
	_, isUsage := errors.AsType[usageError](err)
	_, isOption := errors.AsType[*render.OptionError](err)
	return isUsage || isOption
}

func (j *job) printReport() {
	for _, d := range j.report.take() {
		j.tell(d.severity, d.cause)
	}
}

// oneArgument lets a command take exactly one argument. missing is the error for none.
func oneArgument(missing error) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch len(args) {
		case 0:
			return missing
		case 1:
			return nil
		}
		return message.New("usage.only-one", "cause", missing)
	}
}
