package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const headless = "ID=39\n410 02 $aNo heading\n"

// A published site is a folder that a test rebuilds from changing exports.
type published struct {
	*testing.T
	dir, export string
}

// inBothLayouts starts each test with a site of the records 0 to 39.
func inBothLayouts(t *testing.T, test func(p published, layout string)) {
	for _, layout := range []string{"pages", "packed"} {
		t.Run(layout, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			p := published{t, filepath.Join(dir, "public"), filepath.Join(dir, "export")}
			p.rebuild(manyRecords(40), "--layout "+layout, 0, "40 records")
			test(p, layout)
		})
	}
}

func (p published) put(name, text string) string {
	p.Helper()
	if !filepath.IsAbs(name) {
		name = filepath.Join(filepath.Dir(p.dir), name)
	}
	if err := writeBytes(name, []byte(text)); err != nil {
		p.Fatal(err)
	}
	return name
}

func (p published) rebuild(export, flags string, wantExit int, want ...string) string {
	p.Helper()
	_, said, exit := execute("", append([]string{"site", p.put(p.export, export), "-o", p.dir}, strings.Fields(flags)...)...)
	if exit != wantExit {
		p.Errorf("%s: exit %d, want %d: %s", flags, exit, wantExit, said)
	}
	for _, text := range want {
		if !strings.Contains(said, text) {
			p.Errorf("%s: %q is not said in: %s", flags, text, said)
		}
	}
	return said
}

// refuses rebuilds, and expects exit 1 and the site as it was.
func (p published) refuses(export, flags string, want ...string) {
	p.Helper()
	before := p.files()
	if p.rebuild(export, flags, 1, want...); !maps.Equal(before, p.files()) {
		p.Errorf("%s: the site has changed, after %.40q", flags, export)
	}
}

func (p published) files() map[string]string {
	p.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(p.dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			var data []byte
			data, err = os.ReadFile(filepath.Join(p.dir, name))
			files[name] = string(data)
		}
		return err
	})
	if err != nil {
		p.Fatal(err)
	}
	return files
}

// holding lists the files under a folder of the site that have the text.
func (p published) holding(folder, text string) (names []string) {
	for name, content := range p.files() {
		if strings.HasPrefix(name, folder) && strings.Contains(content, text) {
			names = append(names, name)
		}
	}
	return names
}

func TestAnIncompleteInputLeavesTheSite(t *testing.T) {
	xml := succeed(t, manyRecords(40), "show", "-", "--format", "marcxml")
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	_, _ = w.Write([]byte(xml)) // a buffer takes all
	_ = w.Close()
	inBothLayouts(t, func(p published, _ string) {
		p.refuses(manyRecords(38), filepath.Join(p.dir, "..", "mistyped.txt"), "is left as it was")
		p.refuses(xml[:len(xml)-300], "--allow-removal", "is left as it was")
		p.refuses(zipped.String()[:zipped.Len()-30], "")
		p.refuses(manyRecords(38)+strings.Repeat("\x00", 4096), "", "is left as it was")
		p.refuses("", "")

		first := published{p.T, p.TempDir(), p.export} // where there is no site, nothing can be lost
		if first.rebuild(xml[:len(xml)-300], "", 1, "39 records"); len(first.holding("index.html", "<html")) == 0 {
			p.Error("a first build must publish what was read")
		}
	})
}

func TestARebuildCountsRecords(t *testing.T) {
	inBothLayouts(t, func(p published, layout string) {
		p.rebuild(manyRecords(40), "--title Other --lang en", 0, "Records: 0 added, 0 changed, 0 removed.")
		export := strings.NewReplacer("ID=7\n", "ID=new\n", "$aD8\n", "$aD8\n300 0# $a<\"&+>\n", "$aD9\n", "$aD9\n830 ## $aPrivate\n").
			Replace(manyRecords(38))
		p.rebuild(export, "", 0, "Records: 1 added, 1 changed, 3 removed.")
		other := map[string]string{"pages": "packed", "packed": "pages"}[layout]
		export = strings.NewReplacer("$aD1\n", "$aE1\n", "$aD20\n", "$aE20\n", "ID=3\n", "ID=X 3\n").Replace(export)
		p.rebuild(export, "--layout "+other, 0, "Records: 1 added, 2 changed, 1 removed.")
	})
}

