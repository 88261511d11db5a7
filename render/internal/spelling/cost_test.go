package spelling

import (
	"slices"
	"testing"
)

func TestTablesMatchLanguages(t *testing.T) {
	for l, language := range Languages {
		size := FirstLetter + len([]rune(language.Letters))
		rows := slices.Concat(tables()[l].rows, tables()[l].initialRows)
		if len(rows) != 2*size || slices.ContainsFunc(rows, func(row string) bool { return len(row) != size }) {
			t.Errorf("%s: pairs.txt has no table of %d by %d; count it again", language.Codes, size, size)
		}
	}
}

func TestCheapestLanguage(t *testing.T) {
	for text, code := range map[string]string{
		"Przybyszewski": "pol", "Bibliothèque": "fr-CA", "Dvořák": "cze", "Ђорђевић": "sr-Cyrl", "Σεφέρης": "el",
	} {
		costs := Measure(text)
		if got := Languages[slices.Index(costs[:], costs.Least())]; !got.Is(code) {
			t.Errorf("%s is taken for %s", text, got.Codes)
		}
	}
}

func TestLikelierSpelling(t *testing.T) {
	for _, pair := range [][2]string{
		{"Kovač", "Kovaè"}, {"Kovač", "KovaČ"}, {"Kovač", "Kovaч"}, {"Bąk", "Bšk"}, {"Goriški", "Gori¹ki"}, {"ČŽP", "ȎP"},
		{"\u0098Le \u009cMonde", "\u0098Le \u0098Monde"}, {"Łódź", "\ufffdódź"},
	} {
		if good, bad := Measure(pair[0]).Least(), Measure(pair[1]).Least(); good >= bad {
			t.Errorf("%q costs %.1f, and %q only %.1f", pair[0], good, pair[1], bad)
		}
	}
}
