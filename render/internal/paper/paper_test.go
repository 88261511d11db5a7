package paper

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestKeepDatesWhole(t *testing.T) {
	brackets := strings.NewReplacer("[", `<span class="date">`, "]", "</span>")
	unmarked := strings.NewReplacer("[", "", "]", "")
	for _, want := range []string{
		"<i>Cankar, Ivan, [1876-1918]</i>",
		"<i>Kos [(1950-....)] and [1876?–1918.]</i>",
		"[2024-05-06] <b>[850 - 910]</b> [14. 3. 1975]",
		"<i>On [14 March 1975,] or [14. marca 1975]</i>",
		"<i>COVID-19, 12-14, 1975 and 1950- here</i>",
		"<i>https://example.org/people/1876-1918</i>",
		`<div data-guide="1876-1918">A</div>`,
		"<title>1876-1918</title><style>a > b { --100-1: 0 }</style><pre>[1876-1918]",
		`<p class="a">Prežihov Voranc, Lovro 1893-1950</p>`,
		`<p class="a">Prežihov Voranc, Lovro, [1893-1950]</p>`,
		"<i>A</i><p 1876-1918",
	} {
		if got := string(KeepDatesWhole([]byte(unmarked.Replace(want)))); got != brackets.Replace(want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLogo(t *testing.T) {
	folder := fstest.MapFS{"a.SVG": {Data: []byte("1")}, "a.txt": {Data: []byte("1")}}
	for _, c := range []struct {
		name, want string
		fails      bool
	}{
		{name: ""},
		{name: "./a.SVG", want: "data:image/svg+xml;base64,MQ=="},
		{name: "a.txt", fails: true},
		{name: "b.png", fails: true},
	} {
		if got, err := Logo(folder, c.name); string(got) != c.want || (err != nil) != c.fails {
			t.Errorf("%q gives %q, %v", c.name, got, err)
		}
	}
	if _, err := Logo(nil, "a.png"); err == nil {
		t.Error("a logo was found in no folder")
	}
}
