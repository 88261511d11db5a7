package preview

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"kazalka/site/internal/browsertest"
)

// A tab is the workbench in a browser, which is worked with real keys and drops.
type tab struct {
	*browsertest.Browser
	address string
}

func call[P, R any](b *tab, command cdp.Command[P, R], parameters P) {
	b.Helper()
	if _, err := chromedp.Call(b.Tab, command, parameters); err != nil {
		b.Fatal(err)
	}
}

// newTab starts a browser whose user reads German, which the workbench lacks, and Serbian.
func newTab(t *testing.T, address string) *tab {
	b := &tab{browsertest.New(t, ""), address}
	b.Do(chromedp.EmulateViewport(1280, 900))
	call(b, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{UserAgent: "test", AcceptLanguage: "de,sr-RS,en"})
	b.load("")
	b.has("h1", "Радни сто")
	return b
}

// load opens the workbench anew, with something after its address.
func (b *tab) load(fragment string) {
	b.Helper()
	b.Open("about:blank")
	b.Open(b.address + fragment)
	b.Await("new Promise(done => { const look = () => document.querySelector('.ready, #findings .error') ? done(true) : setTimeout(look, 50); look(); })", "true")
}

// run runs a part of a test in the same browser, with no work in it.
func (b *tab) run(name string, test func(b *tab)) {
	b.Run(name, func(t *testing.T) {
		own := *b.Browser
		own.T = t
		part := &tab{&own, b.address}
		part.reset()
		test(part)
	})
}

// reset spares the core a new start.
func (b *tab) reset() {
	b.Helper()
	b.value(`['export-remove', 'handout-tab', 'handout-clear', 'record-tab', 'clear']
		.forEach(id => document.getElementById(id).click()), scrollTo(0, 0)`)
	b.choose("messages", "sr-Cyrl")
	b.choose("language", "")
	b.Await("(document.querySelector('#record').focus(), document.querySelector('#summary').textContent)", "")
}

func (b *tab) value(script string) string {
	b.Helper()
	value, err := b.Eval("(" + script + ")")
	if err != nil {
		b.Fatal(err)
	}
	return value
}

func (b *tab) test() *testing.T { return b.T }

// has waits until the text of an element holds want.
func (b *tab) has(selector, want string) {
	b.Helper()
	sees(b, selector, want)
}

func (b *tab) holds(text string) {
	b.Helper()
	b.Await("document.querySelector('#record').value", text)
}

// keys types a character at a time.
func (b *tab) keys(text string) {
	b.Helper()
	for _, key := range strings.Split(text, "") {
		if name := map[string]string{"\n": "Enter", "\t": "Tab"}[key]; name != "" {
			b.press(name)
		} else {
			call(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: key, Text: key})
		}
	}
}

// press presses keys such as "Tab", "Shift+Tab" and "Ctrl+z".
func (b *tab) press(keys ...string) {
	b.Helper()
	codes := map[string]int64{"Tab": 9, "Enter": 13, "Escape": 27, "Space": 32, "Home": 36, "ArrowRight": 39, "ArrowDown": 40}
	commands := map[string][]string{"Ctrl+a": {"selectAll"}, "Ctrl+x": {"cut"}, "Ctrl+v": {"paste"}, "Ctrl+z": {"undo"}}
	for _, whole := range keys {
		modifier, key, found := strings.Cut(whole, "+")
		if !found {
			modifier, key = "", whole
		}
		event := input.DispatchKeyEventParams{
			Type: "keyDown", Key: key, Code: key, WindowsVirtualKeyCode: codes[key], Commands: commands[whole],
			Modifiers: map[string]int64{"Ctrl": 2, "Shift": 8}[modifier], Text: map[string]string{"Enter": "\r"}[key],
		}
		call(b, input.DispatchKeyEvent, event)
		event.Type, event.Text, event.Commands = "keyUp", "", nil
		call(b, input.DispatchKeyEvent, event)
	}
}

// use reaches a control with the Tab key alone, and presses Enter.
func (b *tab) use(selector string) {
	b.Helper()
	b.reach(selector)
	b.press("Enter")
}

func (b *tab) reach(selector string) {
	b.Helper()
	awaitUsable(b, selector)
	// Of a row of tabs, the Tab key reaches only the one that is open.
	way := fmt.Sprintf(`((from, to) => {
		if (from === to) return '';
		if (from.role === 'tab' && from.parentNode === to.parentNode) return 'ArrowRight';
		const next = to.role === 'tab' ? to.parentNode.querySelector('[aria-selected=true]') : to;
		return from.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Tab' : 'Shift+Tab';
	})(document.activeElement, document.querySelector(%q))`, selector)
	for range 200 {
		key := b.value(way)
		if key == "" {
			return
		}
		b.press(key)
	}
	b.Fatalf("the keyboard does not reach %s", selector)
}

func (b *tab) choose(id, value string) {
	b.Helper()
	pick(b, id, value)
}

func (b *tab) drop(files ...string) {
	b.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: files, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(b, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: 300, Y: 300, Data: data})
	}
}

// file writes a file to drop.
func (b *tab) file(name, text string) string { return written(b, name, text) }

// download uses a control, and returns the path of the file that it saves.
func (b *tab) download(selector, name string) string {
	b.Helper()
	dir := b.TempDir()
	call(b, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: dir})
	b.use(selector)
	awaitFile(b.T, filepath.Join(dir, name), func([]byte) bool { return true })
	return filepath.Join(dir, name)
}

// printed waits until the control has asked the browser to print, which a headless Chromium does not do by itself.
func (b *tab) printed(selector string) string {
	b.Helper()
	if selector != "" {
		b.value("window.hasPrinted = false, window.print = () => window.hasPrinted = true")
		b.use(selector)
		b.Await("hasPrinted", "true")
	}
	pdf, err := chromedp.Run(b.Tab, chromedp.PrintToPDF())
	if err != nil {
		b.Fatal(err)
	}
	return b.file("printed.pdf", string(pdf))
}

// isAccessible asks axe-core, in light and dark and at both widths.
func (b *tab) isAccessible() {
	b.Helper()
	axe, err := os.ReadFile("../../.ci/node_modules/axe-core/axe.min.js")
	browsertest.Need(b.T, "axe-core (npm install in .ci)", err)
	b.value("(() => {" + string(axe) + "})()")
	for scheme, width := range map[string]int64{"light": 1280, "dark": 360} {
		b.Do(chromedp.EmulateViewport(width, 900))
		call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
			Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
		})
		if found := b.value(`axe.run({preload: false, iframes: false}).then(r =>
			r.violations.map(v => v.id + ': ' + v.nodes[0].html + v.nodes[0].failureSummary).join('\n'))`); found != "" {
			b.Errorf("%s: %s", scheme, found)
		}
		b.Await("document.documentElement.scrollWidth <= innerWidth", "true")
	}
	b.Do(chromedp.EmulateViewport(1280, 900))
}
