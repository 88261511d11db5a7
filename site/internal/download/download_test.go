package download

import (
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
	"kazalka/site/internal/sitetest"
)

// write returns the names of the files, and what stands in each between the start and the end of a collection.
func write(t *testing.T, partBytes int, pieces ...string) (names, contents []string) {
	t.Helper()
	out := &sitetest.Folder{Files: map[string]string{}}
	f := NewFiles(out)
	f.partBytes = partBytes
	for turn := len(pieces) - 1; turn >= 0; turn-- {
		if err := f.Add(turn, []byte(pieces[turn])); err != nil {
			t.Fatal(err)
		}
	}
	files, err := f.Finish()
	if err != nil || len(files) != len(out.Files) {
		t.Fatalf("%d files are listed and %d written: %v", len(files), len(out.Files), err)
	}
	for _, file := range files {
		unzipper, err := gzip.NewReader(strings.NewReader(out.Files[file.Path]))
		if err != nil {
			t.Fatal(err)
		}
		text, err := io.ReadAll(unzipper)
		content, starts := strings.CutPrefix(string(text), marc.XMLHeader)
		content, ends := strings.CutSuffix(content, marc.XMLFooter)
		if err != nil || !starts || !ends || !unzipper.ModTime.IsZero() || int(file.Size) != len(out.Files[file.Path]) {
			t.Fatalf("%+v is no whole collection without a date: %v", file, err)
		}
		names = append(names, file.Path)
		contents = append(contents, content)
	}
	return names, contents
}

func TestASmallDownloadIsOneFileInOrder(t *testing.T) {
	if got := fmt.Sprint(write(t, partBytes, "a", "", "b", "c")); got != "[records.xml.gz] [abc]" {
		t.Error(got)
	}
}

func TestALargeDownloadHasNumberedParts(t *testing.T) {
	noise := make([]byte, 200_000) // it cannot be compressed
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	names, contents := write(t, 300_000, string(noise), string(noise), "", "last", "")
	if fmt.Sprint(names) != "[records-1.xml.gz records-2.xml.gz]" || len(contents[0]) != 400_000 || contents[1] != "last" {
		t.Errorf("%v, the first with %d bytes", names, len(contents[0]))
	}
	if names, _ := write(t, 100_000, string(noise), ""); fmt.Sprint(names) != "[records.xml.gz]" {
		t.Errorf("no part may be empty: %v", names)
	}
}

func TestThePageOffersEachFile(t *testing.T) {
	s := sitetest.New(t, "250 ## $aBees", address.Pages)
	skos := Offer{Files: []page.File{{Path: "skos.ttl", Size: 1001}}, Records: 7}
	for want, marcXML := range map[string][]page.File{
		"<h1>Download the whole file as SKOS</h1>":                    nil,
		"in Turtle.</p><p>Records: 7</p>":                             nil,
		"gzip.</p><p>Records: 9</p>":                                  {{Path: wholeName}},
		"skos.ttl</a><span>2 kB":                                      nil,
		"<h1>Download the whole file</h1>":                            {{Path: wholeName}},
		`href="records.xml.gz" download>records.xml.gz</a><span>3 MB`: {{Path: wholeName, Size: 2_600_000}},
	} {
		err := WritePage(s.Pages, Offer{Files: marcXML, Records: 9}, skos)
		if err != nil || !strings.Contains(s.Out.Files["skos.html"], want) {
			t.Errorf("no %s: %v", want, err)
		}
	}
}