func TestOnlyARecordsFieldsCountAsAChange(t *testing.T) {
	const record = "nz  a2200061n  4500\n001 long\n100 1# $aName\n"
	inBothLayouts(t, func(p published, _ string) {
		p.rebuild(manyRecords(40)+"LDR 00100"+record, "", 0, "1 added")
		for name, text := range p.files() {
			if strings.HasSuffix(name, ".xml") { // as another release might have written it
				p.put("public/"+name, strings.ReplaceAll(text, "<record", "\n<record"))
			}
		}
		p.rebuild(manyRecords(40)+"LDR 00130"+record+"667 ## $aPrivate\n", "", 0, "0 added, 0 changed, 0 removed")
	})
}

func TestRemovingManyRecords(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		limit := func(value string) string { return "--config " + p.put("site.toml", "max_removed = "+value) }
		p.refuses(manyRecords(29), "--strict", "warning: ", "removes 11 of the site's 40 records (Društvo ", "--allow-removal")
		p.refuses(manyRecords(35), limit(`"10%"`), "removes 5 of", `more than max_removed = "10%"`, "--allow-removal")
		p.refuses(manyRecords(37), limit(`"2"`), "removes 3 of")
		p.refuses(manyRecords(37), limit(`2`), "removes 3 of")
		p.refuses(manyRecords(40), limit(`"1.000"`), "write a share")
		p.refuses(manyRecords(20)+headless, limit(`"10%"`), "lacks 20 of", "max_removed") // damage excuses no cut
		p.rebuild(manyRecords(39)+headless, limit(`"0"`), 1, "0 removed")
		p.rebuild(manyRecords(36), limit(`"10%"`), 0, "4 removed")
		p.rebuild(manyRecords(26), "--strict --config "+p.put("site.toml", ""), 0, "10 removed")
		p.rebuild(manyRecords(15), "", 0, "warning: ", "11 removed")
		p.rebuild(manyRecords(2), "--strict --allow-removal "+limit(`"0"`), 0, "13 removed")
		p.rebuild(manyRecords(1), limit(`"10%"`), 0, "1 removed") // a share of so few says nothing
	})
}

func TestAFileOfOnlyDeletedRecordsDoesNotEmptyTheSite(t *testing.T) {
	const deleted = "ID=gone\n001 ## $ad\n210 02 $aGone\n\n"
	inBothLayouts(t, func(p published, _ string) {
		p.refuses(deleted, "", "removes 40 of", "only deleted or split records", "--allow-removal")
		p.rebuild(manyRecords(39)+deleted, "", 0, "1 removed")
		p.rebuild(deleted, "--allow-removal", 0, "39 removed")
		p.rebuild(deleted, "", 0, "0 removed")
	})
}

func TestATerminalIsAskedBeforeManyAreRemoved(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		before := p.files()
		for _, answer := range []string{"", "\n", "n\n", " Y\r\n"} {
			var said strings.Builder
			c := newConsole(stream{Writer: &said}, stream{Writer: &said})
			c.keyboard = strings.NewReader(answer)
			exit := run([]string{"site", p.put(p.export, manyRecords(5)), "-o", p.dir}, nil, c)
			warning, _, asked := strings.Cut(said.String(), "[y/N]")
			agreed := strings.Contains(answer, "Y")
			if !asked || !strings.Contains(warning, "removes 35") || (exit == 0) != agreed || maps.Equal(before, p.files()) == agreed {
				p.Errorf("%q: exit %d: %s", answer, exit, &said)
			}
		}
	})
}

