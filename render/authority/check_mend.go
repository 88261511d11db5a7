package authority

import (
	"slices"

	"kazalka/render/marc"
)

// A Mend corrects the field of a finding.
type Mend struct {
	Field *marc.Field // it takes the place of the faulty field; nil if that is to be removed
}

func (d draft) offer(corrected marc.Field) draft {
	if d.finding != nil {
		d.finding.Mend = &Mend{&corrected}
	}
	return d
}

func (d draft) offerRemoval() draft {
	if d.finding != nil {
		d.finding.Mend = &Mend{}
	}
	return d
}

// copyOf returns a field of the record that can be changed and kept.
func (c *checker) copyOf(field int) marc.Field {
	f := c.record.MARC.Fields[field]
	f.Subfields = slices.Clone(f.Subfields)
	return f
}

// withIndicator returns a copy of a field in which the indicator 1 or 2 has the value.
func (c *checker) withIndicator(field, number int, value rune) marc.Field {
	f := c.copyOf(field)
	if number == 1 {
		f.Ind1 = value
	} else {
		f.Ind2 = value
	}
	return f
}

func indexOfCode(f *marc.Field, code rune) int {
	return slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == code })
}
