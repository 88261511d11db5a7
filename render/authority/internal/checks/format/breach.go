package format

import (
	"slices"
	"strings"
	"unicode"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A breach is one way in which a field departs from the tables of its dialect.
type breach struct {
	rule      string
	tag       string
	indicator int  // 1 or 2; 0 for a breach of any other kind
	value     rune // of that indicator, or the code of a subfield
}

// appendBreaches compares a field with its row, which may be nil. Where the row is a
// guess, the only breach is a subfield code that no table could have.
func appendBreaches(all []breach, d *schema.Dialect, f *marc.Field, row *schema.Field) []breach {
	isControlField := len(f.Subfields) == 0 && fields.Block(f.Tag) == '0'
	switch {
	case row == nil && d.Lacks(f.Tag):
		return append(all, breach{rule: "unknown-field", tag: f.Tag})
	case row == nil, isControlField:
		return all
	}
	for n, value := range [...]rune{f.Ind1, f.Ind2} {
		if !allowsIndicator(d, row, n, value) {
			all = append(all, breach{rule: "wrong-indicator", tag: f.Tag, indicator: n + 1, value: max(value, ' ')})
		}
	}
	return appendSubfieldBreaches(all, d, f, row)
}

// allowsIndicator counts the indicators from 0.
func allowsIndicator(d *schema.Dialect, row *schema.Field, n int, value rune) bool {
	allowed := row.Indicators[n]
	isUndetermined := value == '|' && d.Usage.FillCharacter
	return isGuess(row) || allowed == "" || strings.ContainsRune(allowed, value) || isUndetermined
}

// appendSubfieldBreaches gives at most one breach for a code. Each embedded field is held to its own row.
func appendSubfieldBreaches(all []breach, d *schema.Dialect, f *marc.Field, row *schema.Field) []breach {
	// checkEntryElement reports a second $a of these.
	leavesEntryElement := hasStrictEntryElement(d, f, row) && !hasCode(f, '1')
	mayEmbed := row.Subfield('1') != nil && row.Meaning('1') == schema.Embedded
	isEmbedded := false
	seen := make([]rune, 0, 8)
	seenTwice := make([]rune, 0, 8)
	for _, s := range f.Subfields {
		switch {
		case mayEmbed && s.Code == '1':
			row = fields.EmbeddedRow(d, fields.EmbeddedTag(s.Value))
			isEmbedded = true
			seen = seen[:0]
			seenTwice = seenTwice[:0]
		case row == nil, slices.Contains(seenTwice, s.Code):
		case slices.Contains(seen, s.Code):
			seenTwice = append(seenTwice, s.Code)
			isLeft := s.Code == 'a' && leavesEntryElement
			if forbidsRepeat(row, s.Code) && !isLeft {
				all = append(all, breach{rule: "repeated-subfield", tag: f.Tag, value: s.Code})
			}
		default:
			seen = append(seen, s.Code)
			isOuterControl := isEmbedded && unicode.IsDigit(s.Code)
			if isUnknown(d, row, s.Code) && !isOuterControl {
				all = append(all, breach{rule: "unknown-subfield", tag: f.Tag, value: s.Code})
			}
		}
	}
	return all
}

func forbidsRepeat(row *schema.Field, code rune) bool {
	listed := row.Subfield(code)
	return listed != nil && !listed.Repeats && !isGuess(row)
}

// isUnknown reports whether a field surely has no such subfield.
func isUnknown(d *schema.Dialect, row *schema.Field, code rune) bool {
	if row.Subfield(code) != nil || isLeftOpen(d, row, code) {
		return false
	}
	hasTable := !isGuess(row) && len(row.Subfields) > 0
	noTableCouldHaveIt := code > unicode.MaxASCII || unicode.IsUpper(code) && !d.Usage.Extended
	return hasTable || noTableCouldHaveIt
}

// isLeftOpen reports whether a code that a table lacks is a library's own, or an agency's that the schema knows.
func isLeftOpen(d *schema.Dialect, row *schema.Field, code rune) bool {
	const localSubfield = '9'
	meaning := row.Meaning(code)
	isOwnID := d.Usage.IDInHeading && row.Role == schema.Heading && meaning == schema.Link
	isAgencys := unicode.IsUpper(code) && meaning != schema.Unknown
	return d.Usage.Extended && (isOwnID || code == localSubfield || isAgencys)
}
