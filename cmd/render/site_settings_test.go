package main

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const poet = "ID=poet\n200 #1 $aNovak$bAna\n340 ## $aSECRET\n\n"

func (p published) config(text string) string { return "--config " + p.put("site.toml", text) }

func (p published) lacks(text string) {
	p.Helper()
	if names := p.holding("", text); names != nil {
		p.Errorf("%q is in %v", text, names)
	}
}

func (p published) has(folder, text string) {
	p.Helper()
	if p.holding(folder, text) == nil {
		p.Errorf("%q is not in %q", text, folder)
	}
}

func TestAFolderKeepsItsPrivacyUntilSettingsAreNamed(t *testing.T) {
	inBothLayouts(t, func(p published, _ string) {
		export := manyRecords(2) + poet
		p.put("pages/about.md", "# About")
		settings := "private = ['340']\nlanguages = ['sl', 'en']\nmessages = 'en'\npages = 'pages'"
		p.rebuild(export, "--allow-removal --staff "+p.config(settings), 0)
		p.refuses(export, "--strict", "stay in force: private (340);", "lose these settings: language, languages (en), pages; name the file with --config")
		p.rebuild(export, "", 0, "--config")
		p.lacks("SECRET")
		p.lacks(filepath.Base(filepath.Dir(filepath.Dir(p.dir)))) // no path of this computer
		p.rebuild(export, "--strict "+p.config(""), 0, "note: this build hides less than the last one; these are now public: 340")
		p.has("records/", "SECRET")
		p.rebuild(export, "--strict", 0)
	})
}

func TestATerminalIsAskedBeforeABuildWithoutSettings(t *testing.T) {
	p := published{t, filepath.Join(t.TempDir(), "public"), filepath.Join(t.TempDir(), "export")}
	p.rebuild(poet, p.config("title = 'Ours'"), 0)
	before := p.files()
	for _, answer := range []string{"\n", "y\n"} {
		var said strings.Builder
		c := newConsole(stream{Writer: &said}, stream{Writer: &said})
		c.keyboard = strings.NewReader(answer)
		exit := run([]string{"site", p.export, "-o", p.dir}, nil, c)
		warning, _, asked := strings.Cut(said.String(), "Build the site without it? [y/N]")
		agreed := answer == "y\n"
		if !asked || !strings.Contains(warning, "title") || (exit == 0) != agreed || maps.Equal(before, p.files()) == agreed {
			t.Errorf("%q: exit %d: %s", answer, exit, &said)
		}
	}
}

func TestDamageKeepsNothingThatIsPrivateNow(t *testing.T) {
	const withheld = "ID=hermit\n200 #1 $aPuščavnik\n"
	inBothLayouts(t, func(p published, _ string) {
		p.rebuild(manyRecords(2)+poet+withheld, "--allow-removal "+p.config("languages = ['sl', 'en']"), 0)
		p.rebuild(manyRecords(2)+withheld+"STA ## $aSUPPRESSED\n\n"+headless, p.config(""), 1, "are mended: 1", "1 removed")
		p.has("records/", "SECRET")
		p.lacks("Puščavnik")
		p.lacks("hermit")
		if _, err := os.Stat(filepath.Join(p.dir, "en")); err == nil {
			p.Error("the language that was dropped is still there")
		}
		p.rebuild(manyRecords(2)+headless, p.config("private = ['340']"), 1, "are not kept", "1 removed")
		p.lacks("SECRET")
	})
}

func TestAMergeIsNoRemoval(t *testing.T) {
	const leader = "LDR 00000nz  a2200000n  4500\n"
	const bees, honeyBees = leader + "001 n90000001\n150 ## $aBees\n010 ## $an90000001", leader + "001 n90000002\n150 ## $aHoney bees\n\n"
	p := published{t, filepath.Join(t.TempDir(), "public"), filepath.Join(t.TempDir(), "export")}
	p.rebuild(honeyBees+bees, "", 0)
	p.rebuild(bees+"$zn90000002", "--strict "+p.config("max_removed = 0"), 0, "Records: 0 added, 1 changed, 0 removed, 1 merged.")
	p.rebuild(bees, p.config("private = ['010']"), 0, "Records: 0 added, 1 changed, 0 removed.")
	p.has("skos.ttl", "isReplacedBy")
}

func TestTheFoldersOfTheReleasesAreMigrated(t *testing.T) {
	inStoredFolders(t, func(t *testing.T) {
		dir, _ := os.Getwd()
		text, err := os.ReadFile("start/records.txt")
		if err != nil {
			t.Fatal(err)
		}
		whole := string(text)
		damaged := strings.Replace(whole, "200 #1 $aCankar", "20 #1 $aCankar", 1)
		for _, layout := range []string{"pages", "packed"} {
			stored := func(name string) published {
				p := published{t, filepath.Join(dir, name, layout), filepath.Join(dir, "export")}
				if err := os.CopyFS(p.dir, os.DirFS(layout)); err != nil {
					t.Fatal(err)
				}
				return p
			}
			p := stored("same")
			p.rebuild(whole, "--strict", 0, "0 added, 0 changed, 0 removed")
			p.has(".kazalka", "kazalka site 2\n{\"layout\":\""+layout)

			p = stored("damaged")
			for range 2 {
				p.rebuild(damaged, "", 1, "are mended: 1", "0 removed")
				p.has("records/", "$aCankar")
			}
			p = stored("stricter")
			p.rebuild(damaged, p.config("private = ['400']"), 1, "are not kept")
			p.lacks("Trošan")

			p = stored("hidden") // as if its settings had hidden 356
			revealing := strings.Replace(whole, "200 #1 $aCankar", "356 ## $aSECRET\n200 #1 $aCankar", 1)
			p.refuses(revealing, "--strict", "probably with a settings file", "would be published: 356; name the file with --config")
		}
	})
}
