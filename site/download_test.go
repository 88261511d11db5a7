package site

import (
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/marc"
)

const recordsToDownload = "001 1\n005 20200131\n100 1# $aNovak, Ana\n667 ## $aSecret\n\n" +
	"LDR 00000dz  a2200000n  4500\n001 2\n005 20210506\n100 1# $aKos, Ana\n400 1# $aSecret\n"

func TestTheDownloadHoldsWhatIsPublicAndGoesWhenItIsSwitchedOff(t *testing.T) {
	dir := t.TempDir()
	o := Options{Download: true, Languages: []string{"en", "sl"}, Warn: func(w *marc.Error) { t.Error(w) }}
	buildWith(t, dir, recordsToDownload, o)
	first := contents(t, dir)
	unzipper, err := gzip.NewReader(strings.NewReader(first["records.xml.gz"]))
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(unzipper)
	if xml := string(text); err != nil || strings.Count(xml, "<record>") != 2 || strings.Contains(xml, "Secret") {
		t.Errorf("%v: %s", err, xml)
	}
	if !strings.Contains(first["sl/skos.html"], `href="../records.xml.gz"`) {
		t.Error("the second language does not offer it")
	}

	buildWith(t, dir, recordsToDownload, o)
	if contents(t, dir)["records.xml.gz"] != first["records.xml.gz"] {
		t.Error("a second build gives other bytes")
	}
	o.Download = false
	buildWith(t, dir, recordsToDownload, o)
	if _, stays := contents(t, dir)["records.xml.gz"]; stays {
		t.Error("it stays")
	}
}

func TestTheDownloadPageCountsTheRecordsOfEachFormatInItsLanguage(t *testing.T) {
	const records = recordsToDownload + "\n001 3\n008 200131n| bcannaabn\n150 ## $aBees\n" // a reference record
	page := inMemory(t, records, Options{Download: true, Languages: []string{"en", "fr"}})["fr/skos.html"]
	for _, want := range []string{"gzip.</p><p>Notices\u00a0: 3<", "Turtle.</p><p>Notices\u00a0: 2<", "<span>1 ko<"} {
		if !strings.Contains(page, want) {
			t.Errorf("no %s in %s", want, page)
		}
	}
}

func TestASiteForStaffOffersNoDownload(t *testing.T) {
	dir := t.TempDir()
	if err := tryBuild(t.Context(), dir, recordsToDownload, render.Options{Staff: true}, Options{Download: true}); err != nil {
		t.Fatal(err)
	}
	if _, isOffered := contents(t, dir)["records.xml.gz"]; isOffered {
		t.Error("it has one")
	}
}

func TestSKOSNamesTheLatestChange(t *testing.T) {
	const modified = `dct:modified "2021-05-06"^^<http://www.w3.org/2001/XMLSchema#date>`
	if skos := inMemory(t, recordsToDownload, Options{})["skos.ttl"]; !strings.Contains(skos, modified) {
		t.Error(skos)
	}
	if skos := inMemory(t, "250 ## $aBees", Options{})["skos.ttl"]; strings.Contains(skos, "modified") {
		t.Error(skos)
	}
}
