package preview

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"kazalka/site/internal/browsertest"
)

// A user works the workbench, in Chromium or in Firefox.
type user interface {
	test() *testing.T
	value(script string) string
	use(selector string)
	keys(text string)
	drop(files ...string)
	// download uses a control, and returns the path of the file that it saves.
	download(selector, name string) string
	// printed uses a control, or for "" the browser's own Print, and returns the path of the PDF.
	printed(selector string) string
}

func await(u user, script, want string) {
	u.test().Helper()
	got := u.value(script)
	for end := time.Now().Add(time.Minute); got != want; got = u.value(script) {
		if time.Now().After(end) {
			u.test().Fatalf("%s: got %q, want %q; notice %q", script, got, want, u.value(textOf("#said")))
		}
		time.Sleep(25 * time.Millisecond)
	}
}

func textOf(selector string) string {
	return fmt.Sprintf("document.querySelector(%q)?.textContent", selector)
}

func sees(u user, selector, want string) {
	u.test().Helper()
	await(u, fmt.Sprintf("(text => text?.includes(%q) || text)(%s)", want, textOf(selector)), "true")
}

func awaitUsable(u user, selector string) {
	u.test().Helper()
	await(u, fmt.Sprintf("(e => e?.checkVisibility() && !e.disabled)(document.querySelector(%q))", selector), "true")
}

// pick chooses from a list, or fills in a box.
func pick(u user, id, value string) {
	u.test().Helper()
	const script = "(e => (e.value = %q, e.dispatchEvent(new Event('change'))))(document.getElementById(%q))"
	u.value(fmt.Sprintf(script, value, id))
}

// awaitFile returns the content of a file once that is whole.
func awaitFile(t *testing.T, name string, isWhole func([]byte) bool) []byte {
	t.Helper()
	for end := time.Now().Add(2 * time.Minute); time.Now().Before(end); time.Sleep(50 * time.Millisecond) {
		if data, _ := os.ReadFile(name); len(data) > 0 && isWhole(data) {
			return data
		}
	}
	t.Fatalf("%s is not written", name)
	return nil
}

func written(u user, name, text string) string {
	name = filepath.Join(u.test().TempDir(), name)
	save(u.test(), name, text)
	return name
}

// holds checks a saved or printed file. A text that starts with ! must not be in it.
func holds(u user, name string, wanted ...string) {
	t := u.test()
	t.Helper()
	text := string(awaitFile(t, name, func([]byte) bool { return true }))
	if filepath.Ext(name) == ".pdf" {
		_, err := exec.LookPath("pdftotext")
		browsertest.Need(t, "pdftotext", err)
		text = strings.Join(strings.Fields(run(t, "pdftotext", name, "-")), " ")
	}
	for _, want := range wanted {
		if part, isBarred := strings.CutPrefix(want, "!"); strings.Contains(text, part) == isBarred {
			t.Errorf("%s fails %q:\n%.2000s", filepath.Base(name), want, text)
		}
	}
}

// museums is an export of two persons and many bodies, with a private note and a fault.
func museums(count int) string {
	var export strings.Builder
	export.WriteString("000 1\n001 ## $an$bx$ca\n200 #1 $aČop$bMatija\n340 ## $aLibrarian\n400 #1 $5q$aZhop$bMatija\n" +
		"500 #1 $32$aPrešeren$bFrance\n830 ## $aSECRET\n\n000 2\n001 ## $an$bx$ca\n200 #1 $aPrešeren$bFrance\n\n")
	for n := range count {
		fmt.Fprintf(&export, "000 %d\n001 ## $an$bx$cb\n210 02 $aMuzej %03d\n410 02 $5d$aM%d\n\n", n+100, n, n)
	}
	return export.String()
}

// doEveryJob goes through the workbench as a new user would. program is the command, to compare with.
func doEveryJob(u user, program string) {
	await(u, "document.body.classList.contains('ready')", "true")
	pick(u, "messages", "en")
	writeARecord(u)
	writeAHandout(u)
	export := written(u, "export.txt", museums(200))
	u.drop(export)
	sees(u, "#export-state", "export.txt: 202 records")
	lookUpAndPrint(u)
	compareWithAnOlderExport(u)
	matchAList(u)
	publish(u, program, export)
}

func writeARecord(u user) {
	u.use("#new summary")
	u.use("#skeletons button")
	u.keys("Kos\tAna\t1900-1980")
	sees(u, "#display .heading", "Kos, Ana, 1900-1980")
	await(u, textOf("#summary"), "1 note") // of the 400, which is still empty
	holds(u, u.download("#save-xml", "records.xml"), `<subfield code="b">Ana</subfield>`, `!tag="400"`)
}

func writeAHandout(u user) {
	u.use("#handout-tab")
	u.use("#handout-example")
	for _, kind := range []string{"display", "encode", "check", "file"} {
		u.use("#exercises summary")
		u.use("[data-insert=" + kind + "]")
	}
	u.use("[data-insert=example]")
	u.use("[data-insert=question]")
	const page = "document.querySelector('#handout-page').contentDocument.body?.textContent"
	await(u, page+"?.includes('Write your question here')", "true")
	await(u, textOf("#handout-findings"), "")
	// The browser's own Print must reach the last sheet, and show nothing of the workbench.
	holds(u, u.printed(""), "One heading, many names", "Write your question", "!its answer", "!srcdoc", "!Sample lesson")
	holds(u, u.printed("#handout-print-key"), "Write its answer here", "!srcdoc")
}

