package site

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestEveryPageHasADescriptionAndOpenGraphTags(t *testing.T) {
	own := t.TempDir()
	put(t, own, "logo.png", "\x89PNG\r\n\x1a\n")
	put(t, own, "pages/about.md", "# About\n\nWe *keep* \"names\"\n& [more](https://example.org/).\n\nSecond.")
	put(t, own, "pages/long.md", "# Long\n\n"+strings.Repeat("word ", 100))
	tags := regexp.MustCompile(`<meta name="description" property="og:description" content="([^"]+)">` +
		`<meta property="og:title" content="[^"]+">.*<meta property="og:image" content="https://example.org/a/[^"]*png">`)
	for _, l := range layouts {
		files := inMemory(t, relatedRecords, Options{
			Layout: string(l), BaseURL: "https://example.org/a/", Institution: "Knjižnica",
			Logo: filepath.Join(own, "logo.png"), Pages: filepath.Join(own, "pages"),
		})
		want := map[string]string{
			"about.html":  "We keep &#34;names&#34; &amp; more.",
			"long.html":   strings.Repeat("word ", 31) + "word…",
			"search.html": "Normativna datoteka · Knjižnica",
		}
		for name, page := range files {
			if !strings.HasSuffix(name, ".html") {
				continue
			}
			if m := tags.FindStringSubmatch(page); m == nil || want[name] != "" && m[1] != want[name] {
				t.Errorf("%s: %q, want %s", name, m, want[name])
			}
		}
	}
}
