package record

import (
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/sitemap"
	"kazalka/site/internal/sitetest"
	"kazalka/site/internal/skos"
)

// written holds the files of some records, with a link to a catalogue.
type written map[string]string

func write(t *testing.T, records string) written {
	t.Helper()
	s := sitetest.New(t, records, address.Pages)
	search, err := catalogue.Parse("https://example.org/find?id={id}&q={heading}")
	if err == nil {
		_, err = Write(t.Context(), Input{
			Headings: s.Headings, Layout: address.Pages, Pages: s.Pages, Catalogue: search,
			SKOS: skos.NewFiles(s.Out, skos.Scheme{}), Sitemap: sitemap.New(s.Out, "", nil),
		})
	}
	if err != nil {
		t.Fatal(err)
	}
	return s.Out.Files
}

func (w written) page(id string) string { return w[string(address.Pages.Append(nil, id))] }

var (
	lineEnd = regexp.MustCompile(`(</(h1|h2|p|li|dt|dd)>|</a><h2>|</a></article>)`)
	anyTag  = regexp.MustCompile(`<[^>]*>`)
)

// text gives the lines of a page from its heading to the box about the record.
func (w written) text(id string) string {
	_, page, _ := strings.Cut(w.page(id), "<h1>")
	page, _, _ = strings.Cut(page, `<div class="about">`)
	return strings.Trim(html.UnescapeString(anyTag.ReplaceAllString(lineEnd.ReplaceAllString(page, "|"), "")), "|")
}

const designer = `001 1
024 7# $a0000 0001 2099 9104$2isni
046 ## $f1915-09-28$g2000-02-03$2edtf
100 1# $aNovak, Ana
370 ## $aKranj
374 ## $aDesigners$aPainters
375 ## $aFemales
400 1# $aKos, Ana
500 1# $aNovak, Ivo
670 ## $aA secret source
700 1# $aНовак, Ана
856 4# $uhttps://example.org/ana

001 2
034 ## $dE0142100$eE0142100$fN0461400$gN0461400
151 ## $aKranj
500 1# $aNovak, Ana

001 3
046 ## $f1990-05-17$2edtf
100 1# $aNovak, Ivo
500 1# $aNovak, Ana

001 4
110 2# $aStudio
500 1# $aNovak, Ana
`

