// Package match tells which authority record a name belongs to. An authority file goes in, with one name, a list of
// names, or an export of bibliographic records. Out comes a [Match] for each name or heading. It uses no files
// and no network, and sees only what is public in the file as that was read. docs/matching.md gives the rules.
package match

import (
	"context"
	"strings"
	"sync/atomic"

	"kazalka/render"
	"kazalka/render/authority"
)

// A Result says how a text stands to the file. The locales have its word under "match-result.".
type Result string

// The results.
const (
	Authorised Result = "authorised" // the heading, or a parallel heading, of just one record
	Variant    Result = "variant"    // a variant of just one record, and no heading
	Outdated   Result = "outdated"   // linked to a record with another heading, or replaced by one record
	Probable   Result = "probable"   // of just one record, once word order, dates, qualifiers or script are set aside
	Ambiguous  Result = "ambiguous"  // as good a match for several records
	Missing    Result = "missing"    // none of these
)

// IsCertain reports whether the result needs no person to confirm it.
func (r Result) IsCertain() bool { return r == Authorised || r == Variant || r == Outdated }

// A Match is what was found for one name or heading.
type Match struct {
	Text    string `json:"text"`
	Result  Result `json:"result"`
	ID      string `json:"id"` // empty if the result is Ambiguous or Missing
	Heading string `json:"heading"`
	Count   int    `json:"count"` // of the rows of a list, or of the titles of a catalogue
	// Candidates are the records among which an ambiguous text cannot decide.
	// With any other result they are further records with the same name.
	Candidates []Candidate `json:"candidates"`

	// The rest is set only for a heading of a catalogue.
	Kind    authority.Entity `json:"kind,omitempty"`
	Matched string           `json:"matched,omitempty"` // what was found of Text, if subdivisions were dropped
	Records []string         `json:"records,omitempty"` // the ids of its first few bibliographic records
}

// A Candidate is a record that a text may mean.
type Candidate struct {
	ID      string `json:"id"`
	Heading string `json:"heading"`
}

// A Matcher matches against one authority file. It is safe for concurrent use.
type Matcher struct {
	file     *authority.File
	renderer *render.Renderer
	index    *index
	withheld map[string]bool // the ids of the records that were left out of the file on purpose
	// headings keeps each record's once it is punctuated, since one with a common name is a candidate many times.
	headings []atomic.Pointer[string]
}

// New indexes a file, whose headings the renderer will punctuate. progress, which may be nil, is told how much
// is done, from 0 to 1.
func New(ctx context.Context, file *authority.File, r *render.Renderer, progress func(float64)) (*Matcher, error) {
	index, err := newIndex(ctx, file, progress)
	if err != nil {
		return nil, err
	}
	m := &Matcher{file: file, renderer: r, index: index, withheld: map[string]bool{}}
	m.headings = make([]atomic.Pointer[string], file.Len())
	for _, id := range file.Withheld() {
		m.withheld[bareID(id)] = true
	}
	return m, nil
}

// Name matches one name. If kinds are given, only records of those kinds can match.
func (m *Matcher) Name(text string, kinds ...authority.Entity) Match {
	return m.describe(text, m.byName(text, kinds), 1)
}

func (m *Matcher) byName(text string, kinds []authority.Entity) outcome {
	return m.byText(&query{name: parseName(text), kinds: kinds})
}

// describe gives the records of an outcome their ids and headings.
func (m *Matcher) describe(text string, o outcome, count int) Match {
	match := Match{Text: text, Result: o.result, Count: count, Candidates: make([]Candidate, len(o.candidates))}
	if o.record != none {
		found := m.candidate(o.record)
		match.ID = found.ID
		match.Heading = found.Heading
	}
	for i, n := range o.candidates {
		match.Candidates[i] = m.candidate(n)
	}
	return match
}

func (m *Matcher) candidate(n int32) Candidate {
	heading := m.headings[n].Load()
	if heading == nil {
		var record authority.Record
		m.file.UnpackFor(authority.OwnHeadings, int(n), &record)
		heading = new(m.renderer.Heading(&record.Heading))
		m.headings[n].Store(heading)
	}
	return Candidate{ID: m.file.ID(int(n)), Heading: *heading}
}

// singleSpaced trims text and collapses its spaces, tabs and line breaks.
func singleSpaced(text string) string { return strings.Join(strings.Fields(text), " ") }
