package render

import (
	"context"
	"encoding/binary"
	"iter"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/parallel"
)

// A List holds the headings and references of an authority file in filing
// order. It is safe for concurrent use.
type List struct {
	renderer *Renderer
	file     *authority.File
	// The lines of each block of records lie packed in one string, since
	// millions of small strings would keep the garbage collector busy.
	blocks   []block
	headings []uint32 // where each record's own heading lies in its block
	order    []place
}

const blockRecords = 1024

type block struct {
	lines string
	marks []marks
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

// ListOptions choose the lines of a List.
type ListOptions struct {
	// Select, if set, chooses the records. It must not keep the one that it is given.
	Select func(*authority.Record) bool
	// NoRelated leaves out the references from related headings.
	NoRelated bool
	// Progress, if set, is told how much of the work is done, from 0 to 1. Calls do not overlap.
	Progress func(done float64)
}

// List files the headings of all records that are in use.
func (r *Renderer) List(ctx context.Context, file *authority.File, o ListOptions) (*List, error) {
	l := &List{renderer: r, file: file, headings: make([]uint32, file.Len())}
	l.blocks = make([]block, (file.Len()+blockRecords-1)/blockRecords)
	places := make([][]place, len(l.blocks))
	err := parallel.Each(ctx, len(l.blocks), o.Progress, func(b int) (err error) {
		places[b], err = l.fillBlock(b, &o)
		return err
	})
	if err != nil {
		return nil, err
	}
	return l, l.sort(ctx, places)
}

func (l *List) fillBlock(b int, o *ListOptions) ([]place, error) {
	unlinked := l.renderer.WithLinks(nil)
	packed := make([]byte, 0, 256*min(blockRecords, l.file.Len()))
	record, e := new(authority.Record), new(Entry)
	var key []byte
	places := make([]place, 0, 4*min(blockRecords, l.file.Len()))
	pack := func(line Line, key []byte) {
		m := marks{line.Role, line.Phrase, line.Lang, line.Dir}
		const searched = 32 // phrases that cataloguers typed may all differ
		number := slices.Index(l.blocks[b].marks[:min(searched, len(l.blocks[b].marks))], m)
		if number < 0 {
			number, l.blocks[b].marks = len(l.blocks[b].marks), append(l.blocks[b].marks, m)
		}
		packed = append(binary.AppendUvarint(packed, uint64(len(key))), key...)
		packed = append(binary.AppendUvarint(packed, uint64(len(line.Heading))), line.Heading...)
		packed = binary.AppendUvarint(packed, uint64(number))
	}
	for n := b * blockRecords; n < min((b+1)*blockRecords, l.file.Len()); n++ {
		l.file.Unpack(n, record)
		listed := record.Status == "" && (o.Select == nil || o.Select(record))
		if o.NoRelated {
			record.Related = record.Related[:0]
		}
		if err := unlinked.fill(e, record); err != nil {
			return nil, err
		}
		l.headings[n] = uint32(len(packed))
		if !listed {
			pack(Line{Form: e.Form}, nil)
			continue
		}
		unlinked.eachLine(e, func(h *authority.Heading, line Line) {
			places = append(places, place{int32(n), uint32(len(packed))})
			key = unlinked.Alphabet().AppendKey(key[:0], h)
			pack(line, key)
		})
	}
	l.blocks[b].lines = string(packed)
	return places, nil
}

func unpackNumber(s string) (n int, rest string) {
	for i := 0; ; i++ {
		if n |= int(s[i]&0x7f) << (7 * i); s[i] < 0x80 {
			return n, s[i+1:]
		}
	}
}

func unpackText(s string) (text, rest string) {
	n, s := unpackNumber(s)
	return s[:n], s[n:]
}

func (l *List) key(p place) string {
	key, _ := unpackText(l.blocks[p.record/blockRecords].lines[p.offset:])
	return key
}

func (l *List) line(p place) Line {
	b := &l.blocks[p.record/blockRecords]
	key, rest := unpackText(b.lines[p.offset:])
	heading, rest := unpackText(rest)
	number, _ := unpackNumber(rest)
	m := &b.marks[number]
	return Line{Form{Heading: heading, Lang: m.lang, Dir: m.dir}, key, m.role, m.phrase, int(p.record)}
}

// Len returns the number of lines.
func (l *List) Len() int { return len(l.order) }

// Line returns line i of the filing order. Its URL is not set.
func (l *List) Line(i int) Line { return l.line(l.order[i]) }

// Heading returns the own heading of record n, also of one that is not listed.
func (l *List) Heading(n int) Line { return l.line(place{int32(n), l.headings[n]}) }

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
		for _, p := range places[:len(numbers)] {
			dst = append(dst, l.line(p))
		}
	}
	return dst
}

const touchedAtOnce = 256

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
	a, b := l.Heading(m), l.Heading(n)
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
			if ref != nil && ref.Heading != line.Heading {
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

// References yields only the reference entries.
func (l *List) References() iter.Seq[*Reference] {
	return func(yield func(*Reference) bool) {
		for _, ref := range l.Items() {
			if ref != nil && !yield(ref) {
				return
			}
		}
	}
}

func (l *List) refer(ref *Reference, line *Line) {
	if line.Role == Explained {
		ref.Notes = append(ref.Notes, l.renderer.notes(l.file.Record(line.Record))...)
		return
	}
	p := Pointer{l.Heading(line.Record).Form, line.Phrase, l.file.ID(line.Record)}
	p.URL = l.renderer.url(p.Target)
	ref.point(line.Role, p)
}
