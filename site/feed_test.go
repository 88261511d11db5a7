package site

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"
)

func feedOf(t *testing.T, records string) (feed atomFeed, recentPage string) {
	t.Helper()
	files := inMemory(t, records, Options{BaseURL: "https://example.org/"})
	if err := xml.Unmarshal([]byte(files["feed.xml"]), &feed); err != nil {
		t.Fatal(err)
	}
	return feed, files["recent.html"]
}

func TestTheFeedIsAsNewAsItsLatestChange(t *testing.T) {
	feed, _ := feedOf(t, "001 1\n005 20200101\n250 ## $aOld\n\n001 2\n005 20240229\n250 ## $aNew\n\n"+
		"001 3\n250 ## $aUndated\n\n001 4\n005 20200101\n250 ## $aAs old\n\nID=5\n001 ## $ad\n005 20250101\n250 ## $aDeleted")
	got := feed.Updated
	for _, entry := range feed.Entries {
		got += ", " + entry.Title + " " + entry.Updated[:10]
	}
	if want := "2024-02-29T00:00:00Z, New 2024-02-29, Old 2020-01-01, As old 2020-01-01"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if feed, _ := feedOf(t, "001 1\n250 ## $aUndated"); feed.Updated != "1970-01-01T00:00:00Z" || len(feed.Entries) > 0 {
		t.Errorf("without dates: %+v", feed)
	}
}

func TestOnlyTheLatestChangesAreListed(t *testing.T) {
	var records strings.Builder
	for i := range 203 {
		fmt.Fprintf(&records, "001 %d\n005 %d0101\n250 ## $aTerm %[2]d.\n\n", i, 1801+i*50%203) // each year once, in no order
	}
	feed, page := feedOf(t, records.String())
	if count := len(feed.Entries); count != 50 || feed.Entries[count-1].Updated[:4] != "1954" {
		t.Errorf("%d entries, the last %+v", count, feed.Entries[count-1])
	}
	if strings.Count(page, ">Term ") != 200 || !strings.Contains(page, "Term 1804") {
		t.Errorf("the page has %d changes", strings.Count(page, ">Term "))
	}
}
