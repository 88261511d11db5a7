package marc

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"
)

func folderOf(t *testing.T, files map[string]string) string {
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func (r result) incomplete() bool { return slices.ContainsFunc(r.faults, (*Error).Incomplete) }

func zeros(n int) string { return strings.Repeat("\x00", n) }

func TestEveryVisibleCutIsIncomplete(t *testing.T) {
	for name, whole := range map[string]string{
		"a.mrc":   museumISO + museumISO,
		"a.xml":   `<?xml version="1.0"?><collection>` + museumXML + museumXML + "</collection>",
		"b.xml":   museumXML + museumXML,
		"a.json":  "[" + museumJSON + "," + museumJSON + "]",
		"a.jsonl": museumJSON + "\n" + museumJSON,
		"a.gz":    gzipped(museum),
		"a.zip":   zipped("a", museum),
	} {
		for end := range len(whole) {
			cut := whole[:end]
			afterRecord := slices.Contains([]string{museumISO, museumXML, museumJSON, museumJSON + "\n"}, cut) ||
				strings.HasSuffix(cut+recordEnd, museumISO)
			if got := read(cut); got.incomplete() == afterRecord || len(got.faults) > 1 {
				t.Errorf("%s cut at %d: faults %v", name, end, got.faults)
			}
			if end%16 == 0 && !afterRecord && !drain(Open(folderOf(t, map[string]string{name: cut}))).incomplete() {
				t.Errorf("%s cut at %d passes in a folder", name, end)
			}
		}
	}
}

func TestZerosInPlaceOfRecords(t *testing.T) {
	for _, record := range []string{museum + "\n\n", museumISO, museumXML, museumJSON + "\n", "=LDR  x\n=001  7\n\n", utf16(true, 1, museum)} {
		for name, input := range map[string]string{
			"tail": record + zeros(len(record)+30), "long tail": record + zeros(3*lookAhead), "all": zeros(100),
			"in a record": record + record[:12] + zeros(200), "hole": record + zeros(200) + record, "packed": gzipped(record + zeros(200)),
		} {
			got := drain(NewReader(iotest.HalfReader(strings.NewReader(input)), "in"))
			if !got.incomplete() || name != "all" && len(got.records) == 0 {
				t.Errorf("%s of %q: %d records, faults %v", name, record, len(got.records), got.faults)
			}
		}
	}
}

func TestPaddingIsNoDamage(t *testing.T) {
	block := museumISO + zeros(2048-len(museumISO))
	for _, input := range []string{block + block, museumISO + zeros(3) + museumISO + zeros(20), block + museumISO} {
		if got := read(input); len(got.records) != 2 || len(got.faults)+len(got.warnings) > 0 {
			t.Errorf("%d records, faults %v, warnings %v", len(got.records), got.faults, got.warnings)
		}
	}
}

func TestOneDamagedRecordIsNotIncomplete(t *testing.T) {
	for _, input := range []string{museumISO + museumISO[:40] + recordEnd, museum + "\n21O 02 $aX", museumJSON + "\n{\"x\n" + museumJSON} {
		if got := read(input); kinds(got.faults) != "damaged-record" || got.incomplete() {
			t.Errorf("%q: %v", input, got.faults)
		}
	}
}

func TestFailedExportInAFolder(t *testing.T) {
	for _, c := range []struct {
		name, text string
		failed     bool
	}{
		{"export", "", true}, {"export.txt", "\r\n", true}, {"export.MRC", "ORA-12541: no listener", true},
		{"export.xml", "<html><body>502", true}, {"export.xml", `<OAI-PMH><error code="badResumptionToken"/></OAI-PMH>`, true},
		{"export.err", "", false}, {"notes.txt", "Dear colleague", false}, {"help.html", "<html><body>", false},
		{"logo.svg", "<svg><g>", false}, {"shelves.xml", "<collection><shelf/></collection>", false},
	} {
		got := drain(Open(folderOf(t, map[string]string{"a.txt": museum, c.name: c.text})))
		if got.incomplete() != c.failed || (kinds(got.warnings) == "skipped-file") == c.failed || len(got.records) != 1 {
			t.Errorf("%s with %q: faults %v, warnings %v", c.name, c.text, got.faults, got.warnings)
		}
	}
}

func TestSitesAreNotReadBack(t *testing.T) {
	dir := folderOf(t, map[string]string{
		"in/a.xml": museumXML, "site/.kazalka": "", "site/b.xml": museumXML, "new/.kazalka-new/x": "", "new/c.xml": museumXML,
		"old.zip": zipped("site/.kazalka", "", "site/id/d.xml", museumXML, "e.txt", "001 e"),
	})
	in := func(name string) string { return filepath.Join(dir, name) }
	for _, c := range []struct {
		paths   []string
		records int
	}{
		{[]string{dir}, 2}, {[]string{in("*")}, 2}, {[]string{in("*/*.xml")}, 1}, {[]string{in("in"), in("site")}, 1},
		{[]string{in("site")}, 1}, {[]string{in("site/*.xml")}, 1},
	} {
		if got := drain(Open(c.paths...)); len(got.records) != c.records || len(got.faults)+len(got.warnings) > 0 {
			t.Errorf("%v: %d records, faults %v, warnings %v", c.paths, len(got.records), got.faults, got.warnings)
		}
	}
}

func TestOpenedIsToldOfEachFile(t *testing.T) {
	dir := folderOf(t, map[string]string{"a.txt": museum, "b.pdf": "%PDF", "c.zip": zipped("c", museum)})
	stdin, err := os.Open(filepath.Join(dir, "a.txt"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = stdin.Close() }()
	var told []string
	r := Open(dir, "-")
	r.Stdin, r.Opened = stdin, func(path string, info fs.FileInfo) { told = append(told, filepath.Base(path)+"="+info.Name()) }
	if drain(r); strings.Join(told, " ") != "a.txt=a.txt b.pdf=b.pdf c.zip=c.zip -=a.txt" {
		t.Error(told)
	}
}

func TestMessagesHoldNoControlCharacter(t *testing.T) {
	const spoiled = "a\x1b[2J\n\u009b\x9bz"
	e := &Error{Place: Place{File: spoiled, Line: 1, Record: 1}, ID: spoiled, Tag: spoiled, Err: errEmpty}
	all := slices.Concat([]*Error{e}, read(zipped(spoiled, "")).faults, drain(Open(spoiled+"\x00")).faults,
		read(strings.Replace(museumXML, "Nova", "&a\x1b;", 1)).warnings, read("<record><leader></\x7f></record>").faults)
	for _, e := range all {
		if text := e.Error() + e.Place.String(); strings.ContainsFunc(text, unicode.IsControl) || strings.Contains(text, "\x9b") {
			t.Errorf("%q", text)
		}
	}
}