func TestEachGroupHasWordsAboveIt(t *testing.T) {
	w := write(t, designer)
	const want = "Novak, Ana|Designers, Painters · 1915–2000 · Kranj|Find in the library catalogue|" +
		"In other languages and scripts|= Новак, Ана Cyrillic|Variant forms|< Kos, Ana|Related headings|<< Novak, Ivo|" +
		"Details|Born|28 September 1915|Place of birth|Kranj|Died|3 February 2000|Occupation|Designers|Painters|" +
		"Links|https://example.org/ana|Records that link here|Studio"
	if got := w.text("1"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	for id, parts := range map[string][]string{
		"1": {
			`href="https://example.org/find?id=1&amp;q=Novak%2C%20Ana"`, `/2.html">Kranj</a></dd>`,
			`content="Designers, Painters · 1915–2000 · Kranj"`, `<meta property="og:title" content="Novak, Ana">`,
		},
		"2": {`href="https://www.openstreetmap.org/?mlat=46.2333&amp;mlon=14.3500"`},
		"4": {`property="og:description" content="Corporate body · Test"`},
	} {
		for _, part := range parts {
			if strings.Count(w.page(id), part) != 1 {
				t.Errorf("record %s must have %s once", id, part)
			}
		}
	}
	if strings.Count(w.page("1"), `href="https://example.org/ana"`) != 1 {
		t.Error("a link must be shown once")
	}
}

func TestTheEntityInSchemaOrg(t *testing.T) {
	w := write(t, designer+"\n001 5\n150 ## $aA </script> \"b\"\n\n001 6\n046 ## $k1774\n130 #0 $aWerther\n377 ## $ager\n")
	for id, want := range map[string]string{
		"1": `{"@type":"Person","name":"Novak, Ana","description":"Designers, Painters · 1915–2000 · Kranj",` +
			`"birthDate":"1915-09-28","birthPlace":{"@type":"Place","name":"Kranj"},"deathDate":"2000-02-03",` +
			`"hasOccupation":[{"@type":"Occupation","name":"Designers"},{"@type":"Occupation","name":"Painters"}],` +
			`"sameAs":{"@id":"https://isni.org/isni/0000000120999104"}}`,
		"2": `{"@type":"Place","name":"Kranj","geo":{"@type":"GeoCoordinates","latitude":46.2333,"longitude":14.3500}}`,
		"3": `{"@type":"Person","name":"Novak, Ivo","description":"1990–","birthDate":"1990"}`,
		"4": `{"@type":"Organization","name":"Studio"}`,
		"5": `{"@type":"DefinedTerm","name":"A \u003C/script\u003E \u0022b\u0022"}`,
		"6": `{"@type":"CreativeWork","name":"Werther","description":"1774","dateCreated":"1774","inLanguage":"de"}`,
	} {
		_, script, _ := strings.Cut(w.page(id), `<script type="application/ld+json">`)
		script, _, _ = strings.Cut(script, "</script>")
		var node struct {
			Context    map[string]string `json:"@context"`
			Type       string            `json:"@type"`
			MainEntity json.RawMessage
		}
		err := json.Unmarshal([]byte(script), &node)
		if err != nil || node.Type != "skos:Concept" || node.Context["@vocab"] != "http://schema.org/" || string(node.MainEntity) != want {
			t.Errorf("record %s: %v\ngot  %s\nwant %s", id, err, script, want)
		}
	}
	for id, private := range map[string]string{"1": "Females|secret", "3": "05-17|May"} {
		if regexp.MustCompile(private).MatchString(w.page(id)) {
			t.Errorf("record %s shows %s", id, private)
		}
	}
}

func TestNothingIsSaidTwiceInARow(t *testing.T) {
	const start = "Čop|"
	for fields, want := range map[string]string{
		"340 ## $aCritic.":                "Critic|Find in the library catalogue",
		"340 ## $aCritic. Born in a mill": "Find in the library catalogue|Notes|Critic. Born in a mill",
		"340 ## $aCritic\n300 0# $aCritical works are elsewhere": "Critic|Find in the library catalogue|" +
			"Notes|Critical works are elsewhere",
	} {
		if got := write(t, "001 1\n200 #1 $aČop\n"+fields).text("1"); got != start+want {
			t.Errorf("%s:\ngot  %s\nwant %s", fields, got, start+want)
		}
	}
}

func TestOnlyAnEstablishedRecordInUseLeadsToTheCatalogue(t *testing.T) {
	w := write(t, "ID=1\n001 ## $an$bx$cj\n250 ## $aBees\n\nID=2\n001 ## $ad$bx$cj$x1\n250 ## $aBee\n\n"+
		"ID=3\n001 ## $an$by$cj\n250 ## $aHives\n310 1# $aUse$bBees")
	for id, want := range map[string]bool{"1": true, "2": false, "3": false} {
		for _, part := range []string{"example.org/find", "mainEntity"} {
			if strings.Contains(w.page(id), part) != want {
				t.Errorf("record %s, %s: want %t", id, part, want)
			}
		}
	}
	if got := w.text("2"); got != "Bee|This record has been deleted.|See|> Bees" {
		t.Error(got)
	}
}

func TestALinkNamesARecordInThePagesScript(t *testing.T) {
	w := write(t, "ID=1\n001 ## $an$bx$ca\n200 #1 $7cb$aАндрић$bИво\n200 #1 $7ba$aAndrić$bIvo\n\n"+
		"ID=2\n001 ## $an$bx$ca\n200 #1 $aBabić$bMilica\n500 #1 $31$7cb$aАндрић$bИво")
	if got := w.text("2"); !strings.HasSuffix(got, "|<< Andrić, Ivo") {
		t.Error(got)
	}
}

func TestMappingsLeadToOtherVocabularies(t *testing.T) {
	w := write(t, "001 1\n150 ## $aBees\n750 #7 $aAbeilles$0https://example.org/a$4EQ$2x\n750 #7 $aInsectes$0https://example.org/i$4BM$2x")
	for _, want := range []string{
		`=</i> <a href="https://example.org/a">Abeilles</a>`,
		`In other vocabularies</h2><ul class="index"><li><a href="https://example.org/i">Insectes</a> <span class="label">(broader term)`,
	} {
		if !strings.Contains(w.page("1"), want) {
			t.Errorf("no %s", want)
		}
	}
}

func TestFurtherPagesListOnlyWhatTheEntryDoesNot(t *testing.T) {
	hub, members := "001 hub\n110 2# $aClub\n", ""
	for i := range 600 {
		members += fmt.Sprintf("\n001 %d\n100 1# $aMember %03[1]d\n510 2# $aClub\n", i)
		if i%2 == 0 {
			hub += fmt.Sprintf("500 1# $aMember %03d\n", i)
		}
	}
	w := write(t, hub+members)
	further := w[strings.TrimSuffix(string(address.Pages.Append(nil, "hub")), ".html")+".links-2.html"]
	_, first, _ := strings.Cut(w.text("hub"), "Records that link here")
	if !strings.HasSuffix(first, "|Member 099|More (250)") || strings.Count(further, ">Member") != 250 {
		t.Errorf("%d further links after %s", strings.Count(further, ">Member"), first)
	}
	if even := regexp.MustCompile(`Member \d\d[02468]`).FindString(first + further); even != "" {
		t.Errorf("%s is in the entry too", even)
	}
}
