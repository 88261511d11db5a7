package across

import "kazalka/render/authority/internal/checks"

// checkID finds an id that an earlier record has, or that the other file gives to another kind of entity.
func (c *Checker) checkID() {
	r := c.record
	if !r.HasID {
		return
	}
	if recorded := c.file.RecordedID(c.n); recorded != r.ID {
		c.report.Add("duplicate-id", checks.NoField, "finding.duplicate-id", "id", recorded)
	}
	if c.against == nil {
		return
	}
	n := c.against.WithID(r.ID)
	if n == checks.None {
		return
	}
	if other := &c.against.Read(n).Heading; other.Entity != r.Heading.Entity {
		c.report.Add("duplicate-id", checks.NoField, "finding.id-in-loaded-file", "heading", c.report.Quote(other))
	}
}

// A Dispute is a number that a record claims to have taken over, and that another record has or claims too.
type Dispute struct {
	Number  string // as recorded
	Field   int    // its index in the MARC record
	Other   int    // the other record
	IsInUse bool   // the other record has the number as a valid one
}

func (c *Checker) checkClaims() {
	for _, d := range c.file.Disputes(c.n) {
		key := "finding.number-claimed-twice"
		if d.IsInUse {
			key = "finding.number-in-use"
		}
		c.report.Add("disputed-number", d.Field, key, "number", d.Number, "id", c.file.ID(d.Other))
	}
}
