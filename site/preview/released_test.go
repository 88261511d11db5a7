package preview

import (
	"archive/zip"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"kazalka/site/internal/browsertest"
)

func TestAnEditedWorkbenchOfTheReleaseWorks(t *testing.T) {
	archive, err := zip.OpenReader("../../render/internal/overlay/releases/1.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	b := browsertest.New(t, "")
	for _, c := range []struct{ name, old, edited, shows string }{
		{"workbench.js", "\n", "\ndocument.body.dataset.own = 'ours';\n", "document.body.dataset.own"},
		{"workbench.html", "<h1>Workbench", "<h1>ours", "document.querySelector('h1').textContent"},
		{"display.html", "<h2>Authority entry", "<h2>ours", "document.querySelector('#display h2').textContent"},
		{"workbench.css", "\n", "\nbody { --own: ours; }\n", "getComputedStyle(document.body).getPropertyValue('--own')"},
	} {
		text, err := fs.ReadFile(archive, "preview/"+c.name)
		if err != nil {
			t.Fatal(err)
		}
		root, _, templates := start(t, true)
		draft := filepath.Join(t.TempDir(), "preview")
		if err := os.Mkdir(draft, 0o777); err != nil {
			t.Fatal(err)
		}
		save(t, filepath.Join(draft, c.name), strings.Replace(string(text), c.old, c.edited, 1))
		if err := os.Rename(draft, filepath.Join(templates, "preview")); err != nil {
			t.Fatal(err)
		}
		b.Open(root + WorkbenchPath)
		// The page loads anew once the server has seen the edit, so the record is typed until it shows.
		const typed = `(record.value || (record.value = '210 02 $aMuzej$cKotor', record.dispatchEvent(new Event('input', {bubbles: true}))),
			document.querySelector('#display .heading').textContent)`
		b.Await(typed+" + ' ' + "+c.shows, "Muzej (Kotor) ours")
	}
}
