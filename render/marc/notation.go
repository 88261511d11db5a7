package marc

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The COMARC manual sets subfield codes in bold with no delimiter, and pasting
// loses the bold. This file guesses where they stood.

var (
	boldCode   = regexp.MustCompile(`<b>(\w)(\w*)</b>`)
	markup     = regexp.MustCompile(`\s*<sup>|</sup>|</?i>|<br>`)
	remark     = regexp.MustCompile(`\s*\(\p{Lu}\S* (?:[^()]* )?\p{Ll}+,? [^()]*[.:]\)\s*$`)
	controlled = regexp.MustCompile(`^(?:2[a-z]+|3\S+|5[a-z|]{1,5}0?|7[a-z]{2}|[89][a-z]{3})$`)
	// A capital, digit or bracket after one small letter, or a c before a consonant that no word puts there.
	attachedCode = regexp.MustCompile(`^(?:[a-z][\p{Lu}\p{Lo}\d(≠]|[a-z]\p{Cyrillic}|c[bcdfgkp]\pL{3})`)
)

const knownCode = "\x1f"

func inferSubfields(tag, text string) []Subfield {
	bold := strings.Contains(text, "<b>")
	text = boldCode.ReplaceAllString(text, " "+knownCode+"$1$2")
	words := strings.Fields(remark.ReplaceAllString(markup.ReplaceAllString(text, ""), ""))
	spaced := !bold && len(words) > 0 && len(words[0]) == 1
	coded := tag < "200" && !spaced && text == strings.ToLower(text)
	var subfields []Subfield
	seen := ""
	for i, word := range words {
		word, starts := strings.CutPrefix(word, knownCode)
		following := ""
		if i+1 < len(words) {
			following = words[i+1]
		}
		switch last := len(subfields) - 1; {
		case starts || last < 0:
			starts = true
		case subfields[last].Value == "":
		case unicode.IsDigit(subfields[last].Code) && word == "a",
			unicode.IsDigit(subfields[last].Code) && !spaced && word[0] == 'a':
			starts = true
		case unicode.IsDigit(subfields[last].Code) && unicode.IsDigit(rune(word[0])):
			if len(word) == 1 {
				word, starts = word[:1], controlled.MatchString(word+following)
			} else {
				starts = controlled.MatchString(word) && !strings.Contains(seen, word[:1])
			}
		case len(word) == 1:
			starts = spaced && following != "" && (tag < "200" || isSpacedCode(word, seen, following))
		default:
			starts = coded || !spaced && attachedCode.MatchString(word)
		}
		if starts {
			code, size := utf8.DecodeRuneInString(word)
			subfields, seen = append(subfields, Subfield{unicode.ToLower(code), word[size:]}), seen+string(code)
		} else {
			last := &subfields[len(subfields)-1]
			last.Value = strings.TrimPrefix(last.Value+" "+word, " ")
		}
	}
	return subfields
}

// isSpacedCode tells a code that stands alone from a word of one letter, such
// as the v of "Univerza v Mariboru".
func isSpacedCode(word, seen, following string) bool {
	switch word {
	case "e":
		return strings.ContainsAny(seen, "df")
	case "y", "z":
		return strings.ContainsAny(seen, "jxyz") || unicode.IsDigit(rune(following[0]))
	}
	return strings.Contains("bcdfghjtx", word)
}
