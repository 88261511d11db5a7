// Package store keeps MARC records packed in large strings, at about the size
// of their ISO 2709 file. A record goes in with its id and dialect, and a Slot
// comes out, by which it is unpacked again.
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
	files   []string // the names of the records' files, which a record keeps as a number
	scratch []byte   // the record that is being packed
}

// A Slot is where a record lies in the store.
type Slot struct{ chunk, offset uint32 }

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
	b = packed.AppendNumbers(b, dialect, len(s.files)-1, m.Place.Line, m.Place.Record, int(m.Place.Offset))
	b = packed.AppendNumbers(b, len(m.Fields), subfields)
	b = packed.AppendText(b, m.Leader)
	for i := range m.Fields {
		b = appendField(b, &m.Fields[i], m.Place.Line)
	}
	s.scratch = b

	s.makeRoom(len(b))
	last := len(s.chunks) - 1
	at := Slot{chunk: uint32(last), offset: uint32(s.chunks[last].Len())}
	s.chunks[last].Write(b)
	return at
}

// appendField counts a field's line from that of its record, since a small number takes less room.
func appendField(b []byte, f *marc.Field, recordLine int) []byte {
	b = packed.AppendText(b, f.Tag)
	b = packed.AppendNumbers(b, int(f.Ind1), int(f.Ind2), f.Line-recordLine, len(f.Subfields))
	if len(f.Subfields) == 0 {
		return packed.AppendText(b, f.Value)
	}
	for _, sub := range f.Subfields {
		b = packed.AppendNumbers(b, int(sub.Code))
		b = packed.AppendText(b, sub.Value)
	}
	return b
}

// makeRoom starts a new chunk unless the last has room. Chunks double from 4 KiB to 1 MiB, so a small file stays small.
func (s *Store) makeRoom(size int) {
	const firstChunk, doublings = 4 << 10, 8
	count := len(s.chunks)
	if count > 0 && s.chunks[count-1].Len()+size <= s.chunks[count-1].Cap() {
		return
	}
	chunk := new(strings.Builder)
	chunk.Grow(max(size, firstChunk<<min(count, doublings)))
	s.chunks = append(s.chunks, chunk)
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
	id = u.Text()
	dialect = u.Number()
	m := &b.Record
	m.Place = marc.Place{File: s.files[u.Number()], Line: u.Number(), Record: u.Number(), Offset: int64(u.Number())}
	m.Fields = resize(m.Fields, u.Number())
	b.subfields = resize(b.subfields, u.Number())
	m.Leader = u.Text()
	unused := b.subfields
	for i := range m.Fields {
		f := &m.Fields[i]
		*f = marc.Field{Tag: u.Text(), Ind1: rune(u.Number()), Ind2: rune(u.Number()), Line: m.Place.Line + u.Number()}
		count := u.Number()
		if count == 0 {
			f.Value = u.Text()
			continue
		}
		f.Subfields = unused[:count:count]
		unused = unused[count:]
		for j := range f.Subfields {
			f.Subfields[j] = marc.Subfield{Code: rune(u.Number()), Value: u.Text()}
		}
	}
	return id, dialect
}

func resize[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }
