package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/ascii85"
	"encoding/base64"
	"errors"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"

	"kazalka/render/workbench"
	"kazalka/site/preview"
	"kazalka/templates"
)

const (
	workbenchFile = "kazalka-workbench.html"
	workbenchCore = "kazalka/site/preview/internal/wasm"
	browser       = "js/wasm"
)

// The parts of the one file.
type parts struct {
	page, style, script []byte // as "render serve" sends them
	core                []byte // the script that stands in for the server
	worker              []byte // the script that runs the program
	program             []byte // WebAssembly, in gzip
	notices             []byte
}

// buildWorkbench returns the page that "render serve" shows, with all that it needs inside it.
func buildWorkbench() ([]byte, error) {
	var faults []error
	keep := func(data []byte, err error) []byte {
		faults = append(faults, err)
		return data
	}
	bench, err := preview.NewWorkbench(workbench.Options{})
	if err != nil {
		return nil, err
	}
	p := parts{
		page:    keep(bench.Answer("workbench", nil)),
		style:   keep(bench.Answer("workbench.css", nil)),
		script:  keep(bench.Answer("workbench.js", nil)),
		core:    keep(templates.FS.ReadFile("onefile/core.js")),
		worker:  keep(workerScript()),
		program: keep(compileCore()),
		notices: keep(licences(browser, workbenchCore)),
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return p.join()
}

// With this policy, the browser itself sees to it that nothing leaves the computer.
const policy = "default-src 'none'; script-src %s %s 'wasm-unsafe-eval'; worker-src blob:; " +
	"style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"

// The program stands last, so that the page is shown before it is read.
const foot = `<footer><details class="licences"><summary data-word="bench.licences"></summary>` +
	`<pre lang="en">%s</pre></details></footer>
<script type="application/json" id="site-settings">{}</script>
<script>%s</script>
<script>%s</script>
<script type="text/plain" id="worker">%s</script>
<script type="text/plain" id="program">%s</script>
`

// join puts the other parts into the page, in place of its links to a style sheet and a script.
func (p parts) join() ([]byte, error) {
	for _, text := range [][]byte{p.style, p.script, p.core, p.worker} {
		lower := bytes.ToLower(text)
		if bytes.Contains(lower, []byte("</s")) || bytes.Contains(lower, []byte("<!--")) {
			return nil, errors.New("a script or style sheet has </s or <!-- in it, which may end its element")
		}
	}
	allowed := fmt.Sprintf(policy, hashOf(p.core), hashOf(p.script))
	head := fmt.Sprintf(`<meta http-equiv="Content-Security-Policy" content="%s"><style>%s</style>`, allowed, p.style)
	page, err := replaceLink(p.page, `<link rel="stylesheet" href="workbench.css">`, head)
	if err != nil {
		return nil, err
	}
	scripts := fmt.Sprintf(foot, html.EscapeString(string(p.notices)), p.core, p.script, p.worker, asText(p.program))
	return replaceLink(page, `<script src="workbench.js"></script>`, scripts)
}

func replaceLink(page []byte, link, content string) ([]byte, error) {
	if !bytes.Contains(page, []byte(link)) {
		return nil, fmt.Errorf("preview/workbench.html lacks %s", link)
	}
	return bytes.Replace(page, []byte(link), []byte(content), 1), nil
}

// asText writes data in Ascii85, which is a sixteenth shorter than base64. It has ~ for <, which could end an element.
func asText(data []byte) []byte {
	text := make([]byte, ascii85.MaxEncodedLen(len(data)))
	return bytes.ReplaceAll(text[:ascii85.Encode(text, data)], []byte("<"), []byte("~"))
}

// hashOf returns the source by which a content security policy allows one script.
func hashOf(script []byte) string {
	sum := sha256.Sum256(bytes.ReplaceAll(script, []byte("\r\n"), []byte("\n"))) // as a browser reads it
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// workerScript starts with the glue of the Go version that compiles the core.
func workerScript() ([]byte, error) {
	root, err := goFor(browser, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	glue, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	own, err := templates.FS.ReadFile("onefile/worker.js")
	return append(glue, own...), err
}

// compileCore returns the WebAssembly in gzip.
func compileCore() ([]byte, error) {
	program, err := compile(browser, workbenchCore, "")
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is a valid one
	_, err = w.Write(program)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}
