package languages

import (
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
	"kazalka/render/internal/schema"
)

func TestOfHeading(t *testing.T) {
	for line, want := range map[string]string{
		"comarc 400 #1 $8ger$9eng": "en", "comarc 400 #1 $8ger$9und": "de", "comarc 400 #1 $9scr": "sr", "unimarc 400 #1 $9scr": "hr",
		"unimarc 400 #1 $8freeng": "en", "unimarc 400 #1 $8fre": "", "unimarc 700 #1 $8fre": "fr", "unimarc 750 #6 $aA": "",
		"unimarc 750 ## $2rameau": "fr", "comarc 750 ## $2lc": "en", "comarc 750 ## $2lc$8ger": "de", "comarc 450 ## $2lc": "",
		"marc21 700 10 $9L:rus": "ru", "marc21 750 #7 $2yso/swe": "sv", "marc21 750 #6 $aA": "fr", "marc21 750 #0 $aA": "en",
		"marc21 755 #7 $2LCGFT.": "en", "marc21 750 #7 $2mesh/fre": "fr", "marc21 750 #7 $2mesh/xx": "", "marc21 750 #7 $2own": "",
		"marc21 750 #4 $aA": "", "marc21 430 #6 $aA": "",
	} {
		if got := OfHeading(testrecord.Field(line)); got != want {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}

func TestOfCataloguing(t *testing.T) {
	for line, want := range map[string]string{
		"marc21 040 ## $bfre": "fr", "marc21 040 ## $bmul": "", "marc21 040 ## $bfr": "", "comarc 100 ## $csrp$gcb": "sr-Cyrl",
		"comarc 100 ## $csrp$gba": "sr-Latn", "comarc 100 ## $cscc": "sr-Cyrl", "comarc 100 ## $cscc$gba": "sr-Latn",
		"unimarc 100 ## $a20200101asrpy50      ca0": "sr-Cyrl", "unimarc 100 ## $a20200101aslv": "sl", "unimarc 100 ## $aNovak, Janez K.": "",
	} {
		dialect, field, _ := strings.Cut(line, " ")
		if got := OfCataloguing(testrecord.Record(field), schema.Named(dialect)); got != want {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}
