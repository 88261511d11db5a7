package render

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// printedText is all the words of an entry's headings, labels and mappings, folded.
func printedText(e *Entry) string {
	texts := []string{e.Heading}
	for _, t := range slices.Concat(e.Parallel, e.Variants, e.Related, e.Mappings) {
		texts = append(texts, t.LeadIn, t.Heading, t.Label)
	}
	return authority.Fold(strings.Join(texts, " "))
}

func TestEverySubfieldOfARealAccessPointIsAccountedFor(t *testing.T) {
	names, _ := filepath.Glob("../../shared/data/*/*")
	if len(names) == 0 {
		t.Skip("no real authority files in ../shared/data")
	}
	r := must(New(Options{Language: "en"}))
	for _, name := range names {
		file, printed, leftOut := must(authority.Load(name)), 0, 0
		for n := range file.Len() {
			record := file.Record(n)
			d, text := schema.Named(string(record.Dialect)), printedText(must(r.Entry(record)))
			for _, f := range record.MARC.Fields {
				row := d.Field(f.Tag)
				if row == nil && d.Fallback(f.Tag) != nil && !d.IsLocal(f.Tag) && f.Tag[0] != '1' {
					t.Errorf("%s, record %s: the schema has no row for %s", name, record.ID, f.Tag)
				}
				if row == nil || !row.Role.IsAccessPoint() {
					continue
				}
				for _, s := range f.Subfields {
					switch meaning := row.Meaning(s.Code); {
					case row.Role == schema.Subdivision, meaning != schema.Unknown && !meaning.IsHeadingText():
						leftOut++
					case meaning.IsHeadingText() && (strings.Contains(text, authority.Fold(s.Value)) || isFact(d, &f)):
						printed++
					default:
						t.Errorf("%s, record %s: %s $%c%s is lost", name, record.ID, f.Tag, s.Code, s.Value)
					}
				}
			}
		}
		if t.Logf("%s: %d subfields printed, %d left out by the schema", filepath.Base(name), printed, leftOut); printed == 0 {
			t.Errorf("%s: nothing was counted", name)
		}
	}
}

// isFact reports whether the schema takes a related heading for a fact about the entity.
func isFact(d *schema.Dialect, f *marc.Field) bool {
	code := d.Designator(f.Subfield('4'))
	return code != nil && code.Fact != ""
}
