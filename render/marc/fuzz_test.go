package marc

import (
	"strings"
	"testing"
	"unicode/utf8"
)

// fuzz seeds a reader with the spellings that its format claims. Whatever the
// input, reading must end, say something, and give only valid UTF-8.
func fuzz(f *testing.F, claims func(input string) bool) {
	for _, c := range spellings {
		if len(c[0]) < 2000 && claims(c[0]) {
			f.Add(c[0])
		}
	}
	f.Fuzz(func(t *testing.T, input string) {
		got := read(input)
		if len(got.records)+len(got.faults)+len(got.warnings) == 0 && !strings.HasPrefix(input, "PK") {
			t.Error("neither a record nor a message")
		}
		for _, r := range got.records {
			valid := utf8.ValidString(r.Leader) && utf8.Valid(AppendTagged(nil, r))
			for _, field := range r.Fields {
				valid = valid && utf8.ValidString(field.Tag+" "+field.Value)
				for _, s := range field.Subfields {
					valid = valid && utf8.ValidString(s.Value)
				}
			}
			if !valid {
				t.Errorf("not UTF-8: %+v", r)
			}
		}
	})
}

func isArchive(s string) bool { return strings.HasPrefix(s, "PK") || strings.HasPrefix(s, "\x1f\x8b") }
func isISO(s string) bool     { return strings.Contains(s, fieldEnd) && !isArchive(s) }

func FuzzISO2709(f *testing.F) { fuzz(f, isISO) }
func FuzzXML(f *testing.F)     { fuzz(f, xmlStart.MatchString) }
func FuzzJSON(f *testing.F)    { fuzz(f, jsonStart.MatchString) }
func FuzzArchive(f *testing.F) { fuzz(f, isArchive) }

// FuzzText covers typed text, MarcEdit, Aleph and yaz, which share a reader.
func FuzzText(f *testing.F) {
	fuzz(f, func(s string) bool {
		return !isISO(s) && !isArchive(s) && !xmlStart.MatchString(s) && !jsonStart.MatchString(s)
	})
}
