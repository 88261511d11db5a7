package format

import (
	"slices"
	"unicode/utf8"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// checkFields holds each field to its row of the schema.
func (c *Checker) checkFields() {
	if len(c.record.Heading.Parts) == 0 && !c.record.Withdrawn {
		c.report.Add("missing-heading", checks.NoField, "finding.missing-heading").
			Advise("remedy.missing-heading", "block", blockName(c.schema.HeadingBlock))
	}
	var room [4]breach
	for i := range c.record.MARC.Fields {
		row := checkedRow(c.schema, c.field(i))
		for _, b := range appendBreaches(room[:0], c.schema, c.field(i), row) {
			c.reportBreach(i, row, b)
		}
		if row == nil {
			continue
		}
		c.checkRepeat(i, row)
		if row.Role.IsAccessPoint() {
			c.checkEntryElement(i, row)
		}
		c.checkCodes(i, row)
		c.checkCodedDates(i, row)
	}
}

func blockName(digit byte) string { return string(digit) + "XX" }

// checkedRow returns the row that a field is held to, or nil.
// A field in another script is held to that of the field it stands for.
func checkedRow(d *schema.Dialect, f *marc.Field) *schema.Field {
	row := d.Field(f.Tag)
	if row != nil && row.Role == schema.OtherScript {
		if linked := d.Field(fields.EmbeddedTag(fields.Subfield(f, row, schema.Linkage))); linked != nil {
			return linked
		}
	}
	return row
}

// isStrict reports whether a breach of the row's table is an error. row may be nil.
func (c *Checker) isStrict(row *schema.Field) bool {
	return row != nil && row.Source.Severity == checks.Error && !c.doubtful
}

// An occurrence is a field that may not stand again, with what would tell another from it, such as its script.
type occurrence struct{ tag, variety string }

// isPlainID tells the id from COMARC's label, which has the same tag.
func isPlainID(f *marc.Field, row *schema.Field) bool {
	return row.Value == schema.ID && len(f.Subfields) == 0
}

func occurrenceOf(f *marc.Field, row *schema.Field) occurrence {
	this := occurrence{tag: f.Tag}
	if row.Role == schema.Heading {
		this.tag = blockName(f.Tag[0])
	}
	text := func(meaning schema.Meaning) string { return fields.Subfield(f, row, meaning) }
	switch {
	case isPlainID(f, row):
		this.variety = "id"
	case row.Repeats == schema.InAnotherScript:
		this.variety = text(schema.Script) + text(schema.Scripts)
	case row.Repeats == schema.InAnotherLanguage:
		this.variety = text(schema.Script) + text(schema.SourceLanguage) + text(schema.Language)
	}
	return this
}

// checkRepeat finds a field that stands again where it may not.
func (c *Checker) checkRepeat(i int, row *schema.Field) {
	f := c.field(i)
	isHeading := row.Role == schema.Heading
	inOtherScript := row.Tag != f.Tag
	// That a record has one heading is known even where the heading's table is not.
	isKnown := !isGuess(row) || isHeading
	if row.Repeats == schema.Freely || inOtherScript || !isKnown {
		return
	}
	this := occurrenceOf(f, row)
	first, seen := c.firsts[this]
	if !seen {
		c.firsts[this] = i
		return
	}
	finding := c.reportRepeat(i, row, this.tag)
	isError := c.isStrict(row) || isHeading && !c.doubtful
	finding.WarnUnless(isError && !isPlainID(f, row))
	if sameField(f, c.field(first)) {
		finding.OfferRemoval()
	}
}

func (c *Checker) reportRepeat(i int, row *schema.Field, tag string) *checks.Finding {
	report := func(key string) *checks.Finding { return c.report.Add("repeated-field", i, key, "tag", tag) }
	switch {
	case isPlainID(c.field(i), row):
		return report("finding.second-id").Advise("remedy.second-id")
	case row.Repeats == schema.InAnotherScript:
		return report("finding.repeated-in-script").Advise("remedy.repeated-in-script")
	case row.Repeats == schema.InAnotherLanguage:
		return report("finding.repeated-in-language").Advise("remedy.repeated-in-language")
	case row.Role == schema.Heading:
		return report("finding.repeated-field").Advise("remedy.second-heading")
	}
	return report("finding.repeated-field")
}

func sameField(a, b *marc.Field) bool {
	sameHead := a.Tag == b.Tag && a.Ind1 == b.Ind1 && a.Ind2 == b.Ind2
	return sameHead && a.Value == b.Value && slices.Equal(a.Subfields, b.Subfields)
}

// hasStrictEntryElement reports whether a missing or second $a is an error in the field.
func hasStrictEntryElement(d *schema.Dialect, f *marc.Field, row *schema.Field) bool {
	isStandard := row.Role.IsAccessPoint() && row.Tag == f.Tag && f.Tag[0] != '9'
	return isStandard && slices.Contains(d.Usage.StrictEntryElement, f.Tag[1:])
}

// checkEntryElement finds an access point without $a, or with two. A heading
// has one entry element whatever else its table allows, so this needs no table.
func (c *Checker) checkEntryElement(i int, row *schema.Field) {
	f := c.field(i)
	strict := hasStrictEntryElement(c.schema, f, row)
	embedsFields := hasCode(f, '1')
	if strict && countCode(f, 'a') > 1 && !embedsFields {
		c.report.Add("repeated-subfield", i, "finding.repeated-subfield", "code", "a")
	}
	tableHasIt := !isGuess(row) && row.Subfield('a') != nil
	isMissing := (strict || tableHasIt) && tidy.Text(f.Subfield('a')) == ""
	if isMissing && !c.mayLackEntryElement(i, row) {
		c.report.Add("missing-subfield", i, "finding.missing-subfield").WarnUnless(strict)
	}
}

func (c *Checker) mayLackEntryElement(i int, row *schema.Field) bool {
	f := c.field(i)
	isTitleAlone := c.schema.Usage.TitleAlone && f.Subfield('t') != ""
	isSubdivision := c.schema.Usage.SubdivisionsAlone && hasOnlySubdivisions(f, row)
	return isTitleAlone || isSubdivision || c.takesItsTargetsHeading(i, row)
}

func hasOnlySubdivisions(f *marc.Field, row *schema.Field) bool {
	subdivision := tidy.Text(fields.Subfield(f, row, schema.SubdivisionText))
	return row.Kind.Entity == "topic" && !hasCode(f, 'a') && subdivision != ""
}

// takesItsTargetsHeading reports whether a field has an id that leads to a record, and no text under a mistyped code.
func (c *Checker) takesItsTargetsHeading(i int, row *schema.Field) bool {
	related := c.record.Related
	n, found := slices.BinarySearchFunc(related, i, func(t checks.Tracing, field int) int { return t.Field - field })
	isLinked := found && related[n].IDOnly && related[n].Target.Record != checks.None
	return isLinked && fields.Subfield(c.field(i), row, schema.Unknown) == ""
}

// checkTwins finds a tracing that was entered twice.
func (c *Checker) checkTwins() {
	r := c.record
	if max(len(r.Parallel), len(r.Variants), len(r.Related)) < 2 {
		return
	}
	firsts := map[string]int{}
	var key []byte
	for t := range r.Tracings() {
		key = appendTagAndSubfields(key[:0], c.field(t.Field))
		first, seen := firsts[string(key)]
		if !seen {
			firsts[string(key)] = t.Field
			continue
		}
		heading := c.report.Quote(&t.Heading)
		finding := c.report.Add("repeated-tracing", t.Field, "finding.repeated-tracing", "heading", heading)
		// With other indicators, the cataloguer must say which of the two is right.
		if sameField(c.field(t.Field), c.field(first)) {
			finding.OfferRemoval()
		}
	}
}

func appendTagAndSubfields(key []byte, f *marc.Field) []byte {
	key = append(key, f.Tag...)
	for _, s := range f.Subfields {
		key = append(key, 0)
		key = utf8.AppendRune(key, s.Code)
		key = append(key, s.Value...)
	}
	return key
}
