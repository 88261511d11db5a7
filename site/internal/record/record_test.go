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
	feedback, _ := catalogue.ParseFeedback("mailto:a@example.org?subject={heading}")
	search, err := catalogue.Parse("https://example.org/find?id={id}&q={heading}")
	if err == nil {
		_, err = Write(t.Context(), Input{
			Headings: s.Headings, Layout: address.Pages, Pages: s.Pages, Catalogue: search,
			Feedback: feedback,
			SKOS:     skos.NewFiles(s.Out, skos.Scheme{}), Sitemap: sitemap.New(s.Out, "", nil),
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
		"In other languages and scripts|= Новак, Ана in Cyrillic script|Variant forms|< Kos, Ana|Related headings|<< Novak, Ivo|<< Studio|" +
		"Details|Born|28 September 1915|Place of birth|Kranj|Died|3 February 2000|Occupation|Designers|Painters|" +
		"Links|https://example.org/ana"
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
	first := w.text("hub")
	isWhole := strings.Count(first, "<< Member") == 350 && strings.HasSuffix(first, "Records that link here (+250)")
	if !isWhole || strings.Count(further, ">Member") != 250 || !strings.Contains(further, ">Member 101<") {
		t.Errorf("%d further links after %s", strings.Count(further, ">Member"), first)
	}
	if even := regexp.MustCompile(`Member \d\d[02468]`).FindString(further); even != "" {
		t.Errorf("%s is in the entry too", even)
	}
}

func TestAPageLeadsWithTheReadersLanguage(t *testing.T) {
	const button = "|Find in the library catalogue"
	const group = button + "|In other languages and scripts|"
	const french = "100 ## $a20000101afrey50      ba0\n"
	for fields, want := range map[string]string{
		"200 #1 $8frerus$aПушкин\n200 #1 $8frefre$aPouchkine\n200 #1 $8freeng$aPushkin": "Pushkin" + group +
			"= Pouchkine French|= Пушкин Russian",
		french + "250 ## $aAbeilles\n750 ## $8freger$aBienen\n750 ## $8freeng$aBees": "Abeilles|= Bees" + group + "= Bienen German",
		french + "250 ## $aAbeilles\n750 ## $8freeng$aBees":                          "Abeilles|= Bees" + button,
		"250 ## $8engeng$aHoneybees\n750 ## $8engeng$aBees":                          "Honeybees" + group + "= Bees English",
		french + "250 ## $aAbeilles\n250 ## $8freeng$aHoneybees\n750 ## $8freeng$aBees": "Honeybees" + group +
			"= Abeilles|= Bees English",
	} {
		w := write(t, "001 1\n"+fields)
		if got := w.text("1"); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		heading, _, _ := strings.Cut(want, "|")
		for _, part := range []string{"<title>" + heading, "&amp;q=" + heading, `"mailto:a@example.org?subject=` + heading} {
			if !strings.Contains(w.page("1"), part) {
				t.Errorf("no %s", part)
			}
		}
	}
}

func TestRelatedHeadingsStandInOneList(t *testing.T) {
	const others = "\n\n150 ## $aAsylum\n550 ## $aRefugees\n\n150 ## $aExile\n550 ## $aRefugees"
	for fields, want := range map[string]string{
		"550 ## $aExile":   "<< Asylum|<< Exile",
		"550 ## $aOutside": "<< Outside|<< Asylum|<< Exile",
		"550 ## $aExile\n\n150 ## $aBoat\n550 ## $wg$aRefugees": "<< Exile|<< Asylum|<< Boat (narrower term)",
	} {
		_, got, _ := strings.Cut(write(t, "001 1\n150 ## $aRefugees\n"+fields+others).text("1"), "Related headings|")
		if !strings.HasPrefix(got, want) || strings.Contains(got, "link here") {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestABacklinkSaysWhetherItIsEarlierOrLater(t *testing.T) {
	for _, c := range [][3]string{
		{"110 2# $aHere", "110 2# $aThere\n510 2# $wb$aHere", "There (earlier name)"},
		{"110 2# $aHere", "110 2# $aThere\n510 2# $wa$aHere", "There (later name)"},
		{"210 02 $aHere", "210 02 $aThere\n510 02 $5b$31$aHere", "There (earlier name)"},
		{"210 02 $aHere", "210 02 $aThere\n510 02 $5a$31$aHere", "There (later name)"},
		{"110 2# $aHere", "110 2# $aThere\n510 2# $wa$aHere\n510 2# $wb$aHere", "There (earlier name, later name)"},
		{"150 ## $aHere", "150 ## $aThere\n550 ## $wb$aHere", "There (earlier heading)"},
		{"150 ## $aHere", "150 ## $aThere\n550 ## $wa$aHere", "There (later heading)"},
		{"130 #0 $aHere", "130 #0 $aThere\n530 #0 $wr$iSequel:$aHere", "There (preceding work)"},
		{"130 #0 $aHere", "130 #0 $aThere\n530 #0 $wr$iSequel to:$aHere", "There (succeeding work)"},
	} {
		if got := write(t, "001 1\n"+c[0]+"\n\n001 2\n"+c[1]).text("1"); !strings.Contains(got, "<< "+c[2]) {
			t.Errorf("%q: no %s in %s", c[1], c[2], got)
		}
	}
}

func TestANoteThatIsOnlyAPlaceStaysANote(t *testing.T) {
	page := write(t, "001 1\n210 02 $aZoo\n300 ## $aBelgique").page("1")
	if strings.Contains(page, `content="Belgique`) || !strings.Contains(page, ">Belgique<") {
		t.Error(page)
	}
}

func TestIdentifiersAndHeadingsOfOtherFiles(t *testing.T) {
	page := write(t, "001 1\n024 7# $a0000000120999104$2isni\n024 7# $ahttp://viaf.org/viaf/123$2uri\n100 1# $aNovak\n"+
		"500 1# $aKos$0(DE-588)118540238\n500 1# $aZor$0(XX)1\n400 1# $aNowak").page("1")
	for _, want := range []string{
		`0000000120999104">0000 0001 2099 9104</a>`, `/viaf/123">123</a>`,
		`<a href="https://d-nb.info/gnd/118540238">Kos</a>`, `</i> Zor</li>`, `&gt;</i> Novak</p>`,
	} {
		if !strings.Contains(page, want) {
			t.Errorf("no %s", want)
		}
	}
}

func TestAPagesHierarchy(t *testing.T) {
	records := "001 top\n250 ## $aTop\n\n001 1\n250 ## $aMiddle\n550 ## $5g$3top$aTop\n550 ## $5h$3old$aOld\n\n" +
		"ID=old\n001 ## $ad\n250 ## $aOld\n"
	for i := range 42 {
		records += fmt.Sprintf("\n250 ## $aLow %d\n550 ## $5g$31$aMiddle\n", i+1)
	}
	w := write(t, records)
	for id, want := range map[string]string{"1": "^Top[|]MiddleLow 1[|].*[|]Low 40[|]… [+]2$", "top": "^TopMiddleLow 1.*Low 6[|]… [+]36$"} {
		_, got, _ := strings.Cut(w.text(id), "Hierarchy|")
		if !regexp.MustCompile(want).MatchString(got) || strings.Contains(got, "Old") {
			t.Errorf("record %s: %s", id, got)
		}
	}
}

func TestNamesStandBelowTheirEarlierNames(t *testing.T) {
	for want, later := range map[string][][]int{
		"[[1] [0] [2]]": {{2}, {0, 2}, {}},
		"[[0 1] [2]]":   {{2}, {2}, {}},
		"[[0] [1]]":     {{1}, {0}},
	} {
		if got := fmt.Sprint(generations(later)); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestAHistoryShowsTheNearestNames(t *testing.T) {
	for names, want := range map[int]string{2: "2 1 false 240x122", 16: "16 15 false 240x1256", 17: "16 15 true 240x1256"} {
		records := ""
		for i := range names {
			records += fmt.Sprintf("001 %d\n210 02 $aName %[1]d\n510 02 $5b$3%d$aName %[2]d\n\n", i, i+1)
		}
		h := newHistory(sitetest.New(t, records, address.Pages).Headings, 0)
		got := fmt.Sprintf("%d %d %t %dx%d", len(h.Names), len(h.Changes), h.Partial, h.Width, h.Height)
		if got != want || !h.Names[0].Current || h.Changes[0].From.Heading != "Name 0" {
			t.Errorf("%d names: %s, want %s", names, got, want)
		}
	}
}

func TestAHeadingIsWrappedToItsBox(t *testing.T) {
	word := strings.Repeat("č", 20)
	for heading, want := range map[string]string{
		word + " abcde":             word + " abcde",
		word + " abcdef":            word + "|abcdef",
		word + "abcdefg":            word + "abcde…",
		strings.Repeat(word+" ", 6): strings.Repeat(word+"|", 4) + word + "…",
	} {
		if got := strings.Join(wrap(heading), "|"); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestAnIDThatIsAnAddressIsShownAsItsNumber(t *testing.T) {
	const id = "http://www.example.org/terms/p100"
	page := write(t, "LDR 00000nz  a2200000n  4500\n024 7# $a"+id+"$2uri\n150 ## $aBees").page(id)
	if want := `<dd>p100</dd><dt>Elsewhere</dt><dd><a href="` + id + `">p100</a> (example.org)</dd>`; !strings.Contains(page, want) {
		t.Errorf("no %s in %s", want, page)
	}
}
