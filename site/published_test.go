package site

import (
	"regexp"
	"strings"
	"testing"
)

func TestNoPageHasTheNameOfAWindowsDevice(t *testing.T) {
	for _, id := range []string{"con", "prn", "aux", "nul", "com1", "com9", "lpt1", "lpt9", "index"} {
		if path := recordPath(id); !strings.Contains(path, "/"+id+"_") {
			t.Errorf("%s is published as %s", id, path)
		}
	}
}

func TestAChangeThatKeepsTheSizeOfAPageIsPublished(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, "001 1\n210 02 $aMuzej\n300 0# $aFounded in 1921.")
	if page := build(t, dir, "001 1\n210 02 $aMuzej\n300 0# $aFounded in 1912.")[recordPath("1")+".html"]; !strings.Contains(page, "1912") {
		t.Error("the page has the old note")
	}
}

func TestLinkedDataOfPreferredLabelsAndWithdrawnRecords(t *testing.T) {
	files := buildWith(t, t.TempDir(), "ID=1\n100 ## $cslv\n210 02 $aMuzej\n710 02 $9eng$aMuseum\n710 02 $9eng$aGallery\n\n"+
		"ID=2\n001 ## $ad$x1\n210 02 $aZbirka", Options{BaseURL: "https://example.org/"})
	inUse, withdrawn := files[recordPath("1")+".html"], files[recordPath("2")+".html"]
	preferred := regexp.MustCompile(`"skos:prefLabel":\[.*?\]`).FindString(inUse)
	if !strings.Contains(preferred, "Muzej") || !strings.Contains(preferred, "Museum") || strings.Contains(preferred, "Gallery") {
		t.Errorf("SKOS allows one preferred label a language: %s", preferred)
	}
	if !strings.Contains(withdrawn, `"owl:deprecated":[true]`) || strings.Contains(inUse, "owl:deprecated") {
		t.Error("a withdrawn record, and no other, must be deprecated")
	}
}

func TestATreeDoesNotReturnToItsOwnRecord(t *testing.T) {
	const records = "001 1\n250 ## $aAlpha\n550 ## $5h$aBeta\n\n001 2\n250 ## $aBeta\n"
	linksToItself := func(records string) int {
		return strings.Count(build(t, t.TempDir(), records)[recordPath("1")+".html"], `/1.html">`)
	}
	if plain, inLoop := linksToItself(records), linksToItself(records+"550 ## $5h$aAlpha"); inLoop != plain {
		t.Errorf("the page links to itself %d times, and %d times in a loop of narrower terms", plain, inLoop)
	}
}
