package workbench

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"kazalka/render"
)

var shared = New(Options{})

func ask[T any](t *testing.T, w *Workbench, address, body string) (answer T) {
	t.Helper()
	data, err := w.Answer(address, []byte(body))
	if err == nil {
		err = json.Unmarshal(data, &answer)
	}
	if err != nil {
		t.Fatalf("%s: %v", address, err)
	}
	return answer
}

// words gives the text of HTML, with one space between its pieces.
func words(page string) string {
	return strings.Join(strings.Fields(html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(page, " "))), " ")
}

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}

func TestHowItWasReadGivesNamesAndMeanings(t *testing.T) {
	const typed = "001 ## $an$by$cb\n210 02 $7cb$aМатица српска\n410 07 $5d$aМС\n999 ## $ax"
	contains(t, words(ask[display](t, shared, "display?messages=sr-Cyrl", typed).HTML),
		"Како је запис прочитан (COMARC/A)", "n (у употреби)", "y (упутни запис)", "b (Корпоративно тело)", "cb (ћирилица)",
		"410 Варијантна приступна тачка", "име у природном редоследу", "овде није дозвољено",
		"$5 Код за однос d (акроним)", "999 Локално поље")
}

func TestHowItWasReadExplainsCodedData(t *testing.T) {
	const comarc = "100 ## $bc$dy\n102 ## $asrb$axxx$ayug\n106 ## $a2\n120 ## $aa$bq\n200 #1 $aKos"
	contains(t, words(ask[display](t, shared, "display?messages=sr-Cyrl&dialect=comarc", comarc).HTML),
		"c (привремена)", "y (без транслитерације)", "srb (Србија)", "xxx $a", "yug 106",
		"2 (само као предметна ознака)", "a (женски)", "q 200")
	contains(t, words(ask[display](t, shared, "display?dialect=unimarc", "102 ## $aFR$aXX\n120 ## $aba\n200 #1 $aKos").HTML),
		"FR (France)", "XX 120", "ba (male, differentiated name)")
	contains(t, words(ask[display](t, shared, "display?dialect=comarc", "001 ## $an$bx$ce\n102 ## $axk\n120 ## $bb\n220 ## $aKos").HTML),
		"e (Family)", "xk (Kosovo)", "b (undifferentiated name)")
	contains(t, words(ask[display](t, shared, "display?dialect=unimarc", "106 ## $a1\n200 #1 $aKos").HTML), "1 (may not be a subject)")
}

func TestTypedWordsAreNotCalledAFile(t *testing.T) {
	contains(t, words(ask[display](t, shared, "display", "Андрић, Иво").FindingsHTML), "this is not a record yet", "200 #1 $a")
}

func TestLanguageOfTheDisplay(t *testing.T) {
	const unnamed, slovenian = "210 02 $aMuzej\n410 02 $5d$aM", "100 ## $cslv\n210 02 $aMuzej\n410 02 $5d$aM"
	for _, c := range []struct{ query, typed, want string }{
		{"", unnamed, "Vidi razvijeni oblik:"}, // as the command has it
		{"messages=sr-Cyrl", unnamed, "Види развијени облик:"},
		{"messages=sr-Cyrl", slovenian, "Glej"},
		{"messages=sr-Cyrl&lang=sr-Latn", slovenian, "Vidi razvijeni oblik:"},
	} {
		contains(t, ask[display](t, shared, "display?"+c.query, c.typed).Text, c.want)
	}
}

func TestFindingsAreInTheChosenLanguage(t *testing.T) {
	w := New(Options{Render: render.Options{Templates: fstest.MapFS{"locales/sr-Cyrl/messages/own.toml": {
		Data: []byte("[finding]\nunknown-relation = 'нема кода {value}'\n[severity]\nwarning = 'пажња'"),
	}}}})
	d := ask[display](t, w, "display?messages=sr-Cyrl", "210 02 $aMuzej\n410 02 $5q$aA\n410 02 $5w$aB")
	contains(t, words(d.FindingsHTML), "пажња , ред 2 : нема кода q")
	if d.Summary != "2 упозорења" {
		t.Errorf("the summary is %q", d.Summary)
	}
}

