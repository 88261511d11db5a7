package privacy

import (
	"slices"
	"strings"

	"kazalka/render/marc"
)

// A suppressionMark is how a library system says that it keeps a whole record from the public.
type suppressionMark struct {
	tag        string
	indicators string // empty for any
	code       rune
	values     []string // in capitals
}

var suppressionMarks = []suppressionMark{
	{tag: "STA", code: 'a', values: []string{"SUPPRESSED"}},                  // Aleph
	{tag: "999", indicators: "ff", code: 't', values: []string{"1", "TRUE"}}, // FOLIO
	{tag: "942", code: 'n', values: []string{"1", "TRUE", "Y", "YES"}},       // Koha
}

// SuppressionMark returns the index of the field by which a record's system marks it as suppressed, or -1.
func SuppressionMark(m *marc.Record) int {
	for i := range m.Fields {
		for j := range suppressionMarks {
			if mark := &suppressionMarks[j]; mark.tag == m.Fields[i].Tag && mark.isIn(&m.Fields[i]) {
				return i
			}
		}
	}
	return -1
}

func (mark *suppressionMark) isIn(f *marc.Field) bool {
	if mark.indicators != "" && string([]rune{f.Ind1, f.Ind2}) != mark.indicators {
		return false
	}
	isMark := func(text string) bool { return slices.Contains(mark.values, strings.ToUpper(strings.TrimSpace(text))) }
	return isMark(f.Value) || slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		return s.Code == mark.code && isMark(s.Value)
	})
}

// WithholdsSuppressed reports whether a suppressed record is kept from those whom the policy is for.
func (p *Policy) WithholdsSuppressed() bool { return !p.Settings().ShowSuppressedRecords }
