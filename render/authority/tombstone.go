package authority

import (
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Tombstone returns what stays published of a deleted or split record: its id,
// heading and status, the note on its withdrawal, and its successors. Its MARC
// record holds no more than that. A record in use is returned as it is.
func (r *Record) Tombstone() *Record {
	if r.Status == "" {
		return r
	}
	d := r.Dialect.schema()
	t := &Record{
		ID: r.ID, Dialect: r.Dialect, Status: r.Status, Type: r.Type, Language: r.Language,
		Heading: r.Heading, Successors: r.Successors,
		MARC:   &marc.Record{Leader: r.MARC.Leader, Place: r.MARC.Place},
		madeID: r.madeID, policy: r.policy, localTag: r.localTag,
	}
	for _, note := range r.Notes {
		if row := d.Field(note.Tag); row != nil && row.NoteKind == schema.Withdrawal {
			t.Notes = append(t.Notes, note)
		}
	}
	for i, f := range r.MARC.Fields {
		isHeading := i == r.Heading.field && len(r.Heading.Parts) > 0
		if isHeading {
			t.Heading.field = len(t.MARC.Fields)
		}
		if isHeading || staysInTombstone(d.Field(f.Tag)) {
			t.MARC.Fields = append(t.MARC.Fields, f)
		}
	}
	return t
}

// staysInTombstone reports whether a row, which may be nil, is that of the id or of the note on a withdrawal.
func staysInTombstone(row *schema.Field) bool {
	if row == nil {
		return false
	}
	return row.NoteKind == schema.Withdrawal || row.Value == schema.ID || row.Value == schema.SystemID
}
