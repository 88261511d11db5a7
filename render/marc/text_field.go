package marc

import (
	"errors"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	leaderLine    = regexp.MustCompile(`^(?:LDR|LEADER)[ \t]?(.*)$`)
	delimitedLine = regexp.MustCompile(`^(\w{3})([\s0-9a-z#_\\□⊔^|]*?)(\$\$|[$‡ǂ])(.+)$`)
	pipedLine     = regexp.MustCompile(`^(\w{3})([\s0-9#_\\□⊔^]*?)(\|)([a-z0-9].*)$`)
	// Cataloguing clients leave out the code of a first $a.
	impliedLine = regexp.MustCompile(`^(\d{3}\s[\s0-9#_\\□⊔]{1,4}\s)(\p{Lu}[^$‡ǂ]*)([$‡ǂ])(.+)$`)
	bareLine    = regexp.MustCompile(`^(\d{3})\s+([0-9#_\\□⊔]{2}|[uU]l)\s+((?:<b>|[0-9a-z]).*)$`)
	controlLine = regexp.MustCompile(`^(00\d|FMT)(?:[ \t](.*))?$`)
	blankPair   = regexp.MustCompile(`^00[01]\s+[#_\\□⊔]{2}\s*\S`)
	yazCode     = regexp.MustCompile(` \$\S(?: |$)`)
	starred     = regexp.MustCompile(`\*\*(\$?\w\w?)\*\*`)
	boldSign    = regexp.MustCompile(`<b>(\$\w)</b>`)
	amount      = regexp.MustCompile(`^\d{1,4}(?:[.,]\d+)*(?:[.,;)]?\s|[.)]?$)`)
)

var errBadField = errors.New("the field cannot be read; write a tag, two indicators (# for a blank) and subfields, as in 210 02 $aName")

// field reads one line. A leader comes back as the field LDR.
func (t *textReader) field(line string, yaz bool) (Field, error) {
	switch {
	case yaz:
		return yazField(line)
	case isPlainField(line) && line[8] != '$' && tagOf(line) != "LDR":
		return delimitedField(line[:3], line[3:7], "$", line[8:])
	case line[0] == '=':
		return t.marcEditField(line)
	}
	if m := alephLine.FindStringSubmatch(line); m != nil {
		if text, ok := strings.CutPrefix(m[5], "$$"); ok {
			return dataField(m[2], m[3]+m[4], splitSubfields(text, "$$")), nil
		}
		return Field{Tag: m[2], Value: strings.ReplaceAll(m[5], "^", " ")}, nil
	}
	if m := leaderLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: "LDR", Value: fromMnemonics(m[1])}, nil
	}
	if m := idLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: "000", Value: m[1]}, nil
	}
	if len(line) > 3 && isTag(line[:3]) && strings.HasPrefix(line[3:], " "+nothing) {
		return Field{Tag: line[:3], Value: fromMnemonics(line[4:])}, nil
	}
	if isControl(line) {
		m := controlLine.FindStringSubmatch(line)
		return Field{Tag: m[1], Value: fromMnemonics(m[2])}, nil
	}
	line = boldSign.ReplaceAllString(starred.ReplaceAllString(line, "<b>$1</b>"), "$1")
	line = impliedLine.ReplaceAllString(line, "$1${3}a$2$3$4")
	for _, pattern := range []*regexp.Regexp{delimitedLine, pipedLine} {
		if m := pattern.FindStringSubmatch(line); m != nil && utf8.RuneCountInString(strings.Join(strings.Fields(m[2]), "")) <= 2 {
			return delimitedField(m[1], m[2], m[3], m[4])
		}
	}
	if m := bareLine.FindStringSubmatch(line); m != nil && !strings.Contains(line, "$a") {
		if !t.inferred {
			t.inferred = true
			t.warn(t.place, "inferred-subfields", errors.New("subfield codes have no $ before them, so their boundaries are inferred; "+
				"check them with: render show --format marc"))
		}
		return dataField(m[1], strings.Replace(strings.ToLower(m[2]), "ul", "#1", 1), inferSubfields(m[1], m[3])), nil // ul is a scanned ⊔1
	}
	return Field{Tag: strings.ToValidUTF8(tagOf(line), "")}, errBadField
}

// isControl tells "001 123" from COMARC's "001 ## $an".
func isControl(line string) bool {
	return controlLine.MatchString(line) && !blankPair.MatchString(line) && !delimitedLine.MatchString(line)
}