func TestNoHashIsShown(t *testing.T) {
	d := ask[display](t, shared, "display?messages=en", "LDR\n410 02 $aIZUM\n\n210 02 $aMuzej\n\n210 02 $aMuzej")
	contains(t, d.Text, "[no heading yet]\n", "> [no heading yet]")
	if all := words(d.HTML + d.FindingsHTML); regexp.MustCompile(`[0-9a-f]{8}`).MatchString(all) {
		t.Error(all)
	}
}

func TestRecordTextStaysText(t *testing.T) {
	d := ask[display](t, shared, "display", "210 02 $a<img src=x>\n410 02 $5<img>$aB\n005 <img>")
	if strings.Contains(d.HTML+d.FindingsHTML, "<img") {
		t.Error(d.HTML, d.FindingsHTML)
	}
}

func TestMendKeepsTheLayout(t *testing.T) {
	const field = `<datafield tag="200" ind1="%s" ind2="1">` + "\n" + `<subfield code="a">%s</subfield>` + "\n</datafield>\n"
	xml := func(indicator, name string) string {
		return "<record>\n" + fmt.Sprintf(field, indicator, name) + "</record>"
	}
	for _, c := range []struct{ name, typed, want string }{
		{"indicator", "200 11 $aKos 1$b1\n", "200 #1 $aKos 1$b1\n"},
		{"letter", "200 #1  $aÐurić   $bMiloš", "200 #1  $aĐurić   $bMiloš"},
		{"removal", "200 #1 $aA\n400 #1 $aB\n400 #1 $aB\n400 #1 $aC\n", "200 #1 $aA\n400 #1 $aB\n400 #1 $aC\n"},
		{"removal before a half-typed line", "200 #1 $aA\n400 #1 $aB\n400 #1 $aB\n400 #", "200 #1 $aA\n400 #1 $aB\n400 #"},
		{"second record", "200 #1 $aA\n\n200 #1 $aB\n400 #1 $aÐ", "200 #1 $aA\n\n200 #1 $aB\n400 #1 $aĐ"},
		{"MarcEdit", "=001  7\n=200  11$aKos\n", "=001  7\n=200  \\1$aKos\n"},
		{"double dagger", "200 #1 ‡a Ðurić ‡b Miloš", "200 #1 ‡a Đurić ‡b Miloš"},
		{"continued line", "200 #1 $aKos\n$bÐuro\n", "200 #1 $aKos\n$bĐuro\n"},
		{"Cyrillic codes", "200 #1 $aА\n\n200 #1 $aБ\n400 #0 $5е$аРас\n", "200 #1 $aА\n\n200 #1 $aБ\n400 #0 $5e$aРас\n"},
		{"XML text", xml(" ", "Ðurić"), xml(" ", "Đurić")},
		{"XML indicator", xml("1", "Kos"), xml(" ", "Kos")},
	} {
		t.Run(c.name, func(t *testing.T) {
			offered := ask[display](t, shared, "display?dialect=comarc", c.typed).FindingsHTML
			number := regexp.MustCompile(`data-mend="(\d+)"`).FindStringSubmatch(offered)
			if number == nil {
				t.Fatalf("no mend in %s", words(offered))
			}
			if got := ask[opened](t, shared, "mend?dialect=comarc&finding="+number[1], c.typed).Text; got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestRefusals(t *testing.T) {
	const escaped = `<record><datafield tag="200" ind1=" " ind2="1"><subfield code="a">&#xD0;uro</subfield></datafield></record>`
	for _, c := range []struct{ address, body, want string }{
		{"mend?finding=1&dialect=comarc", escaped, "cannot be mended safely"},
		{"mend?finding=9", "200 11 $aKos", "no longer applies"},
		{"display?messages=sr-Cyrl", strings.Repeat("210 02 $aX\n\n", 101), "Уређивач прима највише 100 записа"},
		{"display", strings.Repeat("x", mostTypedBytes+1), "up to 1 MB"},
		{"display?messages=xx", "", "no language xx"},
		{"open?name=a.txt", "a letter", "No authority record was found in a.txt"},
		{"open?name=a.txt&as=export", "", "No authority record was found in a.txt"},
		{"open?as=text", strings.Repeat("210 02 $aX\n\n", 101), "up to 100 records"},
		{"summary?export=old", "", "no longer loaded"},
		{"names?dialect=mab", "", "does not know"},
		{"nothing", "", "does not know"},
	} {
		if _, err := shared.Answer(c.address, []byte(c.body)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.address, err, c.want)
		}
	}
}

func TestOpenKeepsTypedTextAndConvertsTheRest(t *testing.T) {
	for body, want := range map[string]string{
		"\ufeff210 02  $aMuzej\r\n410 0": "210 02  $aMuzej\n410 0",
		"=100  1\\$aDropped":             "100 1# $aDropped\n",
	} {
		if got := ask[opened](t, shared, "open", body); got.Text != want || got.Export != "" {
			t.Errorf("got %+v, want %q", got, want)
		}
	}
	legacy := ask[opened](t, shared, "open?name=old.txt", "210 02 $aDru\x9atvo \xe8ebelarjev \x8ealec")
	contains(t, legacy.Text+legacy.Findings, "Društvo čebelarjev Žalec", "old.txt", "windows-1250")
}

func TestExport(t *testing.T) {
	var file strings.Builder
	for n := range 60 {
		fmt.Fprintf(&file, "001 ## $an$bx$cb\n000 %d\n210 02 $aMuzej %02d\n410 02 $5q$aM%d\n\n", 100+n, n, n)
	}
	file.WriteString("001 ## $an$bx$cb\n000 7\n210 07 $aČitalnica\n")
	done := 0.0
	w := New(Options{Progress: func(d float64) { done = d }})
	query := "?messages=en&export=" + ask[opened](t, w, "open?name=all.txt", file.String()).Export

	summary := ask[struct {
		Title, Summary string
		Rules          []ruleCount
	}](t, w, "summary"+query, "")
	if summary.Title != "all.txt: 61 records" || summary.Summary != "1 error, 60 warnings" || done < 0.99 ||
		summary.Rules[0].Rule != "wrong-indicator" || summary.Rules[1].Count != 60 {
		t.Errorf("%+v, progress %v", summary, done)
	}
	last := ask[[]exportFinding](t, w, "findings"+query+"&rule=unknown-relation&severity=warning&from=50", "")
	if len(last) != 10 || last[0].Heading != "Muzej 50" || last[0].Place != "ID 150, field 410, line 254" {
		t.Errorf("%+v", last)
	}
	contains(t, ask[opened](t, w, "record"+query+"&record=50", "").Text, "210 02 $aMuzej 50\n")
	if report := ask[opened](t, w, "report"+query, "").Text; strings.Count(report, "all.txt:") != 61 {
		t.Error(report)
	}

	d := ask[display](t, w, "display"+query, "210 02 $aMuzej 07a\n410 02 $aČitalnica")
	contains(t, words(d.HTML), "Where it files Muzej 06 Muzej 07 Muzej 07a Muzej 08 Muzej 09")
	contains(t, d.FindingsHTML, "variant-is-heading")
	if d = ask[display](t, w, "display?export=other", "210 02 $aČitalnica"); !d.ExportLost || len(d.Marks) > 0 {
		t.Errorf("another page's export is used: %+v", d)
	}
}

func TestTypedRecordTakesTheDialectOfTheExport(t *testing.T) {
	w := New(Options{})
	id := ask[opened](t, w, "open?as=export&dialect=unimarc", "200 #1 $aSand").Export
	if d := ask[display](t, w, "display?export="+id, "200 #1 $aHugo"); d.Fields[0].Dialect != "unimarc" {
		t.Errorf("%+v", d.Fields)
	}
}

func TestNames(t *testing.T) {
	all := ask[dialectNames](t, shared, "names?dialect=comarc&messages=sr-Cyrl", "")
	field := all.Fields[slices.IndexFunc(all.Fields, func(f namedField) bool { return f.Tag == "410" })]
	for _, want := range []namedCode{
		{Code: "b", Name: "Потподела", Repeats: true}, {Code: "5", Name: "Код за однос", HoldsRelation: true},
		{Code: "1", Name: "састанак"}, {Code: "d", Name: "акроним"},
	} {
		if !slices.Contains(slices.Concat(field.Subfields, field.Indicators[0].Values, all.Relations), want) {
			t.Errorf("%+v is missing", want)
		}
	}
}

func TestHandout(t *testing.T) {
	const source = `{"name": "a.md", "pictures": {"p.png": "AAAA"},
		"text": "![x](img/p.png)\n\n` + "```record exercise\\n210 02 $aMuzej\\n410 02 $5d$aM\\n```" + `\n\n<b>"}`
	sheet := ask[display](t, shared, "handout?messages=sr-Cyrl", source)
	contains(t, sheet.HTML, "Вежба", "data:image/png;base64,AAAA")
	if strings.Contains(sheet.HTML, "Види развијени") || len(sheet.Marks) != 1 || sheet.Marks[0].Line != 8 {
		t.Errorf("%s\n%+v", words(sheet.HTML), sheet.Marks)
	}
	contains(t, ask[display](t, shared, "handout?messages=sr-Cyrl&answers=yes", source).HTML, "Види развијени облик")
}

func TestCopyCarriesOnlyWhatDisplaysNeed(t *testing.T) {
	own := fstest.MapFS{"house.tmpl": {}, "locales/sl/entries.toml": {}, "export.mrc": {}, "site/home.html": {}, ".old.tmpl": {}}
	page, err := Copy([]byte(`<script type="application/json" id="site-settings">{}</script>`),
		Options{Render: render.Options{Style: "</script>", Templates: own}})
	if err != nil {
		t.Fatal(err)
	}
	var s carried
	if err := json.Unmarshal(settingsElement.FindSubmatch(page)[1], &s); err != nil || s.Style != "</script>" {
		t.Fatal(s, err)
	}
	archive, err := zip.NewReader(bytes.NewReader(s.Templates), int64(len(s.Templates)))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, f := range archive.File {
		if !strings.HasPrefix(f.Name, "releases/") {
			names = append(names, f.Name)
		}
	}
	if _, err := fs.Stat(archive, "releases/2.zip"); err != nil {
		t.Error(err)
	}
	if diff := cmp.Diff([]string{"house.tmpl", "locales/sl/entries.toml"}, names); diff != "" {
		t.Error(diff)
	}
	if _, err := Copy([]byte("210 02 $aAn export"), Options{}); err == nil {
		t.Error("any file is taken for the workbench")
	}
}

func TestThePageHasEachWordAndNoOther(t *testing.T) {
	used := map[string]bool{}
	var names []string
	for _, pattern := range []string{"../../templates/preview/*", "../../templates/onefile/*", "../../cmd/render/internal/release/*", "*.go"} {
		matches, _ := filepath.Glob(pattern)
		names = append(names, matches...)
	}
	for _, name := range names {
		text, _ := os.ReadFile(name)
		for _, match := range regexp.MustCompile(`['"](bench\.[a-z0-9-]+)['"]`).FindAllSubmatch(text, -1) {
			used[string(match[1])] = true
		}
	}
	for _, key := range pageKeys() {
		if !used[key] {
			t.Errorf("nothing says %s", key)
		}
		delete(used, key)
	}
	for key := range used {
		t.Errorf("%s has no text", key)
	}
}
