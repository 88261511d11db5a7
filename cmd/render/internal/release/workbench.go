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
	"kazalka/templates"
)

const (
	workbenchFile = "kazalka-workbench.html"
	workbenchCore = "kazalka/render/workbench/internal/wasm"
	browser       = "js/wasm"
)

// buildWorkbench returns the page that "render serve" shows, with all that it needs inside it.
func buildWorkbench() ([]byte, error) {
	bench := workbench.New(workbench.Options{})
	page, err1 := bench.Answer("workbench", nil)
	style, err2 := bench.Answer("workbench.css", nil)
	script, err3 := bench.Answer("workbench.js", nil)
	core, err4 := templates.FS.ReadFile("onefile/core.js")
	worker, err5 := workerScript()
	program, err6 := compileCore()
	notices, err7 := licences(browser, workbenchCore)
	if err := errors.Join(err1, err2, err3, err4, err5, err6, err7); err != nil {
		return nil, err
	}
	for _, text := range [][]byte{style, script, core, worker} {
		if lower := bytes.ToLower(text); bytes.Contains(lower, []byte("</s")) || bytes.Contains(lower, []byte("<!--")) {
			return nil, errors.New("a script or style sheet has </s or <!-- in it, which may end its element")
		}
	}
	// The browser itself then sees to it that nothing leaves the computer.
	policy := fmt.Sprintf("default-src 'none'; script-src %s %s 'wasm-unsafe-eval'; worker-src blob:; "+
		"style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'", hashOf(core), hashOf(script))
	head := fmt.Sprintf(`<meta http-equiv="Content-Security-Policy" content="%s"><style>%s</style>`, policy, style)
	foot := fmt.Sprintf(`<footer><details class="licences"><summary data-word="bench.licences"></summary><pre lang="en">%s</pre></details></footer>
<script type="application/json" id="site-settings">{}</script>
<script>%s</script>
<script>%s</script>
<script type="text/plain" id="worker">%s</script>
<script type="text/plain" id="program">%s</script>
`, html.EscapeString(string(notices)), core, script, worker, asText(program))

	for _, part := range [][2]string{{`<link rel="stylesheet" href="workbench.css">`, head}, {`<script src="workbench.js"></script>`, foot}} {
		if !bytes.Contains(page, []byte(part[0])) {
			return nil, fmt.Errorf("preview/workbench.html lacks %s", part[0])
		}
		page = bytes.Replace(page, []byte(part[0]), []byte(part[1]), 1)
	}
	return page, nil
}

// asText writes data in Ascii85, which is a sixteenth shorter than base64. It has ~ for <, which could end an element.
func asText(data []byte) []byte {
	text := make([]byte, ascii85.MaxEncodedLen(len(data)))
	return bytes.ReplaceAll(text[:ascii85.Encode(text, data)], []byte("<"), []byte("~"))
}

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
	glue, err1 := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	own, err2 := templates.FS.ReadFile("onefile/worker.js")
	return append(glue, own...), errors.Join(err1, err2)
}

// compileCore returns the WebAssembly in gzip.
func compileCore() (_ []byte, err error) {
	work, err := os.MkdirTemp("", "kazalka-workbench-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	name := filepath.Join(work, "core.wasm")
	if _, err := goFor(browser, "build", "-trimpath", "-ldflags=-s -w", "-o", name, workbenchCore); err != nil {
		return nil, err
	}
	program, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is a valid one
	_, err = w.Write(program)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}
