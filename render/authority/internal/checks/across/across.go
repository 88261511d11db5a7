// Package across applies the rules that compare records. A record goes in, with
// the File that has its neighbours, and findings come out: on repeated ids and
// headings, on disputed numbers, on links and links back, and on loops.
package across

import (
	"iter"

	"kazalka/render/authority/internal/checks"
)

// A File gives the checks a record's neighbours. Its records are numbered from 0.
type File interface {
	Len() int
	ID(n int) string
	// RecordedID returns the id that record n came with: its ID without any ~2.
	RecordedID(n int) string
	// Read returns a new copy of record n.
	Read(n int) *checks.Record
	// WithID returns the record with exactly this id, or checks.None.
	WithID(id string) int
	// WithHeading yields the established records in use whose heading has the same words and entity.
	WithHeading(h *checks.Heading) iter.Seq[int]
	// Follow finds the record that a tracing leads to. That may be the tracing's own.
	Follow(t *checks.Tracing) checks.Target
	Backlinks(n int) []int32
	Broader(n int) []int32
	// OnlySuccessor returns the one record that takes the place of a withdrawn one, or checks.None.
	OnlySuccessor(n int) int
	Survivor(number string) (n int, found bool)
	FormerIDs(n int) []string
	// Disputes lists the numbers that record n claims to have taken over, and that do not lead to it.
	Disputes(n int) []Dispute
}

// A Checker checks the records of one file. Show it all of them by Survey before the first Check.
type Checker struct {
	report  *checks.Report
	file    File
	against File // a file that the records are meant to join; may be nil

	// What the survey found.
	codes   map[string]bool // the relationship codes in use
	links   int             // related headings with an id
	leaving int             // those of them that lead to no record
	merged  int             // those of them that lead to a record only by its former number
	loops   *loops

	// What was read of neighbours, and is worth keeping.
	neighbours map[place]*neighbour
	profiles   map[place]profile

	// The record that is being checked.
	n      int
	record *checks.Record
}

// A place is a record of the checked file, or of the one that it is checked against.
type place struct {
	file File
	n    int
}

// NewChecker takes nil for against, unless the records are meant to join another file.
// A record with an id of that file is then taken for a new version.
func NewChecker(report *checks.Report, file, against File) *Checker {
	return &Checker{
		report: report, file: file, against: against,
		codes: map[string]bool{}, loops: newLoops(file),
		neighbours: map[place]*neighbour{}, profiles: map[place]profile{},
	}
}

// Survey learns from record n what the checks of other records must know.
func (c *Checker) Survey(n int, r *checks.Record) {
	for i := range r.Related {
		t := &r.Related[i]
		c.codes[t.Code] = true
		if r.Withdrawn {
			continue
		}
		c.loops.note(n, r, t)
		if !hasLocalID(t) {
			continue
		}
		c.links++
		if t.Target.Record == checks.None && c.file.Follow(t).Record != n {
			c.leaving++
		}
		if t.Target.ByFormerNumber {
			c.merged++
		}
	}
}

// isExtract reports whether so many links leave the file that they are only counted. A link
// to a merged record names none of the file either, and counts, so that a check which passed goes on passing.
func (c *Checker) isExtract() bool {
	const fewLinks = 10
	unknownIDs := c.leaving + c.merged
	manyLeave := unknownIDs > fewLinks && unknownIDs*10 > c.links
	return c.against == nil && (c.file.Len() == 1 || manyLeave)
}

// Check reports the faults between record n and others.
func (c *Checker) Check(n int, r *checks.Record) {
	c.n, c.record = n, r
	c.checkID()
	if r.Withdrawn {
		return
	}
	c.checkClaims()
	c.checkNamesakes()
	for i := range r.Related {
		c.checkLink(&r.Related[i])
	}
	c.checkLoop()
}

// CheckFile reports what concerns no one record.
func (c *Checker) CheckFile() {
	if c.isExtract() && c.leaving > 0 {
		c.report.Add("links-leave-file", checks.NoField, "finding.links-leave-file", "count", c.leaving)
	}
}
