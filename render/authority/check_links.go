package authority

import (
	"slices"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A linkTarget is a record with its related headings by the record that they lead to.
type linkTarget struct {
	*Record
	returns map[int][]*Tracing
}

type targetKey struct {
	file *File
	n    int
}

// target unpacks a large record only once, since each that it names may link back.
func (c *checker) target(file *File, n int) *linkTarget {
	const large = 32
	if known := c.targets[targetKey{file, n}]; known != nil {
		return known
	}
	t := &linkTarget{file.unlinked(n), map[int][]*Tracing{}}
	for i := range t.Related {
		back := c.file.lookUp(&t.Related[i])
		if file == c.file { // its own heading may be the same as the one it names
			back = int(file.graph.Related(n)[i])
		}
		t.returns[back] = append(t.returns[back], &t.Related[i])
	}
	if len(t.MARC.Fields) > large && len(file.Backlinks(n)) > large {
		c.targets[targetKey{file, n}] = t
	}
	return t
}

func (c *checker) linksToItself(t *Tracing) bool { return c.file.lookUp(t) == c.n }

// hasLocalLink reports whether a tracing's id is in the local subfield, as Koha has it. Faults of such links are warnings.
func (r *Record) hasLocalLink(t *Tracing) bool {
	f := &r.MARC.Fields[t.field]
	return len(t.links) > 0 && subfield(f, t.row, schema.Link) == "" && isDigits(f.Subfield(localSubfield))
}

// isCodedLink reports whether a tracing has a standard link and the code of a
// relationship between names, terms or agents. Only such links err by their direction.
func (r *Record) isCodedLink(t *Tracing) bool {
	code := r.Dialect.schema().Code(t.code)
	betweenWorks := len(t.code) == len("xxa")
	return code != nil && code.Relation != "" && !betweenWorks && r.isStandardLink(t)
}

func (r *Record) isStandardLink(t *Tracing) bool {
	return !r.hasLocalLink(t) && r.MARC.Fields[t.field].Tag == t.Tag // and not in another script
}

func (c *checker) checkLink(t *Tracing) {
	file, n := c.file, t.target
	if t.Target == "" {
		if n = -1; c.Against != nil {
			file, n = c.Against, c.Against.lookUp(t)
		}
	}
	if n < 0 {
		c.checkUnresolved(t)
		return
	}
	self := c.n
	if file != c.file {
		self = -1
	}
	named, byFormerNumber := file.finder.Resolve(file.appendLink(nil, t), self)
	if byFormerNumber {
		c.reportMerged(t, file, n)
		return
	}
	target := c.target(file, named)
	if target.Status != "" {
		c.reportWithdrawn(t, file, file.Record(named))
		return
	}
	readsAsParallel := func(p Tracing) bool { return t.readsAs(&p.Heading) }
	if !t.idOnly && !t.readsAs(&target.Heading) && !slices.ContainsFunc(target.Parallel, readsAsParallel) {
		d := c.report("stale-heading", t.field, "finding.stale-heading",
			"heading", c.quote(&t.Heading), "id", target.ID, "current", c.quote(&target.Heading))
		if mended, ok := c.withHeadingOf(t, target.Record); ok {
			d.offer(mended)
		}
	}
	c.checkReturn(t, target)
}

func (c *checker) checkUnresolved(t *Tracing) {
	switch {
	case c.linksToItself(t):
		if t.Kin == Broader || t.Kin == Narrower {
			c.report("broader-loop", t.field, "finding.own-broader-term").warnUnless(c.record.isCodedLink(t))
		}
	case len(t.links) > 0 && !t.foreign && !c.extract:
		c.report("missing-target", t.field, "finding.missing-target", "id", t.links[0]).warnUnless(c.record.isStandardLink(t))
	}
}

func (c *checker) reportWithdrawn(t *Tracing, file *File, target *Record) {
	key := "finding.deleted-target"
	if target.Status == Split {
		key = "finding.split-target"
	}
	d := c.report("deleted-target", t.field, key, "id", target.ID).warnUnless(c.record.isStandardLink(t))
	if len(target.Successors) != 1 || target.Successors[0].Target == "" {
		return
	}
	c.offerSuccessor(d, t, target.ID, file.unlinked(target.Successors[0].target))
}

// withHeadingOf returns a tracing's field with a record's heading in place of its own. The control subfields stay.
func (c *checker) withHeadingOf(t *Tracing, target *Record) (mended marc.Field, ok bool) {
	mended = c.copyOf(t.field)
	h := target.headingInScript(subfield(&mended, t.row, schema.Script) + subfield(&mended, t.row, schema.Scripts))
	if h == nil || target.Dialect != c.record.Dialect || mended.Tag != t.Tag || h.Parts[0].Embedded != nil || t.Parts[0].Embedded != nil {
		return mended, false
	}
	source := &target.MARC.Fields[h.field]
	row := c.schema.Field(mended.Tag[:1] + h.Tag[1:])
	if t.row.Kind.Name == h.row.Kind.Name { // UNIMARC has several tags for a related person or body
		row = t.row
	}
	if row == nil || row.Role != schema.Related {
		return mended, false
	}
	isText := func(s marc.Subfield) bool { return t.row.Meaning(s.Code).IsHeadingText() }
	at := slices.IndexFunc(mended.Subfields, isText)
	if mended.Subfields = slices.DeleteFunc(mended.Subfields, isText); at < 0 {
		at = len(mended.Subfields)
	}
	text := slices.DeleteFunc(slices.Clone(source.Subfields), func(s marc.Subfield) bool {
		return !h.row.Meaning(s.Code).IsHeadingText()
	})
	mended.Tag, mended.Ind1, mended.Ind2 = row.Tag, source.Ind1, source.Ind2
	mended.Subfields = slices.Insert(mended.Subfields, at, text...)
	return mended, true
}

// headingInScript returns the record's only heading, or of several the one in the script. It is nil if there is none.
func (r *Record) headingInScript(script string) *Heading {
	if len(r.Heading.Parts) == 0 {
		return nil
	}
	headings := []*Heading{&r.Heading}
	for i := range r.Parallel {
		if h := &r.Parallel[i].Heading; h.row.Role == schema.Heading && r.MARC.Fields[h.field].Tag == h.Tag {
			headings = append(headings, h)
		}
	}
	for _, h := range headings {
		f := &r.MARC.Fields[h.field]
		if len(headings) == 1 || script != "" && script == subfield(f, h.row, schema.Script)+subfield(f, h.row, schema.Scripts) {
			return h
		}
	}
	return nil
}

// readsAs ignores punctuation, case, and the order of different subfields,
// which Sudoc varies between a heading and its tracings.
func (h *Heading) readsAs(other *Heading) bool {
	byCode := func(h *Heading) []byte {
		sorted := Heading{Parts: slices.Clone(h.Parts)}
		slices.SortStableFunc(sorted.Parts, func(a, b Part) int { return int(a.Code - b.Code) })
		return sorted.appendNormal(nil)
	}
	return slices.Equal(h.appendNormal(nil), other.appendNormal(nil)) || slices.Equal(byCode(h), byCode(other))
}

// isWorded reports whether a tracing gives its relationship in words alone.
func isWorded(t *Tracing) bool {
	return t.Relation == "" && (t.Label != "" || t.LeadIn != "" || t.Phrase != "")
}

// checkReturn finds a link whose target does not answer it, or answers it in the same words.
func (c *checker) checkReturn(t *Tracing, target *linkTarget) {
	var wanted *schema.Code
	if own := c.schema.Code(t.code); own != nil {
		wanted = c.schema.Code(own.Converse)
	}
	if wanted == nil && t.Kin == 0 {
		return
	}
	var contrary *Tracing
	for _, back := range target.returns[c.n] {
		if wanted != nil && back.Relation == Relation(wanted.Relation) || t.Kin != 0 && back.Kin == -t.Kin {
			return
		}
		if t.Relation != "" && back.Relation == t.Relation || t.Kin != 0 && back.Kin == t.Kin {
			contrary = back
		}
	}
	switch {
	case contrary != nil && wanted != nil && target.isCodedLink(contrary):
		c.report("contradictory-return", t.field, "finding.contradictory-return",
			"id", target.ID, "code", contrary.code, "due", wanted.Value).
			warnUnless(c.record.isCodedLink(t))
	case contrary != nil:
		c.report("contradictory-return", t.field, "finding.same-return", "id", target.ID).advise("remedy.same-return").warnUnless(false)
	case wanted == nil:
	case t.Kin == Broader && c.schema.Usage.NarrowerOptional && !c.codes[wanted.Value]:
	case slices.ContainsFunc(target.returns[c.n], isWorded): // the BnF codes one end of a link, and words the other
	case len(target.returns[c.n]) > 0:
		c.report("missing-return-link", t.field, "finding.uncoded-return", "id", target.ID, "due", wanted.Value).
			advise("remedy.uncoded-return", "tag", target.returns[c.n][0].Tag, "subfield", "$"+string(c.schema.RelationSubfield)+wanted.Value)
	default:
		tag := "5XX"
		if h := &c.record.Heading; len(h.Parts) > 0 && c.schema.Field("5"+h.Tag[1:]) != nil {
			tag = "5" + h.Tag[1:]
		}
		c.report("missing-return-link", t.field, "finding.missing-return-link", "id", target.ID, "due", wanted.Value).
			advise("remedy.missing-return-link", "tag", tag, "subfield", "$"+string(c.schema.RelationSubfield)+wanted.Value)
	}
}
