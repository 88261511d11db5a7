package typed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

// The COMARC manual sets subfield codes in bold with no delimiter, and pasting
// loses the bold. This file guesses where they stood.

// knownCode is put before a word that is sure to start with a code. The patterns write it \x1f.
const knownCode = "\x1f"

var (
	boldCode = regexp.MustCompile(`(?:<b>|<strong>|\*\*)\$?(\w\w*)\s*(?:</b>|</strong>|\*\*)|\$([a-z])`)
	// bareLines give the tag, the indicators and the text.
	bareLines = []*regexp.Regexp{
		regexp.MustCompile(`^(\d{3})\s*(` + indicatorSign + `{2}|[uU]l)\s+([\x1f0-9a-z].*)$`),
		// With indicators missing or apart, the first code must be beyond doubt.
		regexp.MustCompile(`^(\d{3})((?:\s|` + indicatorSign + `)*?)` +
			`((?:\x1f|a ?[\p{Lu}\p{Lo}\x{fffd}]|a ?[a-z]\s+b ?[a-z]\b|` +
			`\b(?:[25789][a-z]+|3\S{3,})\s(?:.*\s)?a\p{Lu}).*)$`),
	}
	// controlled is a control subfield with its code, such as 5e or 8slv.
	controlled = regexp.MustCompile(`^(?:2[a-z]+|3\S+|5[a-z|]{1,5}0?|` +
		`7[a-z]{2}|7[a-z]{2}[01][a-z]{3}[01][a-z]|[89][a-z]{3}|[89][a-z]{6})$`)
	// A small letter is a code before a capital, digit or bracket, or before a
	// consonant that no word puts there.
	attachedCode = regexp.MustCompile(`^(?:[a-z][\p{Lu}\p{Lo}\p{Cyrillic}\p{Greek}\d(\[<≠"„“»«\x{98}]|` +
		`(?:c(?:[bcčdfgjknpštž]|s[klmnptv])|b[cčfgkpsštv]|[xy][bcčdfghjkmnrsšzž]|x[ptuž])\pL{2})`)
)

// cutBare finds the tag and indicators, and marks the codes that are in bold.
func cutBare(line string) (tag, indicators, text string, ok bool) {
	line = lessCyrillicBareCodes(line)
	line = boldCode.ReplaceAllString(line, " "+knownCode+"$1$2")
	line = lessMarkup(line)
	if tag, indicators, text, ok := cutRunTogether(line); ok {
		return tag, indicators, partRunCodes(tag, text), true
	}
	for _, pattern := range bareLines {
		if m := pattern.FindStringSubmatch(line); m != nil {
			indicators, ok = typedIndicators(m[2])
			return m[1], indicators, m[3], ok
		}
	}
	return "", "", "", false
}

// isBare reports whether a line is a field in the manual's notation.
func isBare(line string) bool {
	_, _, _, ok := cutBare(line)
	return ok
}

// isBareCode reports whether a wrapped line starts with a code.
func isBareCode(line string) bool {
	return attachedCode.MatchString(line) || strings.HasPrefix(line, "<b>")
}

// bareField reads a line such as "210 02 aPomorski muzej cKotor".
func (t *Reader) bareField(line string) (f Field, ok bool) {
	tag, indicators, text, ok := cutBare(line)
	if !ok {
		return f, false
	}
	words := strings.Fields(text)
	in := inference{Field: dataField(tag, t.bothIndicators(tag, indicators), nil)}
	in.spaced = len(words[0]) == 1 && words[0] != knownCode
	in.coded = tag < "200" && !in.spaced && text == strings.ToLower(text)
	for i, word := range words {
		following := ""
		if i+1 < len(words) {
			following = words[i+1]
		}
		in.add(word, following)
	}
	in.closeSubfield()
	return in.Field, len(in.Subfields) > 0
}

// add puts a word into the open subfield, or opens another if the word starts with a code.
func (in *inference) add(word, following string) {
	word, isKnown := strings.CutPrefix(word, knownCode)
	if word == "" {
		return
	}
	isFirst := len(in.Subfields) == 0
	if isKnown || isFirst || len(in.words) > 0 && in.startsSubfield(word, following) {
		code, size := utf8.DecodeRuneInString(word)
		in.closeSubfield()
		in.open(unicode.ToLower(code))
		word = word[size:]
	}
	if word != "" {
		in.words = append(in.words, fromMnemonics(word))
	}
}

func (in *inference) closeSubfield() {
	if n := len(in.Subfields); n > 0 {
		in.Subfields[n-1].Value = strings.Join(in.words, " ")
	}
	in.words = in.words[:0]
}

// An inference is a field whose subfields are being told apart.
type inference struct {
	Field
	spaced bool     // codes stand apart from their text
	coded  bool     // the field holds codes, one word to a subfield
	code   rune     // of the open subfield
	seen   string   // every code so far
	words  []string // of the open subfield
}

