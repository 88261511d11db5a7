package search

import (
	"math"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/compact"
)

// Summaries hold what the index needs of each record besides its headings. They are filled
// while the records' pages are made, so that they have only what those pages show.
type Summaries struct {
	file     *authority.File
	fullness []uint8
	texts    *compact.Slots // the description, then the scheme, value and key of each identifier, parted by separator
}

const (
	separator = "\x1f"
	// A record's further identifiers are not searched.
	mostIdentifiers = 100
)

// NewSummaries returns empty summaries for the records of a file.
func NewSummaries(file *authority.File) *Summaries {
	return &Summaries{
		file:     file,
		fullness: make([]uint8, file.Len()),
		texts:    compact.NewSlots(file.Len()),
	}
}

// Add notes what the page of record n shows, and the numbers that the record has taken over.
// Calls for different records may overlap.
func (s *Summaries) Add(n int, entry *render.Entry, identifiers []authority.Identifier) {
	if !s.file.InUse(n) {
		return
	}
	s.fullness[n] = fullness(entry, len(identifiers), len(s.file.Backlinks(n)))

	text := appendField(make([]byte, 0, 512), entry.Description)
	for _, id := range s.file.FormerIDs(n) {
		text = appendIdentifier(text, identifier{value: id, key: oneWord(id)})
		text = appendIdentifier(text, identifier{value: id, key: identifierKey(id)})
	}
	for _, id := range identifiers[:min(len(identifiers), mostIdentifiers)] {
		text = appendIdentifier(text, shownIdentifier(id))
	}
	for _, number := range s.file.FormerNumbers(n) {
		text = appendIdentifier(text, identifier{value: number, key: identifierKey(number)})
	}
	s.texts.Set(n, text)
}

func appendField(dst []byte, text string) []byte {
	return append(dst, strings.ReplaceAll(shortened(text, longestText), separator, " ")...)
}

func appendIdentifier(dst []byte, id identifier) []byte {
	for _, field := range []string{id.scheme, id.value, id.key} {
		dst = append(dst, separator...)
		dst = appendField(dst, field)
	}
	return dst
}

func (s *Summaries) description(n int) string {
	description, _, _ := strings.Cut(s.texts.At(n), separator)
	return description
}

func (s *Summaries) countIdentifiers(n int) int { return strings.Count(s.texts.At(n), separator) / 3 }

// identifier returns the identifier i of record n.
func (s *Summaries) identifier(n, i int) (id identifier) {
	_, rest, _ := strings.Cut(s.texts.At(n), separator)
	for range i + 1 {
		id.scheme, rest, _ = strings.Cut(rest, separator)
		id.value, rest, _ = strings.Cut(rest, separator)
		id.key, rest, _ = strings.Cut(rest, separator)
	}
	return id
}

// fullness is greater for a record that shows more, and that more records link to.
// The logarithm keeps the number short.
func fullness(entry *render.Entry, identifiers, backlinks int) uint8 {
	const linkWeight, stepsPerDoubling = 2, 8
	shown := len(entry.Parallel) + len(entry.Variants) + len(entry.Related) + len(entry.Notes) + len(entry.Facts)
	count := shown + identifiers + linkWeight*backlinks
	return uint8(stepsPerDoubling * math.Log2(float64(1+count)))
}

const (
	weightBits = 28
	mostTitles = 1<<(weightBits-8) - 1
)

// weigh returns for each record the number by which equal hits are ordered: its titles, then its fullness.
func weigh(s *Summaries, titles func(record int) int) []uint32 {
	weights := make([]uint32, len(s.fullness))
	for n := range weights {
		weights[n] = uint32(s.fullness[n])
		if titles != nil {
			weights[n] += 256 * uint32(min(titles(n), mostTitles))
		}
	}
	return weights
}