func lookUpAndPrint(u user) {
	sees(u, "#lookup-lines", "Čop, Matija")
	u.keys("matija zhop")
	await(u, textOf("#lookup-lines"), "Zhop, Matija → Čop, MatijaLibrarian")
	u.keys("\n")
	sees(u, "#lookup-entry .reference", "Čop, Matija")
	u.use("#lookup-entry .related a")
	sees(u, "#lookup-entry .heading", "Prešeren, France")
	u.use("#lookup-edit")
	sees(u, "#display .heading", "Prešeren, France")

	u.use("#export-tab")
	u.use("#lookup-print")
	holds(u, u.printed("#lists-print"), "Zhop, Matija", "!Muzej", "!SECRET", "!srcdoc")
	holds(u, u.download("#lists-table", "records.csv"), "\ufeff", "Čop, Matija", "!Muzej", "!SECRET")
	pick(u, "lists-scope", "body")
	holds(u, u.printed("#lists-print"), "Muzej 000", "Muzej 199", "!Čop")

	u.use("#faults-tab")
	holds(u, u.download("#faults-table", "findings.csv"), "Čop, Matija", "unknown-relation")
}

func compareWithAnOlderExport(u user) {
	u.use("#changes-tab")
	u.drop(written(u, "older.txt", strings.Replace(museums(199), "Muzej 007", "Zbirka 007", 1)))
	holds(u, u.printed("#changes-print"), "Zbirka 007", "Muzej 007", "Muzej 199", "!Muzej 008")
	holds(u, u.download("#changes-table", "changes.csv"), "Zbirka 007")
}

func matchAList(u user) {
	u.use("#match-tab")
	u.value("document.querySelector('#match-names').focus()")
	u.keys("Zhop, Matija\nNobody")
	await(u, textOf("#match-rows tbody"), "Zhop, MatijavariantČop, MatijaNobodymissing")
	holds(u, u.download("#match-table", "matches.csv"), "variant", "Čop, Matija", "Nobody")
	u.drop(written(u, "names.csv", "Name;Year\nMuzej 007;1990\n"))
	sees(u, "#match-rows", "Muzej 007authorised")
	u.use("#match-rows button")
	sees(u, "#lookup-entry .heading", "Muzej 007")
}

func publish(u user, program, export string) {
	t := u.test()
	const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="17" height="9"/>`
	u.use("#publish-tab")
	sees(u, "#site-left-out", "SECRET")
	u.drop(written(u, "logo.svg", picture))
	sees(u, "#site-logo-name", "logo.svg")
	pick(u, "site-colour", "green")
	sees(u, "#site-notes .error", "green")
	pick(u, "site-language", "sl")
	u.value("document.querySelector('#site-languages [value=en]').click()")
	for id, value := range map[string]string{
		"title": `Značnice "A"`, "institution": "Knjižnica", "colour": "#0a5c36", "private": "340",
		"base_url": "https://example.org/a/", "catalogue_url": "https://example.org/?q={heading}",
	} {
		pick(u, "site-"+id, value)
	}
	sees(u, "#site-left-out", "Librarian")
	settings := u.download("#site-save", "site.toml")
	pick(u, "site-title", "Another")
	pick(u, "site-private", "")
	u.drop(settings)
	await(u, "document.querySelector('#site-private').value", "340")
	archive, err := zip.OpenReader(u.download("#site-zip", "site.zip"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()

	save(t, filepath.Join(filepath.Dir(settings), "logo.svg"), picture)
	public := t.TempDir()
	run(t, program, "site", export, "--config", settings, "-o", public)
	holds(u, filepath.Join(public, "en", "index.html"), "Značnice &#34;A&#34;", "Knjižnica", "pictures/logo")
	if diff := cmp.Diff(filesOf(t, os.DirFS(public)), filesOf(t, archive)); diff != "" {
		t.Errorf("the zip differs from the command's site:\n%.3000s", diff)
	}
}

func filesOf(t *testing.T, folder fs.FS) map[string]string {
	files := map[string]string{}
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(folder, name)
		files[name] = string(data)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// cancelLongWork holds that the page answers while the core works, and that a cancelled job saves nothing.
func cancelLongWork(u user) {
	pick(u, "messages", "en")
	u.drop(written(u, "large.txt", museums(10_000)))
	sees(u, "#export-state", "large.txt: 10002 records")
	u.use("#publish-tab")
	sees(u, "#site-left-out", "SECRET")
	u.value("document.querySelectorAll('#site-languages input').forEach(box => box.checked || box.click())")
	u.use("#site-zip")
	const job = "[...document.querySelectorAll('.job')].find(row => row.textContent.includes('site.zip'))"
	await(u, job+"?.querySelector('progress').value > 0.05", "true")
	u.use("#record-tab")
	u.value("document.querySelector('#record').focus()")
	u.keys("210 02 $aMeanwhile")
	sees(u, "#display .heading", "Meanwhile")
	u.value(job + ".querySelector('button').click()")
	await(u, textOf("#jobs")+" + "+textOf("#said"), "")
}
