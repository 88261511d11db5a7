package marc

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"kazalka/render/marc/internal/charset"
)

// realHeadings returns the distinct access points of a library's file that are not plain ASCII, as typed fields.
func realHeadings(t *testing.T, name string) []string {
	path := filepath.Join("..", "..", "..", "shared", "data", name)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("no real authority file at %s", path)
	}
	blocks := map[bool]string{true: "2457", false: "1457"}[strings.HasPrefix(name, "unimarc")]
	headings := map[string]bool{}
	for _, record := range drain(Open(path)).records {
		for _, f := range record.Fields {
			text := f.Tag + " ## "
			for _, s := range f.Subfields {
				if s.Code >= 'a' {
					text += "$" + string(s.Code) + s.Value
				}
			}
			if strings.Contains(blocks, f.Tag[:1]) && len(text) != len([]rune(text)) {
				headings[text] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(headings))
}

func decodedAlone(text, language string) string {
	decoder := charset.Decoder{Language: language, Ahead: func() string { return "" }}
	decoded, _ := decoder.Decode(text)
	return decoded
}

// TestRealHeadingsAlone reads each heading as if it were a whole file. With -v it prints the figures.
func TestRealHeadingsAlone(t *testing.T) {
	skipIfShort(t, "it guesses the character sets of thousands of headings")
	for name, language := range map[string]string{
		"unimarc/idref-430.xml": "fr", "unimarc/lrm-agents-subjects-191.xml": "fr", "unimarc/koha-zebra-export-1000.mrc": "fr",
		"marc21/folio-lc-100.mrc": "en", "marc21/folio-with-deleted-64.mrc": "en",
		"marc21/gnd-dump.mrc.gz": "de", "marc21/finto-fi-3.xml": "fi",
	} {
		headings := realHeadings(t, name)
		var saved, misread, misreadBlind int
		for _, heading := range headings {
			composed := norm.NFC.String(heading)
			for _, text := range []string{heading, composed} {
				if decodedAlone(text, "sl") != text || decodedAlone(text, "") != text {
					t.Errorf("%s: UTF-8 is misread: %q", name, text)
				}
			}
			for _, page := range []*charmap.Charmap{
				charmap.Windows1252, charmap.Windows1250, charmap.Windows1251, charmap.Windows1253,
			} {
				text, err := page.NewEncoder().String(composed)
				if err != nil {
					continue
				}
				if saved++; decodedAlone(text, "") != composed {
					misreadBlind++
				}
				if got := decodedAlone(text, language); got != composed {
					misread++
					t.Logf("%q is read as %q", composed, got)
				}
				break
			}
		}
		t.Logf("%s: %d headings; of %d in a code page, %d are misread, and %d with no language known",
			name, len(headings), saved, misread, misreadBlind)
		if saved > 150 && 100*misread >= saved {
			t.Errorf("%s: 1%% of the headings or more are misread", name)
		}
	}
}
