package render

import "iter"

// Items yields authority entries and merged reference entries together, in
// filing order: the first line of each, and its Reference, which is nil for an
// authority entry.
func (l *List) Items() iter.Seq2[Line, *Reference] {
	return func(yield func(Line, *Reference) bool) {
		var first Line
		var ref *Reference
		for i := range l.order {
			if i%touchedAtOnce == 0 {
				l.touchWithHeadings(l.order[i:min(i+touchedAtOnce, len(l.order))])
			}
			line := l.Line(i)
			if ref != nil && !sameHeading(ref.Heading, line.Heading) {
				if !yield(first, ref) {
					return
				}
				ref = nil
			}
			if line.Role == Authorised && !yield(line, nil) {
				return
			}
			if line.Role.refers() {
				if ref == nil {
					first, ref = line, &Reference{Form: line.Form}
				}
				l.refer(ref, &line)
			}
		}
		if ref != nil {
			yield(first, ref)
		}
	}
}

func (l *List) touchWithHeadings(places []place) {
	var headings [touchedAtOnce]place
	for i, p := range places {
		headings[i] = place{p.record, l.headings[p.record]}
	}
	l.touch(places)
	l.touch(headings[:len(places)])
}

func (l *List) refer(ref *Reference, line *Line) {
	if ref.preferForm(line.Form); line.Role == Explained || line.Role == Noted {
		ref.Notes = append(ref.Notes, l.renderer.notes(l.file.Record(line.Record), line.Role == Noted)...)
		return
	}
	p := Pointer{l.Target(line.Record).Form, line.Phrase, l.file.ID(line.Record)}
	p.URL = l.renderer.url(p.Target)
	ref.point(line.Role, p)
}
