package authority

import (
	"slices"
	"strings"

	"kazalka/render/internal/schema"
)

// readSuccessors finds the records that replace a deleted or split one. Their
// names are public even where the note around them is not, unless the library says otherwise.
func (in *interpreter) readSuccessors() {
	for _, f := range in.MARC.Fields {
		row := in.schema.Field(f.Tag)
		if row == nil || in.policy.field(f.Tag) == madePrivate {
			continue
		}
		var named []Tracing
		headingFirst := false // a heading and the id beside it are one successor, whichever stands first
		for _, s := range f.Subfields {
			last := len(named) - 1
			switch text, meaning := clean(s.Value), row.Meaning(s.Code); {
			case text == "" || in.policy.subfield(f.Tag, s.Code) == madePrivate:
			case meaning == schema.NamedHeading && row.NoteKind == schema.Withdrawal:
				if headingFirst = headingFirst || last < 0; headingFirst || len(named[last].Parts) > 0 {
					named = append(named, Tracing{})
				}
				named[len(named)-1].Heading = plainHeading(text)
			case meaning == schema.SuccessorID && headingFirst:
				named[last].links = append(named[last].links, text)
			case meaning == schema.SuccessorID:
				named = append(named, successorByID(text))
			case meaning == schema.SuccessorIDs:
				for id := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(" ,;|/+", r) }) {
					named = append(named, successorByID(id))
				}
			}
		}
		in.Successors = append(in.Successors, named...)
	}
}

func successorByID(id string) Tracing {
	return Tracing{Heading: Heading{Pattern: plainPattern}, links: []string{id}}
}

func plainHeading(text string) Heading {
	return Heading{Pattern: plainPattern, Parts: []Part{{Code: 'a', Text: text, filing: text}}}
}

// mostSuccessors bounds the records that are looked at for one withdrawn record,
// so that the work does not grow with the file. A plain chain counts as one.
const mostSuccessors = 200

// A succession is what one withdrawn record names as its successors.
type succession struct {
	steps []step
	// end is where a plain chain from this record ends, in which each names
	// only the next. It is the record itself if it starts none, and -1 in a loop.
	end int
}

// A step is a successor in the file, or with the record -1 one that is only named.
type step struct {
	record int
	named  Tracing
}

// readSuccessions unpacks each withdrawn record once.
func (f *File) readSuccessions() map[int]*succession {
	all := map[int]*succession{}
	for n := range f.Len() {
		if f.InUse(n) {
			continue
		}
		s := &succession{end: n}
		for _, t := range f.unlinked(n).Successors {
			named, _ := f.finder.Resolve(f.appendLink(nil, &t), -1)
			s.steps = append(s.steps, step{named, t})
		}
		for _, claimant := range f.finder.TakenBy(n) {
			s.steps = append(s.steps, step{record: claimant})
		}
		if len(s.steps) > 0 {
			all[n] = s
		}
	}
	followed := map[int]bool{}
	for n := range f.Len() {
		var chain []*succession
		end := n
		for ; all[end].onlySuccessor() >= 0 && !followed[end]; end = all[end].onlySuccessor() {
			followed[end], all[end].end, chain = true, -1, append(chain, all[end])
		}
		if all[end] != nil {
			end = all[end].end
		}
		for _, s := range chain {
			s.end = end
		}
	}
	return all
}

// survivorOf follows record n for as long as one record takes the place of the last.
func (f *File) survivorOf(n int) int {
	if f.InUse(n) {
		return n
	}
	if s := f.successions()[n]; s != nil && s.end >= 0 {
		return s.end
	}
	return n
}

// onlySuccessor is -1 unless all steps lead to one record.
func (s *succession) onlySuccessor() int {
	if s == nil || slices.ContainsFunc(s.steps, func(other step) bool { return other.record != s.steps[0].record }) {
		return -1
	}
	return s.steps[0].record
}

// successors follows a withdrawn record through other withdrawn ones to the
// records now in use. An id that leaves the file is kept as text. So is a
// heading without an id, unless it may be an older form of a record that was found.
func (f *File) successors(n int) []Tracing {
	all := f.successions()
	if all[n] == nil {
		return nil
	}
	var found, named []Tracing
	seen, queue := map[int]bool{n: true}, slices.Clone(all[n].steps)
	for i := 0; i < len(queue); i++ {
		next, t := queue[i].record, queue[i].named
		if next < 0 && len(t.Parts) == 0 {
			found = append(found, Tracing{Heading: plainHeading(t.links[0])})
		} else if next < 0 && len(t.links) > 0 {
			found = append(found, t)
		} else if next < 0 {
			named = append(named, t)
		} else if all[next] != nil {
			next = all[next].end
		}
		if next < 0 || seen[next] {
			continue
		}
		if seen[next] = true; all[next] != nil && len(queue)+len(all[next].steps) <= mostSuccessors {
			queue = append(queue, all[next].steps...)
		} else {
			found = append(found, Tracing{Heading: f.linkedHeading(next), Target: f.ID(next), target: next})
		}
	}
	if slices.ContainsFunc(found, func(t Tracing) bool { return t.Target != "" }) {
		return found
	}
	return append(named, found...)
}