func TestDamagedRecordsKeepTheirPages(t *testing.T) {
	// These ids share two packs, which are rewritten around the damaged records. The other 40 are alone in theirs.
	ids := []int{10000, 10687, 21151, 31302, 37068, 10001, 12631, 16344}
	var whole, damaged string
	for i, id := range ids {
		whole += fmt.Sprintf("ID=%d\n210 02 $aZavod %d\n410 02 $aZ%d\n\n", id, id, id)
		damaged += fmt.Sprintf("ID=%d\n%s\n410 02 $aNew Z%d\n\n", id, []string{"21 02 $aMistyped", "210 02 $aZavod"}[i%2], id)
	}
	whole, damaged = manyRecords(40)+whole, manyRecords(39)+headless+"\n"+damaged
	inBothLayouts(t, func(p published, layout string) {
		p.rebuild(whole, "", 0)
		before := p.files()
		p.rebuild(damaged, "", 1, "0 added, 4 changed, 0 removed", "are mended: 5")
		after := p.files()
		var pages strings.Builder
		for name := range before {
			if _, kept := after[name]; !kept && (strings.HasSuffix(name, ".html") || strings.HasSuffix(name, ".xml")) {
				p.Errorf("%s is removed", name)
			} else if strings.HasPrefix(name, "records/") && strings.HasSuffix(name, ".html") {
				pages.WriteString(after[name])
			}
		}
		for i, id := range ids {
			want := fmt.Sprintf("$a%sZ%d\n", []string{"", "New "}[i%2], id)
			if !strings.Contains(pages.String(), want) || !strings.Contains(pages.String(), "Društvo 39") {
				p.Errorf("no page has %q", want)
			}
		}
		if opened, closed := strings.Count(pages.String(), "<section"), strings.Count(pages.String(), "</section>"); opened != closed {
			p.Errorf("%d sections are opened, and %d closed", opened, closed)
		}
		p.refuses(damaged, "", "0 added, 0 changed, 0 removed", "are mended: 5") // the next night
		p.refuses(damaged, "--layout "+map[string]string{"pages": "packed", "packed": "pages"}[layout], "another layout")
		if p.rebuild(whole, "", 0, "0 added, 4 changed, 0 removed"); !maps.Equal(before, p.files()) {
			p.Error("the mended export must give the first site")
		}
	})
}

func TestLanguagesRepeatRecordsAndTheirKeptPages(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		config := "--config " + p.put("site.toml", `languages = ["sl", "en"]`)
		p.rebuild(manyRecords(40), config, 0, "0 added, 0 changed, 0 removed")
		if p.rebuild(manyRecords(39)+headless, config, 1, "are mended: 1"); p.holding("en/records/", "Društvo 39") == nil {
			p.Error("the damaged record has lost its English page")
		}
		if p.rebuild(manyRecords(39), config, 0, "0 added, 0 changed, 1 removed"); p.holding("", "Društvo 39") != nil {
			p.Error("a removed record must leave every language")
		}
	})
}

func TestPagesForStaffAreMarkedAndNotKeptInPublic(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		const banner = "Samo za zaposlene"
		if names := p.holding("", banner); names != nil {
			p.Errorf("a public site has the banner: %v", names)
		}
		p.put("house/site/frame.html", `{{define "site-start"}}<html><BODY class="own">{{end}}{{define "site-end"}}{{end}}{{define "choices"}}{{end}}`)
		for _, flags := range []string{"", "--templates " + filepath.Join(p.dir, "..", "house")} {
			p.rebuild(manyRecords(40), "--staff "+flags, 0)
			for name, text := range p.files() {
				_, body, _ := strings.Cut(strings.Replace(text, "<BODY", "<body", 1), "<body")
				if strings.HasSuffix(name, ".html") && !strings.Contains(body, banner) {
					p.Errorf("%s has no banner", name)
				}
			}
			p.rebuild(manyRecords(39)+headless, "", 1, "for staff only: 1")
			if names := append(p.holding("", banner), p.holding("", "Društvo 39")...); names != nil {
				p.Errorf("pages for staff are kept: %v", names)
			}
		}
	})
}

