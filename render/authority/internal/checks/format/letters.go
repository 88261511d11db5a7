package format

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/authority/internal/checks"
)

// The letters that look alike, in the same order.
var (
	latinTwins    = []rune("aceijopsxyABCEHIJKMOPSTX")
	cyrillicTwins = []rune("асеіјорѕхуАВСЕНІЈКМОРЅТХ")
)

func isLatin(r rune) bool         { return r < 0x250 && unicode.IsLetter(r) }
func isCyrillic(r rune) bool      { return r >= 0x400 && r < 0x530 && unicode.IsLetter(r) }
func isEthOrCyrillic(r rune) bool { return r == 'Ð' || r == 'ð' || isCyrillic(r) }
func isNoLetter(r rune) bool      { return !unicode.IsLetter(r) }

func hasLatin(text string) bool    { return strings.ContainsFunc(text, isLatin) }
func hasCyrillic(text string) bool { return strings.ContainsFunc(text, isCyrillic) }

// mostWordFindings bounds the findings on one heading, since each carries a copy of the field.
const mostWordFindings = 20

// checkLetters finds letters that look right and file wrong.
func (c *Checker) checkLetters(h *checks.Heading) {
	var room [8]string
	texts := h.AppendTexts(room[:0])
	faults := 0
	for _, text := range texts {
		if !strings.ContainsFunc(text, isEthOrCyrillic) {
			continue
		}
		for word := range strings.FieldsFuncSeq(text, isNoLetter) {
			if faults >= mostWordFindings {
				return
			}
			if hasLatin(word) && hasCyrillic(word) {
				faults++
				c.checkMixedWord(h.Field, word, texts)
			}
			if hasEthForDStroke(word) {
				faults++
				finding := c.report.Add("eth-for-dstroke", h.Field, "finding.eth-for-dstroke", "word", word)
				c.offerWord(finding, word, retype(word, []rune("Ðð"), []rune("Đđ")))
			}
		}
	}
}

// hasEthForDStroke relies on this: no Icelandic word starts with eth, and few hold č, ć, š or ž.
func hasEthForDStroke(word string) bool {
	startsWithEth := strings.HasPrefix(word, "Ð") || strings.HasPrefix(word, "ð")
	isSouthSlavic := strings.ContainsAny(word, "čćšžČĆŠŽ")
	return startsWithEth || isSouthSlavic && strings.ContainsAny(word, "Ðð")
}

// checkMixedWord passes a word whose two scripts both have letters of their own, since it was meant so.
func (c *Checker) checkMixedWord(field int, word string, heading []string) {
	inCyrillic := retype(word, latinTwins, cyrillicTwins)
	inLatin := retype(word, cyrillicTwins, latinTwins)
	mayBeCyrillic := !hasLatin(inCyrillic)
	mayBeLatin := !hasCyrillic(inLatin)
	if !mayBeCyrillic && !mayBeLatin {
		return
	}
	finding := c.report.Add("mixed-script", field, "finding.mixed-script", "word", word,
		"latin", lettersOf(word, isLatin), "cyrillic", lettersOf(word, isCyrillic))
	if mayBeCyrillic && mayBeLatin { // the other words decide
		others := strings.ReplaceAll(strings.Join(heading, " "), word, "")
		mayBeCyrillic = hasCyrillic(others)
		mayBeLatin = hasLatin(others)
	}
	switch {
	case mayBeCyrillic && !mayBeLatin:
		c.offerWord(finding, word, inCyrillic)
	case mayBeLatin && !mayBeCyrillic:
		c.offerWord(finding, word, inLatin)
	}
}

func lettersOf(word string, inScript func(rune) bool) string {
	return string(slices.DeleteFunc([]rune(word), func(r rune) bool { return !inScript(r) }))
}

// retype replaces each letter of from by the one at its place in to.
func retype(word string, from, to []rune) string {
	return strings.Map(func(r rune) rune {
		if i := slices.Index(from, r); i >= 0 {
			return to[i]
		}
		return r
	}, word)
}

// offerWord offers the finding's field with a word replaced, unless marks within the word keep it from being found.
func (c *Checker) offerWord(finding *checks.Finding, wrong, right string) {
	mended := c.record.CopyOf(finding.Field)
	found := false
	for i, s := range mended.Subfields {
		if text := norm.NFC.String(s.Value); strings.Contains(text, wrong) {
			mended.Subfields[i].Value = strings.ReplaceAll(text, wrong, right)
			found = true
		}
	}
	if found {
		finding.Offer(mended)
	}
}
