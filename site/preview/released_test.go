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

// An edit replaces old in a file of the workbench. Then the script shows gives "ours".
type edit struct{ name, old, edited, shows string }

var (
	scriptEdit = edit{"workbench.js", "\n", "\ndocument.body.dataset.own = 'ours';\n", "document.body.dataset.own"}
	styleEdit  = edit{"workbench.css", "\n", "\nbody { --own: ours; }\n", "getComputedStyle(document.body).getPropertyValue('--own')"}

	editsByRelease = map[string][]edit{
		"1": {
			scriptEdit, styleEdit,
			{"workbench.html", "<h1>Workbench", "<h1>ours", textOf("h1")},
			{"display.html", "<h2>Authority entry", "<h2>ours", textOf("#display h2")},
		},
		"2": {
			scriptEdit, styleEdit,
			{"export.js", scriptEdit.old, scriptEdit.edited, scriptEdit.shows},
			{"workbench.html", `"product">Kazalka`, `"product">ours`, textOf(".product")},
			// The present page has no such part, so this edit cannot be merged.
			{"workbench.html", `<h2 data-word="bench.export">`, `<h2 id="own">ours`, textOf("#own")},
			{"display.html", "<h2>{{$.Titles.Entry}}", "<h2>ours", textOf("#display h2")},
		},
	}
)

func TestAnEditedWorkbenchOfEachReleaseWorks(t *testing.T) {
	b := &tab{Browser: browsertest.New(t, "")}
	for release, edits := range editsByRelease {
		for _, e := range edits {
			root, _, templates := start(t, true)
			b.Open(root + WorkbenchPath)
			// An edit during the first build would be followed by a second, whose reload could lose the export.
			b.Await(`document.querySelector('script[data-version]').dataset.version !== '0'`, "true")
			putEdited(t, templates, release, e)
			// The page loads anew once the server has seen the edit, so the record is typed until it shows.
			const typed = `(record.value || (record.value = '210 02 $aMuzej$cKotor',
				record.dispatchEvent(new Event('input', {bubbles: true}))),
				document.querySelector('#display .heading').textContent)`
			b.Await(typed+" + ' ' + "+e.shows, "Muzej (Kotor) ours")
			if release == "2" { // the first knew no exports
				b.drop(b.file("export.txt", museums(20)))
				b.has("#export-state", "export.txt: 22")
				b.Click("#export-rules summary")
				b.has("#export-rules li", "Čop, Matija")
			}
		}
	}
}

func releasedFile(t *testing.T, release, name string) string {
	archive, err := zip.OpenReader("../../render/internal/overlay/releases/" + release + ".zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	text, err := fs.ReadFile(archive, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// putEdited puts an edited file of a release into a folder of templates, in one step.
func putEdited(t *testing.T, templates, release string, e edit) {
	text := releasedFile(t, release, "preview/"+e.name)
	draft := filepath.Join(t.TempDir(), "preview")
	if err := os.Mkdir(draft, 0o777); err != nil {
		t.Fatal(err)
	}
	save(t, filepath.Join(draft, e.name), strings.Replace(text, e.old, e.edited, 1))
	if err := os.Rename(draft, filepath.Join(templates, "preview")); err != nil {
		t.Fatal(err)
	}
}
