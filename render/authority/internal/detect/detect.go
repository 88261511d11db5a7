// Package detect tells a record's dialect. A MARC record goes in, and votes for each dialect come out.
// Where they are close, the other records of its file decide.
//
// A dialect is named by its place in [schema.All].
package detect

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

const (
	dialectCount = 3
	// COMARC is the dialect of a record of which nothing speaks for another.
	COMARC = 0
)

// Votes weigh a record's evidence for each of the dialects.
type Votes [dialectCount]int

// What the pieces of evidence weigh. One stray tag or subfield is less than a
// file's usual dialect, and two are more.
const (
	strayWeight   = 2
	usualWeight   = 3
	shapeWeight   = 4 // a value that only one dialect writes so
	misreadWeight = 6 // a heading that the dialect would take for coded data
	labelWeight   = 8 // coded data in the dialect's own form
	headingWeight = 12

	mostFromSubfields = 8 // so that one habit, kept in every tracing, does not outweigh the rest
)

// evidence is what one dialect makes of a record.
type evidence struct {
	points, strays, shapes      int
	hasHeading, hasLocalHeading bool
}

// Weigh tries each dialect's schema on a record. Local fields have no vote.
func Weigh(m *marc.Record) Votes {
	var all [dialectCount]evidence
	schemas := schema.All()
	for i := range m.Fields {
		isRepeat := i > 0 && m.Fields[i-1].Tag == m.Fields[i].Tag
		weighField(&all, &schemas, &m.Fields[i], isRepeat)
	}
	anyHeading := slices.ContainsFunc(all[:], func(e evidence) bool { return e.hasHeading })
	var votes Votes
	for d, e := range all {
		votes[d] = e.points - min(e.strays, mostFromSubfields) + min(e.shapes, mostFromSubfields)
		if e.hasHeading {
			votes[d] += headingWeight
		} else if e.hasLocalHeading && !anyHeading {
			votes[d] += shapeWeight
		}
	}
	votes[COMARC] -= againstCOMARC(m)
	return votes
}

// weighField adds one field to each dialect's evidence. A stray tag counts once, however often it is repeated.
func weighField(all *[dialectCount]evidence, schemas *[dialectCount]*schema.Dialect, f *marc.Field, isRepeat bool) {
	var rows [dialectCount]*schema.Field
	var isCoded [dialectCount]bool
	var knownInAny, codedInAny, headingInAny bool
	for d, dialect := range schemas {
		row := dialect.Field(f.Tag)
		if row == nil {
			continue
		}
		rows[d] = row
		isCoded[d] = row.Role == schema.Data && fitsCodedData(f, row)
		knownInAny = true
		codedInAny = codedInAny || isCoded[d]
		headingInAny = headingInAny || row.Role == schema.Heading
	}
	for d, row := range rows {
		e := &all[d]
		switch {
		case !knownInAny:
			e.hasLocalHeading = e.hasLocalHeading || fields.Block(f.Tag) == schemas[d].HeadingBlock
		case strings.IndexByte(f.Tag, '9') >= 0:
		case row == nil:
			if !isRepeat {
				e.points -= strayWeight
			}
		case isCoded[d]:
			e.points += labelWeight
		case row.Role == schema.Data && headingInAny && !codedInAny:
			e.points -= misreadWeight
		case row.Role.IsAccessPoint():
			e.hasHeading = e.hasHeading || row.Role == schema.Heading && !codedInAny
			e.weighAccessPoint(schemas[d], f, row)
		}
	}
}

// againstCOMARC weighs a leader, of which COMARC has none of its own, and a plain 001 beside it.
func againstCOMARC(m *marc.Record) int {
	if !hasForeignLeader(m) {
		return 0
	}
	if id := m.Field("001"); id != nil && len(id.Subfields) == 0 {
		return 2 * strayWeight
	}
	return strayWeight
}

// hasForeignLeader reports whether a record has a leader, and not the 000 that an export of COBISS has beside one.
func hasForeignLeader(m *marc.Record) bool { return m.Leader != "" && m.Field("000") == nil }

