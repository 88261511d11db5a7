package identity

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

func parse(t *testing.T, text string) *marc.Record {
	t.Helper()
	m, err := marc.NewReader(strings.NewReader(text), "test").Read()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// record reads tagged text. private names subfields, as in "035$z".
func record(t *testing.T, d *schema.Dialect, text string, private ...string) Record {
	t.Helper()
	hides := func(p schema.Place) bool { return slices.Contains(private, p.Tag+"$"+string(p.Code)) }
	return Record{MARC: parse(t, text), Schema: d, Hides: hides}
}

func numbers(r Record) Numbers { return r.Numbers(r.ID()) }

var comarc, unimarc, marc21 = schema.COMARC(), schema.UNIMARC(), schema.MARC21()

func TestID(t *testing.T) {
	for _, c := range []struct {
		dialect             *schema.Dialect
		text, private, want string
	}{
		{marc21, "001 n  79021164 \n035 ## $a(X)1", "", "n 79021164"},
		{comarc, "000 7\n001 ## $an", "", "7"},
		{comarc, "001 ## $a12", "", "12"},
		{comarc, "001 ## $an", "", ""},
		{marc21, "010 ## $an1\n024 7# $aQ1\n035 ## $a(X)1", "", "(X)1"},
		{marc21, "010 ## $an1\n024 7# $aQ1\n035 ## $a(X)1", "035$a", "Q1"},
		{marc21, "010 ## $an1", "", "n1"},
		{marc21, "035 ## $z(X)1", "", ""},
		{unimarc, "017 7# $aQ1", "", ""},
	} {
		if got := record(t, c.dialect, c.text, c.private).ID(); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestSpellingsOfALink(t *testing.T) {
	for link, want := range map[string]string{
		"00120":                   "120",
		"0012X":                   "0012x",
		"SH 85":                   "sh85",
		"(DE-588)12":              "(de-588)12 ()12",
		"(DLC)n 78-89035":         "(dlc)n78089035 ()n78089035",
		"(open":                   "(open",
		"http://x.org/n7.html":    "x.org/n7.html n7",
		"http://x.org/7.html":     "x.org/7.html",
		"a)b":                     "a)b",
		"(uri)http://x.org/p1/":   "x.org/p1 p1",
		"https://x.org/names/123": "x.org/names/123",
	} {
		if got := strings.Join(LinkSpellings(link), " "); got != want {
			t.Errorf("%s: got %q, want %q", link, got, want)
		}
	}
}

func TestSpellingsOfARecord(t *testing.T) {
	for _, c := range []struct {
		dialect    *schema.Dialect
		text, want string
	}{
		{marc21, "001 A1\n003 X", "a1 (x)a1"},
		{marc21, "001 A1", "a1 ()a1"},
		{unimarc, "001 A1", "a1"},
		{unimarc, "001 012\n003 http://x.org/012", "12 x.org/012"},
		{unimarc, "001 FRBNF138761797", "frbnf138761797 13876179"},
		{unimarc, "001 FRBNF13876179", "frbnf13876179"},
		{unimarc, "001 138761797", "138761797"},
		{unimarc, "001 1\n035 ## $a2\n035 ## $aph2\n035 ## $aPH2\n035 ## $a02820460X$9sudoc", "1 ph2"},
		{marc21, "010 ## $an 78-89035\n024 7# $1http://x.org/1", "n78-89035 ()n78-89035 (dlc)n78089035 n78089035 x.org/1"},
		{marc21, "150 ## $aKites$0(X)1", ""},
	} {
		if got := strings.Join(numbers(record(t, c.dialect, c.text)).Spellings, " "); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

// claims tells each claim's spellings, and after = the former id that it gives in a file with these other ids.
func claims(r Record, otherIDs ...string) string {
	var scheme Scheme
	for _, id := range append(otherIDs, r.ID()) {
		scheme.Note(id)
	}
	var all []string
	for _, claim := range numbers(r).Claims {
		slices.Sort(claim.Spellings)
		text := strings.Join(slices.Compact(claim.Spellings), " ")
		if id := scheme.FormerID(claim); id != "" && claim.MayBeID() {
			text += " = " + id
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

func TestCancelledNumbers(t *testing.T) {
	for _, c := range []struct {
		name       string
		dialect    *schema.Dialect
		text, want string
	}{
		{"LC's own file", marc21, "001 n  90000001\n003 DLC\n010 ## $an  90000001$zno 90-2", "(dlc)no90000002 no90000002 = no 90000002"},
		{"a full prefix", marc21, "001 n  90000001\n003 DLC\n010 ## $zsh2007025255", "(dlc)sh2007025255 sh2007025255 = sh2007025255"},
		{"ids without spaces", marc21, "001 sh90000001\n010 ## $ash 90000001$zsh 90000002", "()sh90000002 (dlc)sh90000002 sh90000002 = sh90000002"},
		{"an id that shows no habit", marc21, "001 no2018059987\n003 DLC\n010 ## $zn  90000002", "(dlc)n90000002 n90000002 = n 90000002"},
		{"a copy with a local id", marc21, "001 17\n003 DLC\n010 ## $an  90000001$zn  90000002", "(dlc)n90000002 n90000002"},
		{"an id that only looks like LC's", marc21, "001 n90000007\n003 X\n010 ## $zn  90000002", "(dlc)n90000002 n90000002"},
		{"an LCCN of digits", marc21, "001 17\n010 ## $z90000002", "(dlc)90000002"},
		{"another agency's 010", marc21, "001 XX41\n003 Sp\n010 ## $aXX41$zXX 42", "(dlc)xx42 (sp)xx42 xx42 = XX42"},

		{"the record's agency", marc21, "001 20\n003 X\n035 ## $z(x) 019", "(x)019 (x)19 19 = 19"},
		{"ids of one length", marc21, "001 200\n003 X\n035 ## $z(X)019", "(x)019 19 = 019"},
		{"ids with leading zeros", marc21, "001 00020\n035 ## $a(X)00020\n035 ## $z(X)19", "()00019 (x)19 19 = 00019"},
		{"ids with spaces", marc21, "001 a 20\n035 ## $za 19", "()a19 a19 = a 19"},
		{"another agency", marc21, "001 20\n003 X\n035 ## $z(Y)19", "(y)19"},
		{"the agency of the valid number", marc21, "001 20\n003 X\n035 ## $a(Y)7$z19", "(y)19"},
		{"the field's system", unimarc, "001 20\n035 ## $z19$2VIAF", "(viaf)19"},
		{"the GND's old form", marc21, "001 20\n035 ## $a(DE-588)20\n035 ## $z(DE-588)19-2", "(de-588)19-2"},
		{"an id from 035", unimarc, "035 ## $a(X)20$z(x)19", "(x)19 = (X)19"},
		{"no id", unimarc, "035 ## $z19$zph19", "ph19"},
		{"an agency alone", marc21, "001 20\n003 X\n035 ## $z(X)", ""},
		{"an empty subfield", marc21, "001 n90000001\n003 DLC\n010 ## $z \n150 ## $aKites", ""},
		{"the record's own id", marc21, "001 20\n003 X\n035 ## $z(X)20$z020", ""},
		{"the BnF's short form of it", unimarc, "001 FRBNF138761797\n035 ## $zFRBNF138761797", ""},

		{"a bare number", comarc, "000 20\n035 ## $z19", "19 = 19"},
		{"beside the record's id", unimarc, "001 20\n035 ## $a020$z19", "19 = 19"},
		{"beside another system's number", unimarc, "001 20\n035 ## $a7$z19", ""},
		{"digits among ids with letters", unimarc, "001 ph20\n035 ## $z19", ""},
		{"letters among ids of digits", unimarc, "001 20\n035 ## $zph19", "ph19"},
		{"the letters of the id", unimarc, "001 ph20\n035 ## $zPH19", "ph19 = PH19"},
		{"letters that no id has", unimarc, "001 ph20\n035 ## $zocm19", "ocm19"},

		{"Sudoc", unimarc, "001 026386925\n003 http://x.fr/026386925\n035 ## $a028204603$9Sudoc", "28204603 x.fr/028204603 = 028204603"},
		{"an address that is not the id's", unimarc, "001 026386925\n003 http://x.fr/\n035 ## $a028204603$9sudoc", "28204603 = 028204603"},
		{"a copy of Sudoc's record", unimarc, "001 17\n035 ## $a028204603$9sudoc", "28204603"},
		{"a copy with an id of that length", unimarc, "001 abc386925\n035 ## $a028204603$9sudoc", "28204603"},
		{"short numbers with Sudoc's mark", unimarc, "001 17\n035 ## $a9$9sudoc", "9 = 9"},
		{"another mark", unimarc, "001 026386925\n035 ## $a028204603$9other", ""},
		{"the mark in another subfield", unimarc, "001 026386925\n035 ## $a028204603$dsudoc", ""},
		{"the mark in MARC 21", marc21, "001 026386925\n035 ## $a028204603$9sudoc", ""},
	} {
		if got := claims(record(t, c.dialect, c.text)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestTheFileShowsItsScheme(t *testing.T) {
	const lc = "001 no2018059987\n003 DLC\n010 ## $zno 90000002"
	for _, c := range []struct {
		text     string
		otherIDs []string
		want     string
	}{
		{"001 ph20\n035 ## $zjk19", []string{"jk7"}, "()jk19 jk19 = jk19"},
		{lc, []string{"n79021164"}, "(dlc)no90000002 no90000002 = no90000002"},
		{lc, []string{"n79021164", "n 79021165"}, "(dlc)no90000002 no90000002 = no 90000002"},
	} {
		if got := claims(record(t, marc21, c.text), c.otherIDs...); got != c.want {
			t.Errorf("%q among %q: got %q, want %q", c.text, c.otherIDs, got, c.want)
		}
	}
}

func TestASchemeOfRandomIDsStaysSmall(t *testing.T) {
	var scheme Scheme
	for n := range 2 * mostStems {
		scheme.Note(strings.Repeat("x", n))
	}
	if len(scheme.stems) != mostStems {
		t.Errorf("it has %d stems", len(scheme.stems))
	}
}

func TestAClaimKnowsItsPlaceAndHeedsPrivacy(t *testing.T) {
	const text = "001 026386925\n035 ## $a028204603$9sudoc\n035 ## $z(X) 1"
	for private, want := range map[string]string{
		"":      "028204603 in 1; (X) 1 in 2; ",
		"035$z": "028204603 in 1; ",
		"035$a": "(X) 1 in 2; ",
		"035$9": "(X) 1 in 2; ",
	} {
		got := ""
		for _, claim := range numbers(record(t, unimarc, text, private)).Claims {
			got += fmt.Sprintf("%s in %d; ", claim.Number, claim.Field)
		}
		if got != want {
			t.Errorf("with %q private: got %q, want %q", private, got, want)
		}
	}
}

func TestWordsOfAHeading(t *testing.T) {
	for text, want := range map[string]string{
		"Čuk, Ana (1950-)": "čuk ana 1950 ",
		" C++ -- C#":       "c++ c# ",
		"कि":               "कि ",
		"...":              "",
	} {
		if got := string(AppendWords(nil, text)); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

// An id is part of a published address, so what it is a hash of must never change.
func TestAMadeIDIsAHashOfTheHeadingsWords(t *testing.T) {
	for _, c := range []struct {
		dialect      *schema.Dialect
		field, words string
	}{
		{unimarc, "250 ## $aBees$xHistory$2rameau", "topic bees history "},
		{comarc, "200 #1 $7ba$aKos,$bAna$r01", "person kos ana "},
		{marc21, "100 1# $aKos, Ana,$eauthor$xLetters", "person kos ana letters "},
		{marc21, "100 3# $aKos", "family kos "},
		{unimarc, "240 ## $aStray$1001123$1200#1$aKos$1230##$aPesmi", "work kos pesmi "},
		{unimarc, "220 ## $aKos$dKranj$f1800-", "family kos 1800 "},
		{unimarc, "216 ## $aMega$cradio", "other mega radio "},
		{unimarc, "", "other "},
	} {
		got := MadeID(nil, nil, c.dialect)
		if c.field != "" {
			f := &parse(t, c.field).Fields[0]
			got = MadeID(f, c.dialect.Field(f.Tag), c.dialect)
		}
		if want := fmt.Sprintf("h%.6x", sha256.Sum256([]byte(c.words))); got != want {
			t.Errorf("%s: got %s, want %s", c.field, got, want)
		}
	}
}
