package marc

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"
)

var (
	anyText = rapid.Map(rapid.SliceOfN(rapid.OneOf(
		rapid.SampledFrom([]string{"$", "$a", " ", "20", "US", "{", "{dollar}", "|", "‡", "##", "\n", "\r", "\t", "\u00a0", "&amp;", "<b>", "]]>", `"`, "\u0098", "Name",
			"<i>(A b c.)</i>", "*(A.)*", "**", "\u2028", "a", "an bx", "COMARC/A", "Име", "е", "\u200e", "ط", "\u00ad", "\u2011", " 830 ## ", "00000nz  a2200000n  4500", ";"}),
		rapid.StringMatching(`[\pL\pN\pP\pM]{0,4}`),
	), 0, 6), func(pieces []string) string { return strings.Join(pieces, "") })

	anyFieldValue = rapid.Custom(func(t *rapid.T) Field {
		f := Field{Tag: rapid.SampledFrom([]string{"000", "FMT", "SYS", "001", "008", "100", "150", "200", "210", "260", "300", "410", "670", "830", "CAT"}).Draw(t, "tag")}
		for range rapid.IntRange(0, 3).Draw(t, "subfields") {
			f.Subfields = append(f.Subfields, Subfield{rapid.RuneFrom([]rune("aaabx0257Qа$ ")).Draw(t, "code"), anyText.Draw(t, "text")})
		}
		if indicator := rapid.RuneFrom([]rune(" 012a|$č")); len(f.Subfields) > 0 {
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
	rapid.Check(t, func(t *rapid.T) { checkReadsBack(t, rapid.SliceOfN(anyRecord, 1, 4).Draw(t, "records")) })
}

func checkReadsBack(t rapid.TB, records []*Record) {
	tagged, xml := []byte(nil), []byte(XMLHeader)
	for _, r := range records {
		tagged, xml = append(AppendTagged(tagged, r), '\n'), AppendXML(xml, r)
	}
	for i, written := range []string{string(tagged), string(xml) + XMLFooter} {
		if i == 1 {
			records = withIDFirst(records)
		}
		if got := read(written); !slices.EqualFunc(records, got.records, sameRecord) || len(got.warnings) > 0 {
			diff := cmp.Diff(records, got.records, cmpopts.IgnoreTypes(Place{}), cmpopts.IgnoreFields(Field{}, "Line"))
			t.Fatalf("%.2000q\nfaults %v, warnings %v\n%.2000s", written, got.faults, got.warnings, diff)
		}
	}
}

// withIDFirst returns the records in the order of fields that MARCXML gives them.
func withIDFirst(records []*Record) (moved []*Record) {
	for _, r := range records {
		fields := slices.Clone(r.Fields)
		if i := slices.IndexFunc(fields, func(f Field) bool { return f.Tag == "000" && f.Value != "" }); i > 0 {
			fields = slices.Insert(slices.Delete(fields, i, i+1), 0, r.Fields[i])
		}
		moved = append(moved, &Record{Leader: r.Leader, Fields: fields})
	}
	return moved
}

// sameRecord leaves places aside. cmp would take seconds over a real file.
func sameRecord(a, b *Record) bool {
	return a.Leader == b.Leader && slices.EqualFunc(a.Fields, b.Fields, func(f, g Field) bool {
		return f.Tag == g.Tag && f.Ind1 == g.Ind1 && f.Ind2 == g.Ind2 && f.Value == g.Value && slices.Equal(f.Subfields, g.Subfields)
	})
}

func TestOnlyAnUnusualRecordNeedsAnEmptyLeader(t *testing.T) {
	for text, needs := range map[string]bool{typical: false, "210 02 $aA\n410 02 $aB\n300 0# $aC\n": false, "001 7\n": true, "001 7\n210 02 $aA\n001 8\n": true} {
		written := string(AppendTagged(nil, read("LDR\n" + text).records[0]))
		if fields, has := strings.CutPrefix(written, "LDR \n"); has != needs || fields != text {
			t.Errorf("%q", written)
		}
	}
}

func TestMARCXMLHasALeaderAndNo000(t *testing.T) {
	const id = `<?kazalka supplied?><controlfield tag="001">7</controlfield>` + "\n"
	supplied := func(leader string) string { return "<record>\n<?kazalka supplied?><leader>" + leader + "</leader>\n" }
	for text, start := range map[string]string{
		"ID=7\n001 ## $ac$by$cb\n210 02 $aM": supplied("00000cy  b2200000   450 ") + id + `<datafield tag="001"`,
		"001 ## $ar\n200 #1 $aM":             supplied("00000dx   2200000   450 "),
		"250 ## $aM\n320 ## $aN\nID=7":       supplied("00000nz   2200000   450 ") + id + `<datafield tag="250"`,
		"100 ## $a20060808a\n260 ## $aM":     supplied("00000nx   2200000   450 "),
		"150 ## $aM\n260 ## $aN\n299 ## $aO": supplied("00000nz  a2200000n  4500"),
		"ID=7\nLDR     čcx\n001 8":           `<record id="7">` + "\n<leader>     cx                 </leader>\n" + `<controlfield tag="001">8<`,
		"LDR  cx j22 3 45 \n001 8":           "<record>\n<leader>     cx  j22     3  45  </leader>",
	} {
		if got := string(AppendXML(nil, read(text).records[0])); !strings.HasPrefix(got, start) || strings.Contains(got, `tag="000"`) {
			t.Errorf("%q gives %q", text, got)
		}
	}
}

func TestYazReadsWhatIsWritten(t *testing.T) {
	if _, err := exec.LookPath("yaz-marcdump"); err != nil && os.Getenv("CI") == "" {
		t.Skip("yaz-marcdump is not installed")
	}
	records := drain(Open("../../testdata/sample.txt", "../../cmd/render/starter/records.txt")).records
	xml := []byte(XMLHeader)
	for _, r := range records {
		xml = AppendXML(xml, r)
	}
	dir := folderOf(t, map[string]string{"a.xml": string(xml) + XMLFooter})
	out, err := exec.Command("yaz-marcdump", "-i", "marcxml", "-o", "marc", filepath.Join(dir, "a.xml")).CombinedOutput()
	got := read(string(out))
	if err != nil || len(got.records) != len(records) || len(got.faults)+len(got.warnings) > 0 {
		t.Fatalf("%d of %d records, %v, faults %v, warnings %v", len(got.records), len(records), err, got.faults, got.warnings)
	}
	for i, r := range records {
		if again := got.records[i]; again.id() != r.id() || len(again.Fields) != len(r.Fields) {
			t.Errorf("record %q comes back as %q", r.id(), AppendTagged(nil, again))
		}
	}
}