// fitsCodedData reports whether a field is a label or coded data just as the row describes it.
func fitsCodedData(f *marc.Field, row *schema.Field) bool {
	fits := false
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.Status, schema.RecordType:
			return true
		case schema.GeneralData:
			return fields.IsFixedData(s.Value)
		case schema.Coded:
			fits = fits || len(s.Value) == 1 && s.Value[0] >= 'a'
		case schema.CataloguingLanguage, schema.CataloguingScript:
			fits = fits || len(s.Value) <= len("slv")
		case schema.Text:
			if isName := s.Code == 'a' && row.Subfield('a') == nil; isName {
				return false
			}
		}
	}
	return fits
}

func (e *evidence) weighAccessPoint(d *schema.Dialect, f *marc.Field, row *schema.Field) {
	for i, value := range [...]rune{f.Ind1, f.Ind2} {
		allowed := row.Indicators[i]
		if row.Role == schema.Heading && allowed != "" && !strings.ContainsRune(allowed, value) {
			e.strays += strayWeight / 2
		}
	}
	for _, s := range f.Subfields {
		meaning := row.Meaning(s.Code)
		isStrayText := meaning == schema.Text && !row.Kind.Has(s.Code)
		isStrayControl := s.Code <= '9' && !d.HasInAccessPoints(s.Code)
		switch {
		case isStrayText || isStrayControl:
			e.strays += strayWeight
		case hasOwnShape(d, meaning, s.Value):
			e.shapes += shapeWeight
		}
	}
}

// hasOwnShape reports whether a control subfield is written as only this dialect does.
func hasOwnShape(d *schema.Dialect, meaning schema.Meaning, value string) bool {
	switch {
	case hasUNIMARCShape(meaning, value):
		return true
	case meaning == schema.Embedded:
		return fields.EmbeddedTag(value) != ""
	case meaning == schema.RelationCodes:
		return len(value) > 1 && d.Code(value) != nil && schema.COMARC().Code(value) == nil
	}
	return false
}

// hasUNIMARCShape reports whether a control subfield has a length or a position that COMARC's lacks.
func hasUNIMARCShape(meaning schema.Meaning, value string) bool {
	switch meaning {
	case schema.Scripts:
		return len(value) == len("ba0yba0y")
	case schema.Languages:
		return len(value) == len("freeng")
	case schema.RelationCodes:
		return len(value) > 1 && (value[1] == '0' || value[1] == '|')
	}
	return false
}

// MayBeUNIMARC reports whether a record that is read as COMARC has no label or coded data of COMARC's,
// and has something of UNIMARC's.
func MayBeUNIMARC(m *marc.Record) bool {
	foreign := hasForeignLeader(m)
	for i := range m.Fields {
		f := &m.Fields[i]
		inCOMARC := schema.COMARC().Field(f.Tag)
		if isLabel := inCOMARC != nil && inCOMARC.Value == schema.ID && len(f.Subfields) > 0; isLabel {
			return false
		}
		inUNIMARC := schema.UNIMARC().Field(f.Tag)
		if inUNIMARC != nil && inUNIMARC.Meaning('a') == schema.GeneralData {
			if len(f.Subfields) > 0 && f.Subfield('a') == "" { // COMARC's 100 has no $a
				return false
			}
			foreign = foreign || fields.IsFixedData(f.Subfield('a'))
		}
		foreign = foreign || hasUNIMARCControl(f)
	}
	return foreign
}

// hasUNIMARCControl reports whether an access point has a control subfield that COMARC lacks, or writes otherwise.
func hasUNIMARCControl(f *marc.Field) bool {
	row := schema.UNIMARC().Fallback(f.Tag)
	return row != nil && slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		isControl := s.Code >= '0' && s.Code <= '8' // $9 is local
		notInCOMARC := isControl && !schema.COMARC().HasInAccessPoints(s.Code)
		return notInCOMARC || hasUNIMARCShape(row.Meaning(s.Code), s.Value)
	})
}
