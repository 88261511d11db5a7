package authority

import (
	"encoding/binary"
	"slices"
	"strings"

	"kazalka/render/marc"
)

// A store keeps MARC records packed in large strings. A million records then
// take about the size of their ISO 2709 file, and give the garbage collector
// nothing to trace.
type store struct {
	chunks  []*strings.Builder
	files   []string
	scratch []byte
}

// A slot is where a record lies in the store.
type slot struct{ chunk, offset uint32 }

const chunkSize = 1 << 20

func (s *store) put(id string, d Dialect, m *marc.Record) slot {
	if len(s.files) == 0 || s.files[len(s.files)-1] != m.Place.File {
		s.files = append(s.files, m.Place.File)
	}
	subfields := 0
	for i := range m.Fields {
		subfields += len(m.Fields[i].Subfields)
	}
	b := packText(s.scratch[:0], id)
	b = packNumbers(b, slices.Index(dialects, d), len(s.files)-1, m.Place.Line, m.Place.Record,
		int(m.Place.Offset), len(m.Fields), subfields)
	b = packText(b, m.Leader)
	for i := range m.Fields {
		f := &m.Fields[i]
		b = packNumbers(packText(b, f.Tag), int(f.Ind1), int(f.Ind2), f.Line-m.Place.Line, len(f.Subfields))
		if len(f.Subfields) == 0 {
			b = packText(b, f.Value)
		}
		for _, sub := range f.Subfields {
			b = packText(packNumbers(b, int(sub.Code)), sub.Value)
		}
	}
	s.scratch = b

	if n := len(s.chunks); n == 0 || s.chunks[n-1].Len()+len(b) > s.chunks[n-1].Cap() {
		chunk := new(strings.Builder)
		chunk.Grow(max(len(b), min(chunkSize, 4096<<min(n, 8))))
		s.chunks = append(s.chunks, chunk)
	}
	chunk := s.chunks[len(s.chunks)-1]
	at := slot{uint32(len(s.chunks) - 1), uint32(chunk.Len())}
	chunk.Write(b)
	return at
}

func (s *store) open(at slot) unpacker {
	return unpacker(s.chunks[at.chunk].String()[at.offset:])
}

func (s *store) id(at slot) string {
	u := s.open(at)
	return u.text()
}

// get overwrites r, and uses its memory again.
func (s *store) get(at slot, r *Record) {
	u := s.open(at)
	id, d := u.text(), dialects[u.number()]
	m := r.MARC
	if m == nil {
		m = new(marc.Record)
	}
	m.Place = marc.Place{File: s.files[u.number()], Line: u.number(), Record: u.number(), Offset: int64(u.number())}
	m.Fields, r.subfields = resize(m.Fields, u.number()), resize(r.subfields, u.number())
	subfields := r.subfields
	m.Leader = u.text()
	for i := range m.Fields {
		f := &m.Fields[i]
		*f = marc.Field{Tag: u.text(), Ind1: rune(u.number()), Ind2: rune(u.number()), Line: m.Place.Line + u.number()}
		n := u.number()
		if n == 0 {
			f.Value = u.text()
			continue
		}
		f.Subfields, subfields = subfields[:n:n], subfields[n:]
		for j := range f.Subfields {
			f.Subfields[j] = marc.Subfield{Code: rune(u.number()), Value: u.text()}
		}
	}
	r.interpret(m, d)
	r.ID = id
}

func resize[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }

func packNumbers(b []byte, numbers ...int) []byte {
	for _, n := range numbers {
		b = binary.AppendUvarint(b, uint64(n))
	}
	return b
}

func packText(b []byte, s string) []byte { return append(packNumbers(b, len(s)), s...) }

// An unpacker reads what packNumbers and packText wrote.
type unpacker string

func (u *unpacker) number() int {
	var n uint64
	for shift := 0; ; shift += 7 {
		b := (*u)[0]
		*u = (*u)[1:]
		if n |= uint64(b&0x7f) << shift; b < 0x80 {
			return int(n)
		}
	}
}

func (u *unpacker) text() string {
	n := u.number()
	s := (*u)[:n]
	*u = (*u)[n:]
	return string(s)
}
