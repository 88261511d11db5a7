package main

import (
	"bufio"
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
	file, _, err := j.load(files, true)
	if err != nil {
		return err
	}
	j.report.forget("repeated-id") // the rule duplicate-id says it
	out := bufio.NewWriter(j.console)
	bySeverity, byRule := map[string]int{"error": j.report.count("error"), "warning": j.report.count("warning")}, map[string]int{}
	var unlisted []string
	for _, f := range file.Check(authority.CheckOptions{Off: j.RulesOff, Progress: j.progress("Checking")}) {
		bySeverity[f.Severity]++
		switch byRule[f.Rule]++; {
		case format == "json":
			err = errors.Join(err, json.NewEncoder(out).Encode(f))
		case all || byRule[f.Rule] <= listedOfARule:
			_, _ = fmt.Fprintln(out, j.stdout.paint(f.String())) // Flush reports any fault
		case byRule[f.Rule] == listedOfARule+1:
			unlisted = append(unlisted, f.Rule)
		}
	}
	for _, rule := range unlisted {
		_, _ = fmt.Fprintf(out, "and %d more; --all lists them [%s]\n", byRule[rule]-listedOfARule, rule)
	}
	err = errors.Join(err, out.Flush())
	j.printReport()
	j.tell("Records: %d. Errors: %d. Warnings: %d.", file.Len(), bySeverity["error"], bySeverity["warning"])
	j.report.failed = j.report.failed || bySeverity["error"] > 0 || j.strict && bySeverity["warning"] > 0
	return err
}
