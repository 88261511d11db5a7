package render_test

import (
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

func TestReferencesShortenAHugeHeading(t *testing.T) {
	r, err := render.New(render.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for length, want := range map[int]string{1000: strings.Repeat("č", 1000), 1001: strings.Repeat("č", 1000) + "…"} {
		heading := strings.Repeat("č", length)
		file, err := authority.Read(marc.NewReader(strings.NewReader("210 02 $a"+heading+"\n410 02 $aV\n"), ""), authority.Options{})
		if err != nil {
			t.Fatal(err)
		}
		entry, err := r.Entry(file.Record(0))
		if err != nil || entry.Heading != heading {
			t.Fatalf("the entry must have the whole heading: %v", err)
		}
		list, err := r.List(t.Context(), file, render.ListOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if got := r.References(entry)[0].See[0].Heading; got != want || list.Target(0).Heading != want {
			t.Errorf("%d characters: the reference has %d bytes, and the list %d", length, len(got), len(list.Target(0).Heading))
		}
	}
}
