package authority_test

import (
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

// labelled makes a record with a status and a type, coded as the dialect codes them.
func labelled(d authority.Dialect, status, kind string) string {
	switch d {
	case comarc:
		return "001 ## $a" + status + "$b" + kind + "\n210 02 $aOwn\n"
	case unimarc:
		return "LDR 00000" + status + kind + "  b2200000   450 \n210 02 $aOwn\n"
	}
	return "LDR 00000" + status + "z  a2200000n  4500\n008 860211nn|" + kind + "nnnnbabn\n110 2# $aOwn\n"
}

func TestStatuses(t *testing.T) {
	for code, want := range map[string][3]authority.Status{ // in COMARC, UNIMARC and MARC 21
		"n": {"", "", ""},
		"c": {"", "", ""},
		"a": {"", "", ""},
		"d": {"deleted", "deleted", "deleted"},
		"r": {"split", "split", ""},
		"s": {"", "", "split"},
		"x": {"", "", "deleted"},
		"o": {"", "", "deleted"},
	} {
		for i, d := range []authority.Dialect{comarc, unimarc, marc21} {
			file := checktest.Read(t, d, labelled(d, code, "x"))
			if got := file.Record(0).Status; got != want[i] || file.InUse(0) != (want[i] == "") {
				t.Errorf("%s: the status %s gives %q, want %q", d, code, got, want[i])
			}
		}
	}
}

func TestTypesOfRecord(t *testing.T) {
	for _, c := range []struct {
		dialect    authority.Dialect
		code, note string
		want       authority.Type
	}{
		{comarc, "x", "", "established"},
		{comarc, "y", "", "reference"},
		{comarc, "z", "", "explanatory"},
		{comarc, "x", "310 0# $aSee$bOther", "established"},
		{comarc, "|", "310 0# $aSee$bOther", "reference"},
		{comarc, "|", "320 ## $aText", "explanatory"},
		{comarc, "|", "305 0# $aSee also$bOther", "established"},
		{unimarc, "x", "", "established"},
		{unimarc, "y", "", "reference"},
		{unimarc, "z", "", "explanatory"},
		{unimarc, "x", "320 ## $aText", "established"},
		{marc21, "a", "", "established"},
		{marc21, "b", "", "reference"},
		{marc21, "c", "", "reference"},
		{marc21, "d", "", "established"},
		{marc21, "f", "", "established"},
		{marc21, "g", "", "reference"},
		{marc21, "|", "260 ## $iSee$aOther", "reference"},
		{marc21, "|", "664 ## $aSee$bOther", "reference"},
		{marc21, "|", "666 ## $aText", "explanatory"},
		{marc21, "|", "360 ## $aOther\n663 ## $aSee also$bOther\n665 ## $aText", "established"},
	} {
		if got := checktest.Read(t, c.dialect, labelled(c.dialect, "n", c.code)+c.note).Record(0).Type; got != c.want {
			t.Errorf("%s: the type %s with %q gives %s, want %s", c.dialect, c.code, c.note, got, c.want)
		}
	}
}

func TestSubfieldsThatNameSuccessors(t *testing.T) {
	for _, c := range []struct {
		dialect      authority.Dialect
		record, want string
	}{
		{comarc, "001 ## $ad$x11\n210 02 $aOwn", "11"},
		{comarc, "001 ## $ar$x11, 12\n210 02 $aOwn", "11 12"},
		{comarc, labelled(comarc, "d", "x") + "835 ## $aOne$bTwo", "12"},
		{comarc, labelled(comarc, "d", "x") + "835 ## $311", "11"},
		{comarc, labelled(comarc, "d", "x") + "835 ## $912", "12"},
		{comarc, labelled(comarc, "c", "x") + "835 ## $311", ""},
		{unimarc, labelled(unimarc, "d", "x") + "835 ## $aOne$bTwo", "12"},
		{unimarc, labelled(unimarc, "d", "x") + "835 ## $311", "11"},
		{unimarc, labelled(unimarc, "d", "x") + "835 ## $912", "12"},
		{marc21, labelled(marc21, "x", "a") + "682 ## $iOne$aTwo", "12"},
		{marc21, labelled(marc21, "s", "a") + "682 ## $iSplit$011$012", "11 12"},
	} {
		others := "\n\n001 11\n210 02 $aOne\n\n001 12\n210 02 $aTwo"
		if c.dialect == marc21 {
			others = strings.ReplaceAll(others, "210 02", "110 2#")
		}
		var ids []string
		for _, successor := range checktest.Read(t, c.dialect, c.record+others).Record(0).Successors {
			ids = append(ids, successor.Target)
		}
		if got := strings.Join(ids, " "); got != c.want {
			t.Errorf("%s %q: replaced by %q, want %q", c.dialect, c.record, got, c.want)
		}
	}
}
