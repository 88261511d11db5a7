// Package browsertest drives Chromium for tests and the benchmark. Addresses, keys and clicks go in,
// and what the page then shows comes out.
package browsertest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Need skips a test whose outside judge is missing, except in CI.
func Need(t *testing.T, what string, err error) {
	t.Helper()
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("%s: %v", what, err)
	} else if err != nil {
		t.Skipf("%s is not installed", what)
	}
}

// A Browser is one tab, whose methods fail the test.
type Browser struct {
	*testing.T
	Tab  context.Context
	root string
}

// Start returns a tab of a new Chromium, and the function that ends both.
func Start(ctx context.Context) (tab context.Context, stop func(), err error) {
	path, err := exec.LookPath("chromium")
	if err != nil {
		return nil, nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	tab, closeTab := chromedp.NewContext(ctx)
	return tab, func() { closeTab(); stopBrowser() }, nil
}

// New starts Chromium for a test. Paths are opened below root.
func New(t *testing.T, root string) *Browser {
	if testing.Short() {
		t.Skip("it needs a browser")
	}
	ctx, cancel := context.WithTimeout(context.Background(), 15*time.Minute)
	t.Cleanup(cancel)
	tab, stop, err := Start(ctx)
	Need(t, "chromium", err)
	t.Cleanup(stop)
	return &Browser{t, tab, root}
}

// Do runs some steps of chromedp.
func (b *Browser) Do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.Tab, steps...); err != nil {
		b.Fatal(err)
	}
}

// Open goes to a path below the root.
func (b *Browser) Open(path string) { b.Do(chromedp.Navigate(b.root + path)) }

// Eval returns the value of a script as text. It waits for a promise.
func (b *Browser) Eval(script string) (string, error) {
	asText := "Promise.resolve(" + script + ").then(String)"
	return chromedp.Run(b.Tab, chromedp.Evaluate[string](asText, chromedp.EvalAwaitPromise))
}

// Type replaces the text of a box. The keys may end in Enter.
func (b *Browser) Type(selector, keys string) {
	b.Helper()
	const selectAll = "(e => (e.focus(), e.select(), document.readyState))(document.querySelector(%q))"
	b.Await(fmt.Sprintf(selectAll, selector), "complete")
	// KeyEvent would take Č for one of its codes for special keys.
	text, enter := strings.CutSuffix(keys, kb.Enter)
	if _, err := chromedp.Call(b.Tab, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		b.Fatal(err)
	}
	if enter {
		b.Do(chromedp.KeyEvent(kb.Enter))
	}
}

// Await waits for a script to give a value, also across a change of page.
func (b *Browser) Await(script, want string) {
	b.Helper()
	got, err := b.Eval(script)
	for end := time.Now().Add(time.Minute); got != want; got, err = b.Eval(script) {
		if time.Now().After(end) {
			b.Fatalf("%s: %q, %v; want %q", script, got, err, want)
		}
		time.Sleep(25 * time.Millisecond)
	}
}

// Shows waits for an element to have a text.
func (b *Browser) Shows(selector, want string) {
	b.Helper()
	b.Await(fmt.Sprintf("document.querySelector(%q)?.textContent", selector), want)
}

// Click clicks an element, and does not wait for what follows.
func (b *Browser) Click(selector string) {
	b.Helper()
	b.Await("document.readyState", "complete")
	const click = "document.querySelector(%q).dispatchEvent(new MouseEvent('click', {bubbles: true}))"
	if _, err := b.Eval("void setTimeout(() => " + fmt.Sprintf(click, selector) + ")"); err != nil {
		b.Fatal(err)
	}
}
