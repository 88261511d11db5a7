//go:build unix

package handout_test

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"kazalka/render/handout"
)

// standIn is a browser whose PDF is the page that it was given.
const standIn = `#!/bin/sh
for a; do case $a in --print-to-pdf=*) out=${a#*=};; esac; done
{ cat "$(dirname "$out")/page.html"; echo %%EOF; } > "$out"
`

func TestPDFWithANamedBrowser(t *testing.T) {
	browser := filepath.Join(t.TempDir(), "browser")
	if _, err := handout.PDF(t.Context(), nil, browser); !errors.Is(err, handout.ErrNoBrowser) {
		t.Errorf("a browser that is not there gives %v", err)
	} else {
		holds(t, err.Error(), browser)
	}

	if err := os.WriteFile(browser, []byte(standIn), 0o777); err != nil {
		t.Fatal(err)
	}
	if pdf, err := handout.PDF(t.Context(), []byte("<p>Čop</p>"), browser); string(pdf) != "<p>Čop</p>%%EOF\n" {
		t.Errorf("got %q, %v", pdf, err)
	}

	// This PDF does not tell its pages, so the contents get no numbers.
	contents := []byte(`<span data-page-of="a"></span>`)
	if _, err := handout.PDF(t.Context(), contents, browser); err != nil {
		t.Error(err)
	}
	warnings := 0
	if _, err := handout.PDFWithWarnings(t.Context(), contents, browser, func(error) { warnings++ }); warnings != 1 {
		t.Errorf("%d warnings, %v", warnings, err)
	}
}

func TestPDFWithTheInstalledBrowser(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); testing.Short() || err != nil {
		t.Skip("it needs a browser and pdftotext")
	}
	lesson, _ := page(t, "---\ntoc: true\n---\n## Čas\n'''pagebreak\n'''\n## Šola\n"+cankar, handout.Options{})
	pdf, err := handout.PDF(t.Context(), lesson, "")
	if errors.Is(err, handout.ErrNoBrowser) && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	command := exec.Command("pdftotext", "-layout", "-", "-")
	command.Stdin = bytes.NewReader(pdf)
	text, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	holds(t, strings.Join(strings.Fields(string(text)), " "), "Contents Čas 1 Šola 2 Čas 1 Šola", "Cankar, Ivan 2")
}
