package authority

import (
	"strings"
	"testing"
)

func TestAnAddressStandsOnceAndAsTheRecordHasIt(t *testing.T) {
	const own, number = "024 7# $a1$2viaf$1http://viaf.org/viaf/1", "035 ## $a(VIAF)1"
	for fields, want := range map[string]string{
		number:                                    "https://viaf.org/viaf/1",
		own + "\n" + number:                       "http://viaf.org/viaf/1",
		number + "\n" + own:                       "http://viaf.org/viaf/1",
		own + "\n035 ## $a(VIAF)2":                "http://viaf.org/viaf/1 https://viaf.org/viaf/2",
		"024 7# $a1$2local\n024 7# $a1$2local":    "",
		own + "\n856 4# $uhttp://viaf.org/viaf/1": "http://viaf.org/viaf/1",
	} {
		var got []string
		for _, id := range readText(t, Options{Dialect: MARC21}, "001 7\n150 ## $aKites\n"+fields).Record(0).Identifiers {
			got = append(got, id.URI)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", fields, got, want)
		}
	}
}

func TestARelatedHeadingOutsideTheFileHasItsAgencysAddress(t *testing.T) {
	const record = "001 026386925\n003 http://www.idref.fr/026386925\n250 ## $aJouets\n"
	for field, want := range map[string]string{
		"550 ## $302731667X$aJeux":        "https://www.idref.fr/02731667X",
		"550 ## $302731667X$2local$aJeux": "",
		"550 ## $350566653$2viaf$aJeux":   "https://viaf.org/viaf/50566653",
		"550 ## $aJeux":                   "",
	} {
		r := readText(t, Options{Dialect: UNIMARC}, record+field).Record(0)
		if got := r.URLOf(&r.Related[0]); got != want {
			t.Errorf("%s: got %q, want %q", field, got, want)
		}
	}
}
