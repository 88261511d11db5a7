package authority

import (
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// votes weigh a record's evidence for each of the dialects, in their order.
type votes [3]int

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

// weigh tries each dialect's schema on a record. Local fields have no vote.
func weigh(m *marc.Record) (v votes) {
	var all [len(v)]evidence
	schemas := schema.All()
	for i := range m.Fields {
		f := &m.Fields[i]
		var rows [len(v)]*schema.Field
		var isCoded [len(v)]bool
		coded, heading := false, false
		for d, s := range schemas {
			if rows[d] = s.Field(f.Tag); rows[d] != nil {
				isCoded[d] = rows[d].Role == schema.Data && fitsCodedData(f, rows[d])
				coded, heading = coded || isCoded[d], heading || rows[d].Role == schema.Heading
			}
		}
		repeated := i > 0 && m.Fields[i-1].Tag == f.Tag
		for d, row := range rows {
			switch e := &all[d]; {
			case rows == [len(v)]*schema.Field{}:
				e.hasLocalHeading = e.hasLocalHeading || block(f.Tag) == schemas[d].HeadingBlock
			case strings.IndexByte(f.Tag, '9') >= 0:
			case row == nil && !repeated:
				e.points -= strayWeight
			case row == nil:
			case isCoded[d]:
				e.points += labelWeight
			case row.Role == schema.Data && heading && !coded:
				e.points -= misreadWeight
			case row.Role.IsAccessPoint():
				e.hasHeading = e.hasHeading || row.Role == schema.Heading && !coded
				e.weighAccessPoint(schemas[d], f, row)
			}
		}
	}
	anyHeading := slices.ContainsFunc(all[:], func(e evidence) bool { return e.hasHeading })
	for d, e := range all {
		v[d] = e.points - min(e.strays, mostFromSubfields) + min(e.shapes, mostFromSubfields)
		if e.hasHeading {
			v[d] += headingWeight
		} else if e.hasLocalHeading && !anyHeading {
			v[d] += shapeWeight
		}
	}
	v.weighLeader(m)
	return v
}

// weighLeader counts a leader against COMARC, which has none of its own, and a plain 001 beside it too.
func (v *votes) weighLeader(m *marc.Record) {
	if m.Leader == "" || m.Field("000") != nil {
		return
	}
	comarc := &v[slices.Index(dialects, COMARC)]
	if *comarc -= strayWeight; m.Field("001") != nil && len(m.Field("001").Subfields) == 0 {
		*comarc -= strayWeight
	}
}

// fitsCodedData reports whether a field is a label or coded data just as the row describes it.
func fitsCodedData(f *marc.Field, row *schema.Field) (fits bool) {
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.Status, schema.RecordType:
			return true
		case schema.GeneralData:
			return isFixedData(s.Value)
		case schema.Coded:
			fits = fits || len(s.Value) == 1 && s.Value[0] >= 'a'
		case schema.CataloguingLanguage, schema.CataloguingScript:
			fits = fits || len(s.Value) <= len("slv")
		case schema.Text:
			if s.Code == 'a' && row.Subfield('a') == nil { // a name
				return false
			}
		}
	}
	return fits
}

// isFixedData recognises UNIMARC's 100 $a, which starts with a date.
func isFixedData(a string) bool { return len(a) >= 12 && strings.Trim(a[:8], "0123456789 #|") == "" }

func (e *evidence) weighAccessPoint(d *schema.Dialect, f *marc.Field, row *schema.Field) {
	for i, value := range [...]rune{f.Ind1, f.Ind2} {
		if row.Role == schema.Heading && row.Indicators[i] != "" && !strings.ContainsRune(row.Indicators[i], value) {
			e.strays += strayWeight / 2
		}
	}
	for _, s := range f.Subfields {
		switch meaning, value := row.Meaning(s.Code), s.Value; {
		case meaning == schema.Text && !row.Kind.Has(s.Code), s.Code <= '9' && !d.HasInAccessPoints(s.Code):
			e.strays += strayWeight
		case hasUNIMARCShape(meaning, value),
			meaning == schema.Embedded && embeddedTag(value) != "",
			meaning == schema.RelationCodes && d.Code(value) != nil && len(value) > 1 && schema.COMARC().Code(value) == nil:
			e.shapes += shapeWeight
		}
	}
}

// mayBeUNIMARC reports whether a record that is read as COMARC has no label or coded data of COMARC's, and has something of UNIMARC's.
func mayBeUNIMARC(m *marc.Record) bool {
	foreign := m.Leader != "" && m.Field("000") == nil
	for i := range m.Fields {
		f := &m.Fields[i]
		own, other, accessPoint := schema.COMARC().Field(f.Tag), schema.UNIMARC().Field(f.Tag), schema.UNIMARC().Fallback(f.Tag)
		switch {
		case own != nil && own.Value == schema.ID && len(f.Subfields) > 0: // the label
			return false
		case other != nil && other.Meaning('a') == schema.GeneralData:
			if len(f.Subfields) > 0 && f.Subfield('a') == "" {
				return false
			}
			foreign = foreign || isFixedData(f.Subfield('a'))
		case accessPoint != nil:
			foreign = foreign || slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
				notInCOMARC := s.Code >= '0' && s.Code < localSubfield && !schema.COMARC().HasInAccessPoints(s.Code)
				return notInCOMARC || hasUNIMARCShape(accessPoint.Meaning(s.Code), s.Value)
			})
		}
	}
	return foreign
}

// hasUNIMARCShape reports whether a control subfield is written as only UNIMARC does.
func hasUNIMARCShape(meaning schema.Meaning, value string) bool {
	return meaning == schema.Scripts && len(value) == len("ba0yba0y") ||
		meaning == schema.Languages && len(value) == len("freeng") ||
		meaning == schema.RelationCodes && len(value) > 1 && (value[1] == '0' || value[1] == '|')
}

// winner returns the dialect with most votes, once the usual one has had its share.
func (v votes) winner(usual Dialect) Dialect {
	v[slices.Index(dialects, usual)] += usualWeight
	return dialects[slices.Index(v[:], slices.Max(v[:]))]
}

// isClear reports whether the winner is the same in any file.
func (v votes) isClear() bool {
	slices.Sort(v[:])
	return v[len(v)-1]-v[len(v)-2] > usualWeight
}

// A tally counts the records of a file, and the clear ones by their dialect.
type tally struct {
	records int
	clear   votes
}

// fileVotes has the tally of each file.
type fileVotes map[string]*tally

func (f fileVotes) count(file string, record votes) {
	if f[file] == nil {
		f[file] = new(tally)
	}
	if f[file].records++; record.isClear() {
		f[file].clear[slices.Index(record[:], slices.Max(record[:]))]++
	}
}

// usual returns the dialect that a third of a file's records clearly have, and otherwise COMARC.
func (f fileVotes) usual(file string) Dialect {
	t := f[file]
	if most := slices.Max(t.clear[:]); most*3 >= t.records {
		return dialects[slices.Index(t.clear[:], most)]
	}
	return COMARC
}
