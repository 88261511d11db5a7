package authority

import (
	"strings"
	"testing"

	"kazalka/render/marc"
)

func read(t *testing.T, records string) *File {
	t.Helper()
	f, err := Read(marc.NewReader(strings.NewReader(records), "test"), Options{})
	if err != nil {
		t.Fatalf("%q: %v", records, err)
	}
	return f
}

func TestDialectAndID(t *testing.T) {
	for _, c := range []struct {
		record  string
		dialect Dialect
		id      string
	}{
		{"001 ## $a80-123456\n210 02 $aX", COMARC, "80-123456"},
		{"COBISS.SI-ID 12\n001 ## $an$bx$cb\n150 ## $ay\n210 02 $aX", COMARC, "12"},
		{"001 7\n100 ## $a20121025              frey50            \n200 ## $aX", UNIMARC, "7"},
		{"035 ## $a(X)5\n200 #1 $7ba0yba0y$aX", UNIMARC, "(X)5"},
		{"024 7# $ahttp://example.org/1\n150 ## $aTopic\n260 ## $isee$aOther", MARC21, "http://example.org/1"},
	} {
		if r := read(t, c.record).Record(0); r.Dialect != c.dialect || r.ID != c.id {
			t.Errorf("%q: %s, id %s", c.record, r.Dialect, r.ID)
		}
	}
	if a, b := read(t, "200 #1 $aČop,$bM.").ID(0), read(t, "200 #1 $aČop$bM.").ID(0); a != b || a == read(t, "200 #1 $aCop$bM.").ID(0) {
		t.Errorf("ids made from headings: %s, %s", a, b)
	}
}

func TestLinks(t *testing.T) {
	const targets = "\n\n001 12\n210 02 $aOne\n\n001 FRBNF138761797\n210 02 $aTwo$bPart\n\n001 a\n210 02 $aTwin\n\n001 b\n210 02 $aTwin" +
		"\n\n001 n 79\n003 DLC\n024 7# $ahttp://example.org/x/5\n110 2# $aThree\n\n001 12\n210 02 $aClash"
	for field, want := range map[string]string{
		"210 02 $aX\n510 02 $312$aOld text":                      "12",
		"210 02 $aX\n510 02 $30012$aOld text":                    "12",
		"210 02 $aX\n510 02 $312$aClash":                         "12~2",
		"210 02 $aX\n510 02 $313876179$aOld text":                "FRBNF138761797",
		"210 02 $aX\n510 02 $3<nnn>$aTWO. Part":                  "FRBNF138761797",
		"210 02 $aX\n510 02 $2lc$312$aOne":                       "",
		"210 02 $aX\n510 02 $aTwin":                              "",
		"210 02 $aX\n550 ## $aOne":                               "",
		"110 2# $aXx\n510 2# $0(DLC)n79$aOld":                    "n 79",
		"110 2# $aXx\n510 2# $0(OTHER)n79$aOld":                  "",
		"110 2# $aXx\n510 2# $0https://example.org/x/5$aOld":     "n 79",
		"110 2# $aXx\n510 2# $0http://example.org/other/12$aOld": "",
	} {
		f := read(t, field+targets)
		got := f.Record(0).Related[0]
		if got.Target != want || want != "" && len(f.Backlinks(got.target)) != 1 {
			t.Errorf("%q leads to %q, want %q", field, got.Target, want)
		}
	}
}

func TestNonFilingIndicator(t *testing.T) {
	a, err := NewAlphabet("e h i m s t")
	if err != nil {
		t.Fatal(err)
	}
	f := read(t, "130 #4 $aThe Times\n\n130 #4 $aHē Times\n\n130 #0 $aTimes")
	want := string(a.AppendKey(nil, &f.Record(2).Heading))
	for n := range 2 {
		if got := string(a.AppendKey(nil, &f.Record(n).Heading)); got != want || a.Letter(got) != "T" {
			t.Errorf("record %d files as %q, want %q", n, got, want)
		}
	}
}
