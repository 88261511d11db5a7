package record

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/sitemap"
	"kazalka/site/internal/sitetest"
	"kazalka/site/internal/skos"
)

func TestARecordGetsItsPageAndDownload(t *testing.T) {
	s := sitetest.New(t, "001 6208099\n005 20200131\n250 ## $aBees\n\nID=2\n001 ## $ad\n005 20210506\n250 ## $aOld", address.Pages)
	changed, err := Write(t.Context(), Input{
		Headings: s.Headings, Layout: address.Pages, Pages: s.Pages,
		SKOS: skos.NewFiles(s.Out, skos.Scheme{}), Sitemap: sitemap.New(s.Out, "", nil),
	})
	if err != nil || fmt.Sprint(changed) != "{[2020-01-31 ] 2021-05-06}" {
		t.Fatalf("changed %v: %v", changed, err)
	}
	for path, want := range map[string]string{"records/wm/6208099.html": "<h1>Bees</h1>", "records/wm/6208099.xml": ">Bees<"} {
		if !strings.Contains(s.Out.Files[path], want) {
			t.Errorf("%s lacks %s", path, want)
		}
	}
}

func TestHowManyFurtherPagesOfLinks(t *testing.T) {
	for layout, want := range map[address.Layout]map[int]int{
		address.Pages:  {0: 0, 50: 0, 51: 1, 550: 1, 551: 2},
		address.Packed: {200: 0, 201: 1, 2200: 1, 2201: 2},
	} {
		for links, pages := range want {
			if got := FurtherPages(layout, links); got != pages {
				t.Errorf("%s, %d links: %d, want %d", layout, links, got, pages)
			}
		}
	}
}

func TestADateKeepsItsZeros(t *testing.T) {
	for _, text := range []string{"", "0987-01-02", "2020-12-31"} {
		if got := parseDate(text).String(); got != text {
			t.Errorf("%q, want %q", got, text)
		}
	}
}

func TestAPackHoldsATaggedRecordTwiceOnlyIfItHasNonSortMarks(t *testing.T) {
	for heading, want := range map[string]string{
		"The bees":             `<pre class="tagged">001 6208099|250 ## $aThe bees|</pre>`,
		"\u0098The \u009cbees": "data-recorded=\"001 6208099|250 ## $a\u0098The \u009cbees|\">001 6208099|250 ## $a≠The ≠bees|<",
	} {
		s := sitetest.New(t, "001 6208099\n250 ## $a"+heading, address.Packed)
		in := Input{Headings: s.Headings, Layout: address.Packed, Pages: s.Pages, Sitemap: sitemap.New(s.Out, "", nil)}
		if _, err := Write(t.Context(), in); err != nil {
			t.Fatal(err)
		}
		pack := strings.ReplaceAll(s.Out.Files["records/wm/2.html"], "\n", "|")
		if !strings.Contains(pack, want) || len(s.Out.Files) != 1 {
			t.Errorf("no %s in %s", want, pack)
		}
	}
}

func TestOnlyARecordInUseIsListedBySearchEngines(t *testing.T) {
	w := write(t, "001 1\n250 ## $aBees\n\nID=2\n001 ## $ad\n250 ## $aOld\n450 ## $aSecret")
	if strings.Contains(w.page("1"), "noindex") || !strings.Contains(w.page("2"), "noindex") {
		t.Error("only the deleted record must have noindex")
	}
	for path, text := range w {
		if strings.Contains(text, "Secret") {
			t.Errorf("%s has more than the tombstone", path)
		}
	}
}
