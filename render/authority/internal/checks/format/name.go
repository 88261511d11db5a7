package format

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A nameForm says where a dialect puts the parts of a person's name.
type nameForm struct {
	indicator int  // 1 or 2: the one that tells the order of the name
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

func (n nameForm) order(f *marc.Field) rune {
	if n.indicator == 1 {
		return f.Ind1
	}
	return f.Ind2
}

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
func (c *Checker) checkNameForm(h *checks.Heading) {
	form, isName := nameForms[h.Pattern]
	if !isName || isGuess(h.Row) {
		return
	}
	f := c.field(h.Field)
	calledFor := indicatorCalledFor(f, h.Row, form.indicator)
	reportOrder := func(key, remedy string, code rune) {
		arguments := []any{"code", string(code), "number", form.indicator}
		finding := c.report.Add("name-form", h.Field, key, arguments...).Advise(remedy, arguments...)
		if calledFor != 0 {
			finding.Offer(c.withIndicator(h.Field, form.indicator, calledFor))
		}
	}
	switch order := form.order(f); {
	case order == directOrder && form.hasForename(f):
		reportOrder("finding.forename-in-direct-order", "remedy.forename-in-direct-order", form.forename)
	case order == surnameFirst && calledFor == directOrder:
		reportOrder("finding.numeral-after-surname", "remedy.numeral-after-surname", form.numeral)
	case !form.hasForename(f):
		c.checkInvertedName(h.Field, form)
	}
	c.checkPlaceOfDates(h.Field, form)
}

// cutInverted parts a name such as "Andrić, Ivo".
func cutInverted(name string) (surname, rest string, isInverted bool) {
	surname, rest, _ = strings.Cut(name, ",")
	surname = strings.TrimSpace(surname)
	rest = strings.TrimSpace(rest)
	first, _ := utf8.DecodeRuneInString(rest)
	return surname, rest, surname != "" && unicode.IsUpper(first)
}

// checkInvertedName finds a surname, a comma and a forename in $a where that is not their place.
func (c *Checker) checkInvertedName(field int, form nameForm) {
	f := c.field(field)
	name := f.Subfield('a')
	surname, rest, isInverted := cutInverted(name)
	if !isInverted {
		return
	}
	if form.forename == 0 {
		if form.order(f) == directOrder {
			c.report.Add("name-form", field, "finding.inverted-in-direct-order",
				"value", tidy.Text(name), "number", form.indicator).
				Advise("remedy.inverted-in-direct-order", "number", form.indicator)
		}
		return
	}
	finding := c.report.Add("name-form", field, "finding.forename-in-a", "value", tidy.Text(name)).
		Advise("remedy.forename-in-a", "code", string(form.forename))
	// After a second comma, or in direct order, the words may be an addition to the name.
	hasAddition := strings.ContainsAny(strings.TrimRight(rest, ", "), ",(0123456789")
	if form.order(f) == surnameFirst && !hasAddition && !hasCode(f, form.forename) {
		mended := c.record.CopyOf(field)
		at := indexOfCode(f, 'a')
		mended.Subfields[at].Value = surname
		mended.Subfields = slices.Insert(mended.Subfields, at+1, marc.Subfield{Code: form.forename, Value: rest})
		finding.Offer(mended)
	}
}

// holdsMisplacedDates reports whether a subfield of the name f has years that belong in another.
func (n nameForm) holdsMisplacedDates(f *marc.Field, s marc.Subfield) bool {
	switch s.Code {
	case n.numeral:
		return dates.HasYear(s.Value)
	case 'a', n.forename:
		return dates.EndsWithSpan(s.Value)
	case 'c':
		return dates.IsSpan(s.Value) && !hasCode(f, n.dates)
	}
	return false
}

// checkPlaceOfDates finds the first subfield of a name that holds the person's years.
func (c *Checker) checkPlaceOfDates(field int, form nameForm) {
	f := c.field(field)
	for i, s := range f.Subfields {
		if s.Code == 't' { // the title of a work follows
			return
		}
		if !form.holdsMisplacedDates(f, s) {
			continue
		}
		finding := c.report.Add("name-form", field, "finding.misplaced-dates",
			"code", string(s.Code), "value", tidy.Text(s.Value))
		finding.Advise("remedy.misplaced-dates", "code", string(form.dates))
		if s.Code != 'a' && dates.IsSpan(s.Value) && !hasCode(f, form.dates) {
			mended := c.record.CopyOf(field)
			mended.Subfields[i].Code = form.dates
			finding.Offer(mended)
		}
		return
	}
}
