package handout

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// filing is the data of print/filing.html.
type filing struct {
	Number   int
	Headings []filedHeading // in filing order if Solved
	Solved   bool
	Room     []int
}

type filedHeading struct {
	render.Form
	key []byte
}

func compareFiled(a, b filedHeading) int {
	return cmp.Or(bytes.Compare(a.key, b.key), strings.Compare(a.Heading, b.Heading))
}

// filingExercise prints "record exercise=file". Each heading has a box for its number, so it needs no lines.
func (c *conversion) filingExercise(e *example, records []*authority.Record, o recordOptions) ([]byte, error) {
	var headings []filedHeading
	add := func(form render.Form, h *authority.Heading) {
		headings = append(headings, filedHeading{form, c.Renderer.Alphabet().AppendKey(nil, h)})
	}
	for i, record := range records {
		headingBlock := schema.Named(string(record.Dialect)).HeadingBlock
		add(e.Entries[i].Form, &record.Heading)
		for j := range record.Parallel { // a Cyrillic heading under a Latin one is read as its parallel
			if parallel := &record.Parallel[j]; parallel.Tag[0] == headingBlock {
				add(e.Entries[i].Parallel[j].Form, &parallel.Heading)
			}
		}
	}
	differsFromFirst := func(h filedHeading) bool { return h.Heading != headings[0].Heading }
	if !slices.ContainsFunc(headings, differsFromFirst) {
		return nil, message.New("handout.nothing-to-file")
	}
	if c.Answers {
		slices.SortFunc(headings, compareFiled)
	} else if slices.IsSortedFunc(headings, compareFiled) {
		shuffle(headings)
	}
	data := filing{Number: e.Number, Headings: headings, Solved: c.Answers, Room: c.room(max(0, o.lines))}
	return c.Renderer.Page(nil, "print/filing.html", data)
}

// shuffle takes headings out of their filing order, in the same way on every run.
func shuffle(headings []filedHeading) {
	slices.SortFunc(headings, func(a, b filedHeading) int {
		x, y := sha256.Sum256([]byte(a.Heading)), sha256.Sum256([]byte(b.Heading))
		return bytes.Compare(x[:], y[:])
	})
	if slices.IsSortedFunc(headings, compareFiled) {
		slices.Reverse(headings)
	}
}
