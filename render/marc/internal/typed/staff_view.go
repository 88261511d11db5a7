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
	viewField    = regexp.MustCompile(`^\s*(\w{3})([\s\d#_\\□⊔^]{0,8}?|\s+[a-z]\s?[a-z]\s+)(\$\$|[$‡ǂ|])([\pL\d].*)$`)
	viewSubfield = regexp.MustCompile(`^\s*(?:\$\$|[$‡ǂ|])[b-z\d]\s`)
	spacedCode   = regexp.MustCompile(`\s[$‡ǂ|]+[\pL\d]\s`)
	shownControl = regexp.MustCompile(`^\s*(00\d|FMT|SYS)\s+(\S.*)$`)
)

func recogniseStaffView(s *sample) layout {
	if s.hasSpacedCodes() && !isYaz(s) {
		return staffView{s.tables, `#^\`}
	}
	return nil
}

// cutViewField returns the match of viewField, or nil. Tagged text may have any sign as an indicator.
func cutViewField(line string) []string {
	if indicators, text, plain := cutPlain(line); plain {
		return []string{line, line[:3], " " + indicators + " ", "$", text}
	}
	return viewField.FindStringSubmatch(line)
}

// hasSpacedCodes reports whether the space after a code is layout. In tagged text it is data.
func (s *sample) hasSpacedCodes() bool {
	var fields, spaced int
	var notJustData bool
	for _, line := range s.lines {
		m := cutViewField(line)
		if m == nil {
			continue
		}
		if fields++; startsWithSpacedCode(m[4]) {
			spaced++
			_, _, plain := cutPlain(line)
			notJustData = notJustData || !plain || spacedCode.MatchString(m[4])
		}
	}
	return notJustData && 2*spaced > fields
}

func startsWithSpacedCode(text string) bool {
	_, size := utf8.DecodeRuneInString(text)
	return strings.HasPrefix(text[size:], " ") || strings.HasPrefix(text[size:], "\t")
}

func (l staffView) classify(line string) (string, lineRole) {
	if m := cutViewField(line); m != nil && looksLikeTag(m[1]) {
		if _, ok := l.tables.shownIndicators(m[1], m[2]); ok && (m[1] <= "001" || m[1] >= "010") {
			return strings.TrimLeft(line, " \t"), startsField
		}
	}
	if viewSubfield.MatchString(line) {
		return line, continuesField
	}
	return classifyShownControl(line, l.blanks)
}

func (l staffView) parse(t *Reader, f *textField) (Field, error) {
	m := cutViewField(lessRemark(f, false))
	if m == nil {
		return Field{}, errBadField
	}
	indicators, _ := l.tables.shownIndicators(m[1], m[2])
	f.spaced = true
	return t.delimitedField(f, m[1], indicators, m[3], m[4])
}

// looksLikeTag tells a tag, also a local one such as CAT, from a word of three letters.
func looksLikeTag(word string) bool { return word == strings.ToUpper(word) }

// classifyShownControl claims a leader or a control field. blanks are the signs for a blank in fixed fields.
func classifyShownControl(line, blanks string) (string, lineRole) {
	if leader, ok := cutShownLeader(strings.TrimSpace(line)); ok {
		return "LDR " + leader, controlField
	}
	m := shownControl.FindStringSubmatch(line)
	if m == nil || !isControl(m[1]+" "+m[2]) && m[1] != "SYS" {
		return line, unclaimed
	}
	if fixed := m[1] >= "006" && m[1] <= "008"; !fixed {
		return m[1] + " " + strings.TrimSpace(m[2]), controlField
	}
	return m[1] + " " + strings.Map(func(r rune) rune {
		if strings.ContainsRune(blanks, r) {
			return ' '
		}
		return r
	}, m[2]), controlField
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
