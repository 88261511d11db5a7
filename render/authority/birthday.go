package authority

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

var (
	yearOfBirth = regexp.MustCompile(`\d{4}`)
	yearOfDeath = regexp.MustCompile(`[-–]\D{0,6}\d{2}`) // in the dates of a heading
)

// hasYearOfDeath spares most subfields the pattern, which is slow.
func hasYearOfDeath(dates string) bool {
	return (strings.Contains(dates, "-") || strings.Contains(dates, "–")) && yearOfDeath.MatchString(dates)
}

// withholdBirthday leaves only the year of a person's birth where no death is
// recorded, unless the library has named the field as public.
func (r *Record) withholdBirthday(fields []publicField) {
	checked := false
	for i := range fields {
		f := &fields[i]
		if !f.row.HasFacts && f.row.Role != schema.Related {
			continue
		}
		cut := r.lessBirthday(f)
		if cut == nil {
			continue
		}
		if !checked && !r.mayBeAlive() {
			return
		}
		checked, f.Subfields = true, cut
	}
}

// lessBirthday returns the field's subfields with the year alone, or nil if that changes nothing.
func (r *Record) lessBirthday(f *publicField) (cut []marc.Subfield) {
	changed := false
	for i, s := range f.Subfields {
		value := s.Value
		switch listed := f.row.Subfield(s.Code); {
		case listed == nil, r.policy.field(f.Tag) == madePublic, r.policy.subfield(f.Tag, s.Code) == madePublic:
		case listed.Form == "month" || listed.Form == "day":
			if f.row.Subfields[0].Fact == "birth-date" {
				value = ""
			}
		case listed.Fact == "birth-date" && listed.Form != "year", listed.Fact == "event" && listed.Form != "place" && f.Ind1 == '1':
			if at := yearOfBirth.FindStringIndex(value); at != nil && strings.ContainsAny(value[at[1]:], "0123456789") {
				value = strings.TrimLeft(value[:at[1]], "[{.")
			}
		case s.Code == 'a' && r.isLifeDates(&f.Field, f.row):
			if year := yearOfBirth.FindString(value); year != "" && strings.Contains(value, ".") && !strings.HasPrefix(value, "ca") {
				value = year + "-"
			}
		}
		if value != s.Value && !changed {
			changed, cut = true, append(make([]marc.Subfield, 0, len(f.Subfields)), f.Subfields[:i]...)
		}
		if changed && value != "" {
			cut = append(cut, marc.Subfield{Code: s.Code, Value: value})
		}
	}
	return cut
}

// isLifeDates reports whether a field is the GND's 548 for a birth and death.
func (r *Record) isLifeDates(f *marc.Field, row *schema.Field) bool {
	if row.Kind == nil || row.Kind.Name != "period" {
		return false
	}
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		code := r.Dialect.schema().Designator(s.Value)
		return row.Meaning(s.Code) == schema.Designator && code != nil && code.Fact == "life-dates"
	})
}

// mayBeAlive reports whether the record is a person's, and has no date or place of death in any field.
func (r *Record) mayBeAlive() bool {
	d := r.Dialect.schema()
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		row := d.Field(f.Tag)
		if row == nil {
			continue
		}
		if row.Role == schema.Heading && entityOf(f, row, row.Kind.Entity) != Person {
			return false
		}
		for _, s := range f.Subfields {
			if tellsOfDeath(f, row, s) || s.Code == 'a' && r.isLifeDates(f, row) && hasYearOfDeath(s.Value) {
				return false
			}
		}
	}
	return true
}

func tellsOfDeath(f *marc.Field, row *schema.Field, s marc.Subfield) bool {
	listed, hasYear := row.Subfield(s.Code), func(text string) bool { return strings.ContainsAny(text, "123456789") }
	switch {
	case listed == nil:
		return false
	case row.Role == schema.Heading:
		return listed.Meaning == schema.Text && s.Code != 'a' && hasYearOfDeath(s.Value)
	case listed.Fact == "birth-date" && listed.Form == "dates":
		_, death := cutCodedDates(s.Value)
		return hasYear(death)
	case listed.Fact == "death-date":
		return hasYear(s.Value)
	}
	return (listed.Fact == "death-place" || listed.Fact == "event" && f.Ind1 == '2') && strings.TrimSpace(s.Value) != ""
}
