package match

import (
	"slices"
	"strings"

	"kazalka/render/authority"
)

// A link is a usable record that an id in a bibliographic field leads to.
type link struct {
	record int32
	// isPointer is set where the id is that of a split record or a reference record, which names this one.
	isPointer bool
	// mayBeForeign is set where the id may be another system's, and equal the record's by chance.
	mayBeForeign bool
}

// byField matches a controlled field: by its ids, and otherwise by its text. It tries the heading whole, and then
// with one subdivision fewer each time. It also returns how many subdivisions it dropped.
func (m *Matcher) byField(f *controlledField) (o outcome, dropped int) {
	if slices.ContainsFunc(f.ids, m.leadsToWithheld) { // a public record with the same heading is somebody else's
		return missing(nil), 0
	}
	links := m.linksOf(f)
	for dropped := range f.queries {
		if o, agrees := m.byLinksAndText(&f.queries[dropped], links); agrees {
			return o, dropped
		}
	}
	if o, decides := m.byLinksAlone(f, links); decides {
		return o, 0
	}
	return m.byLongestText(f.queries)
}

// byLongestText gives the outcome of the first of a field's queries that finds anything, and its position.
func (m *Matcher) byLongestText(queries []query) (o outcome, dropped int) {
	for dropped := range queries {
		o = m.byText(&queries[dropped])
		if o.result != Missing {
			return o, dropped
		}
	}
	return o, 0
}

// leadsToWithheld reports whether an id is that of a withheld record, or of one that such a record replaces.
func (m *Matcher) leadsToWithheld(id string) bool {
	if len(m.withheld) == 0 {
		return false
	}
	if m.withheld[bareID(id)] {
		return true
	}
	n, isKnown := m.file.Find(id)
	if !isKnown || m.index.records[n].isUsable {
		return false
	}
	return slices.ContainsFunc(m.file.Record(n).Successors, func(successor authority.Tracing) bool {
		// A successor that is not in the file has its id for a heading.
		return successor.Target == "" && len(successor.Parts) > 0 && m.withheld[bareID(successor.Parts[0].Text)]
	})
}

// bareID is an id less its agency, its address, its spaces and its leading zeros.
func bareID(id string) string {
	id = id[strings.LastIndexAny(id, ")/")+1:]
	return strings.TrimLeft(strings.ToLower(strings.ReplaceAll(id, " ", "")), "0")
}

func (m *Matcher) linksOf(f *controlledField) []link {
	var links []link
	for _, id := range f.ids {
		n, isKnown := m.recordWithID(id)
		if !isKnown {
			continue
		}
		records, role := []int32{int32(n)}, heading
		if !m.index.records[n].isUsable {
			records, role = destinations(m.file, m.file.Record(n))
		}
		for _, record := range records {
			mayBeForeign := m.mayBeForeign(f, id, n)
			links = append(links, link{record: record, isPointer: role == pointer, mayBeForeign: mayBeForeign})
		}
	}
	return links
}

// recordWithID finds the record that has an id or has taken it over. An id that two records share finds neither.
func (m *Matcher) recordWithID(id string) (n int, isKnown bool) {
	n, isKnown = m.file.Find(id)
	if !isKnown {
		return m.file.Survivor(id)
	}
	_, isShared := m.file.Find(m.file.ID(n) + "~2") // the file gives this to the second record with an id
	return n, !isShared && !m.file.Disputed(id)
}

// mayBeForeign reports whether nothing shows that an id, which finds record n, was meant for this file.
func (m *Matcher) mayBeForeign(f *controlledField, id string, n int) bool {
	whole := &f.queries[0]
	hasAgency := strings.HasPrefix(id, "(")
	isBare := !hasAgency && !strings.Contains(id, "/")
	switch {
	case len(f.queries) > 1 && len(f.ids) > 1: // the id may be a subdivision's
		return true
	case isBare:
		return whole.thesaurus != "" && whole.thesaurus != m.index.records[n].thesaurus
	case hasAgency && id != m.file.ID(n): // a record that names no agency is found with that of any
		return m.file.Record(n).MARC.Field("003") == nil
	}
	return false
}

// byLinksAndText gives the outcome where the text is some form of a linked record.
func (m *Matcher) byLinksAndText(q *query, links []link) (o outcome, agrees bool) {
	if len(links) == 0 {
		return o, false
	}
	forms := m.alike(&q.name)
	isLinked := func(f *form) bool {
		return slices.ContainsFunc(links, func(l link) bool { return l.record == f.record })
	}
	headed := recordsOf(forms, func(f *form) bool { return isLinked(f) && f.role == heading && m.readsAs(&q.name, f) })
	if len(headed) == 1 {
		return found(Authorised, headed[0], nil), true
	}
	resembled := recordsOf(forms, func(f *form) bool { return isLinked(f) && m.mayMean(q, f.record) })
	isSplit := slices.ContainsFunc(links, func(l link) bool { return l.isPointer })
	switch {
	case len(resembled) == 0:
		return o, false
	case len(resembled) > 1:
		return ambiguous(resembled), true
	case isSplit:
		return found(Probable, resembled[0], linkedRecords(links)), true
	}
	return found(Outdated, resembled[0], nil), true
}

// mayMean reports whether a linked record is of the query's kind and time.
// One year may differ if the other is the same, as after a correction.
func (m *Matcher) mayMean(q *query, record int32) bool {
	if !m.isOfKind(q, record) {
		return false
	}
	sharesYear, yearsDiffer := m.compareYears(q, m.index.records[record].years, record)
	return sharesYear || !yearsDiffer
}

// byLinksAlone gives the outcome where the text is no form of a linked record. It does not decide if the links
// cannot be right, or if they may be another system's and the text finds a record.
func (m *Matcher) byLinksAlone(f *controlledField, links []link) (o outcome, decides bool) {
	q := &f.queries[0]
	links = slices.DeleteFunc(links, func(l link) bool {
		return !m.mayMean(q, l.record) || m.isOfOtherThesaurus(q, l.record)
	})
	if len(links) == 0 {
		return o, false
	}
	records := linkedRecords(links)
	isOwn := slices.ContainsFunc(links, func(l link) bool { return !l.mayBeForeign })
	queries := f.queries
	if slices.ContainsFunc(records, m.isSubdivided) { // that its first part has a record too is no contradiction
		queries = queries[:1]
	}
	byText, _ := m.byLongestText(queries)
	switch {
	case byText.result != Missing && !isOwn:
		return o, false
	case byText.result == Ambiguous:
		return ambiguous(append(records, byText.candidates...)), true
	case byText.result != Missing:
		return ambiguous(append(records, byText.record)), true
	case len(records) > 1:
		return ambiguous(records), true
	case !isOwn || links[0].isPointer:
		return found(Probable, records[0], nil), true
	}
	return found(Outdated, records[0], nil), true
}

func (m *Matcher) isSubdivided(record int32) bool {
	var r authority.Record
	m.file.UnpackFor(authority.OwnHeadings, int(record), &r)
	return slices.ContainsFunc(r.Heading.Parts, func(p authority.Part) bool { return p.Subdivision })
}

func linkedRecords(links []link) []int32 {
	var records []int32
	for _, l := range links {
		if !slices.Contains(records, l.record) {
			records = append(records, l.record)
		}
	}
	return records
}
