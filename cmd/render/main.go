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
	root.PersistentFlags().StringVar(&j.Messages, "messages", "", "language `TAG` of findings and other messages, such as sl (default: en)")
	completeWith(root, "messages", func() []string { return builtIn((*render.Renderer).Languages) })
	cobra.EnableCommandSorting = false
	root.AddCommand(initCommand(j), showCommand(j), refsCommand(j), checkCommand(j), serveCommand(j), siteCommand(j), handoutCommand(j), printCommand(j),
		diffCommand(j), templatesCommand(j))
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"})
	completion.Short, completion.Example = "Print the script with which a shell completes commands and flags", "  render completion powershell --help"
	return root
}

func run(args []string, stdin io.Reader, c *console) (exit int) {
	j := &job{console: c, stdin: stdin}
	defer func() {
		if fault := recover(); fault != nil {
			j.print("error", j.messages.Say("command.internal-error", "fault", fault))
			exit = 1
		}
	}()
	root, started := rootCommand(j), false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	root.SetArgs(append([]string{}, args...)) // for nil, cobra would take the program's own
	command, err := root.ExecuteContextC(context.Background())
	if err != nil && !started {
		err = usageMessage(command, err)
		j.Messages = messagesFlag(args)
		_ = j.loadMessages() // the first mistake is the one to report
	}
	j.endBars()
	j.printReport()
	_, badUsage := errors.AsType[usageError](err)
	_, badOption := errors.AsType[*render.OptionError](err)
	switch {
	case err != nil && (!started || badUsage || badOption):
		j.print("error", j.messages.Say("command.wrong-usage", "cause", err, "command", command.CommandPath()))
		return 2
	case err != nil:
		j.print("error", j.messages.Say("command.failed", "cause", err))
		return 1
	case j.report.failed, j.strict && j.report.warned:
		return 1
	}
	return 0
}

func (j *job) printReport() {
	for _, d := range j.report.take() {
		j.tell(d.severity, d.cause)
	}
}

// oneArgument says what is missing in the user's words.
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
