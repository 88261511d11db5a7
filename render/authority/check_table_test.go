package authority_test

import (
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

func TestCOMARCDefinitions(t *testing.T) {
	for tag, want := range map[string]struct {
		repeats                            bool
		first, second, subfields, repeated string
	}{
		"001": {false, " ", " ", "abcgx", ""},
		"010": {false, "", "", "ayz", "yz"},
		"100": {false, "", "", "bcdg", ""},
		"101": {false, "", "", "a", "a"},
		"102": {false, "", "", "ab", "ab"},
		"106": {false, "", "", "a", ""},
		"120": {false, "", "", "ab", ""},
		"200": {false, " ", "01", "abcdfr79", "c"},
		"210": {false, "01", "012", "abcdefghxz79", "bcexz"},
		"400": {true, " ", "01", "abcdfgjxyz235789", "cjxyz"},
		"410": {true, "01", "012", "abcdefghjxz235789", "bcejxz"},
		"443": {true, " ", "12", "atjxyz23589", "jxyz"},
		"450": {true, " ", " ", "ajxyz23589", "jxyz"},
		"480": {true, " ", " ", "axyz23589", "xyz"},
		"500": {true, " ", "01", "abcdf3579", "c"},
		"510": {true, "01", "012", "abcdefgh3579", "bce"},
		"520": {true, " ", " ", "acf359", ""},
		"700": {true, " ", "01", "abcdf23789", "c"},
		"710": {false, "01", "012", "abcdefgh23789", "bce"},
		"715": {true, " ", " ", "axz289", "xz"},
		"740": {true, " ", " ", "at289", ""},
	} {
		table := authority.Table{
			Repeatable: want.repeats, Indicators: [2]string{want.first, want.second},
			Subfields: want.subfields, RepeatableSubfields: want.repeated,
		}
		if got, known := authority.FieldTable(tag); !known || got != table {
			t.Errorf("%s: %+v, want %+v", tag, got, table)
		}
	}
	if _, known := authority.FieldTable("415"); known {
		t.Error("the table of 415 is a guess, and is given as known")
	}
}

func TestCOMARCListsOfTagsAndScripts(t *testing.T) {
	for _, c := range []struct{ field, values, want string }{
		{"? ## $aeng", "101 102 106 120 128 150 152 154 160 180 310 320 330 340 356", ""},
		{"? 0# $aText", "300 305", ""},
		{"? ## $de0143000", "123", ""},
		{"? ## $aeng", "103 110 151 301 350 411 512", "unknown-field"},
		{"410 02 $7?$aX", "ba ca cb cc da db dc ea fa ga ha ia ja ka la ma mb zz", ""},
		{"410 02 $7?$aX", "bb cy b BA", "unknown-script"},
		{"410 02 $9?$aX", "slv scr scc und mul zxx mis |||", ""},
		{"410 02 $9?$aX", "sl slovene", "unknown-language"},
	} {
		for value := range strings.FieldsSeq(c.values) {
			field := strings.Replace(c.field, "?", value, 1)
			if got := brokenRules(checktest.Read(t, comarc, "210 02 $aOwn\n"+field)); got != c.want {
				t.Errorf("%s: %q, want %q", field, got, c.want)
			}
		}
	}
}

func TestSeverityOfEachRule(t *testing.T) {
	const one, two = "001 1\n210 02 $aA\n", "\n\n001 2\n210 02 $aB\n"
	for want, records := range map[string]string{
		"error missing-heading":       "001 1\n410 02 $aX",
		"warning unknown-field":       one + "411 02 $aX",
		"error repeated-field":        one + "210 02 $aB",
		"warning repeated-tracing":    one + "410 02 $aX\n410 02 $aX",
		"error wrong-indicator":       one + "410 03 $aX",
		"error missing-subfield":      one + "410 02 $bX",
		"error unknown-subfield":      one + "410 02 $aX$qY",
		"error repeated-subfield":     one + "410 02 $aX$aY",
		"warning unknown-relation":    one + "410 02 $5q$aX",
		"warning unknown-language":    one + "410 02 $9slovene$aX",
		"warning unknown-script":      one + "410 02 $7cy$aX",
		"warning garbled-text":        one + "410 02 $aTro?an",
		"error bad-isni":              one + "010 ## $a0000000121666378",
		"warning mixed-script":        "210 02 $aМaтица",
		"warning eth-for-dstroke":     "200 #0 $aÐurić",
		"warning name-form":           "200 #0 $aAndrić$bIvo",
		"warning impossible-dates":    "200 #1 $aAndrić$bIvo$f1975-1892",
		"error duplicate-id":          one + "\n001 1\n210 02 $aB",
		"warning duplicate-heading":   one + "\n001 2\n210 02 $aA",
		"warning variant-is-heading":  one + "410 02 $aB" + two,
		"error missing-target":        one + "510 02 $39$aX" + two,
		"error deleted-target":        one + "510 02 $32$aB\n\nID=2\n001 ## $ad\n210 02 $aB",
		"warning stale-heading":       one + "510 02 $32$aOld" + two,
		"warning missing-return-link": one + "510 02 $5a$aB" + two,
		"error contradictory-return":  one + "510 02 $5a$aB" + two + "510 02 $5a$aA",
		"error broader-loop":          one + "510 02 $5g$31$aA" + two,
		"note links-leave-file":       one + "510 02 $39$aX",
	} {
		found := false
		for _, f := range checktest.Read(t, comarc, records).Check(authority.CheckOptions{}) {
			if found = true; f.Severity+" "+f.Rule != want || f.Message == "" || f.Remedy == "" {
				t.Errorf("want %s, got %s", want, f)
			}
		}
		if !found {
			t.Errorf("%s is not found", want)
		}
	}
}
