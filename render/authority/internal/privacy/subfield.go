package privacy

import (
	"slices"
	"strings"
	"unicode"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/languages"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// localCode is the subfield that the formats leave to each library.
const localCode = '9'

// keepPublicSubfields takes the private subfields out of a field, and reports whether anything is left.
func (x *filter) keepPublicSubfields(f *Field, a access) bool {
	all := f.Subfields
	if len(all) == 0 { // a control field
		return a == open
	}
	embeddedAt := x.firstEmbedded(&f.Field, f.Row)
	kept := keep(all[:embeddedAt], func(s marc.Subfield) bool { return x.isPublic(f, s, a) })
	if embeddedAt < len(all) {
		kept = x.appendEmbedded(slices.Clip(kept), f, a, all[embeddedAt:])
	}
	f.Subfields = kept
	isLinkAlone := f.OtherScript && len(kept) == 1 && len(all) > 1 && kept[0].Code == linkageCode
	return len(kept) > 0 && !isLinkAlone
}

// keep returns the subfields that pass the test. It copies them only if some do not.
func keep(all []marc.Subfield, test func(marc.Subfield) bool) []marc.Subfield {
	for i, s := range all {
		if test(s) {
			continue
		}
		kept := slices.Clone(all[:i])
		for _, later := range all[i+1:] {
			if test(later) {
				kept = append(kept, later)
			}
		}
		return kept
	}
	return all
}

// isPublic judges one subfield of a field that is not closed.
func (x *filter) isPublic(f *Field, s marc.Subfield, a access) bool {
	chosen := x.Policy.subfield(f.Tag, s.Code)
	switch {
	case chosen == madePrivate:
		return false
	case f.OtherScript && s.Code == linkageCode:
		return true
	case f.OtherScript && x.Policy.subfield(x.Record.Fields[f.Index].Tag, s.Code) == madePrivate:
		return false
	case chosen == madePublic:
		return true
	case a == named:
		return false
	}
	if listed := f.Row.Subfield(s.Code); listed != nil && listed.Private {
		return false
	}
	if x.isKnown(f.Row, s) {
		return true
	}
	x.noteUnknown(f.Tag + "$" + string(s.Code))
	if x.omitted != nil && isMistyped(f.Row, s.Code) {
		x.omitted.Mistyped = append(x.omitted.Mistyped, Omission{Field: f.Index, Tag: f.Tag, Subfield: s})
	}
	return false
}

// isKnown reports whether a subfield is in the field's table, or of a kind that is meant to be read.
func (s Source) isKnown(row *schema.Field, sub marc.Subfield) bool {
	switch {
	case row == ownNote:
		return sub.Code <= unicode.MaxASCII
	case sub.Code == localCode:
		return s.isKnownLocalValue(row, sub.Value)
	case row.Subfield(sub.Code) != nil:
		return true
	case row.Value != schema.Unknown: // COMARC's 000 holds housekeeping beside the id
		return false
	}
	return row.Meaning(sub.Code) != schema.Unknown || sub.Code >= '0' && sub.Code < localCode
}

// gndMarks are the signs before a colon by which the GND says what a $9 holds, as in "v:Vater".
const gndMarks = "gvwCLUXYZ45"

// isKnownLocalValue reports whether a $9 has one of its common uses, and not a library's own text.
func (s Source) isKnownLocalValue(row *schema.Field, value string) bool {
	isKohaLink := tidy.IsDigits(value)
	switch row.Meaning(localCode) {
	case schema.Extension:
		return isKohaLink || hasAt(value, 0, gndMarks) && hasAt(value, 1, ":")
	case schema.Language:
		if s.Dialect.Usage.LocalLanguage {
			return isKohaLink || isSudocCode(value) || languages.IsCode(value, s.Dialect)
		}
		return isKohaLink && row.Role == schema.Related || languages.IsCode(strings.TrimSpace(value), s.Dialect)
	case schema.SuccessorID:
		return isID(value)
	}
	return false
}

// isSudocCode knows the few coded positions, as in "0y" and "#", in which Sudoc says what a form is used for.
func isSudocCode(value string) bool {
	const longest = 4
	return len(value) <= longest && strings.Trim(value, "0123456789# |xy") == ""
}

// isMistyped tells a slip of the keyboard from the capitals that Sudoc and the GND have as codes of their own.
func isMistyped(row *schema.Field, code rune) bool {
	if b := fields.Block(row.Tag); b == '0' || b == '8' {
		return false
	}
	if code > unicode.MaxASCII {
		return true
	}
	small := unicode.ToLower(code)
	tableIsCertain := row.Source.Severity == "error"
	standsForText := row.Role.IsAccessPoint() && row.Subfield(small) != nil && row.Meaning(small).IsHeadingText()
	return code != small && (tableIsCertain || standsForText)
}
