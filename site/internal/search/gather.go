package search

import (
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
)

// shardRecords is what one shard says: each record once, with all its rows.
type shardRecords struct {
	records  []shardRecord
	cutWords []string      // these are in more descriptions than are listed
	places   map[int32]int // in records, by the record's number in the file
}

type shardRecord struct {
	address     string
	entity      authority.Entity
	weight      uint32
	heading     render.Form
	description string
	forms       []shardForm // other than the heading
}

type shardForm struct {
	role         role
	text         string
	langOrScheme string
}

// gather fills s with the records of a shard's rows. It uses the memory that s had for the shard before.
func (w *writer) gather(s *shardRecords, p *part, rows []row) {
	s.records = s.records[:0]
	s.cutWords = s.cutWords[:0]
	clear(s.places)
	for _, r := range rows {
		if r.kind == moreRow {
			s.cutWords = append(s.cutWords, p.descriptions[r.item].word)
			continue
		}
		place, isListed := s.places[r.record]
		if !isListed {
			place = len(s.records)
			s.places[r.record] = place
			s.records = slices.Grow(s.records, 1)[:place+1]
			w.fillRecord(&s.records[place], r.record)
		}
		record := &s.records[place]
		// An identifier finds one record, which needs no description to be told from others.
		if r.kind != identifierRow && record.description == "" {
			record.description = w.description(r.record)
		}
		// A form may be listed under several words of one shard, and a record may have it twice.
		if form := w.formOf(r); form.role != headingRole && !slices.Contains(record.forms, form) {
			record.forms = append(record.forms, form)
		}
	}
}

func (w *writer) fillRecord(record *shardRecord, n int32) {
	record.address = w.Headings.Address(int(n))
	record.entity = w.Headings.File.Entity(int(n))
	record.weight = w.weights[n]
	record.heading = w.Headings.Link(int(n))
	record.description = ""
	record.forms = record.forms[:0]
}

// formOf returns the form that a row lists. Of a heading it gives only the role.
func (w *writer) formOf(r row) shardForm {
	switch {
	case r.kind == identifierRow:
		id := w.identifier(identifierPlace{r.record, r.item})
		return shardForm{role: idRole, text: id.value, langOrScheme: id.scheme}
	case r.kind == formRow && w.forms.roles[r.item] != headingRole:
		line := w.Headings.List.Line(int(r.item))
		return shardForm{role: w.forms.roles[r.item], text: line.Heading, langOrScheme: line.Lang}
	}
	return shardForm{role: headingRole}
}
