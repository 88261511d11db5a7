package authority

import (
	"strings"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/graph"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// readSuccessors finds the records that replace a deleted or split one.
func (in *interpreter) readSuccessors() {
	for _, f := range in.source().Successors() {
		in.Successors = append(in.Successors, successorsIn(&f, in.schema.Field(f.Tag))...)
	}
}

// successorsIn takes a heading and the id beside it for one successor, whichever of them stands first.
func successorsIn(f *marc.Field, row *schema.Field) (named []Tracing) {
	headingFirst := false
	for _, s := range f.Subfields {
		text := tidy.Text(s.Value)
		meaning := row.Meaning(s.Code)
		last := len(named) - 1
		switch {
		case text == "":
		case meaning == schema.NamedHeading:
			headingFirst = headingFirst || last < 0
			if headingFirst || len(named[last].Parts) > 0 {
				named = append(named, Tracing{})
			}
			named[len(named)-1].Heading = plainHeading(text)
		case meaning == schema.SuccessorIDs:
			for id := range strings.FieldsFuncSeq(text, partsIDs) {
				named = append(named, successorByID(id))
			}
		case headingFirst:
			named[last].links = append(named[last].links, text)
		default:
			named = append(named, successorByID(text))
		}
	}
	return named
}

func partsIDs(r rune) bool { return strings.ContainsRune(" ,;|/+", r) }

func successorByID(id string) Tracing {
	return Tracing{Heading: Heading{Pattern: plainPattern}, links: []string{id}}
}

func plainHeading(text string) Heading {
	return Heading{Pattern: plainPattern, Parts: []Part{{Code: 'a', Text: text, filing: text}}}
}

// readSuccessions unpacks each withdrawn record once. Its successors are those
// that it names, and those that have taken over its number.
func (f *File) readSuccessions() *graph.Successions[Tracing] {
	steps := map[int][]graph.Step[Tracing]{}
	for n := range f.Len() {
		if f.InUse(n) {
			continue
		}
		for _, t := range f.unlinked(n).Successors {
			named, _ := f.finder.Resolve(f.appendLink(nil, &t), finder.None)
			steps[n] = append(steps[n], graph.Step[Tracing]{Record: named, Name: t})
		}
		for _, claimant := range f.finder.TakenBy(n) {
			steps[n] = append(steps[n], graph.Step[Tracing]{Record: claimant})
		}
	}
	return graph.NewSuccessions(steps)
}

// survivorOf follows record n for as long as one record takes the place of the last.
func (f *File) survivorOf(n int) int {
	if f.InUse(n) {
		return n
	}
	return f.successions().Survivor(n)
}

// successors follows a withdrawn record through other withdrawn ones to the
// records now in use. An id that leaves the file is kept as text. So is a
// heading without an id, unless it may be an older form of a record that was found.
func (f *File) successors(n int) []Tracing {
	var found, onlyNamed []Tracing
	anyInFile := false
	for _, step := range f.successions().Follow(n) {
		switch t := step.Name; {
		case step.Record != finder.None:
			successor := Tracing{Heading: f.linkedHeading(step.Record)}
			f.setTarget(&successor, step.Record)
			found = append(found, successor)
			anyInFile = true
		case len(t.Parts) == 0:
			found = append(found, Tracing{Heading: plainHeading(t.links[0])})
		case len(t.links) > 0:
			found = append(found, t)
		default:
			onlyNamed = append(onlyNamed, t)
		}
	}
	if anyInFile {
		return found
	}
	return append(onlyNamed, found...)
}
