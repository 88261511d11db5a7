package render

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
	"text/template"

	"github.com/Masterminds/sprig/v3"
)

func ownPage(t *testing.T, source string, data any) string {
	t.Helper()
	r := must(New(Options{Templates: fstest.MapFS{"own.html": {Data: []byte(source)}}}))
	first, compiled := must(r.Page(nil, "own.html", data)), must(r.Page(nil, "own.html", data))
	if string(first) != string(compiled) {
		t.Errorf("%s: %q, then %q", source, first, compiled)
	}
	return string(first)
}

func TestFunctionsCountCharacters(t *testing.T) {
	for action, want := range map[string]string{
		`trunc 1 .`: "Č", `trunc -3 .`: "šič", `trunc 99 .`: "Čop Žiga Đurišič", `trunc 1 "C\u030cop"`: "C\u030c",
		`substr 4 8 .`: "Žiga", `substr 9 -1 .`: "Đurišič", `substr 17 20 .`: "", `substr 0 (int (sub (len .) 1)) .`: "Čop Žiga Đuriši",
		`abbrev 8 .`: "Čop Ž...", `abbrev 16 .`: "Čop Žiga Đurišič", `abbrevboth 5 9 .`: "...iga...",
		`initials .`: "ČŽĐ", `initials "Иво Андрић à"`: "ИАà", `nospace "à Š\u00a0х"`: "àŠх",
		`wrap 8 .`: "Čop Žiga\nĐurišič", `wrapWith 4 "|" .`: "Čop|Žiga|Đuri|šič",
		`len .`: "16", `len (list 1 2)`: "2", `swapcase .`: "čOP žIGA đURIŠIČ", `untitle .`: "čop žiga đurišič",
		`title "čop žiga"`: "Čop Žiga", `snakecase "ČopŽiga"`: "čop_žiga", `camelcase "čop_žiga"`: "ČopŽiga",
	} {
		if got := ownPage(t, "{{"+action+"}}", "Čop Žiga Đurišič"); got != want {
			t.Errorf("%s: %q, want %q", action, got, want)
		}
	}
}

func TestOnASCIIFunctionsAreSprigs(t *testing.T) {
	actions := []string{"initials", "nospace"}
	for a := -2; a < 20; a++ {
		for _, format := range []string{"trunc %d", "abbrev %d", "wrap %d", `wrapWith %d "|"`, `wrapWith %d ""`} {
			actions = append(actions, fmt.Sprintf(format, a))
		}
		for b := -1; b < 20; b++ {
			actions = append(actions, fmt.Sprintf("substr %d %d", a, b), fmt.Sprintf("abbrevboth %d %d", a, b))
		}
	}
	for _, action := range actions {
		theirs := template.Must(template.New("").Funcs(sprig.GenericFuncMap()).Parse("{{" + action + " .}}"))
		ours := template.Must(theirs.Clone()).Funcs(characterFunctions)
		for _, text := range []string{"", "a", "Ann of Cleves", " two  spaces, unbreakable words "} {
			var want, got strings.Builder
			failed := theirs.Execute(&want, text) != nil // on a range beyond the text
			if err := ours.Execute(&got, text); err != nil || !failed && got.String() != want.String() {
				t.Errorf("%s %q: %q, %v; want %q", action, text, &got, err, &want)
			}
		}
	}
}

func TestLayoutIsDroppedOutsidePreformattedText(t *testing.T) {
	for source, want := range map[string]string{
		"<p>\n  {{.}}\n  {{.}} {{.}}\n</p>\n<p>a\n   b</p>":                    "<p>xx x</p><p>a\nb</p>",
		"<p>\n <pre>\n a\n\n  {{.}}\n{{.}}\n</pre>\n <p>":                      "<p><pre>\n a\n\n  x\nx\n</pre><p>",
		"<PRE class=\"{{.}}\">{{if .}}\n <b>\n {{end}}\n</PRE>\n<pre>\n</pre>": "<PRE class=\"x\">\n <b>\n \n</PRE><pre>\n</pre>",
		"<textarea>\n {{.}}\n {{.}}</textarea>\n <preface>\n <p>":              "<textarea>\n x\n x</textarea><preface><p>",
		"{{if .}}<pre>{{else}}<pre lang=\"sl\">{{end}}\n {{.}}</pre>\n":        "<pre>\n x</pre>",
	} {
		if got := ownPage(t, source, "x"); got != want {
			t.Errorf("%q gives %q, want %q", source, got, want)
		}
	}
}
