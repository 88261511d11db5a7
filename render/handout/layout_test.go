package handout_test

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kazalka/render/handout"
	"kazalka/render/marc"
)

func convert(t testing.TB, m *handout.Markdown, text string) string {
	t.Helper()
	d, err := m.Convert("d.md", string(markdown(text)))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(d.Text), "\n", "")
}

func TestEqualHeadingsGetTheirOwnAnchors(t *testing.T) {
	text := convert(t, &handout.Markdown{}, "## Čas\n## Čas 3\n## čas!\n## Čas\n## Čas 2\n## ?\n## !")
	var ids []string
	for _, found := range regexp.MustCompile(`id="(.*?)"`).FindAllStringSubmatch(text, -1) {
		ids = append(ids, found[1])
	}
	if got := strings.Join(ids, " "); got != "čas čas-3 čas-2 čas-4 čas-2-2 -2 -3" {
		t.Error(got)
	}
}

// Counting up from 2 for each heading would make half a million anchors here, and keep a thousand.
func TestEqualHeadingsTakeLinearWork(t *testing.T) {
	text := strings.Repeat("## Same\n", 1000)
	if n := testing.AllocsPerRun(1, func() { convert(t, &handout.Markdown{}, text) }); n > 100_000 {
		t.Errorf("1,000 equal headings take %.0f allocations", n)
	}
}

