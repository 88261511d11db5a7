package authority

import (
	"slices"
	"strings"

	"kazalka/render/internal/packed"
	"kazalka/render/marc"
)

// A store keeps MARC records packed in large strings, at about the size of their ISO 2709 file.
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
	b := packed.AppendText(s.scratch[:0], id)
	b = packed.AppendNumbers(b, slices.Index(dialects, d), len(s.files)-1, m.Place.Line, m.Place.Record,
		int(m.Place.Offset), len(m.Fields), subfields)
	b = packed.AppendText(b, m.Leader)
	for i := range m.Fields {
		f := &m.Fields[i]
		b = packed.AppendNumbers(packed.AppendText(b, f.Tag), int(f.Ind1), int(f.Ind2), f.Line-m.Place.Line, len(f.Subfields))
		if len(f.Subfields) == 0 {
			b = packed.AppendText(b, f.Value)
		}
		for _, sub := range f.Subfields {
			b = packed.AppendText(packed.AppendNumbers(b, int(sub.Code)), sub.Value)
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

func (s *store) open(at slot) packed.Reader {
	return packed.Reader(s.chunks[at.chunk].String()[at.offset:])
}

func (s *store) id(at slot) string {
	u := s.open(at)
	return u.Text()
}

// get overwrites r, and uses its memory again.
func (s *store) get(at slot, r *Record) {
	u := s.open(at)
	id, d := u.Text(), dialects[u.Number()]
	m := r.MARC
	if m == nil {
		m = new(marc.Record)
	}
	m.Place = marc.Place{File: s.files[u.Number()], Line: u.Number(), Record: u.Number(), Offset: int64(u.Number())}
	m.Fields, r.subfields = resize(m.Fields, u.Number()), resize(r.subfields, u.Number())
	subfields := r.subfields
	m.Leader = u.Text()
	for i := range m.Fields {
		f := &m.Fields[i]
		*f = marc.Field{Tag: u.Text(), Ind1: rune(u.Number()), Ind2: rune(u.Number()), Line: m.Place.Line + u.Number()}
		n := u.Number()
		if n == 0 {
			f.Value = u.Text()
			continue
		}
		f.Subfields, subfields = subfields[:n:n], subfields[n:]
		for j := range f.Subfields {
			f.Subfields[j] = marc.Subfield{Code: rune(u.Number()), Value: u.Text()}
		}
	}
	r.reinterpret(m, d)
	r.ID = id
}

func resize[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }
