package table_test

import (
	"slices"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/render/table"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(records string) *authority.File {
	src := marc.NewReader(strings.NewReader(records), "r.txt")
	return must(authority.Read(src, authority.Options{KeepHeadless: true}))
}

func rows(text string) []string { return strings.Split(strings.TrimSuffix(text, "\r\n"), "\r\n") }

func TestSeparator(t *testing.T) {
	for tag, want := range map[string]rune{"": ',', "en": ',', "en-GB": ',', "sl": ';', "sr-Cyrl": ';', "fr": ';'} {
		if got := table.Separator(tag); got != want {
			t.Errorf("%q has %c, want %c", tag, got, want)
		}
	}
}

func TestEntries(t *testing.T) {
	file := read(`ID=007
005 20240506120000.0
010 ## $a0000000121666379
210 02 $aČebela
300 0# $aFirst.
300 0# $aSecond.
410 02 $5d$aČB
410 02 $a=Bee
510 02 $aHive
710 02 $8eng$aBee
830 ## $aSecret

ID=2
001 ## $ad$x007
210 02 $a@Drone`)
	const titles = "\uFEFFID;Heading;Kind;Description;In other languages and scripts;Variant forms;Related headings;" +
		"Notes;Identifiers;Status;Replaced by;Changed"
	const inUse = "\"007\t\";Čebela;Corporate body;First.;Bee;ČB (acronym) | =Bee;Hive;First. | Second.;" +
		"ISNI 0000000121666379;;;\"2024-05-06\t\""
	const deleted = "2;'@Drone;Corporate body;;;;;;;This record has been deleted.;Čebela;"
	for staff, want := range map[bool][]string{
		false: {titles, inUse, deleted},
		true:  {titles + ";Cataloguers' notes", inUse + ";Secret", deleted + ";"},
	} {
		var out strings.Builder
		r := must(render.New(render.Options{Language: "en", Staff: staff}))
		records := slices.Values([]*authority.Record{file.Record(0), file.Record(1)})
		if err := table.WriteEntries(&out, records, r, ';'); err != nil {
			t.Fatal(err)
		}
		if got := rows(out.String()); !slices.Equal(got, want) {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}

func TestFindings(t *testing.T) {
	file := read("ID=007\n200 #1 $aČop$bMatija\n\nID=8\n200 #1 $aKos$bAna")
	found := func(yield func(int, authority.Finding) bool) {
		_ = yield(1, authority.Finding{
			Severity: "error", Rule: "wrong-indicator", File: "r.txt", Line: 5, Record: 2, ID: "8", Tag: "010",
			Message: "M", Remedy: "R",
		}) && yield(0, authority.Finding{Severity: "warning", Rule: "name-form"}) &&
			yield(-1, authority.Finding{Severity: "note", Rule: "links-leave-file"})
	}
	var out strings.Builder
	check := table.Check{
		File: file, Findings: found, Renderer: must(render.New(render.Options{})), Messages: must(message.Load("sl", nil)),
	}
	if err := table.WriteFindings(&out, check, ';'); err != nil {
		t.Fatal(err)
	}
	want := []string{
		"\uFEFFResnost;Pravilo;ID;Točka dostopa;Polje;Ugotovitev;Kaj storiti;Datoteka;Vrstica;Zapis;Oznaka pravila",
		"napaka;Napačen indikator;8;\"Kos, Ana\";\"010\t\";M;R;r.txt;5;2;wrong-indicator",
		"opozorilo;Oblika imena;;\"Čop, Matija\";;;;;;;name-form",
		"obvestilo;\"Povezave, ki vodijo iz datoteke\";;;;;;;;;links-leave-file",
	}
	if got := rows(out.String()); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestEveryRuleHasAName(t *testing.T) {
	// The error for an unknown rule lists all that there are.
	_, rules, _ := strings.Cut(authority.CheckOptions{Off: []string{"?"}}.Validate().Error(), "the rules are: ")
	for rule := range strings.SplitSeq(rules, ", ") {
		if name := message.English().Say("rule." + rule); strings.HasPrefix(name, "rule.") {
			t.Errorf("the rule %q has no name in locales/*/messages/rules.toml", rule)
		}
	}
}
