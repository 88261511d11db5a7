package typed

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// staffView is the table in which web catalogues show a record. Spaces set each
// code apart, and the systems differ only in their signs:
//
//	100 1 # $a Smith, Ann,  $d 1900-1980     VuFind
//	100	1_ |a Smith, Ann, |d 1900-1980      Alma, with $$ in its editor
//	100	1  	‡a Smith, Ann, ‡d 1900-1980    FOLIO
type staffView struct {
	tables tables
	blanks string // the signs for a blank in a control field
}

var (
	viewField = regexp.MustCompile(`^\s*(\w{3})([\s\d#_\\□⊔^|]{0,8}?|\s+[a-z]\s?[a-z]\s+)(\$\$|[$‡ǂ|])([\pL\d].*)$`)
	// filledViewField is a viewField whose delimiter is not |, so that | may fill its indicators.
	filledViewField = regexp.MustCompile(`^\s*(\w{3})([\s\d#_\\□⊔^|]{0,8}?)(\$\$|[$‡ǂ])([\pL\d].*)$`)
	viewSubfield    = regexp.MustCompile(`^\s*(?:\$\$|[$‡ǂ|])[b-z\d]\s`)
	spacedCode      = regexp.MustCompile(`\s[$‡ǂ|]+[\pL\d]\s`)
	shownControl    = regexp.MustCompile(`^\s*(00\d|FMT|SYS)\s+(\S.*)$`)
)

func recogniseStaffView(s *sample) layout {
	if s.hasSpacedCodes() && !isYaz(s) {
		return staffView{s.tables, `#^\`}
	}
	return nil
}

// hasSpacedCodes reports whether the space after a code is layout. That is so if most fields have
// one, and some field has another sign of a staff view. In tagged text, such a space is data.
func (s *sample) hasSpacedCodes() bool {
	var fields, spaced int
	hasOtherSign := false
	for _, line := range s.lines {
		parts, ok := cutView(line)
		if !ok {
			continue
		}
		fields++
		if startsWithSpacedCode(parts.text) {
			spaced++
			hasOtherSign = hasOtherSign || !isPlainField(line) || spacedCode.MatchString(parts.text)
		}
	}
	return hasOtherSign && 2*spaced > fields
}

func startsWithSpacedCode(text string) bool {
	_, size := utf8.DecodeRuneInString(text)
	return strings.HasPrefix(text[size:], " ") || strings.HasPrefix(text[size:], "\t")
}

func (l staffView) classify(line string) (string, lineRole) {
	if l.isDataField(line) {
		return strings.TrimLeft(line, " \t"), startsField
	}
	if viewSubfield.MatchString(line) {
		return line, continuesField
	}
	return classifyShownControl(line, l.blanks)
}

func (l staffView) isDataField(line string) bool {
	parts, ok := cutView(line)
	if !ok || !looksLikeTag(parts.tag) {
		return false
	}
	// COMARC's 000 and 001 have subfields. In the other control fields, | only fills a position.
	isControlTag := parts.tag > "001" && parts.tag < "010"
	_, hasIndicators := l.tables.shownIndicators(parts.tag, parts.indicators)
	return hasIndicators && !isControlTag
}

func (l staffView) parse(t *Reader, f *textField) (Field, error) {
	parts, ok := cutView(lessRemark(f, false))
	if !ok {
		return Field{}, errBadField
	}
	parts.indicators, _ = l.tables.shownIndicators(parts.tag, parts.indicators)
	f.spaced = true
	return t.delimitedField(f, parts)
}

// looksLikeTag tells a tag, also a local one such as CAT, from a word of three letters.
func looksLikeTag(word string) bool { return word == strings.ToUpper(word) }

// classifyShownControl claims a leader or a control field. blanks are the signs for a blank in fixed fields.
func classifyShownControl(line, blanks string) (string, lineRole) {
	if leader, ok := cutShownLeader(strings.TrimSpace(line)); ok {
		return "LDR " + leader, controlField
	}
	m := shownControl.FindStringSubmatch(line)
	if m == nil {
		return line, unclaimed
	}
	tag, value := m[1], m[2]
	if tag != "SYS" && !isControl(tag+" "+value) {
		return line, unclaimed
	}
	if hasFixedPositions := tag >= "006" && tag <= "008"; !hasFixedPositions {
		return tag + " " + strings.TrimSpace(value), controlField
	}
	for _, sign := range blanks {
		value = strings.ReplaceAll(value, string(sign), " ")
	}
	return tag + " " + value, controlField
}

// shownIndicators reads all that a screen shows between a tag and its text.
// Where one indicator is blank and has no sign, the spaces tell which. If a
// copy has lost those, the field's table does.
func (t tables) shownIndicators(tag, between string) (indicators string, ok bool) {
	indicators = strings.Join(strings.Fields(between), "")
	if count := utf8.RuneCountInString(indicators); count != 1 {
		return indicators, count <= 2
	}
	before, after, _ := strings.Cut(between, indicators)
	switch {
	case before == "":
		return indicators + " ", true
	case len(before) > 1 && len(before) >= len(after):
		return " " + indicators, true
	case len(after) > 1:
		return indicators + " ", true
	}
	return t.placeIndicator(tag, indicators), true
}

// cutView takes a line apart. In place of the indicators it gives all that stands between the tag and the delimiter.
func cutView(line string) (parts fieldParts, ok bool) {
	if parts, ok := cutPlain(line); ok { // this may have any sign as an indicator
		parts.indicators = " " + parts.indicators + " "
		return parts, true
	}
	for _, pattern := range []*regexp.Regexp{filledViewField, viewField} {
		if m := pattern.FindStringSubmatch(line); m != nil {
			return fieldParts{m[1], m[2], m[3], m[4]}, true
		}
	}
	return fieldParts{}, false
}
