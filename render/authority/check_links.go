package authority

import (
	"slices"
	"strings"
)

// survey notes which codes the file uses, decides whether it is an extract, and
// counts the links that leave it.
func (c *checker) survey() (leaving int) {
	c.codes = map[string]bool{}
	links := 0
	r := new(Record)
	for n := range c.file.Len() {
		c.file.Unpack(n, r)
		for i := range r.Related {
			t := &r.Related[i]
			if c.codes[t.code] = true; len(t.links) > 0 && !t.foreign && r.Status == "" {
				if links++; t.Target == "" && !c.linksToItself(n, t) {
					leaving++
				}
			}
		}
	}
	c.extract = c.Against == nil && (c.file.Len() == 1 || leaving > 10 && leaving*10 > links)
	return leaving
}

func (c *checker) linksToItself(n int, t *Tracing) bool {
	return c.file.lookUp(t) == n
}

func (h *Heading) quoted() string { return `"` + strings.Join(h.texts(nil), " ") + `"` }

func (c *checker) checkAcross() {
	r := c.record
	if id, made := recordID(r); !made && id != r.ID {
		c.report("duplicate-id", -1, "finding.duplicate-id", "id", id)
	}
	if c.Against != nil && !r.madeID {
		if n, found := c.Against.find(r.ID); found && c.Against.Entity(n) != r.Heading.Entity {
			c.report("duplicate-id", -1, "finding.id-in-loaded-file", "heading", c.Against.unlinked(n).Heading.quoted())
		}
	}
	if r.Status != "" {
		return
	}
	if other := c.namesake(&r.Heading, c.n); other != "" && r.Type == Established {
		c.report("duplicate-heading", r.Heading.field, "finding.duplicate-heading", "heading", r.Heading.quoted(), "id", other)
	}
	for i := range r.Variants {
		switch t := &r.Variants[i]; {
		case t.foreign || t.Relation == "different-rules":
		case t.Entity == r.Heading.Entity && t.quoted() == r.Heading.quoted():
			c.report("variant-is-heading", t.field, "finding.variant-is-own-heading")
		default:
			if other := c.namesake(&t.Heading, c.file.Len()); other != "" {
				c.report("variant-is-heading", t.field, "finding.variant-is-heading", "heading", t.quoted(), "id", other)
			}
		}
	}
	for i := range r.Related {
		c.checkLink(&r.Related[i])
	}
	if next, loops := c.loops[c.n]; loops {
		c.report("broader-loop", -1, "finding.broader-loop", "id", c.file.ID(next))
	}
}

// namesake returns the id of another record with the heading: one before the
// given number, or one of the file that is checked against.
func (c *checker) namesake(h *Heading, before int) string {
	for _, e := range c.file.finder.withHeading(c.file.finder.headingKey(h)) {
		if n := int(e.record); n >= before {
			break
		} else if n != c.n {
			return c.file.ID(n)
		}
	}
	if c.Against != nil {
		for _, e := range c.Against.finder.withHeading(c.Against.finder.headingKey(h)) {
			id := c.Against.ID(int(e.record))
			if _, renewed := c.file.find(id); !renewed {
				return id
			}
		}
	}
	return ""
}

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
			back = int(file.graph.related.of(n)[i])
		}
		t.returns[back] = append(t.returns[back], &t.Related[i])
	}
	if len(t.MARC.Fields) > large && len(file.Backlinks(n)) > large {
		c.targets[targetKey{file, n}] = t
	}
	return t
}

func (c *checker) checkLink(t *Tracing) {
	var target *linkTarget
	if t.Target != "" {
		target = c.target(c.file, t.target)
	} else if c.Against != nil {
		if n := c.Against.lookUp(t); n >= 0 {
			target = c.target(c.Against, n)
		}
	}
	switch {
	case target == nil && c.linksToItself(c.n, t):
		if t.Kin == Broader || t.Kin == Narrower {
			c.report("broader-loop", t.field, "finding.own-broader-term")
		}
	case target == nil:
		if len(t.links) > 0 && !t.foreign && !c.extract {
			c.report("missing-target", t.field, "finding.missing-target", "id", t.links[0])
		}
	case target.Status == Deleted:
		c.report("deleted-target", t.field, "finding.deleted-target", "id", target.ID)
	case target.Status == Split:
		c.report("deleted-target", t.field, "finding.split-target", "id", target.ID)
	default:
		if !t.readsAs(&target.Heading) && !slices.ContainsFunc(target.Parallel, func(p Tracing) bool { return t.readsAs(&p.Heading) }) {
			c.report("stale-heading", t.field, "finding.stale-heading", "heading", t.quoted(), "id", target.ID, "current", target.Heading.quoted())
		}
		c.checkReturn(t, target)
	}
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

func (c *checker) checkReturn(t *Tracing, target *linkTarget) {
	dialect := c.record.Dialect.schema()
	own := dialect.Code(t.code)
	if own == nil || own.Converse == "" {
		return
	}
	wanted, contrary := dialect.Code(own.Converse), ""
	for _, back := range target.returns[c.n] {
		if back.Relation == Relation(wanted.Relation) || t.Kin != 0 && back.Kin == -t.Kin {
			return
		}
		if back.Relation == Relation(own.Relation) || t.Kin != 0 && back.Kin == t.Kin {
			contrary = back.code
		}
	}
	switch {
	case contrary != "":
		c.report("contradictory-return", t.field, "finding.contradictory-return", "id", target.ID, "code", contrary, "due", wanted.Value)
	case t.Kin == Broader && c.record.Dialect != COMARC && !c.codes[wanted.Value]: // LCSH and others record only broader terms
	default:
		c.report("missing-return-link", t.field, "finding.missing-return-link", "id", target.ID, "due", wanted.Value)
	}
}

// broaderLoops returns one link of each loop of broader terms, by its narrower record.
func (f *File) broaderLoops() map[int]int {
	const open, closed = 1, 2
	loops, state := map[int]int{}, make([]byte, f.Len())
	var visit func(n int)
	visit = func(n int) {
		state[n] = open
		for _, m := range f.Kin(n, Broader) {
			switch state[m] {
			case 0:
				visit(int(m))
			case open:
				loops[n] = int(m)
			}
		}
		state[n] = closed
	}
	for n := range state {
		if state[n] == 0 {
			visit(n)
		}
	}
	return loops
}
