// Package format applies the rules that need no other record. One record goes
// in, and findings come out: on its fields against their tables, on codes and
// dates, on the parts of names, and on letters that look right and are not.
package format

import (
	"slices"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/detect"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Checker checks the records of one file. Show it all of them by Survey before the first Check.
type Checker struct {
	report   *checks.Report
	detected bool
	habits   habits

	// Of the record that is being checked.
	record   *checks.Record
	schema   *schema.Dialect
	doubtful bool               // it is read as COMARC, and may be UNIMARC
	firsts   map[occurrence]int // the index of each field that may not stand again
}

// NewChecker is told whether the records' dialect was detected, and so may be wrong.
func NewChecker(report *checks.Report, detected bool) *Checker {
	return &Checker{report: report, detected: detected, habits: habits{}, firsts: map[occurrence]int{}}
}

// Survey learns from a record what is usual in the file.
func (c *Checker) Survey(r *checks.Record) { c.habits.count(r.MARC, r.Schema) }

// Check reports the faults of a record.
func (c *Checker) Check(r *checks.Record) {
	c.record = r
	c.schema = r.Schema
	c.doubtful = c.detected && r.Schema == schema.COMARC() && detect.MayBeUNIMARC(r.MARC)
	clear(c.firsts)

	c.checkFields()
	c.checkDatesInParts()
	c.checkWithheld()
	c.checkTwins()
	c.checkGarbled()
	c.checkAccessPoint(&r.Heading)
	for t := range r.Tracings() {
		if !t.IDOnly {
			c.checkAccessPoint(&t.Heading)
		}
		c.checkRelation(t)
	}
}

func (c *Checker) checkAccessPoint(h *checks.Heading) {
	if len(h.Parts) > 0 {
		c.checkLetters(h)
		c.checkNameForm(h)
		c.checkHeadingDates(h)
	}
}

func (c *Checker) field(i int) *marc.Field { return &c.record.MARC.Fields[i] }

// isGuess reports whether a row of the schema has no source. Nothing is reported against such a row.
func isGuess(row *schema.Field) bool { return row.Source.Severity == "" }

func indexOfCode(f *marc.Field, code rune) int {
	return slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == code })
}

func hasCode(f *marc.Field, code rune) bool { return indexOfCode(f, code) >= 0 }

func countCode(f *marc.Field, code rune) (n int) {
	for _, s := range f.Subfields {
		if s.Code == code {
			n++
		}
	}
	return n
}
