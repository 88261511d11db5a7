package site

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/pack"
	"kazalka/site/internal/synthetic"
)

func madeUp(t *testing.T, f synthetic.File) string {
	var records strings.Builder
	if err := f.WriteISO2709(&records); err != nil {
		t.Fatal(err)
	}
	return records.String()
}

func TestPackedRecordsHaveAllThatPagesHave(t *testing.T) {
	file := synthetic.File{Records: 300}
	records := madeUp(t, file)
	pages, packed := inMemory(t, records, Options{}), inMemory(t, records, Options{Layout: "packed"})
	links := regexp.MustCompile(`<a href="[^"]*" download>.*?</a>|<a [^>]*>`) // a script makes a pack's downloads
	for n := range file.Records {
		id := synthetic.ID(n)
		path, anchor, _ := strings.Cut(packedAddress(id), "#")
		got := string(pack.Parts([]byte(packed[path]))[strings.TrimPrefix(anchor, "id-")])
		if got == "" || !strings.Contains(links.ReplaceAllString(pages[recordPath(id)+".html"], ""), `<main id="main">`+links.ReplaceAllString(got, "")+"</main>") {
			t.Fatalf("record %s in its pack:\n%s", id, got)
		}
		var data struct {
			Graph []map[string]any `json:"@graph"`
		}
		script := regexp.MustCompile(`ld\+json">(.*?)</script>`).FindStringSubmatch(packed[path])[1]
		if err := json.Unmarshal([]byte(script), &data); err != nil || len(data.Graph) != strings.Count(packed[path], `class="packed"`) {
			t.Fatalf("%s: JSON-LD %s: %v", path, script, err)
		}
	}
}

func TestOwnTemplateHoldsInBothLayouts(t *testing.T) {
	own := render.Options{Templates: fstest.MapFS{"site/record.html": {Data: []byte(`{{printf "%q" .Entry.Heading | upper}}`)}}}
	for _, l := range layouts {
		dir := t.TempDir()
		err := tryBuild(t.Context(), dir, many(1), own, Options{Layout: string(l)})
		if page, _, _ := strings.Cut(string(l.Append(nil, "hub")), "#"); err != nil || !strings.Contains(contents(t, dir)[page], "&#34;ZVEZA&#34;") {
			t.Errorf("%s: %v", l, err)
		}
	}
}

func TestAFolderKeepsItsLayout(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, many(2))
	buildWith(t, dir, many(2), Options{Layout: "packed"})
	pack, _, _ := strings.Cut(packedAddress("2"), "#")
	if site := build(t, dir, many(3)); site[pack] == "" || site[recordPath("1")+".html"] != "" {
		t.Error("a rebuild that names no layout must not change the addresses")
	}
}

func TestPackInBrowser(t *testing.T) {
	dir := t.TempDir()
	var site map[string]string
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if path := r.URL.Path[1:]; site[path] != "" {
			http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
		} else {
			_, _ = fmt.Fprint(w, site[address.NotFound])
		}
	}))
	pack, _, _ := strings.Cut(packedAddress("hub"), "#")
	mate := 0
	for !strings.HasPrefix(packedAddress(fmt.Sprint(mate)), pack) {
		mate++
	}
	root := "http://" + server.Listener.Addr().String() + "/"
	site = buildWith(t, dir, fmt.Sprintf("001 hub\n210 02 $aZveza\n510 02 $3%d$aČas\n\n001 %[1]d\n210 02 $aČas #1 100%%", mate), Options{Layout: "packed", BaseURL: root})
	server.Start()
	defer server.Close()

	b := browsertest.New(t, root)
	const visible = "[...document.querySelectorAll('h1, #missing')].filter(e => e.checkVisibility()).map(e => e.textContent.slice(0, 11)) + ' at ' + scrollY"
	b.Open(recordPath("hub") + ".html")
	b.Await(visible, "Zveza at 0")
	b.Click(":target .related a")
	b.Await(visible, "Čas #1 100% at 0")
	b.Await("document.title", "Čas #1 100% · Normativna datoteka")
	b.Await("(location.hash = 'id-gone', "+visible+")", "Na tem sple,Zapisi na t at 0")
	b.Open(pack)
	b.Await(visible, "Zapisi na t at 0")
}

