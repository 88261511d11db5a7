package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
)

// listedOfARule bounds the text output, in which repeats are counted.
const listedOfARule = 20

func checkCommand(j *job) *cobra.Command {
	format := "text"
	var all bool
	c := j.readsRecords(&cobra.Command{
		Use:        "check FILE...",
		SuggestFor: []string{"validate"},
		Short:      "Report faults in records and in the links between them",
		Example:    "  render check records.txt",
		RunE:       func(_ *cobra.Command, files []string) error { return j.check(files, format, all) },
	})
	addChoice(c, &format, "format", "form of the output", "text", "json")
	c.Flags().BoolVar(&all, "all", false, "list every finding as text, not only the first 20 of each rule")
	j.writesResults(c)
	return c
}

func (j *job) check(files []string, format string, all bool) error {
	file, renderer, err := j.load(files, true)
	if err != nil {
		return err
	}
	j.report.forget("repeated-id") // the rule duplicate-id says it
	out := bufio.NewWriter(j.console)
	bySeverity, byRule := map[string]int{"error": j.report.count("error"), "warning": j.report.count("warning")}, map[string]int{}
	var unlisted []string
	o := authority.CheckOptions{Off: j.RulesOff, Messages: j.messages, Heading: renderer.Heading, Progress: j.progress("progress.checking")}
	for _, f := range file.Check(o) {
		bySeverity[f.Severity]++
		switch byRule[f.Rule]++; {
		case format == "json":
			line, fault := json.Marshal(f)
			err = cmp.Or(err, fault)
			_, _ = out.Write(escapeControls(append(line, '\n'), format, j.stdout.terminal)) // Flush reports any fault
		case all || byRule[f.Rule] <= listedOfARule:
			_, _ = fmt.Fprintln(out, j.stdout.paint(f.Severity, f.Text(j.messages)))
		case byRule[f.Rule] == listedOfARule+1:
			unlisted = append(unlisted, f.Rule)
		}
	}
	for _, rule := range unlisted {
		_, _ = fmt.Fprintln(out, j.messages.Say("command.more-findings", "count", byRule[rule]-listedOfARule, "rule", rule))
	}
	err = errors.Join(err, out.Flush())
	j.printReport()
	j.say("command.checked", "records", file.Len(), "errors", bySeverity["error"], "warnings", bySeverity["warning"])
	j.report.failed = j.report.failed || bySeverity["error"] > 0 || j.strict && bySeverity["warning"] > 0
	return err
}
