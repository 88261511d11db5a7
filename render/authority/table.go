package authority

import (
	"iter"

	"kazalka/render/internal/schema"
)

// A Table is what COMARC/A allows in a field.
//
// Deprecated: It served the workbench, which now reads the schema. Use [File.Check] to hold records to their tables.
type Table struct {
	Repeatable                     bool
	Indicators                     [2]string // the values that each may take; a blank is a space
	Subfields, RepeatableSubfields string    // codes
}

// FieldTable returns the table by which a COMARC/A field is checked, if it is known.
//
// Deprecated: See [Table].
func FieldTable(tag string) (t Table, known bool) {
	row := schema.COMARC().Field(tag)
	if row == nil || row.Source.Severity == "" {
		return Table{}, false
	}
	t = Table{Repeatable: row.Repeats == schema.Freely, Indicators: row.Indicators}
	for _, s := range row.Subfields {
		t.Subfields += string(s.Code)
		if s.Repeats {
			t.RepeatableSubfields += string(s.Code)
		}
	}
	return t, true
}

// RelationCodes yields the codes of COMARC/A's $5, in the order of its manual.
//
// Deprecated: It served the workbench, which now reads the schema. A [Tracing] has the Relation of its code.
func RelationCodes() iter.Seq2[string, Relation] {
	return func(yield func(string, Relation) bool) {
		for _, c := range schema.COMARC().Codes {
			if !yield(c.Value, Relation(c.Relation)) {
				return
			}
		}
	}
}
