package render

import (
	"iter"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/packed"
)

// A List holds the headings and references of an authority file in filing
// order. It is safe for concurrent use.
type List struct {
	renderer *Renderer
	file     *authority.File
	blocks   []block
	headings []uint32 // where each record's own heading lies in its block
	order    []place
}

const blockRecords = 1024

// A block holds the lines of some records, packed in one string.
type block struct {
	lines   string
	marks   []marks
	targets []uint32 // where each record's heading in the run's script lies, or 0; nil if no record has one
}

// marks is what many lines have in common.
type marks struct {
	role              Role
	phrase, lang, dir string
}

// A place is where a line lies.
type place struct {
	record int32
	offset uint32
}

func (l *List) key(p place) string {
	r := packed.Reader(l.blocks[p.record/blockRecords].lines[p.offset:])
	return r.Text()
}

func (l *List) line(p place) (line Line) {
	l.unpack(p, &line)
	return line
}

// unpack returns the offset of the next line.
func (l *List) unpack(p place, line *Line) uint32 {
	b := &l.blocks[p.record/blockRecords]
	r := packed.Reader(b.lines[p.offset:])
	line.Key, line.Heading, line.URL, line.Record = r.Text(), r.Text(), "", int(p.record)
	m := &b.marks[r.Number()]
	line.Role, line.Phrase, line.Lang, line.Dir = m.role, m.phrase, m.lang, m.dir
	return uint32(len(b.lines) - len(r))
}

// Len returns the number of lines.
func (l *List) Len() int { return len(l.order) }

// Line returns line i of the filing order. Its URL is not set.
func (l *List) Line(i int) Line { return l.line(l.order[i]) }

// Heading returns the own heading of record n, also of one that is not listed.
func (l *List) Heading(n int) Line { return l.line(place{int32(n), l.headings[n]}) }

// Target returns the heading that references and links to record n lead to.
// Where the record has its heading in two scripts, that is the one in the run's.
func (l *List) Target(n int) Line {
	if targets := l.blocks[n/blockRecords].targets; targets != nil && targets[n%blockRecords] != 0 {
		return l.line(place{int32(n), targets[n%blockRecords]})
	}
	return l.Heading(n)
}

// AppendLines appends the lines with these numbers. In a large file it is many times as fast as Line.
func (l *List) AppendLines(dst []Line, numbers []int32) []Line {
	return l.gather(dst, numbers, func(i int32) place { return l.order[i] })
}

// AppendHeadings is to Heading what AppendLines is to Line.
func (l *List) AppendHeadings(dst []Line, records []int32) []Line {
	return l.gather(dst, records, func(n int32) place { return place{n, l.headings[n]} })
}

// gather touches many lines before it unpacks any, so that the processor fetches them together.
func (l *List) gather(dst []Line, numbers []int32, find func(int32) place) []Line {
	var places [touchedAtOnce]place
	for numbers := range slices.Chunk(numbers, len(places)) {
		for i, number := range numbers {
			places[i] = find(number)
		}
		l.touch(places[:len(numbers)])
		start := len(dst)
		dst = slices.Grow(dst, len(numbers))[:start+len(numbers)]
		for i, p := range places[:len(numbers)] {
			l.unpack(p, &dst[start+i])
		}
	}
	return dst
}

const touchedAtOnce = 256

// touch is not inlined, or the compiler would see that its result is never used.
//
//go:noinline
func (l *List) touch(places []place) (sum byte) {
	const usualLine = 60
	for _, p := range places {
		lines := l.blocks[p.record/blockRecords].lines
		sum += lines[p.offset] + lines[min(int(p.offset)+usualLine, len(lines)-1)]
	}
	return sum
}

// Compare orders two records by heading, then by id.
func (l *List) Compare(m, n int) int {
	a, b := l.Target(m), l.Target(n)
	if c := compareHeadings(&a, &b); c != 0 {
		return c
	}
	return strings.Compare(l.file.ID(m), l.file.ID(n))
}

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

// Entry is [Renderer.Entry] for record n of the list's file. It is faster, since the list
// has already punctuated and filed most of the record's headings.
func (l *List) Entry(n int, record *authority.Record) (*Entry, error) {
	var room [8]Line
	return l.renderer.entry(record, l.filed(n, record, room[:0]))
}

// filedLines are the lines of a record's heading and of each of its variants. Either may be missing.
type filedLines struct {
	heading  *Line
	variants []Line
}

// filed uses room for the lines. It gives no variants unless the list has them all, since it could not tell which are missing.
func (l *List) filed(n int, record *authority.Record, room []Line) (f filedLines) {
	if record.Status != "" { // the caller may have cut it down to a tombstone
		return f
	}
	end := uint32(len(l.blocks[n/blockRecords].lines))
	if next := n + 1; next%blockRecords != 0 && next < len(l.headings) {
		end = l.headings[next]
	}
	for p := (place{int32(n), l.headings[n]}); p.offset < end; {
		var line Line
		if p.offset = l.unpack(p, &line); len(room) == 0 || line.Role == Variant || line.Role == Suppressed {
			room = append(room, line)
		}
	}
	if !room[0].mayBeShortened() {
		f.heading = &room[0]
	}
	if len(room[1:]) == len(record.Variants) {
		f.variants = room[1:]
	}
	return f
}