func TestMARCXMLOfAPackIsThatOfAPage(t *testing.T) {
	const records = "LDR 00000nx  a2200000   450 \n001 a\n005 {dollar}5 {lcub}U+0041}\n210 02 $a{U+0098}The {U+009C}<A> & \"B's\" 𝔘$b#1 100%${U+002A}x{U+000A}{U+000D}{U+0001}\n" +
		"300 0# $aPrice {}$20 {dollar}a\n\nID=b\n001 ## $an$bx\n210 02 $aČas\n\n" +
		"001 ## $ac$by$cb\n210 02 $aC${U+0430}x\nID=c\n\nID=x\nLDR     čcx\n001 d\n200 #1 $aD\n\n001 e\n150 ## $aEels\n260 ## $aFish\n\n" +
		"ID=f\n250 ## $aF\n320 ## $aNote\n\n001 g\n100 ## $a20060808aslvy50      ba0\n260 ## $aG\n310 0# $aSee$bF\n"
	dir := t.TempDir()
	pages := inMemory(t, records, Options{})
	buildWith(t, dir, records, Options{Layout: "packed"})
	b := browsertest.New(t, "file://"+dir+"/")
	for _, id := range []string{"a", "b", "c", "d", "e", "f", "g"} {
		b.Open(packedAddress(id))
		b.Await("fetch(document.querySelector(':target [download=\""+id+".xml\"]:not([hidden])').href).then(r => r.text())", pages[recordPath(id)+".xml"])
	}
}

func TestSearchAmongManyNamesakes(t *testing.T) {
	var records strings.Builder
	for i := range 6000 {
		fmt.Fprintf(&records, "001 a%d\n200 #1 $aNovak$bJanez %d\n\n001 b%[1]d\n200 #1 $aKos$bZala %[1]d\n\n", i, i)
	}
	records.WriteString("001 c\n200 #1 $aNovak$bMarija Zala\n\n001 d\n200 #0 $aNovak\n\n001 e\n210 02 $aПрирододословноматематички факултет\n\n" +
		"001 f\n210 02 $aΠανεπιστημιούπολη Αθηνών\n\n001 topic-honey\n210 02 $aSociété de l'histoire\n\n001 g\n200 #1 $aD’Annunzio")
	dir := t.TempDir()
	buildWith(t, dir, records.String(), Options{Layout: "packed"})
	b := browsertest.New(t, "file://"+dir+"/")
	for query, want := range map[string]string{
		"novak zala": "Novak, Marija Zala", "zala nov": "Novak, Marija Zala", "novak": "Novak", "janez novak 5999": "Novak, Janez 5999", "b5999": "ID b5999",
		"topic-honey": "ID topic-honey", "topic honey": "ID topic-honey", "histoire societe": "Société de l'histoire", "d annunzio": "D’Annunzio", "d'ann": "D’Annunzio",
		"prirododoslovnomatematicki fak": "Природодословноматематички факултет", "πανεπιστημιουπολη": "Πανεπιστημιούπολη Αθηνών",
	} {
		b.Open("search.html?q=" + url.QueryEscape(query))
		b.Shows("#results bdi", want)
		shards, err := b.Eval("[...document.scripts].filter(s => /search\\/.\\//.test(s.src)).length")
		if count, _ := strconv.Atoi(shards); count > 3 || err != nil {
			t.Errorf("%s reads %s shards: %v", query, shards, err)
		}
	}
	// The ids that start a shard are found, also with a space in them.
	b.Await(`(async () => {
		const missed = [];
		for (const [id] of (await load('search/62')).slice(1)) {
			if ((await new Search('b ' + id.slice(1), '').next(1))[0]?.form.text !== id) missed.push(id);
		}
		return 'missed ' + missed;
	})()`, "missed ")
}
