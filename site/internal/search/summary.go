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
	file    *authority.File
	weights []uint8
	texts   *compact.Slots // the description, then the scheme, value and key of each identifier, parted by separator
}

const (
	separator = "\x1f"
	// A record's further identifiers are not searched.
	mostIdentifiers = 100
)

// NewSummaries returns empty summaries for the records of a file.
func NewSummaries(file *authority.File) *Summaries {
	return &Summaries{file, make([]uint8, file.Len()), compact.NewSlots(file.Len())}
}

// Add notes what the page of record n shows. Calls for different records may overlap.
func (s *Summaries) Add(n int, entry *render.Entry, identifiers []authority.Identifier) {
	if !s.file.InUse(n) {
		return
	}
	text := append(make([]byte, 0, 512), field(entry.Description)...)
	for _, id := range identifiers[:min(len(identifiers), mostIdentifiers)] {
		value := field(id.Value)
		text = append(text, separator+field(id.Scheme)+separator+value+separator+identifierKey(value)...)
	}
	s.texts.Set(n, text)

	// Fuller and more linked records weigh more. The logarithm keeps the number short.
	const linkWeight, stepsPerDoubling = 2, 8
	shown := len(entry.Parallel) + len(entry.Variants) + len(entry.Related) + len(entry.Notes) + len(entry.Facts)
	shown += len(identifiers)
	s.weights[n] = uint8(stepsPerDoubling * math.Log2(float64(1+shown+linkWeight*len(s.file.Backlinks(n)))))
}

func field(text string) string {
	return strings.ReplaceAll(shortened(text, longestText), separator, " ")
}

func (s *Summaries) description(n int) string {
	description, _, _ := strings.Cut(s.texts.At(n), separator)
	return description
}

type identifier struct{ scheme, value, key string }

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
