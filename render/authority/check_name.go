package authority

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A nameForm says where a dialect puts the parts of a person's name.
type nameForm struct {
	indicator int  // it tells the order of the name
	forename  rune // 0 where it follows the surname in $a
	numeral   rune
	dates     rune
}

// The values of that indicator.
const directOrder, surnameFirst = '0', '1'

// nameForms go by the pattern of the heading.
var nameForms = map[string]nameForm{
	"person":        {indicator: 2, forename: 'b', numeral: 'd', dates: 'f'},
	"marc21-person": {indicator: 1, numeral: 'b', dates: 'd'},
}

func (n nameForm) order(f *marc.Field) rune { return [...]rune{f.Ind1, f.Ind2}[n.indicator-1] }

func (n nameForm) hasForename(f *marc.Field) bool {
	return n.forename != 0 && strings.TrimSpace(f.Subfield(n.forename)) != ""
}

func (n nameForm) hasNumeral(f *marc.Field) bool {
	numeral := f.Subfield(n.numeral)
	return strings.TrimSpace(numeral) != "" && !dates.HasYear(numeral)
}

// indicatorCalledFor returns the one value of an indicator that suits the subfields of a person's name, or 0.
func indicatorCalledFor(f *marc.Field, row *schema.Field, number int) rune {
	if row.Kind == nil {
		return 0
	}
	switch form := nameForms[row.Kind.Pattern]; {
	case form.indicator != number, form.hasForename(f) == form.hasNumeral(f):
		return 0
	case form.hasForename(f):
		return surnameFirst
	}
	return directOrder
}

// checkNameForm finds the parts of a person's name at odds with its indicator, or in the wrong subfields.
func (c *checker) checkNameForm(h *Heading) {
	form, isName := nameForms[h.Pattern]
	if !isName || h.row.Source.Severity == "" {
		return
	}
	f := &c.record.MARC.Fields[h.field]
	order, calledFor := form.order(f), indicatorCalledFor(f, h.row, form.indicator)
	var d draft
	switch {
	case order == directOrder && form.hasForename(f):
		d = c.report("name-form", h.field, "finding.forename-in-direct-order", "code", string(form.forename), "number", form.indicator).
			advise("remedy.forename-in-direct-order", "code", string(form.forename), "number", form.indicator)
	case order == surnameFirst && calledFor == directOrder:
		d = c.report("name-form", h.field, "finding.numeral-after-surname", "code", string(form.numeral), "number", form.indicator).
			advise("remedy.numeral-after-surname", "code", string(form.numeral), "number", form.indicator)
	case !form.hasForename(f):
		c.checkInvertedName(h.field, form)
	}
	if calledFor != 0 {
		d.offer(c.withIndicator(h.field, form.indicator, calledFor))
	}
	c.checkPlaceOfDates(h, form)
}

// checkInvertedName finds a surname, a comma and a forename in $a where that is not their place.
func (c *checker) checkInvertedName(field int, form nameForm) {
	f := &c.record.MARC.Fields[field]
	name := f.Subfield('a')
	surname, rest, _ := strings.Cut(name, ",")
	rest = strings.TrimSpace(rest)
	if first, _ := utf8.DecodeRuneInString(rest); !unicode.IsUpper(first) || strings.TrimSpace(surname) == "" {
		return
	}
	switch order := form.order(f); {
	case form.forename == 0 && order == directOrder:
		c.report("name-form", field, "finding.inverted-in-direct-order", "value", clean(name), "number", form.indicator).
			advise("remedy.inverted-in-direct-order", "number", form.indicator)
	case form.forename != 0:
		d := c.report("name-form", field, "finding.forename-in-a", "value", clean(name)).
			advise("remedy.forename-in-a", "code", string(form.forename))
		// After a second comma, or in direct order, the words may be an addition to the name.
		onlyForename := order == surnameFirst && !strings.ContainsAny(strings.TrimRight(rest, ", "), ",(0123456789")
		if onlyForename && indexOfCode(f, form.forename) < 0 {
			mended, a := c.copyOf(field), indexOfCode(f, 'a')
			mended.Subfields[a].Value = strings.TrimSpace(surname)
			mended.Subfields = slices.Insert(mended.Subfields, a+1, marc.Subfield{Code: form.forename, Value: rest})
			d.offer(mended)
		}
	}
}

// checkPlaceOfDates finds the first subfield of a name that holds the person's years.
func (c *checker) checkPlaceOfDates(h *Heading, form nameForm) {
	f := &c.record.MARC.Fields[h.field]
	for i, s := range f.Subfields {
		if s.Code == 't' { // the title of a work follows
			return
		}
		inName := s.Code == 'a' || s.Code == form.forename
		switch {
		case s.Code == form.numeral && dates.HasYear(s.Value):
		case inName && dates.EndsWithSpan(s.Value), s.Code == 'c' && dates.IsSpan(s.Value) && indexOfCode(f, form.dates) < 0:
		default:
			continue
		}
		d := c.report("name-form", h.field, "finding.misplaced-dates", "code", string(s.Code), "value", clean(s.Value)).
			advise("remedy.misplaced-dates", "code", string(form.dates))
		if s.Code != 'a' && dates.IsSpan(s.Value) && indexOfCode(f, form.dates) < 0 {
			mended := c.copyOf(h.field)
			mended.Subfields[i].Code = form.dates
			d.offer(mended)
		}
		return
	}
}