func BenchmarkLongHandouts(b *testing.B) {
	for name, piece := range map[string]string{"headings": "## Same\n\n", "examples": cankar} {
		for _, n := range []int{1000, 10_000} {
			b.Run(fmt.Sprint(name, "-", n), func(b *testing.B) {
				for b.Loop() {
					if _, err := handout.Page("d.md", markdown(strings.Repeat(piece, n)), handout.Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func TestANoBreakSpaceInMarkupIsASpace(t *testing.T) {
	// Each ° is a plain space in one document, and another kind of space in the other.
	for _, text := range []string{
		"#°Title\n##°One\n°###°°Two",
		"-°One\n°°*°Two\n\n1.°Three\n2)°Four",
		">°Quoted\n>°##°Heading",
		"One\n°\nTwo\n===°\n\n*°*°*",
		"a|b\n---°|°---\n1|2",
		"Text[^n] [link]\n\n[^n]:°Note\n\n[link]:°https://example.org/",
		"'''question°lines=1°\nWhy?\n'''°\n'''°record°dialect:°unimarc\n200 #1 $aKos\n'''°\nAfter",
		"---°\ntitle°:°Lesson\ntoc:°true°\n---\n## One",
	} {
		want, _ := page(t, strings.ReplaceAll(text, "°", " "), handout.Options{})
		for _, space := range []string{"\u00a0", "\u202f", "\u3000"} {
			if got, _ := page(t, strings.ReplaceAll(text, "°", space), handout.Options{}); string(got) != string(want) {
				t.Errorf("%q with %+q gives %q, want %q", text, space, seen(got), seen(want))
			}
		}
	}
	out, _ := page(t, "---\ntitle: A\u00a0B\n---\n## J.\u00a0Kos\n\u00a0\u00a0\u00a0\u00a0See p.\u00a07", handout.Options{})
	holds(t, string(out), "<h1>A\u00a0B", ">J.\u00a0Kos</h2>", "<p>\u00a0\u00a0\u00a0\u00a0See p.\u00a07")
}

func TestChoicesKeepTheirLines(t *testing.T) {
	for text, want := range map[string]string{
		"Which?\na) one\nand more\nb) *two*\nc) three": "<p>Which?<br>a) oneand more<br>b) <em>two</em><br>c) three</p>",
		"(a) 'x'\n(b) y":           "<p>(a) <code>x</code><br>(b) y</p>",
		"- а) еден\n  б) два":      "<ul><li>а) еден<br>б) два</li></ul>",
		"> č. one\n> d.\u00a0two":  "<blockquote><p>č. one<br>d.\u00a0two</p></blockquote>",
		"Pick\nii) one\n3) two":    "<p>Pick<br>ii) one<br>3) two</p>",
		"See (subfield\nb) there":  "<p>See (subfieldb) there</p>",
		"By\nA. Kos and\nB. Novak": "<p>ByA. Kos andB. Novak</p>",
	} {
		if got := convert(t, &handout.Markdown{}, text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestWhatBelongsOnOnePage(t *testing.T) {
	const question, answer = "'''question lines=0\n'''\n", "'''answer\nSo\n'''\n"
	const record = "'''record show=entry\n210 02 $aR\n'''\n"
	for _, c := range []struct {
		text    string
		answers bool
		want    string
	}{
		{text: "## A\n### B\nOne\n\nTwo", want: "[ A B One ] Two"},
		{text: "One\n\nTask\n" + question + question, want: "One [ Task Exercise 1 ] Exercise 2"},
		{text: "## A\nTask\n" + record + "After", want: "[ A Task Example 1 Authority entry R ] After"},
		{text: "- x\n\n" + question, want: "[ x Exercise 1 ]"},
		{text: "1. Task\n   '''question lines=0\n   '''", want: "[ Task Exercise 1 ]"},
		{text: question + answer + "After", answers: true, want: "[ Exercise 1 Answer So ] After"},
		{text: "## A\n" + answer + "After", want: "[ A After ]"},
		{text: "## A\n'''pagebreak\n'''\n" + answer, answers: true, want: "A Answer So"},
		{text: "One\n'''\ncode\n'''\n## A", want: "One code A"},
	} {
		out, _ := page(t, c.text, handout.Options{Answers: c.answers})
		_, text, _ := strings.Cut(string(out), "<main>")
		text = strings.NewReplacer(`<div class="together">`, " [ ", "</div>\n", " ] ").Replace(text)
		if got := seen([]byte(text)); got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
	holds(t, convert(t, &handout.Markdown{}, "## A\nA page of a site"), "!together")
}

func TestDatesDoNotBreak(t *testing.T) {
	const record = "200 #1 $aCankar$bIvan$cpisatelj in dramatik$f1876-1918\n"
	lesson, _ := page(t, "'''record\n"+record+"'''", handout.Options{})
	filed, _ := list(t, record, handout.ListOptions{})
	for _, out := range [][]byte{lesson, filed} {
		holds(t, string(out), ".date { white-space: nowrap", `dramatik, <span class="date">1876-1918</span>`)
	}
}

func TestAPlaceholderForAMissingPicture(t *testing.T) {
	var warnings []string
	out, err := handout.Page("d.md", []byte("One\n\n![](a&b.png) Two"), handout.Options{
		MissingPicture: func(name string) string { return "Drop <" + name + ">" },
		Warn:           func(e *marc.Error) { warnings = append(warnings, e.Kind+" "+e.Error()) },
	})
	if err != nil || !slices.Equal(warnings, []string{"missing-picture d.md:3: Drop <a&b.png>"}) {
		t.Fatalf("%v, %q", err, warnings)
	}
	holds(t, string(out), `<span class="missing-picture">Drop &lt;a&amp;b.png&gt;</span> Two`)
}

func TestAListTellsItsProgressAndCanBeStopped(t *testing.T) {
	file := read(t, "250 ## $aA\n450 ## $aZ\n\n250 ## $aB\n450 ## $aZ\n550 ## $5g$aA\n\n250 ## $aC")
	for name, o := range map[string]handout.ListOptions{"list": {}, "cards": {Cards: true}, "tree": {Hierarchy: true}} {
		var steps []float64
		o.Progress = func(done float64) { steps = append(steps, done) }
		_, err := handout.List(t.Context(), file, renderer(t, "en"), o)
		if err != nil || !slices.IsSorted(steps) || steps[len(steps)-1] != 1 || steps[len(steps)-2] == 1 {
			t.Errorf("%s: %v, %v", name, steps, err)
		}

		ctx, cancel := context.WithCancel(t.Context())
		o.Progress = func(done float64) {
			if done > 0.7 {
				cancel()
			}
		}
		if _, err := handout.List(ctx, file, renderer(t, "en"), o); !errors.Is(err, context.Canceled) {
			t.Errorf("%s was not stopped: %v", name, err)
		}
		cancel()
	}
}
