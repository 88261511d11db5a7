package charset

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/internal/spelling"
)

var (
	central  = []*Set{windows1250, latin2, cp852}
	western  = []*Set{windows1252}
	cyrillic = []*Set{windows1251, isoCyrillic, cp866, koi8r}
)

// usualPages lists the code pages of a language, the most usual first.
func usualPages(language spelling.Language) []*Set {
	switch {
	case language.Is("ru"):
		return []*Set{windows1251, koi8r, cp866, isoCyrillic}
	case language.Is("el"):
		return []*Set{windows1253}
	case strings.ContainsRune(language.Letters, 'ж'):
		return cyrillic
	case language.Is("sq"):
		return []*Set{windows1250, windows1252, latin2, cp852}
	case language.Is("de"):
		return []*Set{windows1252, windows1250, latin2, cp852}
	case strings.ContainsAny(language.Letters, "čłőă"):
		return central
	}
	return western
}

// What is expected of a file before its text is seen, in bits.
const (
	lessUsualPage = 3
	unusualPage   = 12
	librarySet    = 3
	declaredSet   = -8

	askedLanguage  = 1   // the records' own language costs nothing
	otherLanguage  = 11  // where one is known
	rarerLanguage  = 3.5 // where none is known, for a language that COBISS is not kept in
	cobissLanguage = "sl hr sr mk bg sq"
)

// pageCost says how unexpected a set is in a language whose usual sets are given.
func pageCost(set *Set, usual []*Set) float32 {
	place := slices.Index(usual, set)
	switch {
	case set == MARC8 || set == ISO5426:
		return librarySet
	case place < 0:
		return unusualPage
	case place == 0:
		return 0
	default:
		return lessUsualPage + float32(place-1)/2
	}
}

// languageCosts says how unexpected each language is, given those that the records state and the user asked for.
func languageCosts(stated []string, asked string) (costs spelling.Costs) {
	for l, language := range spelling.Languages {
		switch {
		case language.Is("en"): // it is used everywhere, and so says nothing of a code page
			costs[l] = otherLanguage
		case slices.ContainsFunc(stated, language.Is):
			costs[l] = 0
		case language.Is(asked):
			costs[l] = askedLanguage
		default:
			costs[l] = otherLanguage
		}
	}
	if someIsKnown := costs.Least() < otherLanguage; someIsKnown {
		return costs
	}
	for l, language := range spelling.Languages {
		costs[l] = rarerLanguage
		if slices.ContainsFunc(strings.Fields(cobissLanguage), language.Is) {
			costs[l] = 0
		}
	}
	return costs
}

// languageCode matches in any format, since the text is not yet decoded and so cannot be parsed.
// It finds a subfield that holds only a code (100 $c, 040 $b, 101 $a, $8, $9), and the code in UNIMARC's 100 $a.
var languageCode = regexp.MustCompile(
	`(?:[$|\x1f\x{fffd}‡ǂ][abc89] ?| [c89]|["'][abc89]["'] ?[>:] ?"?)([a-z]{3})([a-z]{3})?\b|\d{8}[acx ]([a-z]{3})`)

// statedLanguages finds the codes of languages in undecoded records.
func statedLanguages(records string) (codes []string) {
	const codeLength = 3
	const inGeneralData = 3 // the group of languageCode that is UNIMARC's 100 $a
	for _, match := range languageCode.FindAllStringSubmatchIndex(records, -1) {
		after := records[match[1]:min(len(records), match[1]+3)]
		isWholeSubfield := !startsWord.MatchString(after)
		for group := 1; group <= inGeneralData; group++ {
			start := match[2*group]
			if start >= 0 && (isWholeSubfield || group == inGeneralData) {
				codes = append(codes, records[start:start+codeLength])
			}
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// startsWord matches more of a subfield's text, but not a next code that has no delimiter.
var startsWord = regexp.MustCompile(`^(?:[,.-]|\x{fffd}[^a-z0-9]| [A-Z(])`)
