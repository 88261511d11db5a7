package search

import (
	"os"
	"strings"
	"testing"
)

func TestKeys(t *testing.T) {
	for form, want := range map[string]string{
		"Novak, Ana, 1950-":             "novak ana 1950|ana novak 1950|1950 novak ana",
		"L'histoire":                    "lhistoire histoire|histoire lhistoire",
		"Men's":                         "mens",
		"Viet-Nam":                      "viet nam vietnam|nam viet vietnam|vietnam viet nam",
		"Ab - Cd":                       "ab cd|cd ab",
		"Ab--Cd":                        "ab cd|cd ab",
		"1900-1950":                     "1900 1950|1950 1900",
		"夏目, 漱石":                        "夏目漱石|目漱石|漱石|石",
		"NHK放送x":                        "nhk放送x|放送x|送x|x nhk放送",
		"한국":                            "\u1112\u1161\u11ab\u1100\u116e\u11a8|\u1100\u116e\u11a8",
		"Abcdefghijklmnopqrstuvwxyz Mn": "abcdefghijklmnopqrstuvwx|mn abcdefghijklmnopqrstu",
		"aΠανεπιστημιούπολη":            "aπανεπιστημι",
	} {
		var keys []string
		words := string(appendWords(nil, form))
		for start := range len(words) {
			if isWordStart(words, start) {
				keys = append(keys, newKey(appendKey(nil, words, start)).String())
			}
		}
		if got := strings.Join(keys, "|"); got != want {
			t.Errorf("%s: %s", form, got)
		}
	}
}

func TestInitials(t *testing.T) {
	const words = "a b cd 1 e"
	for at, want := range map[int]bool{0: false, 2: true, 4: false, 7: false, 9: true} {
		if isInitial(words, at) != want {
			t.Errorf("%q: want %v", words[at:], want)
		}
	}
}

func TestShortened(t *testing.T) {
	for text, want := range map[string]string{
		"Écrivain, auteur de romans": "Écrivain…",
		"Ab Cdefghijklmnop":          "Ab Cdefghijk…",
		"Šššššššššššš":               "Šššššššššššš",
		"Ššššššššššššš":              "Šššššššššššš…",
		"Abcdef ghijk lm":            "Abcdef ghijk…",
	} {
		if got := shortened(text, 12); got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestBoundariesOfShards(t *testing.T) {
	for _, c := range []struct {
		before, after, first string
		continues, shared    int
	}{
		{"kos ana", "kovac", "kov", 0, 0},
		{"kos", "kos ana", "kos ", 0, 1},
		{"kos ana", "kos anja", "kos anj", 0, 1},
		{"kos ana", "kos ana", "kos ana", 1, 2},
		{"αβ", "αγδ", "αγ", 0, 0},
	} {
		rows := []row{{key: newKey([]byte(c.before))}, {key: newKey([]byte(c.after))}}
		first, continues := boundary(rows, 1)
		shared := sharedWords(rows[0].key, rows[1].key)
		if first != c.first || continues != c.continues || shared != c.shared {
			t.Errorf("%+v: %q, %d, %d", c, first, continues, shared)
		}
	}
}

// readTable returns the cases of a file of testdata that has two columns.
func readTable(t *testing.T, name string) map[string]string {
	t.Helper()
	table, err := os.ReadFile("../../../testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	cases := map[string]string{}
	for line := range strings.Lines(string(table)) {
		if text, want, isCase := strings.Cut(strings.TrimSpace(line), "\t"); isCase {
			cases[text] = want
		}
	}
	return cases
}

func TestIdentifierKeys(t *testing.T) {
	for text, want := range readTable(t, "identifiers.tsv") {
		if got := identifierKey(text); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}
