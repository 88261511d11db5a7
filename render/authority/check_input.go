package authority

import (
	"iter"
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/checks/across"
	"kazalka/render/authority/internal/finder"
)

// checkedRecords yields all records as the checks read them. Each is valid only until the next.
func (f *File) checkedRecords() iter.Seq2[int, *checks.Record] {
	return func(yield func(int, *checks.Record) bool) {
		var record Record
		var checked checkedRecord
		for n := range f.Len() {
			f.Unpack(n, &record)
			checked.fill(f, n, &record)
			if !yield(n, &checked.Record) {
				return
			}
		}
	}
}

// A checkedRecord is a record for the checks, whose memory can be used again.
type checkedRecord struct {
	checks.Record
	parts []checks.Part // of all its headings
}

// fill takes record n of the file.
func (c *checkedRecord) fill(f *File, n int, r *Record) {
	c.parts = c.parts[:0]
	c.Record = checks.Record{
		ID: r.ID, HasID: r.HasID(),
		MARC: r.MARC, Schema: r.Dialect.schema(), Language: r.Language,
		Withdrawn: r.Status != "", Split: r.Status == Split, Established: r.Type == Established,
		WithheldBirths: r.omitted.Births,

		Heading:  c.heading(&r.Heading),
		Parallel: c.appendTracings(c.Parallel[:0], r.Parallel),
		Variants: c.appendTracings(c.Variants[:0], r.Variants),
		Related:  c.appendTracings(c.Related[:0], r.Related),
	}
	for i, to := range f.graph.Related(n) {
		target := checks.Target{Record: int(to), Named: int(to)}
		if to != finder.None && f.mayBeSurvivor(int(to)) {
			target.Named, target.ByFormerNumber = f.finder.Resolve(f.appendLink(nil, &r.Related[i]), n)
		}
		c.Related[i].Target = target
	}
}

func (c *checkedRecord) heading(h *Heading) checks.Heading {
	start := len(c.parts)
	for _, p := range h.Parts {
		part := checks.Part{Code: p.Code, Text: p.Text, Subdivision: p.Subdivision}
		if p.Embedded != nil {
			part.Embedded = new(new(checkedRecord).heading(p.Embedded))
		}
		c.parts = append(c.parts, part)
	}
	return checks.Heading{
		Tag: h.Tag, Pattern: h.Pattern, Entity: string(h.Entity), Parts: c.parts[start:],
		Field: h.field, Row: h.row, Origin: h,
	}
}

func (c *checkedRecord) appendTracings(all []checks.Tracing, tracings []Tracing) []checks.Tracing {
	for i := range tracings {
		t := &tracings[i]
		all = append(all, checks.Tracing{
			Heading: c.heading(&t.Heading), Code: t.code, Relation: string(t.Relation), Kin: int8(t.Kin),
			Worded: t.Label != "" || t.LeadIn != "" || t.Phrase != "",
			Links:  t.links, ByIDs: t.byIDs, IDOnly: t.idOnly, Foreign: t.foreign,
		})
	}
	return all
}

// A checkedFile is a File as the checks ask of it. See [across.File].
type checkedFile struct{ *File }

func (f checkedFile) Read(n int) *checks.Record {
	var checked checkedRecord
	checked.fill(f.File, n, f.unlinked(n))
	return &checked.Record
}

func (f checkedFile) RecordedID(n int) string {
	if id := f.ID(n); !strings.Contains(id, "~") {
		return id
	}
	return f.unlinked(n).identity().ID()
}

func (f checkedFile) WithID(id string) int {
	if n, found := f.findExactly(id); found {
		return n
	}
	return checks.None
}

func (f checkedFile) WithHeading(h *checks.Heading) iter.Seq[int] {
	return f.finder.WithHeading(f.headingKey(h.Origin.(*Heading)))
}

func (f checkedFile) Follow(t *checks.Tracing) checks.Target {
	link := f.appendLink(nil, &Tracing{Heading: *t.Origin.(*Heading), links: t.Links, byIDs: t.ByIDs, foreign: t.Foreign})
	named, byFormerNumber := f.finder.Resolve(link, finder.None)
	return checks.Target{Record: f.resolve(link, finder.None), Named: named, ByFormerNumber: byFormerNumber}
}

func (f checkedFile) Broader(n int) []int32 { return f.Kin(n, Broader) }

func (f checkedFile) OnlySuccessor(n int) int {
	if successors := f.successors(n); len(successors) == 1 && successors[0].Target != "" {
		return successors[0].target
	}
	return checks.None
}

func (f checkedFile) Disputes(n int) (disputes []across.Dispute) {
	if !f.records[n].hasClaims {
		return nil
	}
	for _, claim := range f.claimsOf(n) {
		dispute := across.Dispute{Number: claim.Number, Field: claim.Field}
		switch d := f.finder.Dispute(claim.Spellings, n); {
		case d.Holder != finder.None:
			dispute.Other = d.Holder
			dispute.IsInUse = true
		case d.Rival != finder.None:
			dispute.Other = d.Rival
		default:
			continue
		}
		disputes = append(disputes, dispute)
	}
	return disputes
}
