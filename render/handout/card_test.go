package handout

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestWrap(t *testing.T) {
	x := func(n int) string { return strings.Repeat("x", n) }
	for text, want := range map[string][]string{
		x(50) + " č":            {"  " + x(50) + " č"},
		x(50) + " čč":           {"  " + x(50) + " ", "    čč"},
		x(103):                  {"  " + x(52), "    " + x(50), "    x"},
		strings.Repeat("漢", 27): {"  " + strings.Repeat("漢", 26), "    漢"},
	} {
		if got := wrap(text, "  ", "    "); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestALongEntryContinuesOnFurtherCards(t *testing.T) {
	longHeading := strings.Repeat(strings.Repeat("x", 50)+" ", 8)
	for text, want := range map[string]string{
		"A\n":                                   "0:1+0 ",
		"A\n" + strings.Repeat("b\n", 12):       "0:1+12 ",
		"A\n" + strings.Repeat("b\n", 13):       "0:1+12→ 2:1+1 ",
		longHeading + "\n" + "b\nb\nb\nb\nb\nb": "0:6+7→ 2:6+1 ",
	} {
		got := ""
		for _, c := range cardsFor(text, false) {
			got += fmt.Sprintf("%d:%d+%d%s ", c.Number, len(c.Heading), len(c.Lines), map[bool]string{true: "→"}[c.Continues])
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestGuideWords(t *testing.T) {
	for heading, want := range map[string]string{
		strings.Repeat("č", 90):                    strings.Repeat("č", 90),
		strings.Repeat("č", 91):                    strings.Repeat("č", 90) + "…",
		strings.Repeat("č", 80) + ", (0123456789)": strings.Repeat("č", 80) + "…",
		"A " + strings.Repeat("č", 100):            "A " + strings.Repeat("č", 88) + "…",
	} {
		if got := guideWords(heading); got != want {
			t.Errorf("%q gives %q", heading, got)
		}
	}
}
