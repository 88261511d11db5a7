package cldr

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

var update = flag.Bool("update", false, "write the folder names anew")

var dictionaries = map[string]*display.Dictionary{
	"bg": display.Bulgarian, "en": display.English, "fr": display.French, "hr": display.Croatian, "mk": display.Macedonian,
	"sl": display.Slovenian, "sq": display.Albanian, "sr-Cyrl": display.Serbian, "sr-Latn": display.SerbianLatin,
}

func TestNamesAreThoseOfTheLibrary(t *testing.T) {
	bases := language.Supported.BaseLanguages()
	for _, base := range display.Values.BaseLanguages() {
		if !slices.Contains(bases, base) {
			bases = append(bases, base)
		}
	}
	for locale, dictionary := range dictionaries {
		var lines []string
		add := func(code fmt.Stringer, namer display.Namer) {
			if name := namer.Name(code); name != "" {
				lines = append(lines, code.String()+"\t"+name+"\n")
			}
		}
		for _, base := range bases {
			add(base, dictionary.Languages())
		}
		for _, region := range language.Supported.Regions() {
			add(region, dictionary.Regions())
		}
		for _, script := range language.Supported.Scripts() {
			add(script, dictionary.Scripts())
		}
		slices.Sort(lines)
		name, want := "names/"+locale+".tsv", strings.Join(lines, "")
		if *update {
			if err := os.WriteFile(name, []byte(want), 0o666); err != nil {
				t.Fatal(err)
			}
		} else if got, _ := files.ReadFile(name); strings.ReplaceAll(string(got), "\r", "") != want {
			t.Errorf("%s differs from the library; run this test with -update", name)
		}
	}
}

func TestName(t *testing.T) {
	for _, c := range [][3]string{
		{"sl", "de", "nemščina"}, {"sr-Cyrl", "SI", "Словенија"}, {"bs", "Cyrl", "ćirilica"}, {"tr", "de", "German"}, {"sl", "qqq", ""},
	} {
		if got := Name(c[0], c[1]); got != c[2] && !*update {
			t.Errorf("%v: got %q", c, got)
		}
	}
}
