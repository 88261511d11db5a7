package main

import (
	"fmt"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/site/internal/synthetic"
)

// A query is what a reader types, with what it must find.
type query struct {
	kind, text string
	words      []string // folded, the longest first
	// matches has the ids of the records in which each typed word starts a word of one form.
	// Its value is true where a form has exactly the typed words.
	matches map[string]bool
	// wanted is set for a query that the words of a form do not answer, such as one with a slip. It is an id.
	wanted string
}

func newQuery(kind, text string) *query {
	words := strings.Fields(authority.Fold(text))
	slices.SortStableFunc(words, func(a, b string) int { return len(b) - len(a) })
	return &query{kind: kind, text: text, words: words, matches: map[string]bool{}}
}

// queries returns some of each kind for up to 40 persons from all over the file, and a few hard ones.
func (b *bench) queries() (all []*query) {
	sample := min(40, b.file.Records/100)
	for i := range sample {
		body := b.file.Records / sample * i / 10 * 10 // every tenth record is one
		all = append(all, b.ordinaryQueries(body+1, body)...)
		all = append(all, b.otherQueries(body+1, i)...)
	}
	for _, text := range []string{
		"no", "ma", "ko", "an", "19", "novak", "marija", "ljubljana", "društvo", "ana novak", "nov an", "osnovna šola",
	} {
		all = append(all, newQuery("short or common", text))
	}
	for _, text := range []string{"novak horvat", "marija janez"} {
		all = append(all, newQuery("common, never together", text))
	}
	b.findMatches(all)
	return all
}

func (b *bench) ordinaryQueries(person, body int) []*query {
	record := b.file.Record(person)
	heading := record.Field("200")
	variant := &record.Fields[len(record.Fields)-3]
	return []*query{
		newQuery("heading", textOf(heading)),
		newQuery("forename and surname", heading.Subfield('b')+" "+heading.Subfield('a')),
		newQuery("surname", heading.Subfield('a')),
		newQuery("variant", textOf(variant)),
		newQuery("body", textOf(b.file.Record(body).Field("210"))),
		newQuery("id", synthetic.ID(person)),
	}
}

// otherQueries look for a person by other means than the words of a form. slipAt chooses the mistyped letter.
func (b *bench) otherQueries(person, slipAt int) []*query {
	heading := b.file.Record(person).Field("200")
	surname := heading.Subfield('a')
	forename := heading.Subfield('b')
	mistyped := []rune(surname)
	mistyped[slipAt%len(mistyped)] = 'x'
	queries := []*query{
		newQuery("a word too many", textOf(heading)+" biografija"),
		newQuery("a slip", forename+" "+string(mistyped)),
	}
	if b.file.Full {
		trade := strings.Fields(b.file.Biography(person))[0]
		queries = append(queries,
			newQuery("ISNI", "https://isni.org/isni/"+b.file.ISNI(person)),
			newQuery("name and description", forename+" "+surname+" "+trade))
	}
	for _, q := range queries {
		q.wanted = synthetic.ID(person)
	}
	return queries
}

// findMatches answers the queries without an index, by reading every record.
func (b *bench) findMatches(queries []*query) {
	byLongestWord := map[string][]*query{}
	for _, q := range queries {
		byLongestWord[q.words[0]] = append(byLongestWord[q.words[0]], q)
	}
	for n := range b.file.Records {
		id := synthetic.ID(n)
		for _, form := range b.formsOf(n) {
			words := strings.Fields(authority.Fold(form))
			for _, word := range words {
				for end := range len(word) {
					for _, q := range byLongestWord[word[:end+1]] {
						q.try(id, words)
					}
				}
			}
		}
	}
}

// formsOf returns the id, the heading and the variants of record n.
func (b *bench) formsOf(n int) []string {
	forms := []string{synthetic.ID(n)}
	for _, f := range b.file.Record(n).Fields {
		if f.Tag[0] == '2' || f.Tag[0] == '4' {
			forms = append(forms, textOf(&f))
		}
	}
	return forms
}

// try notes a match if each typed word starts a word of its own.
func (q *query) try(id string, words []string) {
	free := slices.Clone(words)
	isExact := len(words) == len(q.words)
	for _, typed := range q.words {
		i := slices.IndexFunc(free, func(word string) bool { return strings.HasPrefix(word, typed) })
		if i < 0 {
			return
		}
		free = slices.Delete(free, i, i+1)
		isExact = isExact && slices.Contains(words, typed)
	}
	q.matches[id] = q.matches[id] || isExact
}

const resultsShown = 30

// An outcome is the first page of results.
type outcome struct {
	Bytes  float64  // on the wire, for the page and all its files
	IDs    []string // found by the words of a form as they were typed, or by an identifier
	Others []string
	Count  int
	Open   bool // the count ends in +
}

// isServedBy reports whether the page has what was looked for, or has no room for more.
func (q *query) isServedBy(o *outcome) bool {
	if q.wanted == "" {
		return len(o.IDs) == len(q.matches) || len(o.IDs)+len(o.Others) == resultsShown
	}
	isShown := slices.Contains(o.IDs, q.wanted) || slices.Contains(o.Others, q.wanted)
	return isShown || len(o.Others) == resultsShown
}

// judge wants only matches, the exact ones first, and a count that leaves none out or is marked as open.
func (q *query) judge(o *outcome) error {
	if q.wanted != "" {
		return nil
	}
	exact := 0
	for _, isExact := range q.matches {
		if isExact {
			exact++
		}
	}
	fewestShown := min(max(exact, 1), len(q.matches), resultsShown)
	isCountRight := o.Count >= len(q.matches) || o.Open
	isRight := isCountRight && len(o.IDs) >= fewestShown
	for i, id := range o.IDs {
		isExact, matches := q.matches[id]
		if !matches || isExact != (i < exact) {
			isRight = false
		}
	}
	if !isRight {
		return fmt.Errorf("%q has %d matches, %d of them exact, and gives %+v", q.text, len(q.matches), exact, *o)
	}
	return nil
}
