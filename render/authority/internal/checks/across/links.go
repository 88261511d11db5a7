package across

import (
	"bytes"
	"slices"
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
)

// hasLocalID reports whether a tracing gives an id that is meant to be one of the file's.
func hasLocalID(t *checks.Tracing) bool { return len(t.Links) > 0 && !t.Foreign }

// isStandardLink reports whether a fault of a link is an error. That of Koha's
// link in $9 is only a warning, and so is that of a field in another script.
// So is that of a link by a former number, which a check once passed as leaving the file.
func isStandardLink(r *checks.Record, t *checks.Tracing) bool {
	f := &r.MARC.Fields[t.Field]
	isKohas := len(t.Links) > 0 && fields.Subfield(f, t.Row, schema.Link) == "" && tidy.IsDigits(f.Subfield('9'))
	return !isKohas && f.Tag == t.Tag && !t.Target.ByFormerNumber
}

// isCodedLink reports whether a tracing has a standard link and the code of a
// relationship between names, terms or agents. Only such links err by their direction.
func isCodedLink(r *checks.Record, t *checks.Tracing) bool {
	code := r.Schema.Code(t.Code)
	betweenWorks := len(t.Code) == len("xxa")
	return code != nil && code.Relation != "" && !betweenWorks && isStandardLink(r, t)
}

// checkLink looks for a related heading's record in the file, and then in the one that it is checked against.
func (c *Checker) checkLink(t *checks.Tracing) {
	file, target := c.file, t.Target
	if target.Record == checks.None && c.against != nil {
		file, target = c.against, c.against.Follow(t)
	}
	if target.Record == checks.None {
		c.checkUnresolved(t)
		return
	}
	if target.ByFormerNumber {
		c.reportMerged(t, file, target.Record)
		return
	}
	named := c.neighbour(place{file, target.Named})
	if named.Withdrawn {
		c.reportWithdrawn(t, named.Record, place{file, target.Named})
		return
	}
	c.checkWording(t, named.Record)
	c.checkReturn(t, named)
}

func (c *Checker) checkUnresolved(t *checks.Tracing) {
	isHierarchical := t.Kin == checks.Broader || t.Kin == checks.Narrower
	switch target := c.file.Follow(t); {
	case target.Record == c.n && target.ByFormerNumber:
		c.reportMerged(t, c.file, c.n).Advise("remedy.merged-into-itself").OfferRemoval()
	case target.Record == c.n:
		if isHierarchical {
			c.report.Add("broader-loop", t.Field, "finding.own-broader-term").WarnUnless(isCodedLink(c.record, t))
		}
	case hasLocalID(t) && !c.isExtract():
		finding := c.report.Add("missing-target", t.Field, "finding.missing-target", "id", t.Links[0])
		finding.WarnUnless(isStandardLink(c.record, t))
	}
}

func (c *Checker) reportWithdrawn(t *checks.Tracing, target *checks.Record, at place) {
	key := "finding.deleted-target"
	if target.Split {
		key = "finding.split-target"
	}
	finding := c.report.Add("deleted-target", t.Field, key, "id", target.ID).WarnUnless(isStandardLink(c.record, t))
	if n := at.file.OnlySuccessor(at.n); n != checks.None {
		c.adviseSuccessor(finding, t, target.ID, at.file.Read(n))
	}
}

// reportMerged reports a link that has only a number which record n has taken over.
func (c *Checker) reportMerged(t *checks.Tracing, file File, n int) *checks.Finding {
	number := t.Links[0]
	for _, link := range t.Links {
		if _, isTakenOver := file.Survivor(link); isTakenOver {
			number = link
			break
		}
	}
	oldID := ""
	for _, id := range file.FormerIDs(n) {
		if strings.HasSuffix(number, id) && len(id) > len(oldID) {
			oldID = id
		}
	}
	survivor := file.Read(n)
	finding := c.report.Add("merged-target", t.Field, "finding.merged-target", "id", number, "survivor", survivor.ID)
	c.adviseSuccessor(finding, t, oldID, survivor)
	return finding
}

// adviseSuccessor names the record that a link should lead to. It offers a mend if the link ends in oldID.
func (c *Checker) adviseSuccessor(finding *checks.Finding, t *checks.Tracing, oldID string, successor *checks.Record) {
	if successor.Withdrawn || !successor.HasID || successor.ID == c.record.ID {
		return
	}
	finding.Advise("remedy.one-successor", "id", successor.ID, "heading", c.report.Quote(&successor.Heading))
	if mended, ok := relinked(c.record, t, oldID, successor); ok {
		finding.Offer(mended)
	}
}

// checkWording finds a link whose text is none of its target's headings.
func (c *Checker) checkWording(t *checks.Tracing, target *checks.Record) {
	readsAsParallel := func(parallel checks.Tracing) bool { return readsAs(&t.Heading, &parallel.Heading) }
	if t.IDOnly || readsAs(&t.Heading, &target.Heading) || slices.ContainsFunc(target.Parallel, readsAsParallel) {
		return
	}
	finding := c.report.Add("stale-heading", t.Field, "finding.stale-heading",
		"heading", c.report.Quote(&t.Heading), "id", target.ID, "current", c.report.Quote(&target.Heading))
	if mended, ok := withHeadingOf(c.record, t, target); ok {
		finding.Offer(mended)
	}
}

// readsAs ignores punctuation, case, and the order of different subfields,
// which Sudoc varies between a heading and its tracings.
func readsAs(a, b *checks.Heading) bool {
	return bytes.Equal(a.Words(), b.Words()) || bytes.Equal(wordsByCode(a), wordsByCode(b))
}

func wordsByCode(h *checks.Heading) []byte {
	sorted := checks.Heading{Parts: slices.Clone(h.Parts)}
	slices.SortStableFunc(sorted.Parts, func(a, b checks.Part) int { return int(a.Code - b.Code) })
	return sorted.Words()
}
