package preview

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"kazalka/site/internal/browsertest"
)

const checkout = "../.."

// sharedData holds real files, which are tried where they are at hand.
var sharedData, _ = filepath.Abs(checkout + "/../shared/data")

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}

func asScript(text string) string {
	quoted, _ := json.Marshal(text)
	return string(quoted)
}

func run(t *testing.T, program string, arguments ...string) string {
	t.Helper()
	var diagnostics bytes.Buffer
	command := exec.Command(program, arguments...)
	command.Dir, command.Stderr = checkout, &diagnostics
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", program, arguments, err, &diagnostics)
	}
	return string(out)
}

// The server's core is the same code as the file's, so it is tried only on what passes between page and server.
func TestServedWorkbench(t *testing.T) {
	root, _, _ := start(t, false)
	b := newTab(t, root+WorkbenchPath)
	b.run("typing", testTyping)
	b.run("export", testExport)
	b.run("handout", testHandout)
	b.run("empty subfields", testEmptySubfields)
	b.run("every job", func(b *tab) { doEveryJob(b, buildProgram(b.T)) })
	b.run("cancel", func(b *tab) { cancelLongWork(b) })
}

func buildProgram(t *testing.T) string {
	program := filepath.Join(t.TempDir(), "render")
	run(t, "go", "build", "-o", program, "./cmd/render")
	return program
}

func TestWorkbenchFile(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the workbench and needs a browser")
	}
	_, err := exec.LookPath("chromium")
	browsertest.Need(t, "chromium", err)
	file := strings.TrimSpace(run(t, "go", "run", "./cmd/render/internal/release", "-workbench", "-o", t.TempDir()))
	page, err := os.ReadFile(file)
	if err != nil || len(page) >= 10e6 {
		t.Fatalf("%d bytes: %v", len(page), err)
	}
	program := buildProgram(t)
	t.Run("Firefox", func(t *testing.T) { doEveryJob(newFirefox(t, "file://"+file), program) })
	b := newTab(t, "file://"+file)
	b.run("every job", func(b *tab) { doEveryJob(b, program) })
	b.run("cancel", func(b *tab) { cancelLongWork(b) })
	b.run("typing", testTyping)
	b.run("suggestions", testSuggestions)
	b.run("input method", testInputMethod)
	b.run("wrapping", testWrapping)
	b.run("mend", testMend)
	b.run("examples", testExamples)
	b.run("keeping", testKeeping)
	b.run("link", testLink)
	b.run("print", testPrint)
	b.run("export", testExport)
	b.run("handout", testHandout)
	b.run("accessibility", testAccessibility)
	b.run("command", func(b *tab) { testEqualsTheCommand(b, program) })
	b.run("no network", func(b *tab) {
		b.Await("fetch('data:,').then(() => 'allowed', () => 'refused')", "refused")
		b.has(".licences", "goldmark")
	})
	b.run("a site's copy", func(b *tab) { testCopyInASite(b, program, file) })
}

func testCopyInASite(b *tab, program, file string) {
	house := filepath.Dir(b.file("house.tmpl", `{{define "body"}}{{range .Parts}}{{upper .Text}}{{end}}{{end}}`))
	// The folder also has an unedited template of the first release, which must give way to the present one.
	save(b.T, filepath.Join(house, "entry.html"), releasedFile(b.T, "1", "entry.html"))
	settings := b.file("site.toml", fmt.Sprintf(`workbench = %q
		templates = %q
		language = "sl"
		languages = ["sl", "en"]
		rules_off = ["wrong-indicator"]
		hide_suppressed = true
		private = ["340"]`, file, house))
	public := filepath.Join(b.TempDir(), "public")
	run(b.T, program, "site", b.file("records.txt", "210 02 $aCerkev"), "--config", settings, "-o", public)
	b.Open("file://" + public + "/en/index.html")
	b.Shows(`.menu a[href$="workbench.html"]`, "Workbench")
	b.address = b.value(`document.querySelector('.menu a[href$="workbench.html"]').href`)
	b.load("")
	b.Type("#record", "210 07 $aMuzej\n340 ## $aPrivate\n410 02 $5d$aM\n410 02 $5z0$aSuppressed")
	b.Shows(".entry", "MUZEJ< M (akronim)")
	b.has(".reference .phrase", "Glej")
	b.Shows("#summary", "Грешке нису пронађене.")
	b.Shows(`#site[href="index.html"]:not([hidden])`, "Сајт")
	// The first release's template had no words before a related heading.
	b.Type("#record", "100 ## $a20240115afrey50      ba0\n200 #1 $aRenoir$bJean\n500 #1 $0Fils de :$aRenoir$bAuguste")
	b.has("#display .related", "Fils de")
}

