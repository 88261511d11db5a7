package authority

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/marc"
)

// checkClaims finds a cancelled number that cannot lead to this record.
func (c *checker) checkClaims() {
	if !c.file.records[c.n].hasClaims {
		return
	}
	for _, claim := range c.record.identity().Numbers().Claims {
		switch d := c.file.finder.Dispute(claim.Spellings, c.n); {
		case d.Holder != finder.None:
			c.report("disputed-number", claim.Field, "finding.number-in-use", "number", claim.Number, "id", c.file.ID(d.Holder))
		case d.Rival != finder.None:
			c.report("disputed-number", claim.Field, "finding.number-claimed-twice", "number", claim.Number, "id", c.file.ID(d.Rival))
		}
	}
}

// reportMerged reports a link that has only a number which record n has taken over.
func (c *checker) reportMerged(t *Tracing, file *File, n int) {
	survivor := file.unlinked(n)
	number := t.links[max(0, slices.IndexFunc(t.links, func(link string) bool { return file.finder.Claimant(link) >= 0 }))]
	d := c.report("merged-target", t.field, "finding.merged-target", "id", number, "survivor", survivor.ID)
	for _, id := range file.FormerIDs(n) {
		if strings.HasSuffix(number, id) {
			c.offerSuccessor(d, t, id, survivor)
			return
		}
	}
	c.offerSuccessor(d, t, "", survivor)
}

func (c *checker) offerSuccessor(d draft, t *Tracing, oldID string, successor *Record) {
	if successor.Status != "" || successor.madeID || successor.ID == c.record.ID {
		return
	}
	d.advise("remedy.one-successor", "id", successor.ID, "heading", c.quote(&successor.Heading))
	mended, ok := c.withHeadingOf(t, successor)
	if !ok || len(t.links) != 1 || oldID == "" {
		return
	}
	// The link keeps its agency's prefix.
	prefix, found := strings.CutSuffix(t.links[0], oldID)
	link := slices.IndexFunc(mended.Subfields, func(s marc.Subfield) bool {
		return !t.row.Meaning(s.Code).IsHeadingText() && strings.TrimSpace(s.Value) == t.links[0]
	})
	if found && link >= 0 {
		mended.Subfields[link].Value = prefix + successor.ID
		d.offer(mended)
	}
}
