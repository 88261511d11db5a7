package match

import (
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"slices"
	"strconv"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/internal/spreadsheet"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// CatalogueOptions steer the matching of a catalogue.
type CatalogueOptions struct {
	Kinds []authority.Entity // if any are given, headings of other kinds are left out
	// Fail, if set, is told of each record or file that cannot be read, and reading goes on.
	Fail func(*marc.Error)
}

// A Catalogue is the distinct headings of bibliographic records, each with its match. It is a [Report].
type Catalogue struct {
	matcher *Matcher
	uses    []*use // what needs work first
}

// A use is one heading of a catalogue, as far as it has one outcome.
type use struct {
	outcome
	text, matched string
	kind          authority.Entity
	titles        int
	lastTitle     int // the number of the last one that was counted
	examples      []string
}

// Catalogue streams an export of bibliographic records in COMARC/B, UNIMARC/B or MARC 21. src.Warn is told
// of records of other kinds. An export in which no record has a controlled heading is an error.
func (m *Matcher) Catalogue(ctx context.Context, src *marc.Reader, o CatalogueOptions) (*Catalogue, error) {
	type useKey struct {
		exact  uint64
		record int32
		kind   authority.Entity
		result Result
	}
	c := &Catalogue{matcher: m}
	uses := map[useKey]*use{}
	err := m.eachField(ctx, src, o, func(title int, record *marc.Record, f *controlledField) {
		outcome, dropped := m.byField(f)
		key := useKey{exact: f.queries[0].exact, record: outcome.record, kind: f.heading.Entity, result: outcome.result}
		u := uses[key]
		if u == nil {
			u = m.newUse(f.heading, outcome, dropped)
			uses[key] = u
			c.uses = append(c.uses, u)
		}
		u.count(title, record)
	})
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(c.uses, func(a, b *use) int {
		return cmp.Or(slices.Index(byUrgency, a.result)-slices.Index(byUrgency, b.result), b.titles-a.titles)
	})
	return c, nil
}

func (m *Matcher) newUse(h authority.Heading, o outcome, dropped int) *use {
	u := &use{outcome: o, kind: h.Entity, text: withoutFinalMark(m.renderer.Heading(&h))}
	if dropped > 0 {
		h.Parts = h.Parts[:len(h.Parts)-dropped]
		u.matched = withoutFinalMark(m.renderer.Heading(&h))
	}
	return u
}

// count counts a title once, however many of its fields have the heading.
func (u *use) count(title int, record *marc.Record) {
	const mostExamples = 5
	if u.lastTitle == title {
		return
	}
	u.lastTitle = title
	u.titles++
	if len(u.examples) < mostExamples {
		u.examples = append(u.examples, idOf(record))
	}
}

// Titles streams an export as [Matcher.Catalogue] does. It returns, by the number of each authority record,
// how many bibliographic records certainly use it.
func (m *Matcher) Titles(ctx context.Context, src *marc.Reader, o CatalogueOptions) ([]int, error) {
	titles := make([]int, m.file.Len())
	lastTitle := make([]int, m.file.Len())
	err := m.eachField(ctx, src, o, func(title int, _ *marc.Record, f *controlledField) {
		found, _ := m.byField(f)
		if found.result.IsCertain() && lastTitle[found.record] != title {
			lastTitle[found.record] = title
			titles[found.record]++
		}
	})
	if err != nil {
		return nil, err
	}
	return titles, nil
}

// A fieldVisitor is given a controlled field with its record. Titles are numbered from 1.
type fieldVisitor func(title int, record *marc.Record, f *controlledField)

func (m *Matcher) eachField(ctx context.Context, src *marc.Reader, o CatalogueOptions, visit fieldVisitor) error {
	usual := m.usualFormat()
	hasHeadings := false
	for title := 1; ctx.Err() == nil; title++ {
		record, err := src.Read()
		fault, isFault := errors.AsType[*marc.Error](err)
		switch {
		case err == io.EOF && !hasHeadings:
			return message.New("match.no-headings")
		case err == io.EOF:
			return nil
		case isFault && o.Fail != nil:
			o.Fail(fault)
			continue
		case err != nil:
			return err
		}
		for _, f := range controlledFields(record, usual, src.Warn) {
			hasHeadings = true
			if len(o.Kinds) == 0 || slices.Contains(o.Kinds, f.heading.Entity) {
				visit(title, record, f)
			}
		}
	}
	return ctx.Err()
}

// usualFormat is the bibliographic format that goes with the authority file's.
func (m *Matcher) usualFormat() *schema.Dialect {
	if m.file.Census().Dialects[authority.MARC21] > m.file.Len()/2 {
		return schema.MARC21()
	}
	return schema.UNIMARC()
}

// controlledFields gives none for a deleted record, and warns of one that is not bibliographic. warn may be nil.
func controlledFields(record *marc.Record, usual *schema.Dialect, warn func(*marc.Error)) []*controlledField {
	format := formatOf(record, usual)
	if format == nil && warn != nil {
		warn(&marc.Error{Place: record.Place, Kind: "not-bibliographic", Err: message.New("match.not-bibliographic")})
	}
	if format == nil || isDeleted(record) {
		return nil
	}
	var fields []*controlledField
	for i := range record.Fields {
		if f := readControlled(&record.Fields[i], format); f != nil {
			fields = append(fields, f)
		}
	}
	return fields
}

// Matches yields what needs work first. Within one result, the headings with most titles come first.
func (c *Catalogue) Matches() iter.Seq[Match] {
	return func(yield func(Match) bool) {
		for _, u := range c.uses {
			match := c.matcher.describe(u.text, u.outcome, u.titles)
			match.Kind = u.kind
			match.Matched = u.matched
			match.Records = u.examples
			if !yield(match) {
				return
			}
		}
	}
}

// Count returns how many of the headings have a result.
func (c *Catalogue) Count(result Result) (count int) {
	for _, u := range c.uses {
		if u.result == result {
			count++
		}
	}
	return count
}

// WriteCSV writes a row for each heading.
func (c *Catalogue) WriteCSV(w io.Writer, messages *message.Catalog, separator rune) error {
	say := messages.Say
	out := spreadsheet.NewWriter(w, separator, slices.Concat(
		[]string{say("match-column.text"), say("match-column.kind"), say("match-column.titles")},
		resultTitles(messages),
		[]string{say("match-column.matched"), say("match-column.records")})...)
	for match := range c.Matches() {
		kind := c.matcher.renderer.Word("entity." + string(match.Kind))
		err := out.Row(slices.Concat(
			[]string{match.Text, kind, strconv.Itoa(match.Count)},
			resultCells(match, messages),
			[]string{match.Matched, spreadsheet.Join(match.Records)})...)
		if err != nil {
			return err
		}
	}
	return out.Flush()
}
