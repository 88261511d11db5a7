package page

import (
	"fmt"
	"testing"

	"kazalka/site/internal/address"
)

func TestPublicAddresses(t *testing.T) {
	const base = "https://example.org/a/"
	for _, c := range []struct {
		site       Site
		path, want string
	}{
		{Site{}, "about.html", ""},
		{Site{BaseURL: base}, "index.html", base + "index.html"},
		{Site{BaseURL: base, CleanURLs: true}, "index.html", base},
		{Site{BaseURL: base, CleanURLs: true}, "en/index.html", base + "en/"},
		{Site{BaseURL: base, CleanURLs: true}, "subject-index.html", base + "subject-index"},
		{Site{BaseURL: base, CleanURLs: true}, "records/aa/1.html#id-x", base + "records/aa/1#id-x"},
	} {
		if got := c.site.PublicURL(c.path); got != c.want {
			t.Errorf("%+v, %s: %s, want %s", c.site, c.path, got, c.want)
		}
	}
}

// englishFrames are those of a site's second language.
func englishFrames(baseURL, logo string) *Frames {
	top := Frame{
		Site: "Names", Institution: "Library", Logo: logo, Index: "browse/all/a.html", Pages: []Choice{{URL: "about.html"}},
	}
	languages := []Language{{Tag: "sl"}, {Tag: "en", Edition: address.Edition{Folder: "en/"}}}
	return NewFrames(top, &Site{BaseURL: baseURL, Languages: languages}, 1)
}

func TestTheLinksOfAFrame(t *testing.T) {
	const base = "https://e.org/"
	for want, f := range map[string]Frame{
		"|../|../l.png|browse/all/a.html||about.html true|../about.html ../about.html": englishFrames("", "l.png").
			At("about.html", ""),
		"../../|../../../|../../../l.png|../../browse/all/a.html||../../about.html false|../../../r/a/1.html https://e.org/r/a/1.html": englishFrames(base, "l.png").
			At("r/a/1.html", ""),
		"https://e.org/en/|https://e.org/|https://e.org/l.png|https://e.org/en/browse/all/a.html||" +
			"https://e.org/en/about.html false|https://e.org/404.html https://e.org/404.html": englishFrames(base, "l.png").Anywhere(""),
	} {
		got := fmt.Sprintf("%s|%s|%s|%s|%s|%s %t|%s %s", f.Root, f.Shared, f.Logo, f.Index, f.Tree,
			f.Pages[0].URL, f.Pages[0].Current, f.Languages[0].URL, f.Languages[0].Alternate)
		if got != want || f.Languages[0].Current || !f.Languages[1].Current {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestWhatSearchEnginesAreTold(t *testing.T) {
	for _, c := range []struct{ base, logo, want string }{
		{"", "l.png", "||Names · Library"},
		{"https://e.org/", "l.svg", "https://e.org/en/a.html||Names · Library"},
		{"https://e.org/", "", "https://e.org/en/a.html||Names · Library"},
		{"https://e.org/", "l.png", "https://e.org/en/a.html|https://e.org/l.png|Names · Library"},
	} {
		frames := englishFrames(c.base, c.logo)
		f := frames.At("a.html", "A")
		if got := f.Canonical + "|" + f.Image + "|" + f.Description; got != c.want || f.NoIndex || !frames.Anywhere("").NoIndex {
			t.Errorf("%s, want %s", got, c.want)
		}
	}
}
