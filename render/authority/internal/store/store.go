// Package store keeps MARC records packed in large strings, at about the size of their ISO 2709 file.
package store

import (
	"slices"
	"strings"

	"kazalka/render/internal/packed"
	"kazalka/render/marc"
)

// A Store is empty at first. It may be read concurrently once nothing more is put in.
type Store struct {
	chunks  []*strings.Builder
	files   []string
	scratch []byte
}

// A Slot is where a record lies in the store.
type Slot struct{ chunk, offset uint32 }

const chunkSize = 1 << 20

// Put adds a record with its id and the number of its dialect.
func (s *Store) Put(id string, dialect int, m *marc.Record) Slot {
	if len(s.files) == 0 || s.files[len(s.files)-1] != m.Place.File {
		s.files = append(s.files, m.Place.File)
	}
	subfields := 0
	for i := range m.Fields {
		subfields += len(m.Fields[i].Subfields)
	}
	b := packed.AppendText(s.scratch[:0], id)
	b = packed.AppendNumbers(b, dialect, len(s.files)-1, m.Place.Line, m.Place.Record,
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
	at := Slot{uint32(len(s.chunks) - 1), uint32(chunk.Len())}
	chunk.Write(b)
	return at
}

func (s *Store) open(at Slot) packed.Reader {
	return packed.Reader(s.chunks[at.chunk].String()[at.offset:])
}

// ID returns a record's id without unpacking it.
func (s *Store) ID(at Slot) string {
	u := s.open(at)
	return u.Text()
}

// A Buffer is the memory that one record after another is unpacked into.
type Buffer struct {
	Record    marc.Record
	subfields []marc.Subfield // of all its fields
}

// Get unpacks a record into b.Record, and returns what it was put in with.
func (s *Store) Get(at Slot, b *Buffer) (id string, dialect int) {
	u := s.open(at)
	id, dialect = u.Text(), u.Number()
	m := &b.Record
	m.Place = marc.Place{File: s.files[u.Number()], Line: u.Number(), Record: u.Number(), Offset: int64(u.Number())}
	m.Fields, b.subfields = resize(m.Fields, u.Number()), resize(b.subfields, u.Number())
	subfields := b.subfields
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
	return id, dialect
}

func resize[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }
