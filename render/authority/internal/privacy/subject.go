package privacy

import (
	"strings"
	"unicode"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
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
		if evidence.hasDied {
			break
		}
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
	case row.Kind.Entity != "person" || fields.IsFamily(heading, row.Kind):
		return nobodyAlive
	case fields.EntityOf(heading, row, row.Kind.Entity) == "work":
		return workOfAnyone
	}
	return anyone
}

// life gathers what a record says of a person's birth and death.
type life struct {
	hasDied      bool
	bornLongAgo  bool
	bornRecently bool
}

// hasEnded needs a death, or births that are all too long ago.
func (l *life) hasEnded() bool { return l.hasDied || l.bornLongAgo && !l.bornRecently }

func (l *life) read(f *marc.Field, row *schema.Field, d *schema.Dialect) {
	switch {
	case row.Role == schema.Heading:
		if row.Kind.Entity == "person" && row.Kind.Dates != "" {
			l.readSpan(f.Subfield(rune(row.Kind.Dates[0])))
		}
	case row.Role == schema.Related:
		l.readTracing(f, fields.Designator(f, row, d))
	case row.HasFacts:
		for _, s := range f.Subfields {
			if listed := row.Subfield(s.Code); listed != nil {
				l.readFact(d.FactOf(listed, f.Ind1), listed, s.Value)
			}
		}
	}
}

// readTracing reads the GND's dates of a life, and its place of death.
func (l *life) readTracing(f *marc.Field, designator *schema.Code) {
	switch {
	case designator == nil:
	case designator.Fact == "birth-date":
		l.readSpan(f.Subfield('a'))
	case designator.Fact == "death-place":
		l.readPlaceOfDeath(f.Subfield('a'))
	}
}

func (l *life) readSpan(text string) {
	if text == "" {
		return
	}
	span := dates.Read(tidy.Text(text))
	l.hasDied = l.hasDied || span.EndsInDeath()
	l.readBirth(span.Birth())
}

func (l *life) readFact(name string, listed *schema.Subfield, text string) {
	switch name {
	case "birth-date":
		if listed.IsCodedDate() {
			var death string
			text, death = dates.CutCoded(text)
			l.readDeath(dates.ParseCoded(death))
		}
		l.readBirth(fields.Date(listed, text, false))
	case "death-date":
		l.readDeath(fields.Date(listed, text, false))
	case "death-place":
		l.readPlaceOfDeath(text)
	}
}

func (l *life) readBirth(v dates.Value) {
	if v.IsLongAgo() {
		l.bornLongAgo = true
	} else if v.IsRead() {
		l.bornRecently = true
	}
}

func (l *life) readDeath(v dates.Value) { l.hasDied = l.hasDied || v.HasPastYear() }

// noPlaces are what cataloguers and forms put where there is no place to name, in small letters.
var noPlaces = map[string]bool{"n/a": true, "na": true, "none": true, "unknown": true, "living": true, "inconnu": true}

func (l *life) readPlaceOfDeath(text string) {
	text = strings.ToLower(strings.Trim(text, " .?[]"))
	isPlace := strings.ContainsFunc(text, unicode.IsLetter) && !noPlaces[text] && !saysUnknown(text)
	l.hasDied = l.hasDied || isPlace
}
