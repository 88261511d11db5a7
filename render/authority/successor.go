package authority

import (
	"slices"
	"strings"
)

// readSuccessors finds the records that replace a deleted or split one.
func (in *interpreter) readSuccessors() {
	for _, f := range in.MARC.Fields {
		codes := successorSubfields[f.Tag]
		for _, s := range f.Subfields {
			var ids []string
			switch text := clean(s.Value); {
			case text == "":
			case strings.ContainsRune(codes.heading, s.Code):
				in.Successors = append(in.Successors, Tracing{Heading: plainHeading(text)})
			case strings.ContainsRune(codes.id, s.Code):
				ids = []string{text}
			case strings.ContainsRune(codes.ids, s.Code):
				ids = strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;|/+", r) })
			}
			for _, id := range ids {
				in.Successors = append(in.Successors, Tracing{Heading: Heading{Pattern: plainPattern}, links: []string{id}})
			}
		}
	}
}

func plainHeading(text string) Heading {
	return Heading{Pattern: plainPattern, Parts: []Part{{Code: 'a', Text: text, filing: text}}}
}

// longestChain bounds the withdrawn records that are followed for one record,
// so that the work does not grow with the file.
const longestChain = 200

// successors follows a withdrawn record through other withdrawn ones to the
// records now in use. An id that leaves the file is kept as text. So is a
// heading, unless it may be an older form of a record that was found.
func (f *File) successors(n int, r *Record) []Tracing {
	var found, named []Tracing
	seen := map[int]bool{n: true}
	for queue := r.Successors; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		next := f.lookUp(&t)
		if next < 0 && len(t.links) > 0 {
			found = append(found, Tracing{Heading: plainHeading(t.links[0])})
		} else if next < 0 {
			named = append(named, t)
		}
		if next < 0 || seen[next] {
			continue
		}
		seen[next] = true
		successor := f.unlinked(next)
		if len(successor.Successors) > 0 && len(seen) < longestChain {
			queue = append(queue, successor.Successors...)
		} else {
			found = append(found, Tracing{Heading: successor.Heading, Target: f.ID(next), target: next})
		}
	}
	if slices.ContainsFunc(found, func(t Tracing) bool { return t.Target != "" }) {
		return found
	}
	return append(named, found...)
}
