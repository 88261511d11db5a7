package diff

import (
	"bufio"
	"cmp"
	"fmt"
	"html/template"
	"io"

	"kazalka/render"
)

// A section of a bulletin holds the changes of one kind.
type section struct {
	Name, Title, Advice string
	Changes             []*Change
}

// sections has first what a catalogue must be corrected for.
func sections(changes []Change, r *render.Renderer) (all []section) {
	for _, kind := range []Kind{Heading, Withdrawn, Removed, Added, Other} {
		s := section{Name: string(kind), Title: r.Word("diff." + string(kind)), Advice: r.Word("diff_advice." + string(kind))}
		for i := range changes {
			if changes[i].Kind == kind {
				s.Changes = append(s.Changes, &changes[i])
			}
		}
		if len(s.Changes) > 0 {
			all = append(all, s)
		}
	}
	return all
}

// WriteText writes the changes as plain text, kind by kind. With no change it writes nothing.
func WriteText(w io.Writer, changes []Change, r *render.Renderer) error {
	out := bufio.NewWriter(w)
	line := func(format string, arguments ...any) { _, _ = fmt.Fprintf(out, format+"\n", arguments...) } // Flush reports any fault
	for i, s := range sections(changes, r) {
		if i > 0 {
			line("")
		}
		line("%s (%d)\n", s.Title, len(s.Changes))
		for _, c := range s.Changes {
			if c.OldHeading != "" {
				line("%s → %s [%s]", c.OldHeading, c.Heading, c.ID)
			} else {
				line("%s [%s]", c.Heading, c.ID)
			}
			for _, successor := range c.Successors {
				line("  > %s", successor.Heading)
			}
			for _, text := range c.RemovedLines {
				line("  - %s", text)
			}
			for _, text := range c.AddedLines {
				line("  + %s", text)
			}
		}
	}
	return out.Flush()
}

// A Bulletin is the head of a printed list of changes.
type Bulletin struct {
	Title       string // the locale's words for "Changes to the authority file" if empty
	Institution string
	Old, New    string // what the two exports are called
	Letter      bool   // for Letter paper, and not A4
}

// Page returns the bulletin as one self-contained HTML page, which package handout can print.
func (b Bulletin) Page(changes []Change, r *render.Renderer) ([]byte, error) {
	data := struct {
		Title, Institution, Old, New string
		Paper                        template.CSS
		Sections                     []section
	}{cmp.Or(b.Title, r.Word("diff.title")), b.Institution, b.Old, b.New, "a4", sections(changes, r)}
	if b.Letter {
		data.Paper = "letter"
	}
	return r.Page(nil, "print/bulletin.html", &data)
}
