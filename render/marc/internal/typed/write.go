package typed

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// AppendLeader appends the line of a leader, without its line break.
func AppendLeader(dst []byte, leader string) []byte {
	return appendMnemonics(append(dst, "LDR "...), leader, true)
}

// AppendField appends a line such as "210 02 $aPomorski muzej$cKotor", without its
// line break. It reads back as the same field.
func AppendField(dst []byte, f *Field) []byte {
	start := len(dst)
	dst = append(append(dst, f.Tag...), ' ')
	if len(f.Subfields) == 0 {
		valueStart := len(dst)
		dst = appendMnemonics(dst, f.Value, true)
		if line := string(dst[start:]); !isSimpleControl(line) && (!isControl(line) || pageHeading.MatchString(line)) {
			dst = slices.Insert(dst, valueStart, []byte(nothing)...)
		}
		return dst
	}
	for _, r := range [...]rune{f.Ind1, f.Ind2} {
		if r <= ' ' {
			r = '#'
		}
		dst = utf8.AppendRune(dst, r)
	}
	dst = append(dst, ' ')
	for i, s := range f.Subfields {
		if i > 0 && unicode.IsDigit(s.Code) && isNote(f.Tag) && isAmount(f.Tag, "a"+f.Subfields[i-1].Value, string(s.Code)+s.Value) {
			dst = append(dst, nothing...)
		}
		if dst = append(dst, '$'); unicode.IsLetter(s.Code) || unicode.IsDigit(s.Code) {
			dst = utf8.AppendRune(dst, s.Code)
		} else {
			dst = appendCode(dst, s.Code)
		}
		dst = appendMnemonics(dst, s.Value, false)
	}
	if endsInItalics(f.Subfields[len(f.Subfields)-1].Value) { // it would be taken for a remark
		dst = append(dst, nothing...)
	}
	return dst
}
