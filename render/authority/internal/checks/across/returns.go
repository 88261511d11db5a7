package across

import (
	"slices"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/internal/schema"
)

// A neighbour is a record that a link leads to.
type neighbour struct {
	*checks.Record
	linksTo map[int][]*checks.Tracing // its related headings, by the record of the checked file that they lead to
}

// neighbour reads a large record only once, since each record that it names may link back.
func (c *Checker) neighbour(at place) *neighbour {
	const large = 32
	if known := c.neighbours[at]; known != nil {
		return known
	}
	read := &neighbour{at.file.Read(at.n), map[int][]*checks.Tracing{}}
	for i := range read.Related {
		t := &read.Related[i]
		to := t.Target.Record
		if at.file != c.file {
			to = c.file.Follow(t).Record
		}
		read.linksTo[to] = append(read.linksTo[to], t)
	}
	if len(read.MARC.Fields) > large && len(at.file.Backlinks(at.n)) > large {
		c.neighbours[at] = read
	}
	return read
}

// checkReturn finds a link whose target does not answer it, or answers it with the same relationship.
func (c *Checker) checkReturn(t *checks.Tracing, target *neighbour) {
	due := converseCode(c.record.Schema, t)
	if due == nil && t.Kin == 0 {
		return
	}
	returns := target.linksTo[c.n]
	var contrary *checks.Tracing
	for _, back := range returns {
		if answers(back, t, due) {
			return
		}
		if sameRelationship(back, t) {
			contrary = back
		}
	}
	switch {
	case contrary != nil:
		c.reportContrary(t, contrary, due, target.Record)
	case due != nil && !c.needsNoReturn(t, due, returns):
		c.reportMissingReturn(t, due, target.ID, returns)
	}
}

// converseCode returns the code that a link back must have, or nil.
func converseCode(d *schema.Dialect, t *checks.Tracing) *schema.Code {
	own := d.Code(t.Code)
	if own == nil {
		return nil
	}
	return d.Code(own.Converse)
}

// answers reports whether back is the right link back for t. due may be nil.
func answers(back, t *checks.Tracing, due *schema.Code) bool {
	hasDueRelation := due != nil && back.Relation == due.Relation
	isConverseKin := t.Kin != 0 && back.Kin == -t.Kin
	return hasDueRelation || isConverseKin
}

func sameRelationship(a, b *checks.Tracing) bool {
	return a.Relation != "" && a.Relation == b.Relation || a.Kin != 0 && a.Kin == b.Kin
}

func (c *Checker) needsNoReturn(t *checks.Tracing, due *schema.Code, returns []*checks.Tracing) bool {
	fileHasNoNarrowerTerms := c.record.Schema.Usage.NarrowerOptional && !c.codes[due.Value]
	// The BnF codes one end of a link, and words the other.
	isWordedAlone := func(back *checks.Tracing) bool { return back.Worded && back.Relation == "" }
	return t.Kin == checks.Broader && fileHasNoNarrowerTerms || slices.ContainsFunc(returns, isWordedAlone)
}

// reportContrary takes the link back that has the relationship of t. due may be nil.
func (c *Checker) reportContrary(t, back *checks.Tracing, due *schema.Code, target *checks.Record) {
	const rule = "contradictory-return"
	if due != nil && isCodedLink(target, back) {
		c.report.Add(rule, t.Field, "finding.contradictory-return", "id", target.ID, "code", back.Code, "due", due.Value).
			WarnUnless(isCodedLink(c.record, t))
		return
	}
	c.report.Add(rule, t.Field, "finding.same-return", "id", target.ID).Advise("remedy.same-return").WarnUnless(false)
}

// reportMissingReturn takes the links back that the record with the id has, though with other codes.
func (c *Checker) reportMissingReturn(t *checks.Tracing, due *schema.Code, id string, returns []*checks.Tracing) {
	const rule = "missing-return-link"
	subfield := "$" + string(c.record.Schema.RelationSubfield) + due.Value
	if len(returns) > 0 {
		c.report.Add(rule, t.Field, "finding.uncoded-return", "id", id, "due", due.Value).
			Advise("remedy.uncoded-return", "tag", returns[0].Tag, "subfield", subfield)
		return
	}
	c.report.Add(rule, t.Field, "finding.missing-return-link", "id", id, "due", due.Value).
		Advise("remedy.missing-return-link", "tag", tagOfLinksTo(c.record), "subfield", subfield)
}

// tagOfLinksTo returns the tag under which other records trace this one.
func tagOfLinksTo(r *checks.Record) string {
	if h := &r.Heading; len(h.Parts) > 0 && r.Schema.Field("5"+h.Tag[1:]) != nil {
		return "5" + h.Tag[1:]
	}
	return "5XX"
}