func testTyping(b *tab) {
	b.keys("210 02 $aМузеј <b>$cКотор\n410 05 $5d$aМК\n510 02")
	b.Shows(".entry .heading", "Музеј <b> (Котор)")
	b.Shows(".reference", "МКВиди развијени облик: > Музеј <b> (Котор)")
	b.Await("[...document.querySelectorAll('#record-panel .layer > div')].map(row => row.className).join()", ",error,error")
	b.Await("[...document.querySelector('.layer > div').children].map(e => e.className + ' ' + e.textContent).join()",
		"tag 210,indicator 02,code $a,code $c")
	b.has("#guide", "510 Сродна приступна тачка")
	b.has("#guide", "име у природном редоследу")
	b.use(`[data-go="2"]`)
	b.has("#guide", "$a Почетни елемент – непоновљиво")

	b.choose("messages", "en")
	b.Shows(".entry .label", "(acronym)")
	b.Shows("#summary", "2 errors")
	b.Await("document.documentElement.lang + document.title", "enWorkbench · Kazalka")
}

func testSuggestions(b *tab) {
	offered := "[...document.querySelectorAll('#suggestions:not([hidden]) code')].map(e => e.textContent).join(' ')"
	b.keys("21")
	b.Await(offered, "210 215")
	b.press("ArrowDown", "Enter")
	b.Await(offered, "0 1")
	b.keys("02 $aMuzej$")
	b.Await(offered+".slice(0, 8)", "$b $c $d") // $a may not be repeated
	call(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "ц", Code: "KeyC", Text: "ц"})
	b.keys("Цетиње\n410 02 $5")
	b.has("#suggestions", "d акроним")
	b.press("ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "Tab")
	b.has("#guide", "d: акроним")
	b.press("Ctrl+Space")
	b.has("#suggestions", "$a Почетни елемент")
	b.press("Escape")
	b.Await(offered, "")
	b.keys("$")
	b.has("#suggestions", "$a")
	b.press("Enter") // with no suggestion chosen, it starts a line
	b.holds("210 02 $aMuzej$cЦетиње\n410 02 $5d$\n")
}

func testEmptySubfields(b *tab) {
	b.Type("#record", "200 #1 $aA$b\n\n200 #1 $a$b$f\n400 #1 $a\n\n200 #1 $a")
	b.value("record.setSelectionRange(23, 23)") // in the first $a of the second record
	b.keys("Kos\t\t1900")
	b.press("Shift+Tab")
	b.keys("Ana")
	b.Await("document.querySelector('#tab-hint').hidden", "false")
	b.press("Escape", "Tab")
	b.Await("document.activeElement === record", "false")
	b.value("record.focus()")
	b.keys("\tKoss")
	b.holds("200 #1 $aA$b\n\n200 #1 $aKos$bAna$f1900\n400 #1 $aKoss\n\n200 #1 $a")
	b.Await("document.querySelector('#tab-hint').hidden", "true")
	b.press("Tab") // the record has no more of them
	b.Await("document.activeElement === record", "false")
}

func testInputMethod(b *tab) {
	b.keys("200 #0 $a")
	call(b, input.ImeSetComposition, input.ImeSetCompositionParams{Text: "lu", SelectionStart: 2, SelectionEnd: 2})
	b.Shows(".entry .heading", "lu") // and the answer has not ended the composition
	call(b, input.InsertText, input.InsertTextParams{Text: "鲁迅"})
	b.holds("200 #0 $a鲁迅")
	b.Shows(".layer > div", "200 #0 $a鲁迅")
}

// If the layer broke its lines at other places than the textarea, the cursor would stand beside the wrong letters.
func testWrapping(b *tab) {
	b.Type("#record", "200 07 $a"+strings.Repeat("محمد بن موسى$cОдредница $x\t", 12)+"\n\n340 ## $a"+strings.Repeat("w", 300)+"\nend")
	b.has("#summary", "греш")
	for _, width := range []int64{360, 700, 1280} {
		b.Do(chromedp.EmulateViewport(width, 900))
		b.Await(`(area => {
			area.style.height = '0';
			const own = area.scrollHeight;
			area.style.height = '';
			const last = area.previousSibling.lastChild;
			return Math.abs(own - last.offsetTop - last.offsetHeight) < 3 || own + ' against ' + last.offsetTop;
		})(document.querySelector('#record'))`, "true")
	}
}

