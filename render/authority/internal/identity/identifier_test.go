package identity

import (
	"runtime"
	"slices"
	"strings"
	"testing"

	"kazalka/render/internal/schema"
)

// identifiers tells each one's scheme, its URL, its URI where that differs, and its text.
func identifiers(r Record) string {
	var all []string
	for i, f := range r.MARC.Fields {
		for _, id := range r.AppendIdentifiers(nil, &r.MARC.Fields[i], r.Schema.Field(f.Tag)) {
			words := []string{id.Scheme, id.URL, id.Text}
			if id.URL == "" {
				words = append(words, "unlinked "+id.Value)
			}
			if id.URI != id.URL {
				words = append(words, "<"+id.URI+">")
			}
			all = append(all, strings.Join(slices.DeleteFunc(words, func(w string) bool { return w == "" }), " "))
		}
	}
	return strings.Join(all, "; ")
}

func TestOnlyTrueClaimsAreLinked(t *testing.T) {
	const lc = "LCCN https://lccn.loc.gov/"
	for _, c := range []struct {
		dialect    *schema.Dialect
		text, want string
	}{
		{marc21, "010 ## $an  79021164", lc + "n79021164"},
		{marc21, "010 ## $an  79000164 //r85\n040 ## $aDLC", lc + "n79000164"},
		{marc21, "010 ## $aN 78-89035\n040 ## $aNjP$beng", lc + "n78089035"},
		{marc21, "003 OCoLC\n010 ## $ano2018059987\n040 ## $aNjP", lc + "no2018059987"},
		{marc21, "003 DLC\n010 ## $aabc79021164\n040 ## $bfre", lc + "abc79021164"},
		{marc21, "003 DLC\n010 ## $aabc2018059987", "unlinked abc2018059987"},
		{marc21, "003 DLC\n010 ## $an 7902116", "unlinked n 7902116"},
		{marc21, "003 DLC\n010 ## $an 7902116x", "unlinked n 7902116x"},
		{marc21, "003 DLC\n010 ## $an:79021164", "unlinked n:79021164"},
		{marc21, "003 SpMaBN\n010 ## $aXX400001", "unlinked XX400001"},
		{marc21, "010 ## $aa11234567", "unlinked a11234567"},
		{marc21, "010 ## $an  93090123\n040 ## $aDLC$bpol", "unlinked n 93090123"},
		{marc21, "010 ## $an  93090123\n040 ## $aWA U", "unlinked n 93090123"},
		{marc21, "003 NUKAT\n010 ## $an  93090123", "unlinked n 93090123"},
		{marc21, "035 ## $a(DLC)n 78-89035", lc + "n78089035"},

		{unimarc, "010 ## $a0000-0001-2166-6379", "ISNI https://isni.org/isni/0000000121666379"},
		{unimarc, "010 ## $a0000 0001 2146 438X", "ISNI https://isni.org/isni/000000012146438X"},
		{unimarc, "010 ## $a000000012146438x", "ISNI https://isni.org/isni/000000012146438X"},
		{marc21, "024 7# $a02731667x$2idref", "IdRef https://www.idref.fr/02731667X"},
		{marc21, "024 7# $a012345a7x$2ror", "ROR https://ror.org/012345a7x"},
		{unimarc, "010 ## $a0000000121666378", "ISNI unlinked 0000000121666378"},
		{unimarc, "010 ## $a000000012166637", "ISNI unlinked 000000012166637"},
		{unimarc, "010 ## $a000000012166637A9", "ISNI unlinked 000000012166637A9"},
		{marc21, "024 7# $a0000000121666378$2isni$1https://isni.org/isni/0000000121666378", "ISNI unlinked 0000000121666378"},
		{marc21, "024 7# $a0000000218250097$2orcid", "ORCID https://orcid.org/0000-0002-1825-0097"},
		{marc21, "024 7# $a0000-0002-1825-0098$2orcid", "ORCID unlinked 0000-0002-1825-0098"},
		{marc21, "024 7# $a../1$2viaf", "VIAF unlinked ../1"},
		{marc21, "024 7# $a4021455-2$2GND", "GND https://d-nb.info/gnd/4021455-2"},
		{marc21, "024 7# $aQ1$2wikidata", "Wikidata https://www.wikidata.org/wiki/Q1 <http://www.wikidata.org/entity/Q1>"},
		{marc21, "024 7# $a1$2local", "local unlinked 1"},

		{marc21, "024 7# $a1$2viaf$1http://viaf.org/viaf/1", "VIAF http://viaf.org/viaf/1"},
		{marc21, "024 7# $a1$2viaf$0http://x.org/record$1http://x.org/thing$0http://x.org/more", "VIAF https://viaf.org/viaf/1 <http://x.org/thing>"},
		{marc21, "024 7# $a1$2local$0http://x.org/1$1none", "local http://x.org/1"},
		{marc21, "024 7# $ahttp://x.org/1$2uri$0http://x.org/2", "http://x.org/1"},
		{marc21, "024 8# $1http://id.loc.gov/rwo/agents/n1", "LCCN http://id.loc.gov/rwo/agents/n1"},
		{marc21, "024 8# $1http://notviaf.org/1", "http://notviaf.org/1"},
		{marc21, "024 8# $1http://%", "unlinked http://%"},
		{unimarc, "003 http://www.idref.fr/02731667X", "IdRef http://www.idref.fr/02731667X"},
		{unimarc, "035 ## $a1$2VIAF\n035 ## $a(OCoLC)1$2VIAF\n035 ## $a1", "VIAF https://viaf.org/viaf/1"},
		{marc21, "856 4# $uhttps://viaf.org/viaf/1$yAbout", "https://viaf.org/viaf/1 About <>"},
		{marc21, "856 4# $ujavascript:1", "unlinked javascript:1"},
	} {
		if got := identifiers(record(t, c.dialect, c.text)); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestNumber(t *testing.T) {
	for _, c := range [][3]string{
		{"ISNI", "0000000121666379", "0000 0001 2166 6379"},
		{"ISNI", "https://isni.org/isni/0000000121666379", "0000 0001 2166 6379"},
		{"ISNI", "0000000121666378", "0000000121666378"},
		{"ORCID", "https://orcid.org/0000-0002-1825-0097", "0000-0002-1825-0097"},
		{"LCCN", "n 78-89035", "n78089035"},
		{"LCCN", "http://id.loc.gov/authorities/names/n79021164.html", "n79021164"},
		{"LCCN", "N 1", "N 1"},
		{"", "n 93090123", "n 93090123"},
		{"VIAF", "http://viaf.org/viaf/1/#top", "1"},
		{"", "http://x.org/about", "http://x.org/about"},
		{"", "http://%/1", "http://%/1"},
		{"ISNI", "000000012146438x", "0000 0001 2146 438X"},
		{"ISNI", "https://isni.org/isni/0000%200001%202166%206379", "0000 0001 2166 6379"},
		{"ISNI", "https://isni.org/isni/0000000121666378", "0000000121666378"},
		{"ISNI", "https://isni.org/page/2", "https://isni.org/page/2"},
		{"IdRef", "https://www.idref.fr/026386925/id", "026386925"},
		{"IdRef", "https://www.idref.fr/02731667X.rdf", "02731667X"},
		{"IdRef", "https://www.idref.fr/page2", "https://www.idref.fr/page2"},
		{"GND", "https://d-nb.info/gnd/4021455-2/about/lds", "4021455-2"},
		{"BnF", "http://catalogue.bnf.fr/ark:/12148/cb13876179d", "cb13876179d"},
		{"BnF", "http://catalogue.bnf.fr/ark:/12148/cb13876179z", "http://catalogue.bnf.fr/ark:/12148/cb13876179z"},
		{"VIAF", "https://viaf.org/viaf/sourceID/DNB/1", "https://viaf.org/viaf/sourceID/DNB/1"},
		{"", "https://doi.org/10.5555/12", "10.5555/12"},
		{"", "http://dx.doi.org/10.5555%2Fa/b?from=1", "10.5555/a/b"},
		{"", "https://doi.org/help/1", "https://doi.org/help/1"},
		{"", "https://hdl.handle.net/20.500.1/67", "20.500.1/67"},
		{"", "http://x.org:8080/places/319/", "319"},
		{"", "http://x.org/terms/p12.html", "p12"},
		{"", "http://x.org/api/v2", "http://x.org/api/v2"},
		{"", "http://x.org/index2.php?id=12", "http://x.org/index2.php?id=12"},
		{"", "http://x.org/12?person=3", "http://x.org/12?person=3"},
		{"", "http://x.org/12#p3", "http://x.org/12#p3"},
		{"", "http://x.org/2020/12", "http://x.org/2020/12"},
		{"", "http://x.org/Apollo_11", "http://x.org/Apollo_11"},
	} {
		if got := Number(c[0], c[1]); got != c[2] {
			t.Errorf("%s: got %q, want %q", c[1], got, c[2])
		}
	}
}

func TestAddressOfALink(t *testing.T) {
	const (
		idref = "001 026386925\n003 http://www.idref.fr/026386925"
		bnf   = "001 FRBNF138761797\n003 http://catalogue.bnf.fr/ark:/12148/cb13876179d"
	)
	for _, c := range []struct{ record, links, system, want string }{
		{idref, "02731667X", "", "https://www.idref.fr/02731667X"},
		{idref, "17", "", ""},
		{idref, "02731667X", "local", ""},
		{idref, "17", "viaf", "https://viaf.org/viaf/17"},
		{"001 111111111\n003 http://www.idref.fr/026386925", "02731667X", "", ""},
		{"001 026386925\n003 http://x.org/026386925", "02731667X", "", ""},
		{bnf, "11447253", "", "https://catalogue.bnf.fr/ark:/12148/cb11447253n"},
		{bnf, "1144725", "", ""},
		{"001 n79021164\n003 DLC", "n79021165", "", "https://lccn.loc.gov/n79021165"},
		{"001 1", "n79021165", "", ""},
		{"001 1", "(X)1 (DE-588)12 (DLC)n79021165", "", "https://d-nb.info/gnd/12"},
		{"001 1", "(DE-588)12 (uri)http://x.org/1", "", "http://x.org/1"},
	} {
		if got := record(t, unimarc, c.record).URLOfLinks(strings.Fields(c.links), c.system); got != c.want {
			t.Errorf("%s in %q: got %q, want %q", c.links, c.record, got, c.want)
		}
	}
	if got := URIOfLinks([]string{"(wikidata)Q1"}); got != "http://www.wikidata.org/entity/Q1" {
		t.Errorf("the entity's address is %q", got)
	}
}

// Memory stands for time here, since it can be counted exactly.
func TestTheWorkOnAFieldOfNumbersGrowsWithItsLength(t *testing.T) {
	allocated := func(count int) uint64 {
		r := record(t, marc21, "024 7# $2viaf"+strings.Repeat("$a1$1http://x.org/1", count))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		identifiers(r)
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if short, long := allocated(100), allocated(400); long > 8*short {
		t.Errorf("%d bytes for 100, and %d for 400", short, long)
	}
}