func TestAWithdrawnRecordKeepsLittle(t *testing.T) {
	const withdrawn = "ID=old\n001 ## $ad$x5\n010 ## $a0000000121032683\n200 #1 $aStaro$bIme\n300 0# $aSECRET\n" +
		"400 #1 $aSECRET\n500 #1 $36$aSECRET\n700 #1 $aSECRET\n810 ## $aSECRET\n835 ## $aSECRET\n\nID=later\n200 #1 $aKasneje\n500 #1 $3old$5e$aStaro$bIme\n"
	inBothLayouts(t, func(p published, _ string) {
		p.rebuild(manyRecords(40)+withdrawn, "", 0)
		if names := append(p.holding("", "SECRET"), p.holding("", "0000000121032683")...); names != nil {
			p.Errorf("published in %v", names)
		}
		pages := p.holding("records/", "Zapis je izbrisan")
		if len(pages) == 0 || !strings.Contains(p.files()[pages[0]], "Društvo 5") {
			p.Fatalf("the status or the successor is missing from %v", pages)
		}
		if strings.Contains(p.files()[pages[0]], "Kasneje") {
			p.Error("the page must have no history and no links to it")
		}
		if p.rebuild(manyRecords(40)+withdrawn, "--staff", 0); p.holding("records/", "SECRET") == nil {
			p.Error("staff must see the whole record")
		}
		p.rebuild("LDR 00000dz  a2200000n  4500\n001 1\n100 1# $aOld\n680 ## $iSECRET\n682 ## $iA duplicate\n", "--allow-removal", 0)
		if p.holding("", "SECRET") != nil || p.holding("records/", "A duplicate") == nil {
			p.Error("of the notes, only that on the withdrawal stays")
		}
	})
}

func TestExportsStayOutOfTheSite(t *testing.T) {
	const private = "210 02 $aIZUM\n830 ## $aSECRET\n"
	inBothLayouts(t, func(p published, _ string) {
		p.put("pages/all.dat", private)
		p.put("pages/guide.txt", "Write 210 for a body.\n")
		p.put("pages/about.md", "[a](all.dat) [b](link.pdf) [c](guide.txt)")
		for _, link := range []string{"link.pdf", "link.png"} {
			if err := os.Symlink(p.put("outside.txt", private), filepath.Join(p.dir, "..", "pages", link)); err != nil {
				p.Skip(err)
			}
		}
		p.rebuild(manyRecords(40), "--config "+p.put("site.toml", `pages = "pages"`), 0,
			"about.md:1: all.dat is not copied", "link.pdf is not copied", "private fields")
		if p.holding("", "SECRET") != nil || p.holding("files/", "for a body") == nil {
			p.Errorf("exports in %v, or the guide is missing", p.holding("", "SECRET"))
		}

		p.refuses(manyRecords(40), "--config "+p.put("site.toml", `logo = "pages/link.png"`), "logo.png is not copied")

		p.put("public/robots.txt", "User-agent: *\n")
		p.rebuild(manyRecords(40), "--strict --config "+p.put("site.toml", ""), 0)
		left := p.put("public/old/export.txt", private)
		p.refuses(manyRecords(41), "--strict", left+": this file of records lies in the site's folder")
		p.rebuild(manyRecords(40), left, 0, "warning: "+left, "1 added")
	})
}

func TestASiteInsideTheInputIsNotReadBack(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		p.put(p.export, manyRecords(39))
		if _, said, exit := execute("", "site", filepath.Dir(p.dir), "-o", p.dir); exit != 0 || !strings.Contains(said, "0 added, 0 changed, 1 removed") {
			p.Errorf("exit %d: %s", exit, said)
		}
	})
}

func TestAFailedCleanUpIsAWarning(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		// A folder with a file in it cannot be removed as a file is, even by root.
		p.rebuild(manyRecords(40), "--base-url https://example.org/", 0)
		if err := os.Remove(filepath.Join(p.dir, "feed.xml")); err != nil {
			p.Fatal(err)
		}
		p.put("public/feed.xml/held", "")
		p.rebuild(manyRecords(39), "", 0, "warning: the site is built, but old files", "1 removed")
		if !strings.Contains(p.files()[".kazalka"], "feed.xml") || p.holding("records/", "Društvo 39") != nil {
			p.Error("the file must stay listed, and the others be removed")
		}
	})
}
