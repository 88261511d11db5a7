package preview

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"kazalka/site/internal/browsertest"
)

// A firefox is the workbench in Firefox. It is driven through Marionette, the browser's own protocol, which
// needs no further program: each message is its length, a colon and JSON.
type firefox struct {
	*testing.T
	connection net.Conn
	replies    *bufio.Reader
	downloads  string
}

const firefoxPreferences = `
user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("intl.accept_languages", "en");
user_pref("browser.download.folderList", 2);
user_pref("browser.download.dir", %q);
user_pref("browser.download.alwaysOpenPanel", false);
user_pref("print.always_print_silent", true);
user_pref("print_printer", "Mozilla Save to PDF");
user_pref("print.printer_Mozilla_Save_to_PDF.print_to_file", true);
user_pref("print.printer_Mozilla_Save_to_PDF.print_to_filename", %q);
`

const printedName = "printed.pdf"

func newFirefox(t *testing.T, address string) *firefox {
	program, err := exec.LookPath("firefox-esr")
	browsertest.Need(t, "firefox-esr", err)
	profile := t.TempDir()
	f := &firefox{T: t, downloads: t.TempDir()}
	preferences := fmt.Sprintf(firefoxPreferences, f.downloads, filepath.Join(f.downloads, printedName))
	save(t, filepath.Join(profile, "user.js"), preferences)
	command := exec.Command(program, "--headless", "--marionette", "--no-remote", "--profile", profile)
	command.Env = append(os.Environ(), "HOME="+profile)
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		// Only a browser that quits by itself ends its other processes before their folder is removed.
		if f.connection != nil {
			_ = f.send("Marionette:Quit", nil, new(any))
		}
		kill := time.AfterFunc(30*time.Second, func() { _ = command.Process.Kill() })
		_ = command.Wait() // its exit code says nothing of the workbench
		kill.Stop()
	})
	port := awaitFile(t, filepath.Join(profile, "MarionetteActivePort"), func([]byte) bool { return true })
	f.connection, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
	if err != nil {
		t.Fatal(err)
	}
	f.replies = bufio.NewReader(f.connection)
	if err := f.receive(new(any)); err != nil { // its greeting
		t.Fatal(err)
	}
	f.do("WebDriver:NewSession", nil)
	f.do("WebDriver:SetWindowRect", map[string]any{"width": 1280, "height": 980})
	f.do("WebDriver:Navigate", map[string]any{"url": address})
	return f
}

func (f *firefox) receive(message any) error {
	var length int
	if _, err := fmt.Fscanf(f.replies, "%d:", &length); err != nil {
		return err
	}
	data := make([]byte, length)
	if _, err := io.ReadFull(f.replies, data); err != nil {
		return err
	}
	return json.Unmarshal(data, message)
}

func (f *firefox) send(command string, parameters map[string]any, result any) error {
	if parameters == nil {
		parameters = map[string]any{}
	}
	request, _ := json.Marshal([]any{0, 1, command, parameters})
	if err := f.connection.SetDeadline(time.Now().Add(2 * time.Minute)); err != nil {
		return err
	}
	if _, err := fmt.Fprintf(f.connection, "%d:%s", len(request), request); err != nil {
		return err
	}
	var fault struct{ Error, Message string }
	if err := f.receive(&[]any{nil, nil, &fault, result}); err != nil {
		return err
	}
	if fault.Error != "" {
		return fmt.Errorf("%s: %s: %s", command, fault.Error, fault.Message)
	}
	return nil
}

// do sends a command, and returns the value of its result.
func (f *firefox) do(command string, parameters map[string]any) any {
	f.Helper()
	var result struct{ Value any }
	if err := f.send(command, parameters, &result); err != nil {
		f.Fatal(err)
	}
	return result.Value
}

func (f *firefox) element(selector string) any {
	f.Helper()
	found := f.do("WebDriver:FindElement", map[string]any{"using": "css selector", "value": selector})
	return found.(map[string]any)["element-6066-11e4-a52e-4f735466cecf"] // WebDriver's name for it
}

func (f *firefox) value(script string) string {
	f.Helper()
	body := "return Promise.resolve((" + script + ")).then(String)"
	return f.do("WebDriver:ExecuteScript", map[string]any{"script": body, "args": []any{}}).(string)
}

func (f *firefox) use(selector string) {
	f.Helper()
	awaitUsable(f, selector)
	f.value(fmt.Sprintf("document.querySelector(%q).scrollIntoView({block: 'center'})", selector)) // clear of a notice
	f.do("WebDriver:ElementClick", map[string]any{"id": f.element(selector)})
}

func (f *firefox) keys(text string) {
	f.Helper()
	var actions []any
	for _, key := range strings.NewReplacer("\n", "\ue006", "\t", "\ue004").Replace(text) {
		for _, step := range []string{"keyDown", "keyUp"} {
			actions = append(actions, map[string]string{"type": step, "value": string(key)})
		}
	}
	keyboard := map[string]any{"type": "key", "id": "keyboard", "actions": actions}
	f.do("WebDriver:PerformActions", map[string]any{"actions": []any{keyboard}})
}

// drop takes the files through a chooser of its own, since WebDriver cannot drag them.
func (f *firefox) drop(files ...string) {
	f.Helper()
	f.value(`document.body.insertAdjacentHTML('beforeend', '<input type="file" id="dragged" multiple hidden>')`)
	f.do("WebDriver:ElementSendKeys", map[string]any{"id": f.element("#dragged"), "text": strings.Join(files, "\n")})
	f.value(`(chooser => {
		const dataTransfer = new DataTransfer();
		for (const file of chooser.files) dataTransfer.items.add(file);
		chooser.remove();
		document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
	})(document.querySelector('#dragged'))`)
}

func (f *firefox) download(selector, name string) string {
	f.Helper()
	f.use(selector)
	return f.take(name, func([]byte) bool {
		unfinished, _ := filepath.Glob(filepath.Join(f.downloads, "*.part"))
		return unfinished == nil
	})
}

// printed prints with the browser's own headers and footers.
func (f *firefox) printed(selector string) string {
	f.Helper()
	if selector == "" {
		f.value("void setTimeout(() => window.print())")
	} else {
		f.use(selector)
	}
	return f.take(printedName, func(pdf []byte) bool { return strings.Contains(string(pdf), "%%EOF") })
}

// take moves a file out of the downloads, so that the next of its name keeps that name.
func (f *firefox) take(name string, isWhole func([]byte) bool) string {
	f.Helper()
	awaitFile(f.T, filepath.Join(f.downloads, name), isWhole)
	taken := filepath.Join(f.TempDir(), name)
	if err := os.Rename(filepath.Join(f.downloads, name), taken); err != nil {
		f.Fatal(err)
	}
	return taken
}

func (f *firefox) test() *testing.T { return f.T }
