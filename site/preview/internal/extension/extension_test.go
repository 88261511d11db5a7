package extension

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io/fs"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/workbench"
	"kazalka/site/settings"
)

const export = "001 1\n200 #1 $aČop$bMatija\n340 ## $aLibrarian\n830 ## $aSECRET\n\n001 2\n200 #1 $aKos\n"

// loaded returns a function that asks a workbench about an export.
func loaded(t *testing.T, o workbench.Options, start *settings.File, export string) func(address, body string) string {
	w, err := NewWorkbench(o, start)
	if err != nil {
		t.Fatal(err)
	}
	var opened struct{ Export string }
	answer, err := w.Answer("open?as=export", []byte(export))
	if err != nil || json.Unmarshal(answer, &opened) != nil {
		t.Fatal(err)
	}
	return func(address, body string) string {
		answer, err := w.Answer(address+"&export="+opened.Export, []byte(body))
		if err != nil {
			return "error: " + err.Error()
		}
		return string(answer)
	}
}

func TestSettingsOfTheForm(t *testing.T) {
	privacy := authority.Privacy{Private: []string{"340"}, Public: []string{"830"}, HideSuppressed: true}
	ask := loaded(t, workbench.Options{Privacy: privacy}, nil, export)
	for _, c := range []struct{ address, body, want string }{
		{"site-settings?", "", `{"hide_suppressed":true,"private":["340"],"public":["830"]}`},
		{
			"site-settings?name=a.toml", "Language = 'slv'\nlanguages = ['eng']\nlogo = 'img\\a.png'\n[translations.en]\ntitle = 'T'",
			`{"language":"sl","languages":["en"],"logo":"img/a.png","translations":{"en":{"title":"T"}}}`,
		},
		{"site-settings?name=a.toml", "titel = 'A'", "error: a.toml:1"},
		{"site-settings?name=a.toml", "languages = ['xx']", "error: "},
		{"site-toml?", `{"settings": {"title": "Č", "packs": 8192}}`, "packs = 8192\ntitle = 'Č'\n"},
		{"site-check?", `{"settings": {"colour": "green"}}`, "error: site.toml"},
		{"site-check?", `{"settings": {"logo": "img/a.png"}, "pictures": {"a.png": "AAAA"}}`, `{"refusal":"","unread":""}`},
		{"site-check?", `{"settings": {"logo": "img/a.png"}}`, `{"refusal":"The settings name the logo a.png.`},
		{"site-zip?", `{"settings": {"logo": "extension.go"}}`, "error: The settings name the logo"},
		{"site-check?", `{"settings": {"pages": "own"}}`, `{"refusal":"","unread":"These settings name other files`},
		{"site-check?", "[", "error: The workbench does not know"},
		{"search-index?", "", "true"},
		{"search-file?name=none", "", "error: The workbench does not know"},
		{"search-ids?", `["none"]`, "error: The workbench does not know"},
	} {
		if got := ask(c.address, c.body); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s %s: got %s, want %s", c.address, c.body, got, c.want)
		}
	}
	ask = loaded(t, workbench.Options{}, &settings.File{Title: "Ours"}, export)
	if got := ask("site-settings?", ""); got != `{"title":"Ours"}` {
		t.Errorf("the form starts with %s", got)
	}
}

func TestTheLimitOfASite(t *testing.T) {
	if err := new(form).refusal(20_000); err != nil {
		t.Error(err)
	}
	if err := new(form).refusal(20_001); err == nil || !strings.Contains(err.Error(), "render site") {
		t.Errorf("got %v", err)
	}
}

// TestWorkbenchFile of package preview holds the zip equal to the command's site.
func TestTheZipIsPublicAlsoInAWorkbenchForStaff(t *testing.T) {
	ask := loaded(t, workbench.Options{Render: render.Options{Staff: true}}, nil, export)
	for body, want := range map[string]string{
		`{"settings": {"language": "fr", "pages": "missing"}}`:    `Librarian lang="fr"`,
		`{"settings": {"languages": ["sl"], "private": ["340"]}}`: `lang="sl"`,
	} {
		data := []byte(ask("site-zip?", body))
		archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if err != nil {
			t.Fatalf("%.200s", data)
		}
		var all bytes.Buffer
		for _, member := range archive.File {
			content, _ := fs.ReadFile(archive, member.Name)
			all.Write(content)
		}
		var found []string
		for _, text := range []string{"Librarian", "SECRET", `lang="fr"`, `lang="sl"`} {
			if strings.Contains(all.String(), text) {
				found = append(found, text)
			}
		}
		if got := strings.Join(found, " "); got != want {
			t.Errorf("%s: the site has %s, want %s", body, got, want)
		}
	}
}

func TestNoSiteIsMadeOfAnExportThatIsCutShort(t *testing.T) {
	const cutShort = `<collection><record><datafield tag="200" ind1=" " ind2="1"><subfield code="a">A</subfield>` +
		`</datafield></record><record><datafield tag="200"`
	if got := loaded(t, workbench.Options{}, nil, cutShort)("site-zip?", "{}"); !strings.Contains(got, "not whole") {
		t.Errorf("got %.200q", got)
	}
}
