package render

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
	"text/template"

	"kazalka/render/message"
	"kazalka/templates"
)

func withTemplate(language, name, text string) *Renderer {
	return must(New(Options{Language: language, Templates: fstest.MapFS{name: {Data: []byte(text)}}}))
}

func TestAFailedActionIsSaidPlainly(t *testing.T) {
	const place = "test:1: record 1 (id 7): template: entry.tmpl:2: "
	for action, want := range map[string]string{
		`{{word "entry.sea"}}`: `the locale en has no key "entry.sea"; check its spelling, or add it to a file in locales/en`,
		`{{.Surname}}`:         "nothing is called .Surname at this place; the template reference lists the names",
		`{{css "none.css"}}`:   "the templates have no file none.css",
		`{{len 7}}`:            "only a text, a list or a dictionary has a length",
		`{{fail "stop"}}`:      "stop",
	} {
		r := withTemplate("en", "entry.tmpl", "\n"+action)
		_, err := r.Text(must(r.Entry(read("001 7\n210 02 $aAa").Record(0))))
		if err == nil || err.Error() != place+action+": "+want {
			t.Errorf("%s: %v", action, err)
		}
		if _, ok := errors.AsType[template.ExecError](err); !ok {
			t.Errorf("%s: the standard error is lost", action)
		}
	}
}

func TestAMissingWordIsTranslatedInEveryKindOfTemplate(t *testing.T) {
	const action = `{{word "x.y"}}`
	const cause = ":1: " + action + `: v jezikovnih datotekah za sl ni ključa »x.y«; ` +
		"preverite zapis ključa ali ga dodajte v datoteko v mapi locales/sl"
	record := read("001 7\n210 02 $aAa\n410 02 $aBb").Record(0)

	_, inHeading := withTemplate("sl", "own.tmpl", `{{define "body"}}`+action+"{{end}}").Entry(record)
	_, inPage := withTemplate("sl", "site/own.html", action).Page(nil, "site/own.html", nil)
	r := withTemplate("sl", "reference.tmpl", action)
	_, inReference := r.Text(r.References(must(r.Entry(record)))[0])

	slovenian := must(message.Load("sl", nil))
	for want, err := range map[string]error{
		"210: predloga: own.tmpl": inHeading,
		"predloga: site/own.html": inPage,
		`kazalka od točke dostopa »Bb« k zapisu 7: predloga: reference.tmpl`: inReference,
	} {
		if got := slovenian.Text(err); !strings.HasSuffix(got, want+cause) {
			t.Errorf("got %q, want it to end in %q", got, want+cause)
		}
	}
}

func TestTheManualsExampleWorksInEachFileThatItNames(t *testing.T) {
	manual := string(must(os.ReadFile("../docs/templates.md")))
	edit := regexp.MustCompile("(?s)```\n(\\{\\{if.*?)\n```").FindStringSubmatch(manual)[1]
	for _, c := range []struct{ file, language, field, want string }{
		{"styles/cobiss.tmpl", "sl", "200 #1 $aČop$bMatija$f1797-1835", "ČOP, Matija, 1797-1835"},
		{"styles/afnor.tmpl", "fr", "200 #1 $aZola,$bÉmile$f1840-1902", "ZOLA, Émile (1840-1902)"},
		{"marc21.tmpl", "en", "100 1# $aLovelace, Ada,$d1815-1852", "LOVELACE, Ada, 1815-1852"},
	} {
		if !strings.Contains(manual, "| `house/"+c.file+"` |") {
			t.Errorf("the manual does not name %s", c.file)
		}
		edited := strings.Replace(string(must(fs.ReadFile(templates.FS, c.file))), "{{if", edit, 1)
		if got := must(withTemplate(c.language, c.file, edited).Entry(read(c.field).Record(0))).Heading; got != c.want {
			t.Errorf("%s: %q, want %q", c.file, got, c.want)
		}
	}
}
