package authority

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// The letters that look alike, in the same order.
var (
	latinTwins    = []rune("aceijopsxyABCEHIJKMOPSTX")
	cyrillicTwins = []rune("асеіјорѕхуАВСЕНІЈКМОРЅТХ")
)

func isLatin(r rune) bool    { return r < 0x250 && unicode.IsLetter(r) }
func isCyrillic(r rune) bool { return r >= 0x400 && r < 0x530 && unicode.IsLetter(r) }

// mostWordFindings bounds the findings on one heading, since each carries a copy of the field.
const mostWordFindings = 20

// checkLetters finds letters that look right and file wrong.
func (c *checker) checkLetters(h *Heading) {
	var room [8]string
	texts, faults := h.texts(room[:0]), 0
	for _, text := range texts {
		if !strings.ContainsFunc(text, func(r rune) bool { return r == 'Ð' || r == 'ð' || isCyrillic(r) }) {
			continue
		}
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
			if faults >= mostWordFindings {
				return
			}
			if strings.ContainsFunc(word, isLatin) && strings.ContainsFunc(word, isCyrillic) {
				faults++
				c.checkMixedWord(h.field, word, texts)
			}
			// No Icelandic word starts with eth, and few hold č, ć, š or ž.
			startsWithEth := strings.HasPrefix(word, "Ð") || strings.HasPrefix(word, "ð")
			if startsWithEth || strings.ContainsAny(word, "Ðð") && strings.ContainsAny(word, "čćšžČĆŠŽ") {
				faults++
				d := c.report("eth-for-dstroke", h.field, "finding.eth-for-dstroke", "word", word)
				c.offerWord(d, h.field, word, retype(word, []rune("Ðð"), []rune("Đđ")))
			}
		}
	}
}

// checkMixedWord passes a word whose two scripts both have letters of their own, since it was meant so.
func (c *checker) checkMixedWord(field int, word string, heading []string) {
	inCyrillic, inLatin := retype(word, latinTwins, cyrillicTwins), retype(word, cyrillicTwins, latinTwins)
	mayBeCyrillic, mayBeLatin := !strings.ContainsFunc(inCyrillic, isLatin), !strings.ContainsFunc(inLatin, isCyrillic)
	if !mayBeCyrillic && !mayBeLatin {
		return
	}
	d := c.report("mixed-script", field, "finding.mixed-script", "word", word,
		"latin", lettersOf(word, isLatin), "cyrillic", lettersOf(word, isCyrillic))
	if mayBeCyrillic && mayBeLatin { // the other words decide
		others := strings.ReplaceAll(strings.Join(heading, " "), word, "")
		mayBeCyrillic, mayBeLatin = strings.ContainsFunc(others, isCyrillic), strings.ContainsFunc(others, isLatin)
	}
	switch {
	case mayBeCyrillic && !mayBeLatin:
		c.offerWord(d, field, word, inCyrillic)
	case mayBeLatin && !mayBeCyrillic:
		c.offerWord(d, field, word, inLatin)
	}
}

func lettersOf(word string, inScript func(rune) bool) string {
	return string(slices.DeleteFunc([]rune(word), func(r rune) bool { return !inScript(r) }))
}

func retype(word string, from, to []rune) string {
	return strings.Map(func(r rune) rune {
		if i := slices.Index(from, r); i >= 0 {
			return to[i]
		}
		return r
	}, word)
}

// offerWord offers the field with a word replaced, unless marks within the word keep it from being found.
func (c *checker) offerWord(d draft, field int, wrong, right string) {
	f, found := c.copyOf(field), false
	for i, s := range f.Subfields {
		if text := norm.NFC.String(s.Value); strings.Contains(text, wrong) {
			f.Subfields[i].Value, found = strings.ReplaceAll(text, wrong, right), true
		}
	}
	if found {
		d.offer(f)
	}
}
