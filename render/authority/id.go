package authority

import (
	"kazalka/render/authority/internal/identity"
	"kazalka/render/marc"
)

// HasID reports whether the record has an id, or a number that stands for one. If not, its ID is made from its heading.
func (r *Record) HasID() bool { return !r.madeID }

// recordID finds a record's id, or makes one from the public part of its heading's field.
func recordID(r *Record, heading *marc.Field) (id string, made bool) {
	if id := r.identity().ID(); id != "" {
		return id, false
	}
	if len(r.Heading.Parts) == 0 {
		heading = nil
	}
	return identity.MadeID(heading, r.Heading.row, r.Dialect.schema()), true
}

func (r *Record) identity() identity.Record {
	return identity.Record{MARC: r.MARC, Schema: r.Dialect.schema(), Hides: r.policy.Hides}
}
