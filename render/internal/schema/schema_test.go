package schema

import (
	"fmt"
	"strings"
	"testing"
)

const head = "[sources]\nmanual | error | x\n[kinds]\nbody | body | body | a b | - | body: a b\n[access points]\nx | subdivision\n3 | link\n[fields]\n"

func TestARowIsRead(t *testing.T) {
	d, err := parse("test", head+"001 | data | - | public | once | - | =id | manual\n"+
		"410 | variant | body | private | language | #1 0-9 | a@place:code b+ r=omitted k+! 6 | manual", nil)
	if err != nil {
		t.Fatal(err)
	}
	f := d.Field("410")
	got := fmt.Sprintf("%v %s %v %v %q %v %v", f.Role, f.Kind.Name, f.Public, f.Repeats == InAnotherLanguage, f.Indicators, f.NonFiling, f.Subfields)
	const want = `variant body false true [" 1" "0123456789"] true ` +
		"[{97 false false text place code []} {98 true false text   []} {114 false false omitted   []} " +
		"{107 true true text   []} {54 false false omitted   []}]"
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if got := fmt.Sprint(f.Meaning('x'), f.Meaning('3'), f.Meaning('q'), f.Meaning('Q'), f.Meaning('б'), f.Subfield('x'), d.Places(ID)); got != "subdivision link text unknown unknown <nil> [{001 0}]" {
		t.Error(got)
	}
}

func TestAWrongRowIsNamed(t *testing.T) {
	const good = "410 | variant | body | public | many | ? ? | a | manual"
	for wrong, want := range map[[2]string]string{
		{"variant", "varient"}: `"varient" is none of`, {"body", "bodi"}: "no kind of heading", {"public", "open"}: "public or private",
		{"many", "often"}: `"often" is none of`, {"? ?", "?"}: "two indicators", {"| a |", "| a a |"}: "stands twice",
		{"| a |", "| ab |"}: "misspelt", {"| a |", "| a=thing |"}: `"thing" is none of`, {"manual", "hearsay"}: "no source",
		{"410", "41"}: "three digits", {"| manual", ""}: "8 columns",
	} {
		_, err := parse("test", head+strings.Replace(good, wrong[0], wrong[1], 1), nil)
		if err == nil || !strings.Contains(err.Error(), "test.txt:9: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", wrong[1], err)
		}
	}
}

func TestAWrongRowOfAnotherTableIsNamed(t *testing.T) {
	for rows, want := range map[string]string{
		"[usage]\nextended | perhaps": `"extended" cannot be "perhaps"`,
		"[usage]\nextendet | yes":     `"extendet" cannot be "yes"`,
		"[coded data]\n120 | a | sex": `"sex" is no code list`,
		"[coded data]\n121 | a | sex": "no row above has 121 $a",
		"[spans]\n120 | a | b":        "no row above has 120 $b",
	} {
		_, err := parse("test", head+"120 | data | - | public | once | ? ? | a | manual\n"+rows, nil)
		if err == nil || err.Error() != "schema: test.txt:11: "+want {
			t.Errorf("%q: %v", rows, err)
		}
	}
}

func TestLocalTags(t *testing.T) {
	for tag, want := range map[string][3]bool{
		"950": {false, true, true}, "190": {false, true, true}, "590": {true, true, true}, "039": {true, true, true},
		"CAT": {true, true, true}, "245": {false, false, false},
	} {
		if got := [3]bool{COMARC().IsLocal(tag), UNIMARC().IsLocal(tag), MARC21().IsLocal(tag)}; got != want {
			t.Errorf("%s: %v", tag, got)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		mustParse("comarc", comarcFile, mustParse("unimarc", unimarcFile, nil))
		mustParse("marc21", marc21File, nil)
	}
}
