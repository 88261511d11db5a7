package main

import (
	"fmt"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/site/internal/synthetic"
)

// A query is what a reader types, with what reading every record finds for it.
type query struct {
	kind, text string
	words      []string        // folded, the longest first
	matches    map[string]bool // by id; true where a form has exactly these words
	wanted     string          // the id that a search by other means than the words of a form is for
}

func (b *bench) queries() (all []*query) {
	add := func(kind string, texts ...string) {
		for _, text := range texts {
			words := strings.Fields(authority.Fold(text))
			slices.SortStableFunc(words, func(a, b string) int { return len(b) - len(a) })
			all = append(all, &query{kind, text, words, map[string]bool{}, ""})
		}
	}
	sample := min(40, b.file.Records/100)
	for i := range sample {
		n := b.file.Records/sample*i/10*10 + 1
		record := b.file.Record(n)
		heading := record.Field("200")
		add("heading", textOf(heading))
		add("forename and surname", heading.Subfield('b')+" "+heading.Subfield('a'))
		add("surname", heading.Subfield('a'))
		add("variant", textOf(&record.Fields[len(record.Fields)-3]))
		add("body", textOf(b.file.Record(n-1).Field("210")))
		add("id", synthetic.ID(n))
		seek := func(kind, text string) {
			add(kind, text)
			all[len(all)-1].wanted = synthetic.ID(n)
		}
		surname, forename := []rune(heading.Subfield('a')), heading.Subfield('b')
		seek("a word too many", textOf(heading)+" biografija")
		slipped := slices.Clone(surname)
		slipped[i%len(surname)] = 'x'
		seek("a slip", forename+" "+string(slipped))
		if b.file.Full {
			seek("ISNI", "https://isni.org/isni/"+b.file.ISNI(n))
			seek("name and description", forename+" "+string(surname)+" "+strings.Fields(b.file.Biography(n))[0])
		}
	}
	add("short or common", "no", "ma", "ko", "an", "19", "novak", "marija", "ljubljana", "društvo", "ana novak", "nov an", "osnovna šola")
	add("common, never together", "novak horvat", "marija janez")
	b.answer(all)
	return all
}

func (b *bench) answer(queries []*query) {
	byWord := map[string][]*query{}
	for _, q := range queries {
		byWord[q.words[0]] = append(byWord[q.words[0]], q)
	}
	for n := range b.file.Records {
		id := synthetic.ID(n)
		forms := []string{id}
		for _, f := range b.file.Record(n).Fields {
			if f.Tag[0] == '2' || f.Tag[0] == '4' {
				forms = append(forms, textOf(&f))
			}
		}
		for _, form := range forms {
			words := strings.Fields(authority.Fold(form))
			for _, word := range words {
				for end := range len(word) {
					for _, q := range byWord[word[:end+1]] {
						q.try(id, words)
					}
				}
			}
		}
	}
}

// try notes a match if each typed word starts a word of its own.
func (q *query) try(id string, words []string) {
	free, exact := slices.Clone(words), len(words) == len(q.words)
	for _, typed := range q.words {
		i := slices.IndexFunc(free, func(word string) bool { return strings.HasPrefix(word, typed) })
		if i < 0 {
			return
		}
		free, exact = slices.Delete(free, i, i+1), exact && slices.Contains(words, typed)
	}
	q.matches[id] = q.matches[id] || exact
}

// An outcome is the first page of results.
type outcome struct {
	Bytes  float64  // on the wire, for the page and all its files
	IDs    []string // found by the words of a form, or by an identifier
	Others []string
	Count  int
	Open   bool // the count ends in +
}

func (q *query) isServedBy(o *outcome) bool {
	if q.wanted != "" {
		return slices.Contains(o.IDs, q.wanted) || slices.Contains(o.Others, q.wanted) || len(o.Others) == resultsShown
	}
	return len(o.IDs) == min(len(q.matches), resultsShown)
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
	right := len(o.IDs) >= min(max(exact, 1), len(q.matches), resultsShown) && (o.Count >= len(q.matches) || o.Open)
	for i, id := range o.IDs {
		isExact, matches := q.matches[id]
		right = right && matches && isExact == (i < exact)
	}
	if !right {
		return fmt.Errorf("%q has %d matches, %d of them exact, and gives %+v", q.text, len(q.matches), exact, *o)
	}
	return nil
}

const resultsShown = 30
