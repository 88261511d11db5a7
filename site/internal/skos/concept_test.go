package skos

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/sitetest"
)

// describe returns each record's statements in Turtle, with the names of records for their addresses.
func describe(t *testing.T, records, language string) (concepts []string) {
	t.Helper()
	s := sitetest.New(t, records, address.Pages)
	r, err := s.Pages.Renderer.WithLanguage(language)
	if err != nil {
		t.Fatal(err)
	}
	file, files := s.Headings.File, NewFiles(s.Out, Scheme{Title: "Test"})
	var c Concept
	for n := range file.Len() {
		record := file.Record(n)
		entry, err := r.Entry(record)
		if err != nil {
			t.Fatal(err)
		}
		c.Describe(file, n, record, entry)
		if node := AppendJSONLD(nil, c.AppendNode(nil, ""), false); !json.Valid(node) {
			t.Errorf("no JSON: %s", node)
		}
		turtle := c.AppendTurtle(nil, "")
		if err := files.Add(n, turtle); err != nil {
			t.Fatal(err)
		}
		concepts = append(concepts, strings.Join(strings.Fields(usual.ReplaceAllString(string(turtle), "$1")), " "))
	}
	if _, err := files.Finish(""); err != nil {
		t.Fatal(err)
	}
	_, err = exec.LookPath("rapper")
	browsertest.Need(t, "rapper", err)
	rapper := exec.Command("rapper", "-q", "-c", "-i", "turtle", "-", "https://example.org/")
	rapper.Stdin = strings.NewReader(s.Out.Files["skos.ttl"])
	if said, err := rapper.CombinedOutput(); err != nil || len(said) > 0 {
		t.Errorf("rapper: %s %v", said, err)
	}
	return concepts
}

var usual = regexp.MustCompile(`^.* a skos:Concept ;|skos:(?:inScheme|notation) .*|skos:|records/../(\w+)\.html| [;.]\n`)

func TestStatements(t *testing.T) {
	for records, want := range map[string]string{
		"001 1\n100 1# $aA\n024 7# $aQ42$2wikidata\n856 40 $uhttps://id.loc.gov/a$uhttps://viaf.org/b c": `prefLabel "A" ` +
			`exactMatch <http://www.wikidata.org/entity/Q42> rdfs:seeAlso <https://id.loc.gov/a>, <https://viaf.org/b%20c>`,
		"001 1\n150 ## $aOaks\n750 #7 $aTrees$4BM$0http://x.org/t\n750 #7 $aHolm oak$4NM$0http://x.org/h\n" +
			"750 #7 $aAcorns$4RM$0http://x.org/a\n750 #7 $aWoods$4RM$0http://x.org/t\n750 #7 $aQuercus$4EQ$0http://x.org/q\n" +
			"750 #7 $aOak$0http://x.org/o": `prefLabel "Oaks" altLabel "Oak", "Quercus" exactMatch <http://x.org/q> ` +
			`broadMatch <http://x.org/t> narrowMatch <http://x.org/h> relatedMatch <http://x.org/a> closeMatch <http://x.org/o>`,
		// Each address has two kinds of match, of which the first is kept.
		"001 1\n150 ## $aA\n750 #7 $aA$4BM$0http://x.org/1\n750 #7 $aA$4EQ$0http://x.org/1\n750 #7 $aA$4NM$0http://x.org/2\n" +
			"750 #7 $aA$4BM$0http://x.org/2\n750 #7 $aA$4RM$0http://x.org/3\n750 #7 $aA$4NM$0http://x.org/3\n" +
			"750 #7 $aA$0http://x.org/4\n750 #7 $aA$4RM$0http://x.org/4": `prefLabel "A" exactMatch <http://x.org/1> ` +
			`broadMatch <http://x.org/2> narrowMatch <http://x.org/3> relatedMatch <http://x.org/4>`,
		"001 1\n040 ## $beng\n150 ## $aKites\n750 #6 $aCerfs-volants\n750 #7 $aDrachen$2own": `prefLabel ` +
			`"Cerfs-volants"@fr, "Drachen", "Kites"@en`,
		"001 1\n150 ## $aBees\n450 ## $wnnna$aBeez\n450 ## $wnnna$aApis\n450 ## $aApis\n450 ## $aBees": `prefLabel "Bees" ` +
			`altLabel "Apis" hiddenLabel "Beez"`,
		"ID=1\n001 ## $an$bx\n100 ## $ba$csrp\n200 #1 $aАндрић$bИво\n200 #1 $aAndrić$bIvo\n400 #1 $aアンドリッチ": `prefLabel ` +
			`"Andrić, Ivo"@sr-Latn, "Андрић, Иво"@sr-Cyrl altLabel "アンドリッチ"@und-Jpan`,
		"001 1\n100 ## $a20200101afrey50      ba0\n200 #1 $aTagore\n400 #1 $aТагор\n700 #1 $8freben$aঠাকুর": `prefLabel ` +
			`"Tagore"@fr, "ঠাকুর"@bn altLabel "Тагор"@und-Cyrl`,
	} {
		for _, language := range []string{"en", "sr-Cyrl"} {
			if got := describe(t, records, language)[0]; got != want {
				t.Errorf("in %s:\n got %s\nwant %s", language, got, want)
			}
		}
	}
}

func TestNoConceptIsRelatedToOneAboveOrBelowIt(t *testing.T) {
	got := describe(t, "001 a\n150 ## $aA\n550 ## $wh$aB\n550 ## $aC\n550 ## $aD\n\n001 b\n150 ## $aB\n550 ## $aA\n550 ## $aD\n\n"+
		"001 c\n150 ## $aC\n550 ## $wg$aB\n550 ## $aB\n550 ## $aA\n\n001 d\n150 ## $aD\n550 ## $aC", "en")
	want := []string{
		`topConceptOf <index.html> prefLabel "A" narrower <b> related <d>`, `prefLabel "B" related <d>`,
		`prefLabel "C" broader <b>`, `prefLabel "D" related <c>`,
	}
	if !slices.Equal(got, want) {
		t.Errorf(" got %q\nwant %q", got, want)
	}
}

func TestAChainBeyondTheLimitStillCounts(t *testing.T) {
	var records strings.Builder
	records.WriteString("001 0\n150 ## $aT0\n550 ## $aT1100\n\n")
	for i := 1; i <= 1100; i++ {
		fmt.Fprintf(&records, "001 %d\n150 ## $aT%[1]d\n550 ## $wg$aT%d\n\n", i, i-1)
	}
	if got := describe(t, records.String(), "en")[0]; strings.Contains(got, "related") {
		t.Error(got)
	}
}

func TestTheContextHasOnlyThePrefixesInUse(t *testing.T) {
	const start = `{"@context":{"@vocab":"http://schema.org/"`
	const owl = `,"owl":"http://www.w3.org/2002/07/owl#"`
	for _, c := range []struct {
		nodes   string
		isGraph bool
		want    string
	}{
		{`,{"a":1}`, false, start + `},"a":1}`},
		{`,{"a":1},{"owl:b":2}`, true, start + owl + `},"@graph":[{"a":1},{"owl:b":2}]}`},
	} {
		if got := string(AppendJSONLD(nil, []byte(c.nodes), c.isGraph)); got != c.want {
			t.Errorf("%s, want %s", got, c.want)
		}
	}
}
