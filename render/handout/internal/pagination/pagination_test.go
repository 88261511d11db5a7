package pagination

import (
	"fmt"
	"strings"
	"testing"
)

// pdfWith makes a PDF of three pages in a nested tree: objects 6, 4 and 5, in that order.
func pdfWith(dests string) []byte {
	out, table := []byte("%PDF-1.4\n"), "xref\n0 8\n0000000000 65535 f \n"
	for i, object := range []string{
		"/Type /Catalog\n/Pages 2 0 R\n/Dests 7 0 R", "/Kids [6 0 R 3 0 R]", "/Kids [4 0 R 5 0 R]",
		"/Type /Page", "/Type /Page", "/Type /Page", dests,
	} {
		table += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n<<%s>>\nendobj\n", i+1, object)
	}
	return fmt.Appendf(out, "%strailer\n<</Root 1 0 R>>\nstartxref\n%d\n%%%%EOF", table, len(out))
}

func printings(t *testing.T, page string, pdf []byte) (pages []string) {
	t.Helper()
	_, err := Print([]byte(page), func(page []byte, _ bool) ([]byte, error) {
		pages = append(pages, string(page))
		return pdf, nil
	}, func(error) {})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func TestPageNumbers(t *testing.T) {
	pdf := pdfWith("/#25C4#258Da [5 0 R /XYZ 0 0 0]\n/b [6 0 R /XYZ 0 0 0]")
	got := printings(t, `<i data-page-of="ča"></i><i data-page-of="b"></i><i data-page-of="gone"></i>`, pdf)
	if want := `<i data-page-of="ča">3</i><i data-page-of="b">1</i><i data-page-of="gone"></i>`; len(got) != 2 || got[1] != want {
		t.Errorf("got %q", got)
	}
}

func TestGuideWords(t *testing.T) {
	pdf := pdfWith("/guide_0 [6 0 R /XYZ 0 0 0]\n/guide_1 [6 0 R /XYZ 0 0 0]\n/guide_2 [5 0 R /XYZ 0 0 0]")
	got := printings(t, `<p data-guide="A"></p><p data-guide="B"></p><p data-guide="&#34;&lt;/Č"></p>`, pdf)
	for i, wants := range [][]string{
		{`<p data-guide="B" id="guide_1">`, `<a href="#guide_1">`},
		{`first-heading { system: cyclic; symbols: "A" "B" "\22 \3c \2f \10c "; }`, `last-heading { system: cyclic; symbols: "B" "B" "\22`},
	} {
		for _, want := range wants {
			if !strings.Contains(got[i], want) {
				t.Errorf("printing %d lacks %s:\n%s", i+1, want, got[i])
			}
		}
	}
}

func TestOnePrintingWhereASecondWouldAddNothing(t *testing.T) {
	whole := pdfWith("/guide_0 [6 0 R /XYZ 0 0 0]")
	for page, pdf := range map[string][]byte{
		`<p>data-guide="A"</p>`: whole,
		`<p data-guide="A">`:    []byte("%PDF\nstartxref\n99999\n%%EOF"),
		`<p data-guide="B">`:    whole[40:],
	} {
		if got := printings(t, page, pdf); len(got) != 1 {
			t.Errorf("%s is printed %d times", page, len(got))
		}
	}
}

func TestWarnsOfWhatThePDFLacks(t *testing.T) {
	const numbered, noBreaks = "<style>@page { @bottom-center { content: counter(page) } }</style>", "where the pages break"
	placed := pdfWith("/a [6 0 R /XYZ 0 0 0]")
	for _, c := range []struct{ page, pdf, want string }{
		{`<i data-page-of="a"></i>`, string(placed), ""},
		{`<i data-page-of="a"></i><i data-page-of="b"></i>`, string(placed), noBreaks},
		{`<p data-guide="A">`, "%PDF", noBreaks},
		{numbered, "/Producer (Skia/PDF m130)", "version 130; they need 131"},
		{numbered, "/Producer (Skia/PDF m131)", ""},
		{numbered + `<div class="card">`, "/Producer (Skia/PDF m130)", ""},
		{"<p>Plain", "/Producer (Skia/PDF m130)", ""},
	} {
		got := ""
		pdf, err := Print([]byte(c.page), func([]byte, bool) ([]byte, error) { return []byte(c.pdf), nil },
			func(warning error) { got += warning.Error() })
		if err != nil || string(pdf) != c.pdf || !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: warned %q, want %q; error %v", c.page, got, c.want, err)
		}
	}
}
