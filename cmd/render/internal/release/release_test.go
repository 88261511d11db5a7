package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const bothLinks = `<link rel="stylesheet" href="workbench.css"><script src="workbench.js"></script>`

func TestTheOneFileHoldsItsPartsAndForbidsConnections(t *testing.T) {
	p := parts{page: []byte(bothLinks), style: []byte("b{}"), script: []byte("a\r\n"), notices: []byte("<MIT>")}
	p.program = []byte{0x55, 0, 0, 0} // in Ascii85 it is <<*"!
	page, err := p.join()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"default-src 'none'", "<style>b{}</style>", "&lt;MIT&gt;", `id="program">~~*"!</script>`,
		"'sha256-h0KPxSKAPTEGXnvOPPA/5HUJZjHl4Hu9eg/eYMTPJcc='", // of "a\n"
	} {
		if !strings.Contains(string(page), want) {
			t.Errorf("%s is not in %s", want, page)
		}
	}
}

func TestPartsThatWouldBreakThePageAreRefused(t *testing.T) {
	for name, p := range map[string]parts{
		"an end tag": {page: []byte(bothLinks), script: []byte("'</SCRIPT>'")},
		"a comment":  {page: []byte(bothLinks), worker: []byte("<!--")},
		"no link":    {page: []byte(`<script src="workbench.js"></script>`)},
	} {
		if _, err := p.join(); err == nil {
			t.Errorf("%s is accepted", name)
		}
	}
}

func TestAModuleMustHaveANotice(t *testing.T) {
	dir := t.TempDir()
	for _, c := range []struct{ added, want string }{
		{"main.go", ""},
		{"Notice.md", "===== m: Notice.md\n\ntext\n"},
		{"LICENSE", "===== m: LICENSE\n\ntext\n===== m: Notice.md\n\ntext\n"},
	} {
		if err := os.WriteFile(filepath.Join(dir, c.added), []byte("text"), 0o666); err != nil {
			t.Fatal(err)
		}
		got, err := noticesOf("m", dir)
		if string(got) != c.want || (err != nil) != (c.want == "") {
			t.Errorf("with %s: %q, %v", c.added, got, err)
		}
	}
}
