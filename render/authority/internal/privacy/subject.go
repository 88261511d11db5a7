package privacy

import (
	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A subject is whom the dates of a record may be about.
type subject uint8

const (
	// anyone is a person who may be alive, or an entity that is not known to be something else.
	anyone subject = iota
	// workOfAnyone is a work under the name of such a person. Its own dates are public.
	workOfAnyone
	// nobodyAlive is a person who has died, or no person.
	nobodyAlive
)

// mayBeBirth reports whether a fact may be the birth of someone alive. A person who was "created" was born.
func (who subject) mayBeBirth(fact string) bool {
	switch who {
	case anyone:
		return fact == "birth-date" || fact == "creation-date" || fact == "start-date"
	case workOfAnyone:
		return fact == "birth-date"
	}
	return false
}

// readSubject goes by all fields of the record, public or not.
func (s Source) readSubject() subject {
	who, hasHeading := nobodyAlive, false
	var evidence life
	for i := range s.Record.Fields {
		f := &s.Record.Fields[i]
		row := s.Dialect.Field(f.Tag)
		if row == nil {
			continue
		}
		own := *f
		own.Subfields = f.Subfields[:s.firstEmbedded(f, row)]
		if row.Role == schema.Heading {
			who = min(who, subjectOf(f, row))
			hasHeading = true
		}
		evidence.read(&own, row, s.Dialect)
	}
	switch {
	case evidence.hasEnded():
		return nobodyAlive
	case !hasHeading:
		return anyone
	}
	return who
}

func subjectOf(heading *marc.Field, row *schema.Field) subject {
	switch {
	case row.Kind.Entity != "person" || row.Kind.IsFamily(heading.Ind1):
		return nobodyAlive
	case fields.EntityOf(heading, row, row.Kind.Entity) == "work":
		return workOfAnyone
	}
	return anyone
}
