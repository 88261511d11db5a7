package diff

import (
	"bufio"
	"cmp"
	"fmt"
	"io"

	"kazalka/render"
	"kazalka/render/internal/spreadsheet"
)

// A section holds the changes of one kind. Merges have their own, since a catalogue can follow them without a choice.
type section struct {
	Name, Title, Advice string
	Changes             []*Change
}

// sectionNames has first what a catalogue must be corrected for.
var sectionNames = []string{"heading", "merged", "withdrawn", "removed", "added", "other"}

// sections returns those that are not empty.
func sections(changes []Change, r *render.Renderer) (all []section) {
	byName := map[string][]*Change{}
	for i, c := range changes {
		name := string(c.Kind)
		if c.Merged {
			name = "merged"
		}
		byName[name] = append(byName[name], &changes[i])
	}
	for _, name := range sectionNames {
		if len(byName[name]) > 0 {
			all = append(all, section{
				Name: name, Title: r.Word("diff." + name), Advice: r.Word("diff_advice." + name), Changes: byName[name],
			})
		}
	}
	return all
}

// WriteText writes the changes as plain text, kind by kind. With no change it writes nothing.
func WriteText(w io.Writer, changes []Change, r *render.Renderer) error {
	out := bufio.NewWriter(w) // Flush reports the fault of any write
	for i, s := range sections(changes, r) {
		if i > 0 {
			_, _ = fmt.Fprintln(out)
		}
		_, _ = fmt.Fprintf(out, "%s (%d)\n\n", s.Title, len(s.Changes))
		for _, c := range s.Changes {
			for _, line := range textLines(c) {
				_, _ = fmt.Fprintln(out, line)
			}
		}
	}
	return out.Flush()
}

func textLines(c *Change) []string {
	first := c.Heading + " [" + c.ID + "]"
	if c.OldHeading != "" && c.OldHeading != c.Heading {
		first = c.OldHeading + " → " + first
	}
	lines := []string{first}
	for _, s := range c.Successors {
		if c.Merged { // the two may well have the same heading
			lines = append(lines, "  > "+s.Heading+" ["+s.Target+"]")
		} else {
			lines = append(lines, "  > "+s.Heading)
		}
	}
	for _, text := range c.Remarks {
		lines = append(lines, "  * "+text)
	}
	for _, text := range c.RemovedLines {
		lines = append(lines, "  - "+text)
	}
	for _, text := range c.AddedLines {
		lines = append(lines, "  + "+text)
	}
	return lines
}

// WriteCSV writes the changes as a table for a spreadsheet, kind by kind.
// separator stands between cells; see [kazalka/render/table.Separator].
func WriteCSV(w io.Writer, changes []Change, r *render.Renderer, separator rune) error {
	out := spreadsheet.NewWriter(w, separator,
		r.Word("table.change"), r.Word("entry.id"), r.Word("diff.the_heading"), r.Word("diff.old"),
		r.Word("diff.successors"), r.Word("table.successor_ids"),
		r.Word("table.description"), r.Word("table.before"), r.Word("table.now"))
	for _, s := range sections(changes, r) {
		for _, c := range s.Changes {
			var successors, successorIDs []string
			for _, successor := range c.Successors {
				successors = append(successors, successor.Heading)
				successorIDs = append(successorIDs, cmp.Or(successor.Target, "?"))
			}
			err := out.Row(
				s.Title, c.ID, c.Heading, c.OldHeading,
				spreadsheet.Join(successors), spreadsheet.Join(successorIDs),
				spreadsheet.Join(c.Remarks), spreadsheet.Join(c.RemovedLines), spreadsheet.Join(c.AddedLines))
			if err != nil {
				return err
			}
		}
	}
	return out.Flush()
}
