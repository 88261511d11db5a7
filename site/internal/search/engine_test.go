package search

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

// These helpers run the search's scripts in Node, which starts much faster than a browser.

type query struct {
	Text   string `json:"text"`
	Entity string `json:"entity"`
	Pages  int    `json:"pages"` // at most; the first is always read
}

type result struct {
	Hits   []hit
	Shards int
	IsOpen bool
}

type hit struct {
	Text, Heading, Kind, Address, Lang, HeadingLang, Description, Scheme, Mended string
	Role                                                                         role
}

// String gives the record's heading, after the form that matched if that is another, and any unusual kind of match.
func (h hit) String() string {
	text := h.Heading
	if h.Role != headingRole {
		text = h.Text + " > " + text
	}
	if h.Kind != "plain" {
		text += " [" + h.Kind + "]"
	}
	return text
}

func (r result) String() string {
	var hits []string
	for _, h := range r.Hits {
		hits = append(hits, h.String())
	}
	return strings.Join(hits, " | ")
}

// runNode runs a script with input in a file of JSON, and decodes what it prints.
func runNode(t *testing.T, script string, input, output any) {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil && os.Getenv("CI") == "" {
		t.Skip("Node is not installed")
	}
	encoded, err := json.Marshal(input)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for name, text := range map[string][]byte{"script.js": []byte(script), "input.json": encoded} {
		if err := os.WriteFile(filepath.Join(dir, name), text, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	printed, err := exec.Command("node", filepath.Join(dir, "script.js"), filepath.Join(dir, "input.json")).CombinedOutput()
	if err == nil {
		err = json.Unmarshal(printed, output)
	}
	if err != nil {
		t.Fatalf("%v: %s", err, printed)
	}
}

func engine(t *testing.T) string {
	t.Helper()
	script, err := Engine()
	if err != nil {
		t.Fatal(err)
	}
	return script
}

func searchAll(t *testing.T, s *Standalone, queries ...query) (results []result) {
	t.Helper()
	driver, err := os.ReadFile("testdata/driver.js")
	if err != nil {
		t.Fatal(err)
	}
	runNode(t, engine(t)+string(driver), map[string]any{"files": s.files, "searches": queries}, &results)
	return results
}

// wantResults takes what is typed, and all that it must find, in order.
func wantResults(t *testing.T, s *Standalone, cases map[string]string) {
	t.Helper()
	var queries []query
	for text := range cases {
		queries = append(queries, query{Text: text})
	}
	for i, got := range searchAll(t, s, queries...) {
		if text := queries[i].Text; got.String() != cases[text] {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, cases[text])
		}
	}
}

func standalone(t *testing.T, language, records string) *Standalone {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return standaloneOf(t, file, render.Options{Language: language})
}

func standaloneOf(t *testing.T, file *authority.File, o render.Options) *Standalone {
	t.Helper()
	r, err := render.New(o)
	if err != nil {
		t.Fatal(err)
	}
	s, err := NewStandalone(t.Context(), file, r, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// numbered gives each record an id. A record's fields are parted by "; ".
func numbered(records ...string) string {
	text := ""
	for i, record := range records {
		text += "001 r" + string(rune('a'+i/26)) + string(rune('a'+i%26)) + "x\n"
		text += strings.ReplaceAll(record, "; ", "\n") + "\n\n"
	}
	return text
}
