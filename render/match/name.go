package match

import (
	"hash/maphash"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/authority"
	"kazalka/render/internal/nonsort"
)

// A name is a text, reduced to the hashes by which it is compared. The index keeps no text, so that a national
// file fits in memory.
type name struct {
	// exact covers all words in their order, with their diacritics. Case and punctuation do not count,
	// but for dashes.
	exact uint64

	// These cover folded words in any order, less the years.
	whole      uint64
	bare       uint64 // also less the qualifiers, which stand in brackets
	firstTwo   uint64 // also less what follows a second comma, where a person's qualifiers may stand
	diacritics uint32 // the words of bare, not folded

	years        years
	entryWords   uint8 // how many words stand before the first comma, bracket or number
	hasWords     bool  // it is more than years
	hasAnyTokens bool  // it is more than punctuation
}

// isBare reports whether the name has neither qualifiers in brackets nor years.
func (n *name) isBare() bool { return n.whole == n.bare && n.years.isZero() }

var seed = maphash.MakeSeed()

// The marks that stand for dashes in the exact text.
const (
	dateDash        = "-"
	subdivisionDash = "--"
	hyphen          = "-"
)

// A nameParser reads a text from left to right.
type nameParser struct {
	name
	exactText []byte

	brackets      int // how many are open
	commas        int // outside brackets
	inSubdivision bool
	entryHasEnded bool
	afterNumber   bool // the last token was a number
	afterDateDash bool // the last token was the dash of a date
}

func parseName(text string) name {
	p := nameParser{exactText: make([]byte, 0, 128)}
	text = strings.Map(lowerVisible, nonsort.Unify(norm.NFC.String(text)))
	previous := ' '
	for text != "" {
		length := p.readToken(text, previous)
		previous, _ = utf8.DecodeLastRuneInString(text[:length])
		text = text[length:]
	}
	p.exact = maphash.Bytes(seed, p.exactText)
	return p.name
}

// visible drops what is not seen, such as non-sort marks and soft hyphens. It is for [strings.Map].
func visible(r rune) rune {
	isInvisible := unicode.IsControl(r) && !unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r)
	if isInvisible {
		return -1
	}
	return r
}

func lowerVisible(r rune) rune {
	if r == 'ς' { // it has the same capital as σ
		return 'σ'
	}
	return unicode.ToLower(visible(r))
}

// readToken reads the word, number, dashes or mark that text starts with, and returns its length.
func (p *nameParser) readToken(text string, previous rune) int {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case isLetter(first):
		word := leading(text, isLetter)
		p.addWord(word)
		return len(word)
	case isDigit(first):
		number := leading(text, isDigit)
		p.addNumber(number)
		return len(number)
	case isDash(first):
		dashes := leading(text, isDash)
		p.addDashes(dashes, previous, text[len(dashes):])
		return len(dashes)
	case first == '+' || first == '#': // C, C++ and C# are not even probably one
		p.addWord(text[:size])
	case isSign(first), first == '?' && !p.afterNumber && !p.afterDateDash: // ? may stand for a lost letter
		p.addExact(text[:size])
	default:
		p.readPunctuation(first)
	}
	return size
}

func leading(text string, belongs func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, belongs))]
}

// isLetter is for text in lower case. Marks and digits other than 0 to 9 are part of a word too.
func isLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return r >= 'a' && r <= 'z'
	}
	return unicode.IsLetter(r) || unicode.IsMark(r) || unicode.IsNumber(r)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isDash(r rune) bool { return r == '-' || r >= '‐' && r <= '―' || r == '−' }

// isSign reports whether a character says something, unlike punctuation and what is typed for it.
func isSign(r rune) bool {
	return r == '*' || r == '&' || r == '%' || unicode.IsSymbol(r) && !strings.ContainsRune("<>`´|", r)
}

func (p *nameParser) readPunctuation(mark rune) {
	switch mark {
	case '(', '[':
		p.brackets++
		p.entryHasEnded = true
	case ')', ']':
		p.brackets = max(0, p.brackets-1)
	case ',', '،', '，':
		p.entryHasEnded = true
		if p.brackets == 0 {
			p.commas++
		}
	}
}

func (p *nameParser) addExact(token string) {
	p.exactText = append(p.exactText, token...)
	p.exactText = append(p.exactText, ' ')
	p.afterNumber = false
	p.afterDateDash = false
}

func (p *nameParser) addWord(word string) {
	p.addExact(word)
	p.hasAnyTokens = true
	if !p.entryHasEnded {
		p.entryWords++
	}
	folded := authority.Fold(word)
	if folded == "" {
		folded = word
	}
	// A sum is the same in any order of the words.
	hash := maphash.String(seed, folded)
	p.whole += hash
	if p.brackets > 0 {
		return
	}
	p.hasWords = true
	p.bare += hash
	p.diacritics += uint32(maphash.String(seed, word))
	if p.commas < 2 || p.inSubdivision {
		p.firstTwo += hash
	}
}

func (p *nameParser) addNumber(digits string) {
	p.entryHasEnded = true
	isYear := len(digits) >= 3 && len(digits) <= 4 && !p.inSubdivision
	if isYear {
		year, _ := strconv.Atoi(digits) // four digits always fit
		p.years.add(int16(year), p.afterDateDash)
		p.addExact(digits)
		p.hasAnyTokens = true
	} else {
		p.addWord(digits)
	}
	p.afterNumber = true
}

// addDashes tells the dash of a date, the mark before a subdivision and a hyphen apart. All three count:
// a birth is no death, "Art -- History" is not "Art history", and files have records that differ by a hyphen.
func (p *nameParser) addDashes(dashes string, previous rune, rest string) {
	count := utf8.RuneCountInString(dashes)
	next, _ := utf8.DecodeRuneInString(rest)
	nextVisible, _ := utf8.DecodeRuneInString(strings.TrimLeft(rest, " "))
	isSpaced := previous == ' ' && next == ' '
	switch {
	case p.afterNumber && count > 2: // as in "1950---Letters"
		p.addDateDash()
		p.addSubdivision()
	case isDigit(previous) && isDigit(next):
		p.addDateDash()
	case count > 1, isSpaced && isLetter(nextVisible):
		p.addSubdivision()
	case p.afterNumber && !isLetter(next):
		p.addDateDash()
	case isSpaced, dashes == "—" && isLetter(next):
		p.addSubdivision()
	case isDigit(next) && !isLetter(previous):
		p.addDateDash()
	case isLetter(previous) && isLetter(next):
		p.addExact(hyphen)
	}
}

func (p *nameParser) addDateDash() {
	if p.afterNumber && !p.inSubdivision {
		p.years.noteDash()
	}
	p.addExact(dateDash)
	p.afterDateDash = true
}

func (p *nameParser) addSubdivision() {
	p.addExact(subdivisionDash)
	if !p.hasAnyTokens || p.brackets > 0 {
		return
	}
	p.inSubdivision = true
	p.entryHasEnded = true
	hash := maphash.String(seed, subdivisionDash)
	p.whole += hash
	p.bare += hash
	p.firstTwo += hash
}
