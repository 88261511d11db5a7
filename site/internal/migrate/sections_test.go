package migrate

import (
	"slices"
	"testing"
)

func TestSectionsOfEditedTemplates(t *testing.T) {
	for _, c := range []struct {
		name, pack string
		want       []string // of each section: its name, and its part
	}{
		{
			"as released",
			`<main><section class="packed" id="id-1"><section>A</section></section>` +
				`<section class="packed" id="id-x_2">B<noscript><nav class="languages">en</nav></noscript></section>` +
				`<section class="pack"><a href="0.html#id-1">`,
			[]string{"1", "<section>A</section>", "x_2", "B"},
		},
		{
			"other elements and quotes",
			`<div id='id-1'><div>A</div></div><hr><div id=id-2><divider>B</div></div>`,
			[]string{"1", "<div>A</div>", "2", "<divider>B"},
		},
		{
			"empty anchors",
			`<a id="id-1"></a><h1>A</h1><a id="id-2"></a><h1>B</h1></main><footer>`,
			[]string{"1", "<h1>A</h1>", "2", "<h1>B</h1>"},
		},
		{"an anchor that is not closed", `<hr id="id-1"><h1>A</h1><section class="pack">`, []string{"1", "<h1>A</h1>"}},
		{"no frame", `<hr id="id-1">A`, []string{"1", "A"}},
		{
			"a record's text is never taken for an anchor",
			`<p id="id-1"><a data-tagged="300 $a id=id-2 " data-id="id-3"> id=id-4 </a></p>`,
			[]string{"1", `<a data-tagged="300 $a id=id-2 " data-id="id-3"> id=id-4 </a>`},
		},
		{"cut short", `<p id="id-1`, nil},
	} {
		var got []string
		for _, s := range sections([]byte(c.pack)) {
			got = append(got, s.name, string(s.part()))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s:\ngot  %q\nwant %q", c.name, got, c.want)
		}
	}
}
