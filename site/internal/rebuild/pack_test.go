package rebuild

import (
	"slices"
	"testing"

	"kazalka/site/internal/publish"
)

func TestSectionsOfEditedTemplates(t *testing.T) {
	for pack, want := range map[string][]string{
		`<main><section class="packed" id="id-1"><section>A</section></section><section class="packed" id="id-x_2"><section>B</section></section><section class="pack"><a href="0.html#id-1">`: {
			`1`, `<section class="packed" id="id-1"><section>A</section></section>`,
			`x_2`, `<section class="packed" id="id-x_2"><section>B</section></section>`,
		},
		`<div id='id-1'><div>A</div></div><hr><div id=id-2>B</div></div>`: {
			`1`, `<div id='id-1'><div>A</div></div><hr>`, `2`, `<div id=id-2>B</div>`,
		},
		`<a id="id-1"></a><h1>A</h1></main><footer>`: {`1`, `<a id="id-1"></a><h1>A</h1>`},
		// A record's text is never taken for an anchor.
		`<p id="id-1"><a data-tagged="300 $a id=id-2 " data-id="id-3"> id=id-4 </a></p>`: {
			`1`, `<p id="id-1"><a data-tagged="300 $a id=id-2 " data-id="id-3"> id=id-4 </a></p>`,
		},
		`<p id="id-1`: nil,
	} {
		var got []string
		for _, s := range sections([]byte(pack)) {
			got = append(got, s.name, pack[s.start:s.end])
		}
		if !slices.Equal(got, want) {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}

func TestASectionWithoutItsRecord(t *testing.T) {
	const section = `<div id="id-1"><h1 class="a"><span>A &amp; B</span></h1></div>`
	if got := title([]byte(section)); got != "A & B" {
		t.Errorf("title %q", got)
	}
	differ := func(after string) bool {
		differs, _ := new(Comparison).differ(version{section: []byte(section)}, version{publish.File{Staged: true}, []byte(after)})
		return differs
	}
	if differ(section) || !differ(section+"C") {
		t.Error("such sections are compared as a whole")
	}
}
