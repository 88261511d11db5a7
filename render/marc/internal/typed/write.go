package typed

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
)

// AppendLeader appends the line of a leader, without its line break.
func AppendLeader(dst []byte, leader string) []byte {
	return appendMnemonics(append(dst, "LDR "...), leader, true)
}

// AppendField appends a line such as "210 02 $aPomorski muzej$cKotor", without its
// line break. It reads back as the same field.
//
// Where most fields of a record start with a space, a reader would take that for
// the layout of a staff view. markSpace then says that it is data.
func AppendField(dst []byte, f *Field, markSpace bool) []byte {
	start := len(dst)
	dst = append(dst, f.Tag...)
	dst = append(dst, ' ')
	if len(f.Subfields) == 0 {
		valueStart := len(dst)
		dst = appendMnemonics(dst, f.Value, true)
		if !readsAsControl(string(dst[start:])) {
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
		var previous string
		if i > 0 {
			previous = f.Subfields[i-1].Value
		}
		dst = appendSubfield(dst, f.Tag, previous, s, markSpace && i == 0)
	}
	if endsInItalics(f.Subfields[len(f.Subfields)-1].Value) { // it would be taken for a remark
		dst = append(dst, nothing...)
	}
	return dst
}

func readsAsControl(line string) bool {
	if isLeaderAs000(line) {
		return false
	}
	return isSimpleControl(line) || isControl(line) && !manualHeading.MatchString(line)
}

// appendSubfield puts {} wherever a reader would otherwise take the text for a slip, and mend it.
// previous is the text of the subfield before.
func appendSubfield(dst []byte, tag, previous string, s Subfield, markSpace bool) []byte {
	mayBePrice := unicode.IsDigit(s.Code) && (isNote(tag) || strings.ContainsFunc(s.Value, isIdeograph))
	looksLikePrice := mayBePrice && isPrice(tag, "a"+previous, string(s.Code)+s.Value)
	runIn, looksRunIn := findRunIn(previous, s.Code)
	if looksLikePrice || looksRunIn && isPrivate(runIn.tag) {
		dst = append(dst, nothing...)
	}
	dst = append(dst, '$')
	if readsAsCode(s.Code) {
		dst = utf8.AppendRune(dst, s.Code)
	} else {
		dst = appendCode(dst, s.Code)
	}
	if isOrdinary(s.Value) {
		return append(dst, s.Value...)
	}
	looksLikeLayout := markSpace && strings.HasPrefix(s.Value, " ")
	looksMistyped := isCyrillicCode(s.Value) && allTables().codedMeaning(tag, s.Code) != schema.Unknown
	_, looksLabelled := cutLabel(tag, s.Code, s.Value)
	if looksLikeLayout || looksMistyped || looksLabelled {
		dst = append(dst, nothing...)
	}
	return appendMnemonics(dst, s.Value, false)
}

// isOrdinary reports whether a value is Latin text that a reader cannot mistake: it has no character that needs
// a mnemonic, no space at its start, and no dash after a space. That is so of most values.
func isOrdinary(value string) bool {
	previous := ' '
	for _, r := range value {
		isPlainASCII := r >= ' ' && r <= '~' && r != '$' && r != '{'
		isLatinLetter := r >= 'À' && r <= 'ɏ'
		isLayoutOrDash := previous == ' ' && (r == ' ' || r == '-')
		if !isPlainASCII && !isLatinLetter || isLayoutOrDash {
			return false
		}
		previous = r
	}
	return true
}

func isIdeograph(r rune) bool { return unicode.Is(unicode.Han, r) }

// readsAsCode reports whether a character, written as it is after a $, is read back as that code.
func readsAsCode(code rune) bool {
	if code >= utf8.RuneSelf && (code == 'ǂ' || unicode.Is(unicode.Cyrillic, code)) {
		return false
	}
	return unicode.IsLetter(code) || unicode.IsDigit(code)
}
