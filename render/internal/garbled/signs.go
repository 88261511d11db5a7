package garbled

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// signs are what one quick pass finds in a text. Most clean texts have none, and are not weighed.
type signs struct {
	utf8Pages   pageSet // in which two neighbours are the start of a character of UTF-8
	looseAccent bool
	oddLetters  bool // that a wrong code page typically gives
}

// A pageSet has a bit for each of pages.
type pageSet uint16

func (s pageSet) has(page int) bool { return s&(1<<page) != 0 }

// traits are what the quick pass needs to know of a character.
type traits struct {
	leads, follows pageSet // where its byte starts, or continues, a character of UTF-8
	class          class
}

// A class is the kind of a character, as far as it tells of a wrong code page.
type class uint8

const (
	other class = iota
	asciiLetter
	accented
	telltale // a letter that stands where another code page has č, ć, đ, š or ž
	smallCyrillic
	capitalCyrillic
	symbol // that has no place beside a letter
	accent
)

// afterFrames is beyond the frames of DOS. The code pages have no later character, but for two ligatures.
const afterFrames = 0x2600

var traitTable = sync.OnceValue(func() *[afterFrames]traits {
	var table [afterFrames]traits
	for p, page := range pages {
		for c := utf8.RuneSelf; c <= 0xff; c++ {
			r := character(page, byte(c))
			if r >= afterFrames {
				continue
			}
			table[r].class = classOf(r)
			if !utf8.RuneStart(byte(c)) {
				table[r].follows |= 1 << p
			} else if c >= 0xc2 && c <= 0xf0 {
				table[r].leads |= 1 << p
			}
		}
	}
	for r := 'a'; r <= 'z'; r++ {
		table[r].class, table[unicode.ToUpper(r)].class = asciiLetter, asciiLetter
	}
	return &table
})

func classOf(r rune) class {
	switch {
	case accents[r] != 0:
		return accent
	case strings.ContainsRune("’‘“”„«»‹›–—…°ºª·•®©™²§№€£¿¡\u00a0\u00ad\u0088\u0089\u0098\u009c", r):
		return other
	case !unicode.IsLetter(r):
		return symbol
	case strings.ContainsRune("èæðÈÆÐąľĄ", r):
		return telltale
	case unicode.Is(unicode.Latin, r):
		return accented
	case !unicode.Is(unicode.Cyrillic, r):
		return other
	case unicode.IsUpper(r):
		return capitalCyrillic
	}
	return smallCyrillic
}

func signsIn(text string) (found signs) {
	const longestAccentedRun = 2
	table := traitTable()
	var before traits
	run := 0
	for _, r := range text {
		var now traits
		if r < afterFrames {
			now = table[r]
		}
		found.utf8Pages |= before.leads & now.follows
		if r == ' ' && before.class != smallCyrillic { // it may have been a no-break space
			found.utf8Pages |= before.leads & spacedPages
		}
		if now.class == accented || now.class == telltale {
			run++
		} else {
			run = 0
		}
		found.looseAccent = found.looseAccent || now.class == accent
		found.oddLetters = found.oddLetters || run > longestAccentedRun || isOdd(before.class, now.class)
		before = now
	}
	return found
}

// isOdd reports whether two neighbours are a pair that clean text seldom has.
func isOdd(before, after class) bool {
	isLetter := func(c class) bool { return c >= asciiLetter && c <= capitalCyrillic }
	isCyrillic := func(c class) bool { return c == smallCyrillic || c == capitalCyrillic }
	switch {
	case after == telltale, before == smallCyrillic && after == capitalCyrillic:
		return true
	case before == symbol || after == symbol:
		return isLetter(before) || isLetter(after)
	}
	return isLetter(before) && isLetter(after) && isCyrillic(before) != isCyrillic(after)
}
