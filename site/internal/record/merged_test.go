package record

import (
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/sitemap"
	"kazalka/site/internal/sitetest"
	"kazalka/site/internal/skos"
)

// writeWith writes some records, with the members of in that say what the earlier site leaves behind.
func writeWith(t *testing.T, records string, layout address.Layout, in Input) map[string]string {
	t.Helper()
	s := sitetest.New(t, records, layout)
	in.Headings, in.Layout, in.Pages = s.Headings, layout, s.Pages
	in.SKOS, in.Sitemap = skos.NewFiles(s.Out, skos.Scheme{}), sitemap.New(s.Out, "", nil)
	if _, err := Write(t.Context(), in); err != nil {
		t.Fatal(err)
	}
	if _, err := in.SKOS.Finish(""); err != nil {
		t.Fatal(err)
	}
	return s.Out.Files
}

func wantTexts(t *testing.T, files map[string]string, path string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(files[path], text) {
			t.Errorf("%s lacks %s:\n%s", path, text, files[path])
		}
	}
}

// The id 6208099 has the addresses records/wm/6208099.html and records/wm/2.html#id-6208099.
const bees = "001 bees\n250 ## $aBees\n830 ## $aPrivate\n\n"

func TestAnOldAddressLeadsToTheSurvivor(t *testing.T) {
	forwards := Input{Forwards: map[string]int{"6208099": 0}}
	survivor := string(address.Pages.Append(nil, "bees"))
	files := writeWith(t, bees, address.Pages, forwards)
	wantTexts(t, files, "records/wm/6208099.html",
		`content="0; url=../../`+survivor+`"`, `href="../../`+survivor+`">Bees</a></h1>`, "noindex", "has been merged")
	wantTexts(t, files, "skos.ttl", "<records/wm/6208099.html> a skos:Concept ;\n  skos:inScheme <index.html> ;\n"+
		"  skos:notation \"6208099\" ;\n  owl:deprecated true ;\n  dct:isReplacedBy <"+survivor+"> .")
	if got, want := files["records/wm/6208099.xml"], files[strings.Replace(survivor, ".html", ".xml", 1)]; got != want {
		t.Errorf("the old download is %s, want %s", got, want)
	}

	files = writeWith(t, bees, address.Packed, forwards)
	wantTexts(t, files, "records/wm/2.html",
		`id="id-6208099"`, `href="../../`+string(address.Packed.Append(nil, "bees"))+`">Bees</a></h1>`)
	if strings.Contains(files["records/wm/2.html"], "refresh") {
		t.Error("a pack holds other records too, and must not be left at once")
	}
}

func TestADeletedRecordGetsTheSuccessorThatTheFolderRemembers(t *testing.T) {
	files := writeWith(t, bees+"ID=6208099\n001 ## $ad\n250 ## $aHoney bees", address.Pages, Input{Heirs: map[int]int{1: 0}})
	survivor := string(address.Pages.Append(nil, "bees"))
	wantTexts(t, files, "records/wm/6208099.html", "<h1>Honey bees</h1>", `href="../../`+survivor+`">Bees</a>`)
	wantTexts(t, files, "skos.ttl", "dct:isReplacedBy <"+survivor+">")
}

func TestAKeptPartGoesIntoItsPack(t *testing.T) {
	parts := map[string][]byte{"6208099": []byte("<h1>Wasps</h1>"), "other": []byte("<h1>Removed</h1>")}
	in := Input{Kept: []string{"6208099"}, KeptParts: func(string) (map[string][]byte, error) { return parts, nil }}
	files := writeWith(t, bees, address.Packed, in)
	wantTexts(t, files, "records/wm/2.html", `id="id-6208099"><!--(6208099--><h1>Wasps</h1><!--)-->`, `">Wasps</a></li>`)
	if strings.Contains(files["records/wm/2.html"], "Removed") {
		t.Error("only the parts of kept records may stay")
	}
	clear(parts)
	if pack, written := writeWith(t, bees, address.Packed, in)["records/wm/2.html"]; written {
		t.Errorf("a pack with no record: %s", pack)
	}
}
