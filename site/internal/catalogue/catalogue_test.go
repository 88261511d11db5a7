package catalogue

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheTextOfARecordIsEscaped(t *testing.T) {
	for setting, want := range map[string]string{
		"":                                      "",
		"https://example.org/?q={heading}":      "https://example.org/?q=%C4%8Cop%20%26%20C%2B%2B%20%23%7Bid%7D",
		"http://example.org/{id}/books#{id}":    "http://example.org/n%2079%2F1/books#n%2079%2F1",
		`https://example.org/?q="{id}" AND a`:   "https://example.org/?q=%22n%2079%2F1%22%20AND%20a",
		" HTTPS://example.org/?q=%7Bid%7D&a=1 ": "HTTPS://example.org/?q=n%2079%2F1&a=1",
	} {
		search, err := Parse(setting)
		if got := search.URL("Čop & C++ #{id}", "n 79/1"); err != nil || got != want {
			t.Errorf("%s gives %s, want %s: %v", setting, got, want, err)
		}
	}
}

func TestOnlyPrimoGetsNoCommasOrSemicolons(t *testing.T) {
	const whole, words = "Bor%2C%20M.%20%28a%20%3B%20b%29", "Bor%20M.%20%28a%20b%29"
	for query, want := range map[string]string{
		"?query=any,contains,{heading}&vid=V":             "?query=any,contains," + words + "&vid=V",
		"?vid=V&query=creator%2Cexact%2C{heading},AND":    "?vid=V&query=creator%2Cexact%2C" + words + ",AND",
		"?query=sub,begins_with,%22{heading}%22":          "?query=sub,begins_with,%22" + words + "%22",
		"?query=any,contains,{id}":                        "?query=any,contains,1%202",
		"?query=any,contains,{heading}&label={heading}":   "?query=any,contains," + words + "&label=" + whole,
		"?query={heading}&qtype=keyword":                  "?query=" + whole + "&qtype=keyword",
		"?other_query=any,contains,{heading}&query=,id,1": "?other_query=any,contains," + whole + "&query=,id,1",
	} {
		search, err := Parse("https://example.org/" + query)
		if got := search.URL("Bor, M. (a ; b)", "1,2"); err != nil || got != "https://example.org/"+want {
			t.Errorf("%s gives %s, want %s: %v", query, got, want, err)
		}
	}
}

func TestAFaultySettingIsRefused(t *testing.T) {
	for setting, want := range map[string]string{
		"https://example.org/?q={name}":   "{name} is not known; write {heading} or {id}",
		"https://example.org/?q={ID}":     "{ID} is not known",
		"https://example.org/?q={id&a=1":  "{id is not known",
		"https://example.org/?q={{id}}":   "{ is not known",
		"https://example.org/":            "put {heading} or {id} where",
		"example.org/?q={id}":             `"example.org/?q={id}" is no web address`,
		"javascript://example.org/{id}":   "is no web address",
		"https://{id}.example.org/search": "is no web address",
		"https://example.org{id}":         "is no web address",
	} {
		if _, err := Parse(setting); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", setting, err, want)
		}
	}
}

func TestTheRecipesOfTheManual(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/record-page.md")
	if err != nil {
		t.Fatal(err)
	}
	const heading = "%C4%8Cop%2C%20Matija"
	want := []string{
		"https://catalogue.example.org/cgi-bin/koha/opac-search.pl?q=an:1042",
		"https://plus.cobiss.net/cobiss/si/sl/search/cobib?q=" + heading,
		"https://plus-legacy.cobiss.net/cobiss/si/sl/bib/search?c=ar%3D1042",
		"https://catalogue.example.org/Search/Results?lookfor=" + heading + "&type=AllFields",
		"https://library.example.org/discovery/search?query=any,contains,%C4%8Cop%20Matija&vid=YOUR_VIEW",
		"https://catalogue.example.org/eg/opac/results?query=" + heading + "&qtype=keyword",
		"https://www.sudoc.abes.fr/cbs/DB=2.1/CMD?ACT=SRCHA&IKT=1016&TRM=" + heading,
	}
	var got []string
	for _, recipe := range regexp.MustCompile("\\| `(http[^`]*)`").FindAllSubmatch(manual, -1) {
		search, err := Parse(string(recipe[1]))
		if got = append(got, search.URL("Čop, Matija", "1042")); err != nil {
			t.Error(err)
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestTheFeedbackAddress(t *testing.T) {
	for setting, want := range map[string]string{
		"":                     "",
		"mailto:a@example.org": "mailto:a@example.org",
		"mailto:a@example.org?subject={heading} ({id})": "mailto:a@example.org?subject=%C4%8C%20%26%20b%3Dc%20(n%201)",
		"https://example.org/form":                      "https://example.org/form",
		"https://example.org/form?id={id}":              "https://example.org/form?id=n%201",
		"mailto:{id}@example.org":                       "refused",
		"mailto:a@{id}":                                 "refused",
		"mailto:":                                       "refused",
		"a@example.org":                                 "refused",
		"https://{id}.example.org/":                     "refused",
		"https://example.org/?q={name}":                 "refused",
		"javascript:mailto:a@example.org":               "refused",
	} {
		link, err := ParseFeedback(setting)
		got := link.URL("Č & b=c", "n 1")
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("%s: %s, want %s", setting, got, want)
		}
	}
}