func (in *inference) open(code rune) {
	in.code = code
	in.Subfields = append(in.Subfields, Subfield{Code: code})
	if !strings.ContainsRune(in.seen, code) {
		in.seen += string(code)
	}
}

// startsSubfield reports whether a word starts with a code. The open subfield has at least one word.
func (in *inference) startsSubfield(word, following string) bool {
	previous := in.words[len(in.words)-1]
	afterControl := unicode.IsDigit(in.code)
	afterNumber := (in.code == 'f' || in.code == 'r') && scan.IsDigit(previous[0])
	switch {
	case afterControl && word[0] == 'a':
		return word == "a" || !in.spaced
	case afterControl && scan.IsDigit(word[0]):
		return in.isControlSubfield(word, following)
	case afterNumber && word[0] == '4':
		return isRelatorCode(word, following)
	case len(word) == 1:
		return in.spaced && following != "" && (in.Tag < "200" || in.isSpacedCode(word, following))
	case in.coded:
		return true
	case in.spaced:
		return false
	case in.code == 'f' && word[0] == 'c': // whole dates are followed by no word of their own
		datesHaveEnded := strings.ContainsAny(previous[len(previous)-1:], "0123456789-")
		return datesHaveEnded || attachedCode.MatchString(word)
	}
	return attachedCode.MatchString(word) && in.admits(word[0]) || in.isCodeBeforeSmallLetter(previous, word)
}

// isControlSubfield recognises "5e" and "5 e". A code that has come before is taken for the rest of a number.
func (in *inference) isControlSubfield(word, following string) bool {
	if len(word) == 1 {
		return controlled.MatchString(word + following)
	}
	return controlled.MatchString(word) && !strings.Contains(in.seen, word[:1])
}

// isRelatorCode recognises $4 with its three digits, as "4070" or "4 070".
func isRelatorCode(word, following string) bool {
	if word == "4" {
		return len(following) == 3 && scan.Number(following) > 0
	}
	return len(word) == 4 && scan.Number(word) > 0
}

// kind is that of the field's heading, such as "person", or "".
func (in *inference) kind() string {
	for _, d := range unimarcTables() {
		if row := d.Field(in.Tag); row != nil && row.Kind != nil {
			return row.Kind.Name
		}
	}
	return ""
}

// unlikelyStart matches a code and a text in small letters, where no word starts so.
var unlikelyStart = regexp.MustCompile(`^(?:cc|[bjf][bcčdfgkmnpsštvzž]|x[^eiy]|xe[^nr]|xi[^a]|y[^aeiou])\p{Ll}{2}`)

// isCodeBeforeSmallLetter finds a code such as that of "cfrancoska cesarica".
func (in *inference) isCodeBeforeSmallLetter(previous, word string) bool {
	const shortestQualifier = 3 // letters; a name's particles, such as con, are shorter
	code := rune(word[0])
	if in.kind() == "" || !unimarcTables().lists(in.Tag, code) || !unicode.IsLower(code) {
		return false
	}
	if unlikelyStart.MatchString(word) {
		return true
	}
	if code != 'c' || in.code == 'c' || utf8.RuneCountInString(word[1:]) < shortestQualifier {
		return false
	}
	// The words of a person's or family's name have capitals, so a word in small letters is an addition to it.
	first, _ := utf8.DecodeRuneInString(previous)
	switch in.kind() {
	case "person", "family":
		return strings.ContainsRune("abdg", in.code) && !unicode.IsLower(first)
	}
	return false
}

// admits reports whether a small letter before a capital is a code. It is not in names such as iPhone and eUprava.
func (in *inference) admits(code byte) bool {
	switch {
	case in.kind() == "":
		return true
	case in.kind() == "body" && code == 'e': // the place of a meeting
		return in.Ind1 == '1' || in.hasNumberOrDate()
	}
	// Any letter that starts no such names is taken for a wrong code, which a check then reports.
	const startsNames = "eikmnpuvw"
	return unimarcTables().lists(in.Tag, rune(code)) || !strings.ContainsRune(startsNames, rune(code))
}

// hasNumberOrDate reports whether a $d or $f has come, as it does before the place of a meeting.
func (in *inference) hasNumberOrDate() bool { return strings.ContainsAny(in.seen, "df") }

// isSpacedCode tells a code that stands alone from a word of one letter, such
// as the v of "Univerza v Mariboru".
func (in *inference) isSpacedCode(word, following string) bool {
	next := firstRune(following)
	switch word {
	case "e":
		isMeeting := in.Ind1 == '1' && in.kind() == "body"
		return in.hasNumberOrDate() || isMeeting && unicode.IsUpper(next)
	case "r":
		return unicode.IsDigit(next)
	case "y", "z":
		afterSubdivision := strings.ContainsAny(in.seen, "jxyz")
		isPlaceOfTopic := word == "y" && in.kind() == "topic" && unicode.IsUpper(next)
		return afterSubdivision || isPlaceOfTopic || unicode.IsDigit(next)
	}
	return strings.Contains("bcdfghjtx", word)
}