func testMend(b *tab) {
	const typed = "=200  11$aKos\n=400  \\1$aKoss\n"
	b.Type("#record", typed)
	b.press("Ctrl+a", "Ctrl+x")
	b.holds("")
	b.press("Ctrl+v")
	b.Shows("#summary", "1 грешка")
	b.use("[data-mend]")
	b.holds("=200  \\1$aKos\n=400  \\1$aKoss\n")
	b.Shows("#summary", "Грешке нису пронађене.")
	b.use("#rewrite")
	b.holds("200 #1 $aKos\n400 #1 $aKoss\n")
	b.press("Ctrl+z", "Ctrl+z")
	b.holds(typed)
}

func testExamples(b *tab) {
	b.keys("210 02 $aMine")
	b.use("#examples summary")
	b.press("ArrowDown", "ArrowDown", "Enter")
	b.has(".entry .heading", "Нушић, Бранислав, 1864-1938")
	b.press("Ctrl+z")
	b.holds("210 02 $aMine")
	b.use("#clear")
	b.holds("")
	b.use("#undo")
	b.use("#new summary")
	b.press("ArrowDown", "Enter")
	b.keys("Kos")
	b.holds("210 02 $aMine\n\n001 ## $an$bx$ca\n200 #1 $aKos$b$f\n400 #1 $a$b\n")

	// Each example, and each skeleton once it is filled in, is read as its dialect and has no fault.
	b.Await(`(async () => {
		const faults = [];
		const check = async (key, text, dialect) => {
			const {marks, fields} = await bench.ask('display', {messages: 'en', dialect: dialect === 'unimarc' && !text.startsWith('LDR') ? dialect : ''}, text);
			if (marks.length || fields[0].dialect !== dialect) faults.push([key, dialect, fields[0].dialect, marks[0]?.message].join(' '));
		};
		for (const [key, text] of Object.entries(benchExamples)) {
			if (!key.endsWith('faults')) await check(key, text, /unimarc|marc21/.exec(key)?.[0] ?? 'comarc');
		}
		for (const [dialect, kinds] of Object.entries(benchSkeletons)) for (const [key, text] of Object.entries(kinds)) {
			await check(key, text.replace(/\$[a-z](?=\$|$)/gm, (code, at) => code + 'Name' + at), dialect);
		}
		return faults.join('\n');
	})()`, "")
}

func testKeeping(b *tab) {
	const typed = "210 02 $aČitalnica\n410 0"
	b.Type("#record", typed)
	b.choose("messages", "en")
	b.load("")
	b.holds(typed)
	b.has("h1", "Workbench")
	b.Shows(".entry .heading", "Čitalnica")

	saved := b.download("#save", "records.txt")
	b.use("#clear")
	b.drop(saved)
	b.holds(typed)
	b.drop(b.file("r.mrk", `=100  1\$aDropped`))
	b.holds("100 1# $aDropped\n")
	b.drop(b.file("letter.txt", "Dear colleague"))
	b.has("#said", "No authority record was found in letter.txt")
	b.holds("100 1# $aDropped\n")
}

func testLink(b *tab) {
	const typed = "210 02 $aЂак & 100% + #1\n410 02 $5d$aЂ"
	b.Type("#record", typed)
	b.choose("language", "sl")
	b.use("#share")
	b.has("#said", "Линк је копиран")
	b.Type("#record", "210 02 $aOther")
	b.press("Ctrl+v") // as on another computer
	b.holds(typed)

	b.Click("#handout-tab")
	b.reach("#handout")
	b.press("Ctrl+a", "Ctrl+v")
	b.Await("handout.value.includes('#record=')", "true")
	link := b.value("handout.value")
	b.value("localStorage.clear(), sessionStorage.clear(), localStorage.setItem('kazalka.record', 'mine')")
	b.load(strings.TrimPrefix(link, b.address))
	b.holds(typed)
	b.has(".reference .phrase", "Glej")
	b.Await("location.hash", "")
	b.use("#undo")
	b.holds("mine")
}

func testPrint(b *tab) {
	_, err := exec.LookPath("pdftotext")
	browsertest.Need(b.T, "pdftotext", err)
	b.Type("#record", "210 07 $aMuzej\n410 02 $aMK")
	text := strings.Join(strings.Fields(run(b.T, "pdftotext", b.printed("#print"), "-")), "")
	if !strings.EqualFold(text, "НормативниприказMuzej<MKУпутницеMK>Muzej") {
		b.Errorf("the paper has: %s", text)
	}
}

func dropExport(b *tab) {
	var export strings.Builder
	for n := range 122 {
		fmt.Fprintf(&export, "000 %d\n001 ## $an$bx$cb\n210 02 $aМузеј %03d\n410 02 $5q$aМ%d\n\n", n+1, n, n)
	}
	b.drop(b.file("izvoz.txt", export.String()))
	b.Shows("#export-state", "izvoz.txt: 122 записа 122 упозорења")
	b.use("#faults-tab")
	b.has("#export-rules summary", "упозорење, на пример:")
	b.use("#export-rules summary")
	b.Await("document.querySelectorAll('#export-rules li').length", "50")
}

