package sitemap

import (
	"errors"
	"strings"
	"testing"

	"kazalka/site/internal/sitetest"
)

func TestAnAddressWithItsDate(t *testing.T) {
	for _, c := range [][3]string{
		{"", "2020-01-31", ""},
		{"https://e.org/a&b", "", "<url><loc>https://e.org/a&amp;b</loc></url>\n"},
		{"https://e.org/", "2020-01-31", "<url><loc>https://e.org/</loc><lastmod>2020-01-31</lastmod></url>\n"},
	} {
		if got := string(AppendURL(nil, c[0], c[1])); got != c[2] {
			t.Errorf("%q, want %q", got, c[2])
		}
	}
}

func TestEachLanguagesPiecesAreListed(t *testing.T) {
	out := &sitetest.Folder{Files: map[string]string{}}
	s := New(out, "https://e.org/a&b/", []string{"home"})
	err := s.Add(0, []byte(strings.Repeat("x", fileBytes-1000)))
	s.NextLanguage()
	if err := errors.Join(err, s.Add(0, []byte(strings.Repeat("y", 1000))), s.Finish()); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"sitemap-1.xml": "0.9\">\n<url><loc>home</loc></url>\nxx",
		"sitemap-2.xml": "yy</urlset>\n",
		"sitemap.xml":   "<sitemap><loc>https://e.org/a&amp;b/sitemap-2.xml</loc></sitemap>\n</sitemapindex>\n",
	} {
		if !strings.Contains(out.Files[path], want) {
			t.Errorf("%s lacks %q", path, want)
		}
	}
}

func TestWithoutABaseURLNothingIsWritten(t *testing.T) {
	out := &sitetest.Folder{Files: map[string]string{}}
	s := New(out, "", []string{""})
	if err := errors.Join(s.Add(0, nil), s.Finish()); err != nil || len(out.Files) > 0 {
		t.Error(out.Files, err)
	}
}
