package match

import (
	"slices"

	"kazalka/render/authority"
)

// A query is a name, with what is known of the record that it must belong to.
type query struct {
	name
	kinds     []authority.Entity // empty for any
	thesaurus string             // empty if it names none
}

// An outcome is a Match whose records are still numbers.
type outcome struct {
	result     Result
	record     int32
	candidates []int32
}

// none is the record of an outcome that has none.
const none = -1

// How many candidates are listed for an ambiguous text, and beside any other result.
const (
	mostRivals = 100
	mostOthers = 5
)

// found is the outcome with one record. others may hold it too.
func found(result Result, record int32, others []int32) outcome {
	others = slices.DeleteFunc(others, func(n int32) bool { return n == record })
	return outcome{result: result, record: record, candidates: firstOf(others, mostOthers)}
}

func ambiguous(rivals []int32) outcome {
	return outcome{result: Ambiguous, record: none, candidates: firstOf(rivals, mostRivals)}
}

func missing(near []int32) outcome { return found(Missing, none, near) }

// firstOf copies the first records, so that an outcome that is kept holds on to no more.
func firstOf(records []int32, most int) []int32 {
	return append([]int32(nil), records[:min(len(records), most)]...)
}

// recordsOf returns the records of the forms that pass a test, each once and in the file's order.
func recordsOf(forms []form, passes func(*form) bool) []int32 {
	var records []int32
	for i := range forms {
		if passes(&forms[i]) {
			records = append(records, forms[i].record)
		}
	}
	slices.Sort(records)
	return slices.Compact(records)
}

// alike returns the forms of any kind that have the words of a name, with its qualifiers or without.
func (m *Matcher) alike(n *name) []form {
	if !n.hasAnyTokens {
		return nil
	}
	forms := m.index.withKey(n.whole)
	if n.bare != n.whole && n.hasWords {
		forms = append(forms, m.index.withKey(n.bare)...)
	}
	if n.firstTwo != n.bare {
		for _, f := range m.index.withKey(n.firstTwo) {
			if m.isPerson(f.record) {
				forms = append(forms, f)
			}
		}
	}
	return forms
}

func (m *Matcher) isPerson(record int32) bool { return m.file.Entity(int(record)) == authority.Person }

func (m *Matcher) isOfKind(q *query, record int32) bool {
	return len(q.kinds) == 0 || slices.Contains(q.kinds, m.file.Entity(int(record)))
}

// isOfOtherThesaurus reports whether the query and the record each name a thesaurus, and not the same.
func (m *Matcher) isOfOtherThesaurus(q *query, record int32) bool {
	own := m.index.records[record].thesaurus
	return q.thesaurus != "" && own != "" && own != q.thesaurus
}

// readsAs reports whether a name is a form, case and punctuation aside.
// In a person's name the first comma counts, since Thomas Martin need not be "Thomas, Martin".
func (m *Matcher) readsAs(n *name, f *form) bool {
	return f.exact == n.exact && (f.entryWords == n.entryWords || !m.isPerson(f.record))
}

// isExact reports whether a form can give a certain result. A name is the same in every thesaurus, but a term is not.
func (m *Matcher) isExact(q *query, f *form) bool {
	if !m.readsAs(&q.name, f) || !m.isOfKind(q, f.record) {
		return false
	}
	kind := m.file.Entity(int(f.record))
	isTerm := kind == authority.Topic || kind == authority.Genre
	return !isTerm || !m.isOfOtherThesaurus(q, f.record)
}

// byText matches a query by its words alone.
func (m *Matcher) byText(q *query) outcome {
	forms := m.alike(&q.name)
	var exact []form
	for i := range forms {
		if m.isExact(q, &forms[i]) {
			exact = append(exact, forms[i])
		}
	}
	if len(exact) == 0 {
		return m.byLikeness(q, forms)
	}
	result, records := strongest(exact)
	if len(records) > 1 {
		return ambiguous(records)
	}
	others := recordsOf(forms, func(f *form) bool { return m.isExact(q, f) || m.isNamesake(q, f) })
	// A heading is made unique, but a variant is often recorded without the dates that tell its person from others.
	if result == Variant && len(others) > 1 {
		return ambiguous(others)
	}
	return found(result, records[0], others)
}

// strongest returns the records that exact forms lead to, and the result if that is just one.
// A heading in use wins over all other forms.
func strongest(exact []form) (Result, []int32) {
	withRole := func(r role) []int32 { return recordsOf(exact, func(f *form) bool { return f.role == r }) }
	if records := withRole(heading); len(records) > 0 {
		return Authorised, records
	}
	records := recordsOf(exact, func(*form) bool { return true })
	switch {
	case len(withRole(pointer)) > 0:
		return Probable, records
	case len(withRole(former)) > 0:
		return Outdated, records
	}
	return Variant, records
}

// isNamesake reports whether a form differs from a person's bare name only by its dates or qualifiers.
func (m *Matcher) isNamesake(q *query, f *form) bool {
	hasSameName := f.diacritics == q.diacritics && f.entryWords == q.entryWords
	return q.isBare() && hasSameName && m.isPerson(f.record) && m.isOfKind(q, f.record)
}

// byLikeness chooses among forms of which none is exact. It gives no certain result.
func (m *Matcher) byLikeness(q *query, forms []form) outcome {
	if !q.hasWords {
		return missing(nil)
	}
	var best []form
	bestLikeness := 0
	for i := range forms {
		likeness := m.likeness(q, &forms[i])
		if likeness > bestLikeness {
			best = best[:0]
			bestLikeness = likeness
		}
		if likeness == bestLikeness && likeness != ruledOut {
			best = append(best, forms[i])
		}
	}
	every := func(*form) bool { return true }
	switch records := recordsOf(best, every); len(records) {
	case 0:
		return missing(recordsOf(forms, every))
	case 1:
		return found(Probable, records[0], recordsOf(forms, every))
	default:
		return ambiguous(records)
	}
}

// What speaks for a form. Each outweighs all that stand before it.
const (
	ruledOut  = 0
	sameWords = 1 << (iota - 1)
	sameDiacritics
	sameQualifiers
	sameYears
)

func (m *Matcher) likeness(q *query, f *form) int {
	if !m.isOfKind(q, f.record) {
		return ruledOut
	}
	sharesYear, yearsDiffer := m.compareYears(q, f.years, f.record)
	if yearsDiffer {
		return ruledOut
	}
	likeness := sameWords
	if f.diacritics == q.diacritics {
		likeness += sameDiacritics
	}
	if f.qualified && f.key == q.whole {
		likeness += sameQualifiers
	}
	if sharesYear {
		likeness += sameYears
	}
	return likeness
}

// compareYears holds a query to the years of a form. Where the form has none, those of its person's life stand in.
func (m *Matcher) compareYears(q *query, own years, record int32) (same, differs bool) {
	if own.isZero() && !q.years.isZero() && m.isPerson(record) {
		own = lifeOf(m.file.Record(int(record)))
	}
	return q.years.compare(own)
}
