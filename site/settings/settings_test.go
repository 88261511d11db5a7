package settings

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kazalka/render/authority"
)

func TestParse(t *testing.T) {
	const text = "\ufefftitle = 'Značnice'\r\nmax_removed = 200\r\nlogo = 'img/a.png'\r\n" +
		"private = ['340']\r\npublic = ['830']\r\nhide_suppressed = true\r\n"
	f, err := Parse("site.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	if o := f.SiteOptions(); o.Title != "Značnice" || o.MaxRemoved != "200" || o.Logo != "img/a.png" {
		t.Errorf("%+v", o)
	}
	want := authority.Privacy{Private: []string{"340"}, Public: []string{"830"}, HideSuppressed: true}
	if diff := cmp.Diff(want, f.Privacy()); diff != "" {
		t.Error(diff)
	}
}

func TestFaultsNameTheirPlaceAndCause(t *testing.T) {
	for text, want := range map[string][]string{
		"\ntitel = 'A'":                      {"site.toml:2", "titel", "title"},
		"[translations.en]\ncolour = '#000'": {"site.toml:2", "colour", "translations.en"},
		"[translations.en]\ntitel = 'A'":     {"site.toml:2", "title, institution"},
		"title = “A”":                        {"site.toml:1", "quotation marks"},
		"title =\u00a0'A'":                   {"site.toml:1", "space"},
		"colour = 'green'":                   {"site.toml", "green"},
		"private = ['34']":                   {"site.toml", "34"},
		"rules_off = ['all']":                {"site.toml", "all"},
		`logo = "img\new.png"`:               {"site.toml", `img\new.png`},
	} {
		_, err := Parse("site.toml", []byte(text))
		for _, part := range want {
			if err == nil || !strings.Contains(err.Error(), part) {
				t.Errorf("%q: got %v, want %q in it", text, err, part)
			}
		}
	}
}

func TestDisplayLanguage(t *testing.T) {
	for want, f := range map[string]File{
		"":   {},
		"sl": {Languages: []string{"sl", "en"}},
		"hr": {Language: "hr", Languages: []string{"sl", "en"}},
	} {
		if got := f.DisplayLanguage(); got != want {
			t.Errorf("%+v: got %q, want %q", f, got, want)
		}
	}
}

func TestTheSitesFirstLanguageWinsOverTheSettingLanguage(t *testing.T) {
	for want, f := range map[string]File{
		"fr": {Language: "en", Languages: []string{"fr", "en"}},
		"en": {Language: "en"},
	} {
		if got := f.SiteLanguage(); got != want {
			t.Errorf("%+v: %s", f, got)
		}
	}
}
