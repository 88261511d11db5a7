package headings

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority"
)

// A name is a heading in the form in which it is compared with what a body is entered under.
type name struct {
	entity authority.Entity
	words  string
}

// A higherName is a heading less one or more subordinate units.
type higherName struct {
	name
	levelsUp int
}

// names has the names of one record, and those of the records that it may be entered under.
type names struct {
	record int32
	own    []name
	higher []higherName
}

// read takes all of an established record's own headings, in whatever language or script.
func (n *names) read(r *authority.Record) {
	if r.Type != authority.Established {
		return
	}
	entry := entryOf(r)
	n.add(&r.Heading, entry)
	for i := range r.Parallel {
		if h := &r.Parallel[i].Heading; h.Tag == r.Heading.Tag { // a 7XX belongs to another file
			n.add(h, entry)
		}
	}
}

func (n *names) add(h *authority.Heading, entry entry) {
	isSubject := slices.ContainsFunc(h.Parts, func(p authority.Part) bool { return p.Subdivision })
	if isSubject {
		return
	}
	unit := 'b'
	if h.Tag == "111" { // a meeting of MARC 21
		unit = 'e'
	}
	n.own = append(n.own, name{h.Entity, wordsOf(h.Parts, unit)})

	qualifiers := lastQualifiers(h)
	levelsUp := 0
	for end := len(h.Parts) - 1; end > 0 && levelsUp < mostLevelsUp; end-- {
		if h.Parts[end].Code != unit {
			continue
		}
		levelsUp++
		words := wordsOf(h.Parts[:end], unit)
		// "Louvre. Paintings (Paris)" is under "Louvre (Paris)". But "Luxembourg. Embassy (Belgium)"
		// is not under "Luxembourg (Belgium)".
		if len(qualifiers) > 0 && entry != underPlace {
			n.addHigher(authority.Body, words+wordsOf(qualifiers, unit), levelsUp)
		}
		n.addHigher(authority.Body, words, levelsUp)
		if entry != underOwnName {
			n.addHigher(authority.Place, words, levelsUp)
		}
	}
}

// mostLevelsUp keeps the work on a damaged heading with thousands of units from growing with their square.
const mostLevelsUp = 16

func (n *names) addHigher(entity authority.Entity, words string, levelsUp int) {
	n.higher = append(n.higher, higherName{name{entity, words}, levelsUp})
}

// lastQualifiers returns the $c that end a body's heading in UNIMARC or COMARC.
func lastQualifiers(h *authority.Heading) []authority.Part {
	start := len(h.Parts)
	for h.Tag == "210" && start > 0 && h.Parts[start-1].Code == 'c' {
		start--
	}
	return h.Parts[start:]
}

// An entry says what a body's heading opens with. It tells the firm Orange from the town.
type entry int

const (
	unknownEntry entry = iota
	underPlace
	underOwnName
)

// entryOf reads the indicator of the heading's field.
func entryOf(r *authority.Record) entry {
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		if f.Tag != r.Heading.Tag {
			continue
		}
		indicator := f.Ind1
		if f.Tag == "210" {
			indicator = f.Ind2
		}
		switch indicator {
		case '1':
			return underPlace
		case '0', '2':
			return underOwnName
		}
	}
	return unknownEntry
}

// wordsOf spells parts in small letters, with a space before each word and a mark before each unit.
// Unlike a filing key it keeps diacritics and symbols, since Canal and Canal+ are two bodies.
func wordsOf(parts []authority.Part, unit rune) string {
	words := make([]byte, 0, 128)
	for _, part := range parts {
		if part.Code == unit {
			words = append(words, '\n')
		}
		for word := range strings.FieldsFuncSeq(part.Text, partsWords) {
			words = append(words, ' ')
			for _, r := range word {
				words = appendInLatin(words, unicode.ToLower(r))
			}
		}
	}
	return string(words)
}

// partsWords reports whether a character is a space, or punctuation that a cataloguer may type or leave out.
func partsWords(r rune) bool {
	return r == ' ' || unicode.IsPunct(r) && !strings.ContainsRune("#&@!?*%", r)
}

// serbianLatin has the Latin for each Serbian Cyrillic letter, since a file may write one name in either script.
var serbianLatin = map[rune]string{
	'а': "a", 'б': "b", 'в': "v", 'г': "g", 'д': "d", 'ђ': "đ", 'е': "e", 'ж': "ž", 'з': "z", 'и': "i",
	'ј': "j", 'к': "k", 'л': "l", 'љ': "lj", 'м': "m", 'н': "n", 'њ': "nj", 'о': "o", 'п': "p", 'р': "r",
	'с': "s", 'т': "t", 'ћ': "ć", 'у': "u", 'ф': "f", 'х': "h", 'ц': "c", 'ч': "č", 'џ': "dž", 'ш': "š",
}

func appendInLatin(words []byte, r rune) []byte {
	if r >= 'а' { // the first of them
		if latin, found := serbianLatin[r]; found {
			return append(words, latin...)
		}
	}
	return utf8.AppendRune(words, r)
}
