package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"iter"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/table"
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
	addChoice(c, &format, "format", "form of the output", "text", "json", "csv")
	j.addSeparatorFlag(c)
	c.Flags().BoolVar(&all, "all", false, "list every finding as text, not only the first 20 of each rule")
	j.writesResults(c)
	return c
}

// findings are those of a check, each with the number of its record.
type findings = iter.Seq2[int, authority.Finding]

func (j *job) check(files []string, format string, all bool) error {
	file, renderer, err := j.load(files, true)
	if err != nil {
		return err
	}
	j.report.forget("repeated-id") // the rule duplicate-id says it
	bySeverity := map[string]int{"error": j.report.count("error"), "warning": j.report.count("warning")}
	found := counting(bySeverity, file.Check(authority.CheckOptions{
		Off: j.RulesOff, Messages: j.messages, Heading: renderer.Heading, Progress: j.progress("progress.checking"),
	}))
	switch format {
	case "csv":
		check := table.Check{File: file, Findings: found, Renderer: renderer, Messages: j.messages}
		err = table.WriteFindings(j.console, check, j.separator())
	case "json":
		err = j.writeFindingsAsJSON(found)
	default:
		err = j.writeFindingsAsText(found, all)
	}
	j.printReport()
	j.say("command.checked", "records", file.Len(), "errors", bySeverity["error"], "warnings", bySeverity["warning"])
	if bySeverity["error"] > 0 || j.strict && bySeverity["warning"] > 0 {
		j.report.failed = true
	}
	return err
}

// counting passes findings on, and counts each under its severity.
func counting(bySeverity map[string]int, found findings) findings {
	return func(yield func(int, authority.Finding) bool) {
		for n, f := range found {
			bySeverity[f.Severity]++
			if !yield(n, f) {
				return
			}
		}
	}
}

func (j *job) writeFindingsAsJSON(found findings) error {
	out := bufio.NewWriter(j.console)
	for _, f := range found {
		line, err := json.Marshal(f)
		if err != nil {
			return err
		}
		_, _ = out.Write(escapeControls(append(line, '\n'), "json", j.stdout.terminal)) // Flush reports any fault
	}
	return out.Flush()
}

func (j *job) writeFindingsAsText(found findings, all bool) error {
	out := bufio.NewWriter(j.console)
	byRule := map[string]int{}
	var unlisted []string
	for _, f := range found {
		byRule[f.Rule]++
		if all || byRule[f.Rule] <= listedOfARule {
			_, _ = fmt.Fprintln(out, j.stdout.paint(f.Severity, f.Text(j.messages))) // Flush reports any fault
		} else if byRule[f.Rule] == listedOfARule+1 {
			unlisted = append(unlisted, f.Rule)
		}
	}
	for _, rule := range unlisted {
		more := byRule[rule] - listedOfARule
		_, _ = fmt.Fprintln(out, j.messages.Say("command.more-findings", "count", more, "rule", rule))
	}
	return out.Flush()
}
