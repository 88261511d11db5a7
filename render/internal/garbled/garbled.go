// Package garbled finds text that was spoiled on its way between systems, and then saved correctly.
//
// The text of a subfield goes into [Find]. The cause comes out, with what the text probably was.
package garbled

import (
	"cmp"
	"html"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Cause is the way in which a text was spoiled.
type Cause int

// The causes. After Lost, the original cannot be told.
const (
	WrongSet    Cause = iota + 1 // read in the wrong character set, as in TroĹˇan
	Escaped                      // a code left in place of a character, as in Ra&#269;unalni
	LooseAccent                  // an accent beside its letter, as in Raˇcunalni from a PDF
	Lost                         // a question mark or U+FFFD in place of a letter
)

// A Finding describes a spoiled text.
type Finding struct {
	Cause    Cause
	Original string // the whole text as it probably was; empty if letters are lost
}

// A Context is what is known of a text. The zero Context knows nothing.
type Context struct {
	Language  string // of the catalogue, such as "slv"
	IsSurname bool   // so a question mark at its end is no question
}

// Find reports whether a text in NFC is spoiled.
func Find(text string, context Context) (Finding, bool) {
	if isPlain(text) {
		return Finding{}, false
	}
	var found Finding
	original := text
	const mostLayers = 4 // text is often spoiled again by the next system
	for range mostLayers {
		mended, cause := mendBetweenMarks(original, context)
		if mended == original {
			break
		}
		original = mended
		if found.Cause == 0 {
			found.Cause = cause
		}
	}
	if hasLostLetters(original, context) {
		return Finding{Cause: Lost}, true
	}
	if found.Cause != 0 {
		found.Original = original
	}
	return found, found.Cause != 0
}

// isPlain reports whether a text is ASCII with no sign of an escape or of a lost letter.
func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c >= utf8.RuneSelf || c == '?' || c == '&' || c == '%' || c == '\\' {
			return false
		}
	}
	return true
}

// nonSorting is a word between the marks with which German catalogues leave it out of filing: ¬von¬, or ¬Der ¬Titel.
var nonSorting = regexp.MustCompile(`(?:^|\PL)¬(?:[^¬]{0,30}[^¬\sÂ,]¬|\pL{1,5} ¬\p{Lu})`)

// mendBetweenMarks is mend, but it leaves non-sort marks alone, though ¬ is also a misread Č.
func mendBetweenMarks(text string, context Context) (string, Cause) {
	if !strings.Contains(text, "¬") || strings.Contains(nonSorting.ReplaceAllString(text, " "), "¬") {
		return mend(text, context)
	}
	var first Cause
	pieces := strings.Split(text, "¬")
	for i, piece := range pieces {
		if mended, cause := mend(piece, context); mended != piece {
			pieces[i] = mended
			first = cmp.Or(first, cause)
		}
	}
	return strings.Join(pieces, "¬"), first
}

// mend undoes one layer of damage, if there is any.
func mend(text string, context Context) (string, Cause) {
	if mended := unescape(text); mended != text {
		return mended, Escaped
	}
	if mended := restoreFromMARC8(text); mended != text {
		return mended, WrongSet
	}
	signs := signsIn(text)
	if mended := restoreUTF8(text, signs.utf8Pages); mended != text {
		return mended, WrongSet
	}
	if signs.looseAccent {
		if mended := joinAccents(text); mended != text {
			return mended, LooseAccent
		}
	}
	if signs.oddLetters {
		return restoreCodePage(text, context.Language), WrongSet
	}
	return text, 0
}

var escape = regexp.MustCompile(`&(?:#\d{2,7}|#[xX][\da-fA-F]{2,6}|[A-Za-z]{2,8});` + // HTML
	`|\\u[\da-fA-F]{4}` + // JSON
	`|(?:%[C-E][\dA-F](?:%[89AB][\dA-F]){1,2})+`) // UTF-8 in a web address

// unescape undoes the escapes of HTML, JSON and web addresses, except in an address.
func unescape(text string) string {
	if !strings.ContainsAny(text, `&%\`) {
		return text
	}
	return mapWords(text, func(word string) string {
		if isAddress(word) {
			return word
		}
		return escape.ReplaceAllStringFunc(word, unescapeOne)
	})
}

func unescapeOne(code string) string {
	var character string
	switch code[0] {
	case '&':
		// Without a whole name, html would read the start of "&notes;" as ¬.
		character = html.UnescapeString(code)
		if utf8.RuneCountInString(character) > 1 {
			return code
		}
	case '%':
		character, _ = url.PathUnescape(code)
	default:
		character, _ = strconv.Unquote(`"` + code + `"`)
	}
	if character == "" || !utf8.ValidString(character) {
		return code
	}
	return character
}

var fileEnding = regexp.MustCompile(`\.(?:php|aspx?|html?|jsp|cgi|pl|com|org|net)\b`)

func isAddress(word string) bool {
	return strings.Contains(word, "://") || strings.Contains(word, "www.") || strings.Contains(word, "=") ||
		strings.Count(word, "/") > 1 || fileEnding.MatchString(word)
}

func mapWords(text string, change func(string) string) string {
	words := strings.Split(text, " ")
	for i, word := range words {
		words[i] = change(word)
	}
	return strings.Join(words, " ")
}

var (
	// A real question mark ends a sentence or marks a doubt, as in "1850?-1900" and "Paris?)".
	lostLetter = regexp.MustCompile(`\pL\?+\p{Ll}|\p{Lu}\?+\p{Lu}|^\P{L}?\?+\p{Ll}{2}|^\?\p{Lu}{3}`)
	lostWord   = regexp.MustCompile(`^\(?\?{3,}[,.)]?$`)
	lostEnding = regexp.MustCompile(`\pL\pL\?,?$`)
)

func hasLostLetters(text string, context Context) bool {
	if strings.Contains(text, "\ufffd") || hasMARC8Sign(text) && lostInMARC8.MatchString(text) {
		return true
	}
	if !strings.Contains(text, "?") {
		return false
	}
	lostWords := 0
	for word := range strings.SplitSeq(text, " ") {
		switch {
		case !strings.Contains(word, "?") || isAddress(word):
			continue
		case lostLetter.MatchString(word), context.IsSurname && isLostEnding(word, text):
			return true
		case lostWord.MatchString(word):
			lostWords++
		}
	}
	// One run of question marks among other words may stand for an unknown year or name.
	return lostWords > 1 || lostWords == 1 && context.IsSurname
}

// isLostEnding reports whether a word of a surname ends as "Andri?" does. Forenames may follow a comma.
func isLostEnding(word, name string) bool {
	surname, _, _ := strings.Cut(name, ",")
	return lostEnding.MatchString(word) && strings.Contains(surname, strings.TrimSuffix(word, ","))
}
