package render

import (
	"iter"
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
	headings []uint32 // by record: the offset of its own heading in its block
	order    []place  // the lines in filing order
}

// blockRecords is how many records share a block.
const blockRecords = 1024

// A block holds the lines of consecutive records, packed in one string, so that
// the millions of lines of a national file take little memory.
type block struct {
	lines  string
	traits []traits
	// targets has, by record, the offset of its parallel heading in the run's script, or 0.
	// It is nil if no record of the block has such a heading.
	targets []uint32
}

// traits are the parts of a Line that many lines have in common. A block stores each set once.
type traits struct {
	role              Role
	phrase, lang, dir string
}

// A place names a line: its record, and its offset in that record's block.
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

// unpack reads the line at a place, and returns the offset of the next line.
func (l *List) unpack(p place, line *Line) uint32 {
	b := &l.blocks[p.record/blockRecords]
	r := packed.Reader(b.lines[p.offset:])
	line.Record = int(p.record)
	line.Key = r.Text()
	line.Heading = r.Text()
	shared := &b.traits[r.Number()]
	line.Role = shared.role
	line.Phrase = shared.phrase
	line.Lang = shared.lang
	line.Dir = shared.dir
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

// AppendLines appends the lines with these numbers.
//
// Deprecated: Call [List.Line] for each.
func (l *List) AppendLines(dst []Line, numbers []int32) []Line {
	for _, i := range numbers {
		dst = append(dst, l.Line(int(i)))
	}
	return dst
}

// AppendHeadings appends the headings of these records.
//
// Deprecated: Call [List.Heading] for each.
func (l *List) AppendHeadings(dst []Line, records []int32) []Line {
	for _, n := range records {
		dst = append(dst, l.Heading(int(n)))
	}
	return dst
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
					first = line
					ref = &Reference{Form: line.Form}
				}
				l.refer(ref, &line)
			}
		}
		if ref != nil {
			yield(first, ref)
		}
	}
}

// refer adds to a reference entry what one line gives: notes, or a pointer to the line's record.
func (l *List) refer(ref *Reference, line *Line) {
	ref.preferForm(line.Form)
	switch line.Role {
	case Explained:
		ref.Notes = append(ref.Notes, l.renderer.notes(l.file.Record(line.Record))...)
	case Noted:
		ref.Notes = append(ref.Notes, l.renderer.textualReferences(l.file.Record(line.Record))...)
	default:
		p := Pointer{Form: l.Target(line.Record).Form, Phrase: line.Phrase, Target: l.file.ID(line.Record)}
		p.URL = l.renderer.url(p.Target)
		ref.point(line.Role, p)
	}
}

// Entry is [Renderer.Entry] for record n of the list's file. It is faster, since the list
// has already punctuated and filed most of the record's headings.
func (l *List) Entry(n int, record *authority.Record) (*Entry, error) {
	return l.renderer.entry(record, l.filed(n, record))
}

// filedLines are what a list has already punctuated and filed of one record. Either member may be nil.
type filedLines struct {
	heading  *Line
	variants []Line
}

// filed returns the lines of record n that an entry can use. The list leaves out a variant that equals
// the heading. Lines and variants then no longer pair up, so no variants are returned.
func (l *List) filed(n int, record *authority.Record) (f filedLines) {
	if record.Status != "" { // the caller may have removed fields from a withdrawn record
		return f
	}
	heading := new(Line)
	next := place{record: int32(n), offset: l.headings[n]}
	next.offset = l.unpack(next, heading)
	if !heading.mayBeShortened() {
		f.heading = heading
	}
	variants := make([]Line, 0, len(record.Variants))
	for end := l.endOfRecord(n); next.offset < end; {
		var line Line
		next.offset = l.unpack(next, &line)
		if line.Role == Variant || line.Role == Suppressed {
			variants = append(variants, line)
		}
	}
	if len(variants) == len(record.Variants) {
		f.variants = variants
	}
	return f
}

// endOfRecord returns the offset after the last line of record n.
func (l *List) endOfRecord(n int) uint32 {
	isLastInBlock := (n+1)%blockRecords == 0 || n+1 == len(l.headings)
	if isLastInBlock {
		return uint32(len(l.blocks[n/blockRecords].lines))
	}
	return l.headings[n+1]
}
