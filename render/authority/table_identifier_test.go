package authority_test

import (
	"strings"
	"testing"

	"kazalka/render/authority"
)

func TestIdentifiersAndTheirAddresses(t *testing.T) {
	for _, c := range []struct {
		dialect     authority.Dialect
		field, want string
	}{
		{comarc, "010 ## $a0000 0001 2166 6379", "ISNI https://isni.org/isni/0000000121666379"},
		{unimarc, "010 ## $a0000000121666379", "ISNI https://isni.org/isni/0000000121666379"},
		{marc21, "010 ## $an  79021164", "LCCN https://lccn.loc.gov/n79021164"},
		{comarc, "017 7# $a0000-0002-1825-0097$2orcid", "ORCID https://orcid.org/0000-0002-1825-0097"},
		{unimarc, "017 7# $a50566653$2VIAF", "VIAF https://viaf.org/viaf/50566653"},
		{unimarc, "033 ## $a027006956$2idref", "IdRef https://www.idref.fr/027006956"},
		{unimarc, "035 ## $a50566653$2VIAF", "VIAF https://viaf.org/viaf/50566653"},
		{unimarc, "003 http://www.idref.fr/027006956", "IdRef http://www.idref.fr/027006956"},
		{marc21, "017 ## $a50566653$2viaf", ""},
		{marc21, "024 7# $a0000000121666379$2isni", "ISNI https://isni.org/isni/0000000121666379"},
		{marc21, "024 7# $a50566653$2viaf", "VIAF https://viaf.org/viaf/50566653"},
		{marc21, "024 7# $a0000-0002-1825-0097$2orcid", "ORCID https://orcid.org/0000-0002-1825-0097"},
		{marc21, "024 7# $aQ7245$2wikidata", "Wikidata https://www.wikidata.org/wiki/Q7245"},
		{marc21, "024 7# $aQ7245$2wkd", "Wikidata https://www.wikidata.org/wiki/Q7245"},
		{marc21, "024 7# $a118624822$2gnd", "GND https://d-nb.info/gnd/118624822"},
		{marc21, "024 7# $a05njb9z20$2ror", "ROR https://ror.org/05njb9z20"},
		{marc21, "024 7# $an79021164$2lccn", "LCCN https://lccn.loc.gov/n79021164"},
		{marc21, "024 7# $a12$2local", "local "},
		{marc21, "035 ## $a(DE-588)118624822", "GND https://d-nb.info/gnd/118624822"},
		{marc21, "035 ## $a(DLC)n79021164", "LCCN https://lccn.loc.gov/n79021164"},
		{marc21, "035 ## $a(OCoLC)oca00254964", ""},
		{marc21, "024 8# $1https://isni.org/isni/0000000121666379", "ISNI https://isni.org/isni/0000000121666379"},
		{marc21, "024 7# $ahttp://viaf.org/viaf/1$2uri", "VIAF http://viaf.org/viaf/1"},
		{marc21, "024 7# $ahttps://orcid.org/1$2uri", "ORCID https://orcid.org/1"},
		{marc21, "024 7# $ahttp://www.wikidata.org/entity/Q1$2uri", "Wikidata http://www.wikidata.org/entity/Q1"},
		{marc21, "024 7# $ahttp://d-nb.info/gnd/1$2uri", "GND http://d-nb.info/gnd/1"},
		{marc21, "024 7# $ahttps://ror.org/1$2uri", "ROR https://ror.org/1"},
		{marc21, "024 7# $ahttp://id.loc.gov/authorities/names/n1$2uri", "LCCN http://id.loc.gov/authorities/names/n1"},
		{marc21, "024 7# $ahttp://catalogue.bnf.fr/ark:/12148/cb1$2uri", "BnF http://catalogue.bnf.fr/ark:/12148/cb1"},
		{marc21, "024 7# $ahttp://notviaf.org/1$2uri", " http://notviaf.org/1"},
		{marc21, "856 4# $uhttp://example.org/", " http://example.org/"},
	} {
		var got []string
		for _, id := range withHeading(t, c.dialect, c.field).Identifiers {
			got = append(got, id.Scheme+" "+id.URL)
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%s %s: %q, want %q", c.dialect, c.field, got, c.want)
		}
	}
}

func TestOnlyAnIdentifierNamesTheEntity(t *testing.T) {
	for field, want := range map[string]string{
		"024 7# $aQ7245$2wikidata":                             "Wikidata|http://www.wikidata.org/entity/Q7245|",
		"024 8# $1https://www.wikidata.org/wiki/Q1":            "Wikidata|http://www.wikidata.org/entity/Q1|",
		"024 7# $a12$2local$0http://example.org/12":            "local|http://example.org/12|",
		"856 4# $uhttps://www.loc.gov/about/$yAbout":           "||About",
		"856 4# $uhttp://a.example/$uhttps://viaf.org/viaf/1/": "||, ||",
	} {
		var got []string
		for _, id := range withHeading(t, marc21, field).Identifiers {
			got = append(got, id.Scheme+"|"+id.URI+"|"+id.Text)
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: %q, want %q", field, got, want)
		}
	}
}

func TestCataloguingLanguages(t *testing.T) {
	for _, c := range []struct {
		dialect     authority.Dialect
		field, want string
	}{
		{comarc, "100 ## $cslv", "sl"},
		{comarc, "100 ## $cscr", "sr-Latn"},
		{comarc, "100 ## $cscc", "sr-Cyrl"},
		{comarc, "100 ## $csrp$gcb", "sr-Cyrl"},
		{comarc, "100 ## $csrp$gba", "sr-Latn"},
		{comarc, "100 ## $cund", ""},
		{comarc, "100 ## $cmul", ""},
		{comarc, "100 ## $czxx", ""},
		{comarc, "100 ## $cmis", ""},
		{unimarc, "100 ## $a20121025afrey50      ba0", "fr"},
		{unimarc, "100 ## $a20121025ascry50      ba0", "hr"},
		{marc21, "040 ## $aDE-101$bger", "de"},
	} {
		if got := withHeading(t, c.dialect, c.field).Language; got != c.want {
			t.Errorf("%s %s: %q, want %q", c.dialect, c.field, got, c.want)
		}
	}
}
