package authority

import (
	"slices"
	"unicode/utf8"

	"kazalka/render/authority/internal/detect"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// checkFields holds each field to its row of the schema.
func (c *checker) checkFields() {
	r := c.record
	if len(r.Heading.Parts) == 0 && r.Status == "" {
		c.report("missing-heading", -1, "finding.missing-heading").
			advise("remedy.missing-heading", "block", blockName(c.schema.HeadingBlock))
	}
	c.doubtful = c.file.detected && r.Dialect == COMARC && detect.MayBeUNIMARC(r.MARC)
	clear(c.firsts)
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		row := checkedRow(c.schema, f)
		for b := range breaches(c.schema, f, row) {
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

// checkedRow returns the row that a field is held to, or nil. A field in another script is held to that of the field it stands for.
func checkedRow(d *schema.Dialect, f *marc.Field) *schema.Field {
	row := d.Field(f.Tag)
	if row != nil && row.Role == schema.OtherScript {
		if linked := d.Field(embeddedTag(subfield(f, row, schema.Linkage))); linked != nil {
			return linked
		}
	}
	return row
}

// isStrict reports whether a breach of the row's table is an error.
func (c *checker) isStrict(row *schema.Field) bool {
	return row != nil && row.Source.Severity == "error" && !c.doubtful
}

// An occurrence is a field that may not stand again, with what would tell another from it.
type occurrence struct{ tag, variety string }

func (c *checker) checkRepeat(i int, row *schema.Field) {
	f := &c.record.MARC.Fields[i]
	isID := row.Value == schema.ID && len(f.Subfields) == 0
	// That a record has one heading is known even where the heading's table is not.
	if row.Repeats == schema.Freely || row.Tag != f.Tag || row.Source.Severity == "" && row.Role != schema.Heading {
		return
	}
	this := occurrence{tag: f.Tag}
	switch {
	case isID:
		this.variety = "id" // COMARC's label has the same tag
	case row.Repeats == schema.InAnotherScript:
		this.variety = subfield(f, row, schema.Script) + subfield(f, row, schema.Scripts)
	case row.Repeats == schema.InAnotherLanguage:
		this.variety = subfield(f, row, schema.Script) + subfield(f, row, schema.SourceLanguage) + subfield(f, row, schema.Language)
	}
	if row.Role == schema.Heading {
		this.tag = blockName(f.Tag[0])
	}
	first, seen := c.firsts[this]
	if !seen {
		c.firsts[this] = i
		return
	}
	var d draft
	switch {
	case isID:
		d = c.report("repeated-field", i, "finding.second-id", "tag", f.Tag).advise("remedy.second-id")
	case row.Role == schema.Heading && row.Repeats == schema.Never:
		d = c.report("repeated-field", i, "finding.repeated-field", "tag", this.tag).advise("remedy.second-heading")
	case row.Repeats == schema.InAnotherScript:
		d = c.report("repeated-field", i, "finding.repeated-in-script", "tag", this.tag).advise("remedy.repeated-in-script")
	case row.Repeats == schema.InAnotherLanguage:
		d = c.report("repeated-field", i, "finding.repeated-in-language", "tag", this.tag).advise("remedy.repeated-in-language")
	default:
		d = c.report("repeated-field", i, "finding.repeated-field", "tag", this.tag)
	}
	d.warnUnless(!isID && (c.isStrict(row) || row.Role == schema.Heading && !c.doubtful))
	if sameField(f, &c.record.MARC.Fields[first]) {
		d.offerRemoval()
	}
}

func sameField(a, b *marc.Field) bool {
	return a.Tag == b.Tag && a.Ind1 == b.Ind1 && a.Ind2 == b.Ind2 && a.Value == b.Value && slices.Equal(a.Subfields, b.Subfields)
}

func hasStrictEntryElement(d *schema.Dialect, f *marc.Field, row *schema.Field) bool {
	return row.Role.IsAccessPoint() && row.Tag == f.Tag && f.Tag[0] != '9' && slices.Contains(d.Usage.StrictEntryElement, f.Tag[1:])
}

// checkEntryElement finds an access point without $a, or with two. A heading
// has one entry element whatever else its table allows, so this needs no table.
func (c *checker) checkEntryElement(i int, row *schema.Field) {
	f := &c.record.MARC.Fields[i]
	strict := hasStrictEntryElement(c.schema, f, row)
	if strict && count(f, 'a') > 1 && count(f, '1') == 0 {
		c.report("repeated-subfield", i, "finding.repeated-subfield", "code", "a")
	}
	switch {
	case !strict && (row.Source.Severity == "" || row.Subfield('a') == nil):
	case clean(f.Subfield('a')) != "":
	case c.schema.Usage.TitleAlone && f.Subfield('t') != "":
	case c.schema.Usage.SubdivisionsAlone && isSubdivisionsAlone(f, row):
	case c.takesItsTargetsHeading(i, row):
	default:
		c.report("missing-subfield", i, "finding.missing-subfield").warnUnless(strict)
	}
}

// takesItsTargetsHeading reports whether a field has an id that leads to a record, and no text under a mistyped code.
func (c *checker) takesItsTargetsHeading(i int, row *schema.Field) bool {
	related := c.record.Related
	n, found := slices.BinarySearchFunc(related, i, func(t Tracing, field int) int { return t.field - field })
	return found && related[n].idOnly && related[n].Target != "" && subfield(&c.record.MARC.Fields[i], row, schema.Unknown) == ""
}

func isSubdivisionsAlone(f *marc.Field, row *schema.Field) bool {
	return row.Kind.Entity == string(Topic) && indexOfCode(f, 'a') < 0 &&
		clean(subfield(f, row, schema.SubdivisionText)) != ""
}

func count(f *marc.Field, code rune) (n int) {
	for _, s := range f.Subfields {
		if s.Code == code {
			n++
		}
	}
	return n
}

// checkTwins finds a tracing that was entered twice.
func (c *checker) checkTwins() {
	r := c.record
	if len(r.Parallel) < 2 && len(r.Variants) < 2 && len(r.Related) < 2 {
		return
	}
	firsts := map[string]int{}
	var key []byte
	for t := range r.tracings() {
		f := &r.MARC.Fields[t.field]
		key = append(key[:0], f.Tag...)
		for _, s := range f.Subfields {
			key = append(utf8.AppendRune(append(key, 0), s.Code), s.Value...)
		}
		first, seen := firsts[string(key)]
		if !seen {
			firsts[string(key)] = t.field
			continue
		}
		// With other indicators, the cataloguer must say which of the two is right.
		d := c.report("repeated-tracing", t.field, "finding.repeated-tracing", "heading", c.quote(&t.Heading))
		if sameField(f, &r.MARC.Fields[first]) {
			d.offerRemoval()
		}
	}
}
