package marc

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// TestRealFiles counts the records of libraries' files, and compares their
// fields with what yaz-marcdump reads, where it can read the file.
func TestRealFiles(t *testing.T) {
	skipIfShort(t, "it reads large files, and runs yaz-marcdump")
	const xml = "-i marcxml"
	for name, c := range map[string]struct {
		records int
		yaz     string
	}{
		"unimarc/idref-430.xml": {430, xml}, "unimarc/lrm-agents-subjects-191.xml": {191, xml}, "unimarc/idref-02731667X.xml": {1, ""},
		"unimarc/koha-zebra-export-1000.mrc": {1000, "-i marc"}, "marc21/mrtermer-1321.xml": {1321, xml},
		"marc21/folio-lc-100.mrc": {100, "-i marc"}, "marc21/folio-lc-100-marc8.mrc": {100, "-f marc8 -t utf8"},
		"marc21/folio-with-deleted-64.mrc": {64, "-i marc"}, "marc21/finto-fi-3.xml": {3, xml},
		"marc21/folio-single.mrk": {1, ""}, "marc21/folio-srs-wrapped.json": {1, ""}, "marc21/gnd-dump.mrc.gz": {8, ""},
		"marc21/gnd-oai-listrecords.xml": {1, ""}, "marc21/finland-single.alephseq": {1, ""},
	} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join("..", "..", "..", "shared", "data", name)
			if _, err := os.Stat(path); err != nil {
				t.Skipf("no real authority file at %s", path)
			}
			ours := drain(Open(path))
			warned := map[string]string{"marc21/gnd-dump.mrc.gz": "wrong-length"}[name]
			if len(ours.records) != c.records || len(ours.faults) > 0 || kinds(ours.warnings) != warned {
				t.Fatalf("%d records, faults %v, warnings %v", len(ours.records), ours.faults, ours.warnings)
			}
			checkReadsBack(t, ours.records)
			if c.yaz == "" {
				return
			}
			if _, err := exec.LookPath("yaz-marcdump"); err != nil && os.Getenv("CI") == "" {
				t.Skip("yaz-marcdump is not installed")
			}
			// Each of yaz's formats also puts another of our readers to work.
			for _, format := range []string{"json", "marcxml", "marcxchange", "line"} {
				out, err := exec.Command("yaz-marcdump", append(strings.Fields(c.yaz), "-o", format, path)...).Output()
				if err != nil {
					t.Fatal(err)
				}
				if diff := cmp.Diff(read(string(out)).fields(), ours.fields()); diff != "" {
					t.Errorf("as %s (-yaz +ours):\n%.1500s", format, diff)
				}
			}
		})
	}
}
