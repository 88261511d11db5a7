package workbench

import (
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// "New record" puts fields with empty subfields into the editor, as in "550 ## $5g$a".

func isEmpty(s marc.Subfield) bool { return strings.TrimSpace(s.Value) == "" }

// isUnfilled reports whether a field has empty subfields, and nothing else but a relationship code.
func isUnfilled(dialect authority.Dialect, f marc.Field) bool {
	row := schema.Named(string(dialect)).Field(f.Tag)
	for _, s := range f.Subfields {
		isRelation := row != nil && row.Meaning(s.Code).IsRelation()
		if !isEmpty(s) && !isRelation {
			return false
		}
	}
	return slices.ContainsFunc(f.Subfields, isEmpty)
}

// noteUnfilledFields puts one note in place of the errors of each field that is still to be filled in.
func (r *request) noteUnfilledFields(typed *reading, findings []finding) []finding {
	type place struct{ record, field int }
	unfilled := map[place]bool{}
	awaitsHeading := map[int]bool{} // by record
	var notes []finding
	for n := range typed.len() {
		record := typed.file.Record(n)
		for i, f := range record.MARC.Fields {
			if !isUnfilled(record.Dialect, f) {
				continue
			}
			unfilled[place{n, i}] = true
			if strings.HasPrefix(f.Tag, headingBlock(record.Dialect)) {
				awaitsHeading[n] = true
			}
			note := authority.Finding{Severity: "note", Line: f.Line, Tag: f.Tag, Field: i}
			note.Message = r.catalog.Say("workbench.unfilled")
			notes = append(notes, r.worded(finding{Finding: note, record: n}))
		}
	}
	kept := slices.DeleteFunc(findings, func(f finding) bool {
		return unfilled[place{f.record, f.Field}] || f.Rule == "missing-heading" && awaitsHeading[f.record]
	})
	return append(kept, notes...)
}

// headingBlock returns the first digit of the tags of a dialect's headings.
func headingBlock(dialect authority.Dialect) string {
	if dialect == authority.MARC21 {
		return "1"
	}
	return "2"
}

// marcXML gives the records of the editor as MARCXML, private fields included. It leaves out empty
// subfields and unfilled fields. It refuses a text with a line that cannot be read, which would be lost.
func (r *request) marcXML() (any, error) {
	typed, err := r.readTyped(r.body)
	if err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(typed.faults, func(f fault) bool { return f.severity == "error" }); i >= 0 {
		return nil, message.New("workbench.unreadable-line", "line", max(typed.faults[i].Place.Line, 1))
	}
	out := []byte(marc.XMLHeader)
	for n := range typed.len() {
		out = marc.AppendXML(out, filledPart(typed.file.Record(n)))
	}
	return append(out, marc.XMLFooter...), nil
}

func filledPart(record *authority.Record) *marc.Record {
	filled := *record.MARC
	filled.Fields = nil
	for _, f := range record.MARC.Fields {
		if !isUnfilled(record.Dialect, f) {
			f.Subfields = slices.DeleteFunc(slices.Clone(f.Subfields), func(s marc.Subfield) bool { return s.Value == "" })
			filled.Fields = append(filled.Fields, f)
		}
	}
	return &filled
}
