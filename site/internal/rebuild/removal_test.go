package rebuild

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
)

func TestParseLimit(t *testing.T) {
	for text, want := range map[string]Limit{
		"": {}, "0": {true, false, 0}, " 200 ": {true, false, 200},
		"10%": {true, true, 10}, "2,5 %": {true, true, 2.5}, "0.5%": {true, true, .5}, "100%": {true, true, 100},
	} {
		if got, err := ParseLimit(text); err != nil || got != want {
			t.Errorf("%q gives %+v: %v", text, got, err)
		}
	}
	for _, text := range []string{"1.000", "1,000", "-1", "1e3", "101%", "%", "ten", "1.2.3%", "NaN", " "} {
		if _, err := ParseLimit(text); !strings.Contains(fmt.Sprint(err), "write a share") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

// numbered returns the words for so many records, from a number on.
func numbered(from, count int, ending string) (words string) {
	for i := range count {
		words += fmt.Sprint(from+i, ending, " ")
	}
	return words
}

func TestWhenARemovalIsTooLarge(t *testing.T) {
	for _, c := range []struct {
		name         string
		earlier      int
		export       string
		damaged      int
		limit        string
		passes, many bool
	}{
		{"no limit", 40, "0", 0, "", false, true},
		{"at the number", 40, numbered(0, 38, ""), 0, "2", false, false},
		{"over the number", 40, numbered(0, 37, ""), 0, "2", true, false},
		{"at the share", 40, numbered(0, 36, ""), 0, "10%", false, false},
		{"over the share", 40, numbered(0, 35, ""), 0, "10%", true, false},
		{"added records do not dilute the share", 40, numbered(5, 200, ""), 0, "10%", true, false},
		{"nor the warning", 40, numbered(11, 200, ""), 0, "", false, true},
		{"ten are never many", 40, numbered(0, 30, ""), 0, "", false, false},
		{"a tenth is not many", 110, numbered(0, 99, ""), 0, "", false, false},
		{"more than a tenth", 109, numbered(0, 98, ""), 0, "", false, true},
		{"a tiny site has no share", 10, "0", 0, "10%", false, false},
		{"one more has", 11, "0", 0, "10%", true, false},
		{"0% holds for any site", 2, "0", 0, "0%", true, false},
		{"and so does a number", 3, "0", 0, "1", true, false},
		{"damaged records do not count", 40, numbered(0, 38, ""), 2, "0", false, false},
		{"damage excuses no cut", 40, numbered(0, 37, ""), 2, "0", true, false},
		{"nor a withheld record", 3, "0 1 2,suppressed", 5, "0", true, false},
		{"merged records do not count", 3, "0,<1,<2", 0, "0", false, false},
	} {
		f := newFolder(t, address.Pages)
		f.manifest.Head = f.head
		for i := range c.earlier {
			f.manifest.Records = append(f.manifest.Records, manifest.Record{ID: lccn(fmt.Sprint(i))})
		}
		limit, _ := ParseLimit(c.limit)
		p := f.plan(c.export, c.damaged)
		if p.Passes(limit) != c.passes || p.RemovesMany() != c.many {
			t.Errorf("%s: passes the limit %v, removes many %v", c.name, p.Passes(limit), p.RemovesMany())
		}
	}
}

func TestARemovalNamesItsFirstRecords(t *testing.T) {
	r, err := render.New(render.Options{Language: "en"})
	if err != nil {
		t.Fatal(err)
	}
	inBothLayouts(t, func(f *folder) {
		f.build("a b c d e f g", 0)
		check := func(export string, damaged int, want string) {
			if got := letters(f.plan(export, damaged).Removal(r)); !strings.Contains(got, want) {
				f.Errorf("got %s, want %s", got, want)
			}
		}
		check("g", 0, "removes 6 of the site's 7 records (Term a; Term b; Term c; Term d; Term e; …)")
		check("f g", 0, "removes 5 of the site's 7 records (Term a; Term b; Term c; Term d; Term e)")
		check("c d e f g", 1, "lacks 2 of the site's 7 records (Term a; Term b), so")
		clear(f.files)
		check("c d e f g", 0, "removes 2 of the site's 7 records (a; b)")
	})
}
