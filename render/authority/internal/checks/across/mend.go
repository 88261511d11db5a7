package across

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// relinked returns a tracing's field with the heading and id of a successor. The link keeps its agency's prefix.
func relinked(r *checks.Record, t *checks.Tracing, oldID string, successor *checks.Record) (marc.Field, bool) {
	mended, ok := withHeadingOf(r, t, successor)
	if !ok || len(t.Links) != 1 || oldID == "" {
		return mended, false
	}
	prefix, endsInID := strings.CutSuffix(t.Links[0], oldID)
	at := slices.IndexFunc(mended.Subfields, func(s marc.Subfield) bool {
		return !t.Row.Meaning(s.Code).IsHeadingText() && strings.TrimSpace(s.Value) == t.Links[0]
	})
	if !endsInID || at < 0 {
		return mended, false
	}
	mended.Subfields[at].Value = prefix + successor.ID
	return mended, true
}

// withHeadingOf returns the field of a tracing of r, with the target's heading in place of its own.
// The control subfields stay.
func withHeadingOf(r *checks.Record, t *checks.Tracing, target *checks.Record) (mended marc.Field, ok bool) {
	mended = r.CopyOf(t.Field)
	h := headingInScript(target, scriptOf(r, &t.Heading))
	inOtherScript := mended.Tag != t.Tag
	if h == nil || target.Schema != r.Schema || inOtherScript || embedsFields(h) || embedsFields(&t.Heading) {
		return mended, false
	}
	row := r.Schema.Field(mended.Tag[:1] + h.Tag[1:])
	if t.Row.Kind.Name == h.Row.Kind.Name { // UNIMARC has several tags for a related person or body
		row = t.Row
	}
	if row == nil || row.Role != schema.Related {
		return mended, false
	}
	isOldText := func(s marc.Subfield) bool { return t.Row.Meaning(s.Code).IsHeadingText() }
	at := slices.IndexFunc(mended.Subfields, isOldText)
	mended.Subfields = slices.DeleteFunc(mended.Subfields, isOldText)
	if at < 0 {
		at = len(mended.Subfields)
	}
	source := target.CopyOf(h.Field)
	text := slices.DeleteFunc(source.Subfields, func(s marc.Subfield) bool {
		return !h.Row.Meaning(s.Code).IsHeadingText()
	})
	mended.Tag = row.Tag
	mended.Ind1, mended.Ind2 = source.Ind1, source.Ind2
	mended.Subfields = slices.Insert(mended.Subfields, at, text...)
	return mended, true
}

func embedsFields(h *checks.Heading) bool { return h.Parts[0].Embedded != nil }

// scriptOf returns the code of the script that one of a record's headings names, or "".
func scriptOf(r *checks.Record, h *checks.Heading) string {
	f := &r.MARC.Fields[h.Field]
	return fields.Subfield(f, h.Row, schema.Script) + fields.Subfield(f, h.Row, schema.Scripts)
}

// headingInScript returns the record's only heading, or of several the one in the script. It is nil if there is none.
func headingInScript(r *checks.Record, script string) *checks.Heading {
	if len(r.Heading.Parts) == 0 {
		return nil
	}
	headings := []*checks.Heading{&r.Heading}
	for i := range r.Parallel {
		if h := &r.Parallel[i].Heading; h.Row.Role == schema.Heading && r.MARC.Fields[h.Field].Tag == h.Tag {
			headings = append(headings, h)
		}
	}
	if len(headings) == 1 {
		return headings[0]
	}
	for _, h := range headings {
		if script != "" && script == scriptOf(r, h) {
			return h
		}
	}
	return nil
}