func dataField(tag, indicators string, subfields []Subfield) Field {
	f := Field{Tag: tag, Subfields: subfields}
	f.Ind1, f.Ind2 = indicatorPair(indicators)
	return f
}

// delimitedField reads a field from its tag, all that stands between that and
// the first delimiter, and what follows the delimiter.
func delimitedField(tag, between, delimiter, text string) (Field, error) {
	indicators := strings.Join(strings.Fields(between), "")
	// Where a space stands for a blank, the column tells which indicator is given.
	if utf8.RuneCountInString(indicators) == 1 && (strings.HasPrefix(between, "  ") || strings.HasPrefix(between, "\t ")) {
		indicators = " " + indicators
	}
	var pieces []string
	for piece := range strings.SplitSeq(text, delimiter) {
		code, _ := utf8.DecodeRuneInString(piece)
		isCode := unicode.IsLetter(code) || unicode.IsDigit(code) || code == '{'
		if last := len(pieces) - 1; last >= 0 && (!isCode || delimiter == "$" && isAmount(tag, pieces[last], piece)) {
			if len(pieces[last]) > 1<<16 {
				return Field{Tag: tag}, errBadField
			}
			pieces[last] += delimiter + piece
		} else if isCode {
			pieces = append(pieces, piece)
		} else {
			return Field{Tag: tag}, errBadField
		}
	}
	subfields := make([]Subfield, 0, len(pieces))
	for _, piece := range pieces {
		piece = fromMnemonics(piece)
		if code, size := utf8.DecodeRuneInString(piece); size > 0 {
			subfields = append(subfields, Subfield{code, piece[size:]})
		}
	}
	if mistyped := tag[0] <= '9' && strings.ContainsAny(tag, "OoIl"); mistyped || !isTag(tag) {
		return Field{Tag: tag}, errors.New("the tag is mistyped; see whether a letter stands for 0 or 1")
	}
	return dataField(tag, indicators, subfields), nil
}

// isAmount reports whether a dollar sign in a note belongs to a price.
func isAmount(tag, before, after string) bool {
	isNote := tag[0] == '3' || tag[0] == '6' || tag[0] == '8'
	return isNote && before[0] >= 'a' && (strings.HasSuffix(before, " ") || strings.HasSuffix(before, "(") || strings.HasSuffix(before, "US")) &&
		amount.MatchString(after)
}

// yazField reads "100 1  $a Name $d 1900-", whose spaces around a code are layout.
func yazField(line string) (Field, error) {
	tag := tagOf(line)
	if !isTag(tag) || len(line) > 3 && line[3] != ' ' {
		return Field{}, errBadField
	}
	codes := yazCode.FindAllStringIndex(line, -1)
	if len(codes) == 0 || codes[0][0] != 6 {
		if tag >= "010" && strings.Contains(line, "$") {
			return Field{Tag: tag}, errBadField
		}
		return Field{Tag: tag, Value: line[min(4, len(line)):]}, nil
	}
	var subfields []Subfield
	for i, at := range codes {
		end := len(line)
		if i+1 < len(codes) {
			end = codes[i+1][0]
		}
		code, _ := utf8.DecodeRuneInString(line[at[0]+2:])
		subfields = append(subfields, Subfield{code, line[at[1]:end]})
	}
	return dataField(tag, line[4:6], subfields), nil
}

// marcEditField reads `=100  1\$aName`.
func (t *textReader) marcEditField(line string) (Field, error) {
	tag := tagOf(line)
	if !isTag(tag) {
		return Field{}, errBadField
	}
	text := strings.TrimPrefix(strings.TrimPrefix(line[4:], " "), " ")
	indicators, rest, isData := strings.Cut(text, "$")
	switch {
	case isData && len(indicators) <= 2:
		subfields := splitSubfields(rest, "$")
		for i := range subfields {
			subfields[i].Value = fromMnemonics(subfields[i].Value)
		}
		if name := unknownMnemonic(rest); name != "" {
			t.warn(t.place, "unknown-mnemonic", errors.New("the mnemonic "+name+" is not known and stays as it is; save the file from MarcEdit as UTF-8"))
		}
		return dataField(tag, indicators, subfields), nil
	case tag >= "010" && tag <= "999":
		return Field{Tag: tag}, errBadField
	}
	return Field{Tag: tag, Value: fromMnemonics(strings.ReplaceAll(text, `\`, " "))}, nil
}
