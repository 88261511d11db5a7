package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestPDFsReadBack(t *testing.T) {
	for _, tool := range []string{"chromium", "pdftotext"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			t.Skipf("%s is not installed", tool)
		}
	}
	long := "210 02 $aDolgo ime\n" + strings.Repeat("410 02 $aVarianta\n", 14) + "410 02 $aZadnja\n"
	for args, c := range map[string]struct {
		inOrder []string
		absent  string
	}{
		"handout ../../docs/handouts/korporativne-odrednice.md":       {[]string{"Vidi razvijeni oblik:", "Početni element", "Višja pedagoška šola"}, "(kasnije ime)"},
		"handout ../../docs/handouts/corporate-headings.md --answers": {[]string{"Answer key", "IZUM (acronym)", "(later name)"}, "<!--"},
		"print " + sample: {[]string{"Cankar, Ivan", "Čebelarstvo", "IZUM", "Матица српска"}, "Interna opomba"},
		"print - --cards": {[]string{"Dolgo ime", "Dolgo ime", "< Zadnja", "nastavak (2)", "> Dolgo ime"}, "(3)"},
	} {
		out := filepath.Join(t.TempDir(), "out.pdf")
		succeed(t, long, append(strings.Fields(args), "-o", out)...)
		raw, err := exec.Command("pdftotext", "-raw", out, "-").Output()
		text := strings.Join(strings.Fields(string(raw)), " ")
		if err != nil || strings.Contains(text, c.absent) {
			t.Errorf("%s: %v, or it shows %q", args, err, c.absent)
		}
		for _, want := range c.inOrder {
			var found bool
			if _, text, found = strings.Cut(text, want); !found {
				t.Errorf("%s: %q is missing or out of order", args, want)
			}
		}
	}
}

func TestPreviewOfAHandout(t *testing.T) {
	const document = "../../docs/handouts/corporate-headings.md"
	in, err := new(job).aside().previewInput([]string{sample, document})
	if err != nil || !strings.Contains(string(in.Handout), "(acronym)") || in.File.Len() != 62 || !slices.Contains(in.Watch, document) {
		t.Errorf("watching %v: %v", in.Watch, err)
	}
}
