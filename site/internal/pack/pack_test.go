package pack

import (
	"fmt"
	"testing"
)

func TestPartsAreFoundInAnyMarkup(t *testing.T) {
	a, b := Enclose("n--1_x", []byte("<p>A</p><!-- ours -->")), Enclose("2", nil)
	for pack, want := range map[string]string{
		"":                                       "map[]",
		"<main><!-- none --></main>":             "map[]",
		"<section>" + a + "</section><hr>" + b:   "map[2: n--1_x:<p>A</p><!-- ours -->]",
		b + "<p>cut short" + a[:len(a)-len(">")]: "map[2:]",
	} {
		if got := fmt.Sprintf("%s", Parts([]byte(pack))); got != want {
			t.Errorf("%s has %s, want %s", pack, got, want)
		}
	}
}

func TestTitle(t *testing.T) {
	for part, want := range map[string]string{
		"<p>Kind</p><h1 class=\"a\">\n<span>A &amp; B</span> </h1><h2>C</h2>": "A & B",
		"<h2>C</h2>": "C",
		"<p>D</p>":   "",
	} {
		if got := Title([]byte(part)); got != want {
			t.Errorf("%s has the title %q, want %q", part, got, want)
		}
	}
}
