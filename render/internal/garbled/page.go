package garbled

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"kazalka/render/internal/spelling"
)

// pages are the code pages that UTF-8 is mistaken for. The more usual ones come first.
var pages = []*charmap.Charmap{
	charmap.Windows1250, charmap.Windows1252, charmap.CodePage852, charmap.ISO8859_2, charmap.Windows1251,
	charmap.CodePage850, charmap.CodePage437, charmap.CodePage866, charmap.KOI8R, charmap.ISO8859_5,
	charmap.Windows1253, charmap.Macintosh,
}

// spacedPages are the first two of pages. They have a no-break space as the second
// byte of Š and à, and programs make that a plain space.
const spacedPages pageSet = 0b11

// character is what programs show for a byte: one that a page lacks becomes a control character.
func character(page *charmap.Charmap, c byte) rune {
	if r := page.DecodeByte(c); r != utf8.RuneError {
		return r
	}
	return rune(c)
}

// bytesOf undoes the decoding of a text. It fails if the page lacks a character.
func bytesOf(text string, page *charmap.Charmap) (raw []byte, ok bool) {
	raw = make([]byte, 0, len(text))
	for _, r := range text {
		c, ok := page.EncodeRune(r)
		if !ok && r > 0x9f {
			return nil, false
		} else if !ok {
			c = byte(r)
		}
		raw = append(raw, c)
	}
	return raw, true
}

// A mended text must be cheaper by so many bits, to be believed.
const (
	utf8Gain     = 10 // bytes seldom form UTF-8 by chance
	codePageGain = 12
	ownGain      = 8 // for letters of the catalogue's own language in place of foreign ones
)

var lostSpace = regexp.MustCompile(`([ĹÅĂÃ]) `)

// restoreUTF8 mends the words that are UTF-8 read in one of the suspected pages.
func restoreUTF8(text string, suspects pageSet) string {
	best, highest := text, float32(0)
	for p, page := range pages {
		if suspects&(1<<p) == 0 {
			continue
		}
		mended, gain := restoreWords(text, page)
		if spacedPages&(1<<p) != 0 && strings.ContainsAny(text, "ĹÅĂÃ") {
			// Å and Ã are also words and endings, so they count only where other text is spoiled.
			if gain > 0 || strings.Contains(text, "Ĺ ") {
				spaced, more := restoreWords(lostSpace.ReplaceAllString(text, "$1\u00a0"), page)
				if more > gain {
					mended, gain = strings.ReplaceAll(spaced, "\u00a0", " "), more
				}
			}
		}
		if gain -= float32(min(p, 3)); gain > highest {
			best, highest = mended, gain
		}
	}
	if highest < utf8Gain {
		return text
	}
	return best
}

func restoreWords(text string, page *charmap.Charmap) (mended string, gain float32) {
	mended = mapWords(text, func(word string) string {
		raw, ok := bytesOf(word, page)
		if !ok || !utf8.Valid(raw) || string(raw) == word {
			return word
		}
		original := norm.NFC.String(string(raw))
		if strings.ContainsFunc(original, isUnassigned) {
			return word
		}
		// A letter that was lost before this damage is no reason to doubt it.
		gain += spelling.Measure(word).Least() - spelling.Measure(strings.ReplaceAll(original, "\ufffd", "?")).Least()
		return original
	})
	return mended, gain
}

func isUnassigned(r rune) bool {
	return !unicode.IsGraphic(r) && !unicode.In(r, unicode.Cc, unicode.Cf)
}

// confusions lists for a page that text was read in, the pages that it may have been in.
var confusions = []struct {
	readIn *charmap.Charmap
	wasIn  []*charmap.Charmap
}{
	{charmap.Windows1252, []*charmap.Charmap{
		charmap.Windows1250, charmap.ISO8859_2, charmap.Windows1251, charmap.Windows1253, charmap.KOI8R,
	}},
	{charmap.Windows1250, []*charmap.Charmap{
		charmap.ISO8859_2, charmap.Windows1252, charmap.CodePage852, charmap.Windows1251,
	}},
	{charmap.ISO8859_2, []*charmap.Charmap{charmap.Windows1250}},
	{charmap.CodePage852, []*charmap.Charmap{charmap.Windows1250}},
	{charmap.Windows1251, []*charmap.Charmap{
		charmap.Windows1250, charmap.Windows1252, charmap.KOI8R, charmap.CodePage866, charmap.ISO8859_5,
	}},
	{charmap.KOI8R, []*charmap.Charmap{charmap.Windows1251}},
	{charmap.CodePage866, []*charmap.Charmap{charmap.Windows1251}},
}

// restoreCodePage mends a text that was in one code page and was read in another.
func restoreCodePage(text, language string) string {
	// Only the words beyond ASCII can differ, so only they are weighed.
	words := strings.Join(slices.DeleteFunc(strings.Fields(text), isPlain), " ")
	if isOwn(words, language) && !strings.ContainsFunc(words, isCyrillic) || hasOnlyTwins(words) {
		return text
	}
	cost := sync.OnceValue(func() float32 { return spelling.Measure(words).Least() })
	best, highest, tried := text, float32(0), []string{words}
	for _, confusion := range confusions {
		for _, page := range confusion.wasIn {
			original := reread(words, confusion.readIn, page)
			if slices.Contains(tried, original) || !gainsOnlyLetters(words, original) {
				continue
			}
			tried = append(tried, original)
			gain := cost() - spelling.Measure(original).Least()
			if isOwn(original, language) && !isOwn(words, language) {
				gain -= ownGain
			} else {
				gain -= codePageGain
			}
			if gain > highest {
				best, highest = reread(text, confusion.readIn, page), gain
			}
		}
	}
	return best
}

// hasOnlyTwins reports whether all letters beyond ASCII are Cyrillic ones that look Latin. That is a slip of typing.
func hasOnlyTwins(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return r >= utf8.RuneSelf && !strings.ContainsRune("асеіјорѕхуАВСЕНІЈКМОРЅТХ", r)
	})
}

func isCyrillic(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }

// reread returns the text as it is if it cannot have been read in the first page.
func reread(text string, readIn, wasIn *charmap.Charmap) string {
	raw, ok := bytesOf(text, readIn)
	if !ok {
		return text
	}
	original := make([]rune, len(raw))
	for i, c := range raw {
		original[i] = wasIn.DecodeByte(c)
	}
	return string(original)
}

// gainsOnlyLetters reports whether each character that differs has become a letter or a usual mark.
func gainsOnlyLetters(text, original string) bool {
	was := []rune(text)
	for i, r := range []rune(original) {
		if r != was[i] && !unicode.IsLetter(r) && !strings.ContainsRune("„“”«»–—’№", r) {
			return false
		}
	}
	return true
}

// isOwn reports whether a language has all the letters of a text beyond ASCII.
func isOwn(text, code string) bool {
	return slices.ContainsFunc(spelling.Languages[:], func(language spelling.Language) bool {
		return language.Is(code) && !strings.ContainsFunc(text, func(r rune) bool {
			return r >= utf8.RuneSelf && !strings.ContainsRune(language.Letters+"„“”«»–—’", unicode.ToLower(r))
		})
	})
}
