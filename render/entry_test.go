package render

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestOnlyStaffSeeCataloguersNotes(t *testing.T) {
	const record = "001 7\n200 #1 $aAa\n830 ## $aAsk first\n801 #0 $aSI$bNUK"
	for staff, want := range map[bool][]string{false: nil, true: {"Ask first"}} {
		var got []string
		if e := must(must(New(Options{Staff: staff})).Entry(read(record).Record(0))); e.Staff != nil {
			got = e.Staff.Notes
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("staff %v:\n%s", staff, diff)
		}
	}
}

func TestAnEntrysLinks(t *testing.T) {
	file := read("001 1\n200 #1 $aКинг\n200 #1 $aKing\n400 #1 $aBachman\n500 #1 $32$aLee\n500 #1 $aNobody\n\n" +
		"001 2\n200 #1 $aLee")
	r := must(New(Options{Language: "en"})).WithLinks(func(id string) string { return "/" + id })
	e := must(r.Entry(file.Record(0)))
	got := []string{e.URL, e.Related[0].URL, e.Related[1].URL, r.References(e)[0].See[0].URL}
	for _, ref := range must(r.List(t.Context(), file, ListOptions{NoRelated: true})).Items() {
		if ref != nil {
			got = append(got, ref.See[0].URL)
		}
	}
	if diff := cmp.Diff([]string{"/1", "/2", "", "/1", "/1"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestMappingsAreLabelledByTheirDirection(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	for code, want := range map[string]string{"BM": "broader term", "NM": "narrower term", "RM": "related term", "EQ": ""} {
		var got string
		for _, m := range must(r.Entry(read("150 ## $aAa\n750 #7 $aBb$2x$4" + code).Record(0))).Mappings {
			got += m.Label
		}
		if got != want {
			t.Errorf("%s: %q, want %q", code, got, want)
		}
	}
}

func TestAFormIsMarkedWhereItDiffersFromTheRun(t *testing.T) {
	for _, c := range []struct{ run, heading, language, lang, dir string }{
		{"sl", "Cankar", "", "", ""},
		{"sl", "Cankar", "sl", "", ""},
		{"sl", "Cankar", "en", "en", "ltr"},
		{"sl", "Цанкар", "", "und-Cyrl", "ltr"},
		{"sl", "1. حداد", "ar", "ar", "rtl"},
		{"sr-Cyrl", "Андрић", "sr", "", ""},
		{"sr-Cyrl", "Andrić", "sr", "sr-Latn", "ltr"},
		{"sr-Cyrl", "Andrić", "", "", ""},
	} {
		got := must(New(Options{Language: c.run})).locale.form(c.heading, c.language)
		if got != (Form{Heading: c.heading, Lang: c.lang, Dir: c.dir}) {
			t.Errorf("%v: %+v", c, got)
		}
	}
}

func TestOnlyAListByLanguagePrefersTheRunsLanguage(t *testing.T) {
	file := read("200 #1 $8frerus$aПушкин\n200 #1 $8freeng$aPushkin\n200 #1 $8frefre$aPouchkine")
	r := must(New(Options{Language: "fr"}))
	for byLanguage, want := range map[bool]string{
		false: "Pushkin = Пушкин (russe) = Pouchkine (français)",
		true:  "Pouchkine = Pushkin (anglais) = Пушкин (russe)",
	} {
		list := must(r.List(t.Context(), file, ListOptions{ByLanguage: byLanguage}))
		entry := must(list.Entry(0, file.Record(0)))
		led := entry.Led()
		got := led.Heading
		for _, parallel := range led.Parallel {
			got += " = " + parallel.Heading + " (" + parallel.Language + ")"
		}
		if got != want || list.Target(0).Heading != led.Heading || entry.Heading != "Пушкин" || led.Led() != led {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAStatedLanguageLeadsBeforeAnAssumedOne(t *testing.T) {
	const inFrench = "001 1\n100 ## $a20200101afrey50      ba0\n"
	r := must(New(Options{Language: "fr"}))
	for headings, want := range map[string]string{
		"200 #1 $aČehov\n200 #1 $8frefre$aTchekhov":           "Tchekhov",
		"200 #1 $aTchekhov\n200 #1 $8freeng$aChekhov":         "Tchekhov",
		"200 #1 $aTchekhov\n200 #1 $aČehov":                   "Tchekhov",
		"200 #1 $8frefre$aTchekhov\n200 #1 $8frefre$aTchekov": "Tchekhov",
		"200 #1 $8frefre$aЧехов\n200 #1 $8freeng$aChekhov":    "Chekhov",
	} {
		list := must(r.List(t.Context(), read(inFrench+headings), ListOptions{ByLanguage: true}))
		if got := list.Target(0).Heading; got != want {
			t.Errorf("%q: got %s, want %s", headings, got, want)
		}
	}
}
