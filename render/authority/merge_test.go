package authority

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/marc"
)

const deletedLeader = "LDR 00000dz  a2200000n  4500\n"

func readText(t *testing.T, o Options, records ...string) *File {
	t.Helper()
	f, err := Read(marc.NewReader(strings.NewReader(strings.Join(records, "\n\n")), "test"), o)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// merges tells each record's former ids in brackets, where its links lead after >, and its successors after =.
func merges(f *File) string {
	var all []string
	for n := range f.Len() {
		text := f.ID(n)
		if former := f.FormerIDs(n); former != nil {
			text += fmt.Sprintf("%q", former)
		}
		for _, t := range f.Record(n).Related {
			text += " >" + t.Target
		}
		for _, t := range f.Record(n).Successors {
			text += " =" + t.Target
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

func TestANumberThatWasTakenOverLeadsToTheSurvivor(t *testing.T) {
	const (
		survivor = "001 a2\n035 ## $za1\n150 ## $aKites"
		link     = "001 a9\n150 ## $aToys\n550 ## $aGliders$0a1"
		deleted  = deletedLeader + "001 a1\n150 ## $aGliders"
	)
	for _, c := range []struct {
		name    string
		records []string
		want    string
	}{
		{"the old record is gone", []string{survivor, link}, `a2["a1"]; a9 >a2`},
		{"it is deleted", []string{deleted, survivor, link}, `a1 =a2; a2["a1"]; a9 >a2`},
		{"it is deleted, and spelt otherwise", []string{deletedLeader + "001 A 1", survivor}, `A 1 =a2; a2["A 1"]`},
		{"it is in use", []string{"001 a1\n150 ## $aGliders", survivor, link}, `a1; a2; a9 >a1`},
		{"two claim it", []string{survivor, "001 a3\n035 ## $za1\n150 ## $aTops", link}, `a2; a3; a9 >`},
		{"two claim a deleted record", []string{deleted, survivor, "001 a3\n035 ## $za1\n150 ## $aTops", link}, `a1; a2; a3; a9 >a1`},
		{"a chain", []string{deletedLeader + survivor, "001 a3\n035 ## $za2\n150 ## $aTops", link}, `a2 =a3; a3["a2" "a1"]; a9 >a3`},
		{"a chain that repeats the number", []string{deletedLeader + survivor, "001 a3\n035 ## $za2$za1\n150 ## $aTops", link}, `a2 =a3; a3["a2" "a1"]; a9 >a3`},
		{"the survivor was deleted", []string{deletedLeader + survivor, link}, `a2["a1"]; a9 >a2`},
		{"a loop", []string{deletedLeader + survivor, deleted + "\n035 ## $za2"}, `a2["a1"]; a1["a2"]`},
		{"a successor's id was taken over", []string{deletedLeader + "001 a0\n682 ## $0a1", survivor}, `a0 =a2; a2["a1"]`},
		{"the old record names other successors", []string{deleted + "\n682 ## $0a2$0a9", survivor, link}, `a1 =a2 =a9; a2["a1"]; a9 >a1`},
		{"the survivor links to it", []string{survivor + "\n550 ## $aGliders$0a1"}, `a2["a1"] >`},
		{"another system's number", []string{"001 2\n035 ## $z(X)1\n150 ## $aKites", "001 9\n150 ## $aToys\n550 ## $aAny$0(X)1"}, `2; 9 >2`},
		{"an update drops the claim", []string{survivor, link, "001 a2\n150 ## $aKites"}, `a2; a9 >`},
	} {
		if got := merges(readText(t, Options{Dialect: MARC21, Replace: true}, c.records...)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestOnlyPublicSubfieldsGiveFormerNumbers(t *testing.T) {
	const sudoc = "001 026386925\n035 ## $a02820460X$9sudoc\n035 ## $a111111111$9other\n035 ## $aFRBNF118644224$zFRBNF11864422\n250 ## $aCerfs-volants"
	for private, want := range map[string]string{
		"999":   "[02820460X] [02820460X FRBNF11864422] true",
		"035$z": "[02820460X] [02820460X] true",
		"035$a": "[] [FRBNF11864422] false",
		"035$9": "[] [FRBNF11864422] false",
		"035":   "[] [] false",
	} {
		f := readText(t, Options{Dialect: UNIMARC, Privacy: Privacy{Private: []string{private}}}, sudoc)
		_, found := f.Survivor("02820460x")
		if got := fmt.Sprint(f.FormerIDs(0), f.FormerNumbers(0), found); got != want {
			t.Errorf("with %s private: got %s, want %s", private, got, want)
		}
	}
}

func TestSurvivorTakesAnyUsualSpellingAndFindTakesNone(t *testing.T) {
	f := readText(t, Options{}, "001 n  90000001\n003 DLC\n010 ## $an  90000001$zn  90000002\n100 1# $aHalvorn, Edda")
	for _, number := range []string{"n 90000002", "N90000002", "(DLC)n  90000002", "http://id.loc.gov/authorities/names/n90000002"} {
		if n, found := f.Survivor(number); !found || n != 0 {
			t.Errorf("%s has no survivor", number)
		}
		if _, found := f.Find(number); found {
			t.Errorf("%s is taken for an id", number)
		}
	}
	if _, found := f.Survivor("n 90000001"); found {
		t.Error("the record's own id has a survivor")
	}
}
