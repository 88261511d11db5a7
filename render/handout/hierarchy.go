package handout

import (
	"context"
	"slices"

	"kazalka/render"
	"kazalka/render/message"
)

// Deeper levels are numbered, since their dots would fill the column.
const mostDots = 12

// A term is the data of print/term.html: one line of a hierarchy.
type term struct {
	Form    render.Form
	Guide   string // set on a top term
	Level   int
	Dots    []int
	Deep    bool   // it has fewer dots than levels
	Opens   bool   // lines follow under it
	Outside bool   // it has no record
	Related bool   // it is only related to the term above it
	Above   string // where its narrower terms were printed, if they were
}

// A legend says which marks a hierarchy uses.
type legend struct{ Levels, Outside, Above, Related bool }

func (l *listing) addHierarchy(ctx context.Context, o ListOptions) error {
	all, err := l.thesaurus(ctx, o)
	if err != nil {
		return err
	}
	// Without a code, a 5XX does not say which of two terms is the broader.
	isFlat := !slices.ContainsFunc(all, func(c *concept) bool { return len(c.narrower) > 0 })
	if isFlat {
		o.warn("no-hierarchy", message.New("handout.no-hierarchy"))
	}
	tops := topTerms(all)
	if len(tops) == 0 {
		return message.New("handout.no-terms")
	}
	printedUnder := map[*concept]string{}
	for i, top := range tops {
		if isFlat {
			err = l.addWithRelated(top)
		} else {
			err = l.addBranch([]*concept{top}, printedUnder)
		}
		if err != nil {
			return err
		}
		if err := o.printingProgress(ctx, len(tops)+i+1, 2*len(tops)); err != nil { // linking was the first half
			return err
		}
	}
	return nil
}

// addBranch prints the last heading of a path from a top term, and the terms below it. Those are printed
// only the first time, since in a thesaurus with many broader terms their repeats would grow without bound.
// printedUnder tells where that was, for each heading whose narrower terms have been printed.
func (l *listing) addBranch(path []*concept, printedUnder map[*concept]string) error {
	level := len(path) - 1
	top := path[0]
	c := path[level]
	t := term{Form: c.form, Level: level, Outside: c.record == noRecord, Above: printedUnder[c]}
	t.Opens = t.Above == "" && len(c.narrower) > 0
	if err := l.addTerm(top, t); err != nil {
		return err
	}
	if !t.Opens {
		return nil
	}
	printedUnder[c] = top.form.Heading
	if level > 1 {
		printedUnder[c] += " › " + path[level-1].form.Heading
	}
	for _, narrower := range c.narrower {
		if err := l.addBranch(append(path, narrower), printedUnder); err != nil {
			return err
		}
	}
	return nil
}

// addWithRelated prints a term of a thesaurus that has no hierarchy, with its related terms under it.
func (l *listing) addWithRelated(top *concept) error {
	entry, err := l.Entry(l.file.Record(top.record))
	if err != nil {
		return err
	}
	if err := l.addTerm(top, term{Form: top.form, Opens: len(entry.Related) > 0}); err != nil {
		return err
	}
	for _, related := range entry.Related {
		if err := l.addTerm(top, term{Form: related.Form, Level: 1, Related: true}); err != nil {
			return err
		}
	}
	return nil
}

func (l *listing) addTerm(top *concept, t term) error {
	if t.Level == 0 {
		t.Guide = guideWords(t.Form.Heading)
	} else if !t.Related {
		t.Dots = make([]int, min(t.Level, mostDots))
		t.Deep = t.Level > mostDots
	}
	l.legend = legend{
		Levels:  l.legend.Levels || len(t.Dots) > 0,
		Outside: l.legend.Outside || t.Outside,
		Above:   l.legend.Above || t.Above != "",
		Related: l.legend.Related || t.Related,
	}
	return l.add(top.key, "print/term.html", t)
}
