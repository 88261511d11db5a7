package render

import (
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
