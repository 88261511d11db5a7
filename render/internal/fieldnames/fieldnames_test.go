package fieldnames

import (
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render/internal/localefile"
	"kazalka/render/internal/schema"
	"kazalka/templates"
)

func load(t *testing.T, tag string, own fs.FS) *Names {
	t.Helper()
	names, err := Load(tag, own)
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// ask takes "comarc 410", "comarc 410 $b", "comarc 410 2" for an indicator, or "comarc 410 2=0" for its value.
func ask(n *Names, question string) string {
	words := strings.Fields(question)
	d, tag := schema.Named(words[0]), words[1]
	switch {
	case len(words) == 2:
		return n.Field(d, tag)
	case words[2][0] == '$':
		return n.Subfield(d, tag, rune(words[2][1]))
	case len(words[2]) == 1:
		return n.Indicator(d, tag, int(words[2][0]-'0'))
	}
	return n.IndicatorValue(d, tag, int(words[2][0]-'0'), rune(strings.ReplaceAll(words[2], "#", " ")[2]))
}

func TestEveryRowHasEnglishNames(t *testing.T) {
	names := load(t, "en", nil)
	for _, d := range schema.All() {
		for _, row := range d.Fields {
			parts := []string{""}
			for _, s := range row.Subfields {
				parts = append(parts, "$"+string(s.Code))
			}
			for i, position := range []string{"1", "2"} {
				for _, value := range strings.ReplaceAll(row.Indicators[i], " ", "#") {
					parts = append(parts, position, position+"="+string(value))
				}
			}
			for _, part := range parts {
				if question := d.Name + " " + row.Tag + " " + part; ask(names, question) == "" {
					t.Errorf("%s has no name in templates/locales/en/fields", question)
				}
			}
		}
	}
}

func TestNames(t *testing.T) {
	for tag, cases := range map[string]map[string]string{
		"en": {
			"comarc 410":      "Variant access point – corporate name",
			"comarc 001":      "Record label",
			"unimarc 001":     "Record identifier",
			"comarc 950":      "Unlinked related access point",
			"comarc 191 $b":   "Month",
			"comarc 400 $8":   "Language of cataloguing",
			"unimarc 400 $8":  "Language of cataloguing and of the base access point",
			"comarc 443 $t":   "Conventional title",
			"comarc 440 $t":   "Title",
			"unimarc 230 $k":  "Date of publication",
			"unimarc 232 $k":  "Other characteristic of the work",
			"unimarc 511 2=1": "name under a place or jurisdiction",
			"unimarc 601 $e":  "Place of the meeting",
			"unimarc 310 $a":  "Instruction phrase",
			"unimarc 250 $y":  "Geographical subdivision",
			"comarc 220 $x":   "Topical subdivision",
			"marc21 150 $y":   "Chronological subdivision",
			"marc21 400":      "See from tracing – personal name",
			"marc21 100 $e":   "Relator term",
			"marc21 111 $e":   "Subordinate unit",
			"marc21 100 2":    "not defined",
			"marc21 430 2=4":  "number of characters that do not file",
			"marc21 730 2=4":  "source not specified",
			"marc21 678 1=#":  "no information provided",
			"marc21 664 $b":   "Heading referred to",
			"marc21 200":      "",
			"comarc 215 $t":   "",
			"comarc 210 1=7":  "",
		},
		"sl":      {"comarc 250": "Normativna točka dostopa – občno ime", "marc21 150": "Heading – topical term"},
		"sr-Latn": {"unimarc 420": "Varijantna pristupna tačka – porodično ime", "comarc 210 1": "Tip korporativnog tela"},
		"sr-Cyrl": {"comarc 010": "Међународни стандардни идентификатор имена (ISNI)", "comarc 990": "Превезивање"},
	} {
		names := load(t, tag, nil)
		for question, want := range cases {
			if got := ask(names, question); got != want {
				t.Errorf("%s, %s: got %q, want %q", tag, question, got, want)
			}
		}
	}
}

func TestOwnNamesWin(t *testing.T) {
	names := load(t, "sl", fstest.MapFS{
		"locales/sl/handout.toml": {Data: []byte(`
field = { 4 = "Kazalka", 15 = "kraj" }
subfield = { a = "Iztočnica", 10b = "Enota", 5 = "Odnos", 7 = "Pisava" }
indicator = { blank = "prazen", 10-1-1 = "zborovanje" }`)},
		"locales/sl/fields/mine.toml": {Data: []byte("[marc21.670]\nname = 'Vir'\n[like.unimarc]\nX30 = 'X32'")},
	})
	for question, want := range map[string]string{
		"comarc 415": "Kazalka – kraj", "comarc 410 $a": "Iztočnica", "comarc 410 $b": "Enota", "comarc 410 $5": "Odnos",
		"comarc 410 $7": "Pisava", "comarc 200 1=#": "prazen", "comarc 410 1=1": "zborovanje", "marc21 670": "Vir",
		"comarc 410 $e": "Kraj sestanka", "unimarc 231 $a": "Iztočnica",
	} {
		if got := ask(names, question); got != want {
			t.Errorf("%s: got %q, want %q", question, got, want)
		}
	}
	_, err := Load("sl", fstest.MapFS{"locales/sl/fields/mine.toml": {Data: []byte("[a]\nb = c")}})
	if err == nil || !strings.HasPrefix(err.Error(), "locales/sl/fields/mine.toml:2:") {
		t.Errorf("a broken file gives %v", err)
	}
}

// A translation that lacks a key shows English, and a key that English lacks is a slip.
func TestTranslationsHaveTheEnglishKeys(t *testing.T) {
	english, _ := localefile.ReadAll(templates.FS, "locales/en/fields")
	folders, _ := fs.Glob(templates.FS, "locales/*/fields")
	for _, folder := range folders {
		names, err := localefile.ReadAll(templates.FS, folder)
		if err != nil {
			t.Fatal(err)
		}
		for key := range names {
			if english[key] == "" {
				t.Errorf("%s has %s, and English does not", folder, key)
			}
		}
		for key := range english {
			if dialect, _, _ := strings.Cut(key, "."); names[key] == "" && (dialect == "comarc" || dialect == "unimarc") {
				t.Errorf("%s lacks %s", folder, key)
			}
		}
	}
}
