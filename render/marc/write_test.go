package marc

import (
	"flag"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"
)

var (
	anyText = rapid.Map(rapid.SliceOfN(rapid.OneOf(
		rapid.SampledFrom([]string{"$", "$a", " ", "20", "US", "{", "{dollar}", "|", "‡", "##", "\n", "\r", "\t", "\u00a0", "&amp;", "<b>", "]]>", `"`, "\u0098", "Name"}),
		rapid.StringMatching(`[\pL\pN\pP\pM]{0,4}`),
	), 0, 6), func(pieces []string) string { return strings.Join(pieces, "") })

	anyFieldValue = rapid.Custom(func(t *rapid.T) Field {
		f := Field{Tag: rapid.SampledFrom([]string{"000", "001", "008", "100", "200", "210", "260", "300", "410", "670", "830", "CAT"}).Draw(t, "tag")}
		for range rapid.IntRange(0, 3).Draw(t, "subfields") {
			f.Subfields = append(f.Subfields, Subfield{rapid.RuneFrom([]rune("abx025Qа$ ")).Draw(t, "code"), anyText.Draw(t, "text")})
		}
		if indicator := rapid.RuneFrom([]rune(" 012a|")); len(f.Subfields) > 0 {
			f.Ind1, f.Ind2 = indicator.Draw(t, "first"), indicator.Draw(t, "second")
		} else {
			f.Value = anyText.Draw(t, "value")
		}
		return f
	})

	anyRecord = rapid.Custom(func(t *rapid.T) *Record {
		return &Record{
			Leader: rapid.SampledFrom([]string{"", "00000nz  a2200000n  4500", "     cx  b22     3  45  "}).Draw(t, "leader"),
			Fields: rapid.SliceOfN(anyFieldValue, 1, 5).Draw(t, "fields"),
		}
	})
)

// The seed is fixed, so that a run can be repeated. -rapid.seed=0 draws a new one.
func init() { _ = flag.Set("rapid.seed", "1") }

func TestWrittenRecordsReadBackUnchanged(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		records := rapid.SliceOfN(anyRecord, 1, 4).Draw(t, "records")
		tagged, xml := []byte(nil), []byte(XMLHeader)
		for _, r := range records {
			tagged, xml = append(AppendTagged(tagged, r), '\n'), AppendXML(xml, r)
		}
		for _, written := range []string{string(tagged), string(xml) + XMLFooter} {
			got := read(written)
			diff := cmp.Diff(records, got.records, cmpopts.IgnoreTypes(Place{}), cmpopts.IgnoreFields(Field{}, "Line"))
			if diff != "" || len(got.warnings) > 0 {
				t.Fatalf("%q\nfaults %v, warnings %v\n%s", written, got.faults, got.warnings, diff)
			}
		}
	})
}
