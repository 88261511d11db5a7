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
