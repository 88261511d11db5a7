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
		}
		if !ok { // a control character, which stands for its own byte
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

// cost is that of a text in the language that suits it best.
func cost(text string) float32 { return spelling.Measure(text).Least() }

// restoreUTF8 mends the words that are UTF-8 read in one of the suspected pages.
func restoreUTF8(text string, suspects pageSet) string {
	const rarestPage = 3 // bits; each of the first pages is half as likely as the one before it
	best := text
	var highest float32
	for p, page := range pages {
		if !suspects.has(p) {
			continue
		}
		mended, gain := restoreWords(text, page)
		// Å and Ã are also words and endings, so they count only where other text is spoiled.
		mayHaveLostSpace := gain > 0 && strings.ContainsAny(text, "ĹÅĂÃ") || strings.Contains(text, "Ĺ ")
		if spacedPages.has(p) && mayHaveLostSpace {
			spaced, spacedGain := restoreWords(lostSpace.ReplaceAllString(text, "$1\u00a0"), page)
			if spacedGain > gain {
				mended = strings.ReplaceAll(spaced, "\u00a0", " ")
				gain = spacedGain
			}
		}
		gain -= float32(min(p, rarestPage))
		if gain > highest {
			best = mended
			highest = gain
		}
	}
	if highest < utf8Gain {
		return text
	}
	return best
}

// greekNumerals is a word such as Β΄ or Α΄-Γ΄, or a capital in quotation marks. In Windows-1253 many are valid UTF-8.
var greekNumerals = regexp.MustCompile(`^[[:punct:]\d«]*(?:[Α-Ω]{1,4}[΄’»][[:punct:]\d»]*)+$`)

// restoreWords mends each word whose bytes in the page are UTF-8. gain says how much likelier the text has become.
func restoreWords(text string, page *charmap.Charmap) (mended string, gain float32) {
	mended = mapWords(text, func(word string) string {
		raw, ok := bytesOf(word, page)
		if !ok || !utf8.Valid(raw) || string(raw) == word || greekNumerals.MatchString(word) {
			return word
		}
		original := norm.NFC.String(string(raw))
		if strings.ContainsFunc(original, isUnassigned) {
			return word
		}
		// A letter that was lost before this damage is no reason to doubt it.
		gain += cost(word) - cost(strings.ReplaceAll(original, "\ufffd", "?"))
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
	looksOwn := isOwn(words, language)
	// Cyrillic read in another Cyrillic page still has the letters of its language.
	if looksOwn && !strings.ContainsFunc(words, isCyrillic) || hasOnlyTwins(words) {
		return text
	}
	costAsItIs := sync.OnceValue(func() float32 { return cost(words) })
	tried := []string{words}
	best := text
	var highest float32
	for _, confusion := range confusions {
		for _, page := range confusion.wasIn {
			original := reread(words, confusion.readIn, page)
			if slices.Contains(tried, original) || !gainsOnlyLetters(words, original) {
				continue
			}
			tried = append(tried, original)
			needed := float32(codePageGain)
			if !looksOwn && isOwn(original, language) {
				needed = ownGain
			}
			if gain := costAsItIs() - cost(original) - needed; gain > highest {
				best = reread(text, confusion.readIn, page)
				highest = gain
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

// reread decodes a text's bytes again in the page that it was in. A text that readIn cannot have given stays as it is.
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
