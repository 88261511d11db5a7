//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestTheNightlyScriptOfTheManual(t *testing.T) {
	manual, err := os.ReadFile(checkout + "/docs/nightly.md")
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	p := published{T: t, dir: filepath.Join(dir, "public")}
	script := p.put("nightly.sh", string(regexp.MustCompile("(?s)```bash\n(.*?)```").FindSubmatch(manual)[1]))
	p.put("site.toml", "max_removed = 2")
	// A stand-in for rsync notes each upload, and fails while there is a file named offline.
	if err := os.Chmod(p.put("bin/rsync", "#!/bin/sh\n[ ! -f offline ] && echo >> uploads\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	read := func(name string) string {
		text, _ := os.ReadFile(filepath.Join(dir, name)) // a missing file is empty
		return string(text)
	}
	const faulty = "ID=faulty\n210 02 $aDruštvo 1\n\n"
	const cutOff = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record><metadata>
		<record xmlns="http://www.loc.gov/MARC21/slim"><controlfield tag="001">1</controlfield>
		<datafield tag="150" ind1=" " ind2=" "><subfield code="a">Bees</subfield></datafield></record>
		</metadata></record><resumptionToken>more</resumptionToken></ListRecords></OAI-PMH>`
	uploaded := ""
	for _, night := range []struct {
		name, export     string
		offline, uploads bool
		bulletin         string
	}{
		{name: "the first, with a page missing", export: cutOff},
		{name: "the first", export: manyRecords(5), uploads: true},
		{name: "an empty export"},
		{name: "a short export", export: manyRecords(1)},
		{name: "a damaged record", export: manyRecords(5) + headless},
		{name: "a failed upload", export: manyRecords(6), offline: true},
		{name: "findings", export: manyRecords(7) + faulty, uploads: true, bulletin: "Društvo 5"},
	} {
		p.put("export.mrc", night.export)
		if night.offline {
			p.put("offline", "")
		}
		before := read("uploads")
		c := exec.Command("sh", script)
		c.Dir = t.TempDir() // cron starts it elsewhere
		c.Env = append(os.Environ(), "PATH="+filepath.Join(dir, "bin")+":"+os.Getenv("PATH"))
		said, err := c.CombinedOutput()
		_ = os.Remove(filepath.Join(dir, "offline")) // it may not be there
		if night.uploads {
			uploaded = night.export
		}
		if (err == nil) != night.uploads || (read("uploads") != before) != night.uploads || read("yesterday.mrc") != uploaded {
			t.Errorf("%s: %v, uploads %q: %s", night.name, err, read("uploads"), said)
		}
		bulletins, _ := filepath.Glob(filepath.Join(dir, "bulletins", "*.html"))
		if night.bulletin == "" && bulletins != nil {
			t.Errorf("%s has a bulletin", night.name)
		} else if night.bulletin != "" && (len(bulletins) != 1 || !strings.Contains(read("bulletins/"+filepath.Base(bulletins[0])), night.bulletin)) {
			t.Errorf("%s: the bulletins %v lack %s", night.name, bulletins, night.bulletin)
		}
	}
	if !strings.Contains(read("findings.txt"), "faulty") {
		t.Errorf("the findings: %s", read("findings.txt"))
	}
}