func testExport(b *tab) {
	b.Type("#record", "210 02 $aМузеј 007")
	dropExport(b)
	b.Shows("#findings small", "duplicate-heading")
	b.has("#display .index", "Музеј 006Музеј 007Музеј 007Музеј 008")
	b.Click("#export-rules details > button")
	b.Await("document.querySelectorAll('#export-rules li').length", "100")
	b.use("#export-rules li:nth-child(52) button")
	b.Shows("#display .heading", "Музеј 051")
	b.Shows("#summary", "1 упозорење") // and it is no duplicate of itself
	b.use("#export-tab")
	if report, err := os.ReadFile(b.download("#export-save", "findings.txt")); bytes.Count(report, []byte("\n")) != 122 {
		b.Errorf("%s: %v", report, err)
	}
	b.load("")
	b.has("#export-state", "Извоз izvoz.txt више није учитан")
}

func testHandout(b *tab) {
	b.reach("#record-tab")
	b.press("ArrowRight")
	b.use("#handout-example")
	const frame = "document.querySelector('#handout-page')"
	b.Await(frame+".contentDocument.querySelector('h1')?.textContent", "Варијантне приступне тачке и упутнице")
	holds(b, b.printed("#handout-print-key"), "Kuhar, Lovro")
	holds(b, b.printed("#handout-print"), "!Kuhar, Lovro")

	b.drop(b.file("čas.md", "# Čas\n\n![znak](slike/znak.svg)\n"))
	b.has("#handout-findings .warning", "ред 3: Недостаје слика slike/znak.svg. Превуците је на ову страницу.")
	b.Await(frame+".contentDocument.body.textContent.includes('Превуците је')", "true")
	b.drop(b.file("znak.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="17" height="9"/>`))
	b.Await(frame+".contentDocument.querySelector('img')?.naturalWidth", "17")
	b.load("")
	b.Await(frame+".contentDocument.querySelector('img')?.naturalWidth", "17")
}

func testAccessibility(b *tab) {
	b.isAccessible()
	b.Click("#example-list button:last-child")
	b.has("#summary", "грешка")
	dropExport(b)
	b.isAccessible()
	for _, view := range []string{"lookup", "lists", "changes", "match", "publish"} {
		b.use("#" + view + "-tab")
		if view == "lookup" {
			b.use("#lookup-lines button")
			b.has("#lookup-entry", "М0")
		}
		if view == "match" {
			b.Type("#match-names", "Музеј 001\nmuzej 002\nНико")
			b.has("#match-rows", "Нико")
		}
		b.isAccessible()
	}
	b.use("#record-tab")
	b.reach("#record")
	b.keys("500 #1 $")
	b.has("#suggestions", "$a")
	b.press("ArrowDown")
	b.isAccessible()
	b.Click("#handout-tab")
	b.use("#handout-example")
	b.Await("document.querySelector('#handout-page').hidden", "false")
	b.isAccessible()
}

func testEqualsTheCommand(b *tab, program string) {
	sample, _ := filepath.Abs(checkout + "/testdata/sample.txt")
	files := []string{sample}
	for _, name := range []string{"marc21/folio-lc-100-marc8.mrc", "unimarc/idref-02731667X.xml", "marc21/gnd-oai-listrecords.xml"} {
		if name = filepath.Join(sharedData, name); exists(name) {
			files = append(files, name)
		}
	}
	if name := filepath.Join(sharedData, "unimarc/idref-430.xml"); exists(name) { // as much as the editor takes
		records := strings.SplitAfter(run(b.T, program, "show", name, "--format", "marcxml", "--staff"), "</record>\n")
		files = append(files, b.file("idref.xml", strings.Join(records[:100], "")+"</collection>"))
	}
	const entries = `[...%s.querySelectorAll('.entry')].map(e => e.textContent).join('\n')`
	for _, file := range files {
		for language, style := range map[string]string{"sr-Cyrl": "cobiss", "fr": "afnor"} {
			b.reset() // or the display of the last round might pass for this one
			b.choose("language", language)
			page := run(b.T, program, "show", file, "--format", "html", "--lang", language, "--style", style)
			want := b.value(fmt.Sprintf(entries, "new DOMParser().parseFromString("+asScript(page)+", 'text/html')"))
			if want == "" {
				b.Fatalf("the command shows nothing of %s", file)
			}
			b.value("document.querySelector('#chooser').click = () => {}, document.querySelector('#open').click()")
			b.Do(chromedp.SetUploadFiles("#chooser", []string{file}))
			b.Await(fmt.Sprintf(entries, "document"), want)
		}
	}
}
