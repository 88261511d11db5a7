package match

import (
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// thesaurusOfRecord returns the list of headings that an authority record says it belongs to, or "".
func thesaurusOfRecord(r *authority.Record) string {
	d := schema.Named(string(r.Dialect))
	if name := r.MARC.Field(d.ThesaurusIn.Tag).Subfield(d.ThesaurusIn.Code); name != "" {
		return strings.Clone(thesaurusNamed(name, d)) // the record's memory is used again
	}
	fixed := r.MARC.Field(d.ThesaurusAt.Tag)
	if fixed == nil || len(fixed.Value) <= d.ThesaurusAt.Offset {
		return ""
	}
	return d.ThesaurusByCode(rune(fixed.Value[d.ThesaurusAt.Offset]))
}

// thesaurusOfField returns the list of headings that a bibliographic field says it comes from, or "".
func thesaurusOfField(f *marc.Field, row *schema.Controlled, d *schema.Dialect) string {
	isSubject := row.Subdivisions != ""
	if name := f.Subfield('2'); name != "" || !isSubject {
		return thesaurusNamed(name, d)
	}
	return d.ThesaurusByIndicator(f.Ind2)
}

// thesaurusNamed leaves out a language or edition after a slash, as in "yso/fin".
func thesaurusNamed(name string, d *schema.Dialect) string {
	name, _, _ = strings.Cut(name, "/")
	return d.ThesaurusByName(strings.ToLower(strings.Trim(name, " .")))
}
