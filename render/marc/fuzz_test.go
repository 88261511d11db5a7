package marc

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

// fuzz seeds a reader with the spellings that its format claims. Whatever the
// input, reading must end, say something, and give only valid UTF-8, which
// reads back as it was written.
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
			if len(r.Fields) == 0 || slices.ContainsFunc(r.Fields, func(f Field) bool { return scan.Number(f.Tag) < 0 }) {
				continue
			}
			written := string(AppendTagged(nil, r))
			// The mark spares a lone rare letter the guess at a code page.
			if again := read("\ufeff" + written); len(again.records) != 1 || string(AppendTagged(nil, again.records[0])) != written {
				t.Errorf("%q is read back as %q, faults %v", written, again.fields(), again.faults)
			}
		}
	})
}

func isArchive(s string) bool { return strings.HasPrefix(s, "PK") || strings.HasPrefix(s, "\x1f\x8b") }

func isISO(s string) bool { return strings.Contains(s, fieldEnd) && !isArchive(s) }

func FuzzISO2709(f *testing.F) { fuzz(f, isISO) }

func FuzzXML(f *testing.F) { fuzz(f, xmlStart.MatchString) }

func FuzzJSON(f *testing.F) { fuzz(f, jsonStart.MatchString) }

func FuzzArchive(f *testing.F) { fuzz(f, isArchive) }

// FuzzText covers typed text and every layout, which share a reader.
func FuzzText(f *testing.F) {
	for _, seed := range []string{
		"1. 200⊔1aKos bAna\n500⊔15e aVuk (Primer iz naše baze.)", "200 1 $аКос$5e - x\n300 0# $aNT$5元 830 ## $aX",
		"ARN 1\n1001 Kos, ǂd 1900\n670  A,\n1984 ǂb b", "a100 1  Kos,|d1900\n       x", "100 1  _aKos\n       _d1900",
		"FMT AU\n1001 |a Kos |d 1900\nSYS 000000001", ".000. |az n 0cza\n.100. 1 |aKos", "# 210: ^AKos^BA\n*****",
		"Data;Tag;Ind;Record\n\"$aA\nB\";210;2;1\n;;;", ";1;210;0;2;$aA;x", "200 # 1 $a Kos\n  $b Ana\n12\n\fHead",
	} {
		f.Add(seed)
	}
	fuzz(f, func(s string) bool {
		return !isISO(s) && !isArchive(s) && !xmlStart.MatchString(s) && !jsonStart.MatchString(s)
	})
}
