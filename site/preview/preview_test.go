package preview

import (
	"context"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/browsertest"
)

const loaded = "001 1\n210 02 $aCerkev\n\n001 2\n210 02 $aDruštvo\n830 ## $aSECRET\n"

// save writes as editors do that save by renaming.
func save(t *testing.T, name, text string) {
	t.Helper()
	draft := filepath.Join(t.TempDir(), "draft")
	if err := os.WriteFile(draft, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := os.Rename(draft, name); err != nil {
		t.Fatal(err)
	}
}

func start(t *testing.T, withFile bool) (root, records, templates string) {
	records, templates = filepath.Join(t.TempDir(), "records.txt"), t.TempDir()
	save(t, records, loaded)
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	stopped := make(chan error)
	go func() {
		stopped <- Serve(ctx, l, func() (in Input, err error) {
			if withFile {
				in = Input{Render: render.Options{Language: "sl", Templates: os.DirFS(templates)}, Watch: []string{records, templates}}
				in.File, err = authority.Load(records)
			}
			return in, err
		})
	}()
	t.Cleanup(func() {
		stop()
		if err := <-stopped; err != nil {
			t.Errorf("stopping: %v", err)
		}
	})
	return "http://" + l.Addr().String(), records, templates
}

func TestGuards(t *testing.T) {
	root, records, _ := start(t, true)
	for _, c := range []struct {
		path, host, origin, body string
		status                   int
	}{
		{WorkbenchPath, "", root, "", 200},
		{WorkbenchPath, "example.org", "", "", 403},
		{"/_preview/display", "", "https://example.org", "210 02 $aX", 403},
		{"/_preview/display", "", "", strings.Repeat("x", 1<<20+1), 422},
		{"/_preview/handout", "", "", strings.Repeat("x", mostBytes+1), 413},
		{"/_preview/display", "", "", strings.Repeat("210 02 $aX\n\n", 101), 422},
		{"/_preview/display?lang=xx", "", "", "210 02 $aX", 422},
		{"/_preview/display", "", "", "\x00\x1e\x1d", 200},
		{"/.kazalka", "", "", "", 404},
		{"/%2e%2e/%2e%2e" + filepath.ToSlash(records), "", "", "", 404},
		{"/_preview/display.html", "", "", "", 404},
	} {
		method := http.MethodGet
		if c.body != "" {
			method = http.MethodPost
		}
		request, err := http.NewRequest(method, root+c.path, strings.NewReader(c.body))
		if err != nil {
			t.Fatal(err)
		}
		request.Host = c.host
		request.Header.Set("Origin", c.origin)
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		body, _ := io.ReadAll(response.Body)
		if _ = response.Body.Close(); response.StatusCode != c.status || strings.Contains(string(body), "SECRET") {
			t.Errorf("%s, host %q, origin %q: %d, want %d", c.path, c.host, c.origin, response.StatusCode, c.status)
		}
	}
}

func TestReloadAfterEdits(t *testing.T) {
	root, records, templates := start(t, true)
	b := browsertest.New(t, root)
	b.Open("/")
	b.Shows(".letters", "CD")
	save(t, records, loaded+"\n001 3\n210 02 $aŽupnija\n")
	b.Shows(".letters", "CDŽ")

	save(t, records, loaded+"\n210 Broken\n")
	b.Await("document.querySelector('#preview-fault:not([hidden])').textContent.includes('records.txt:8')", "true")
	b.Shows(".letters", "CDŽ")
	save(t, records, loaded)
	b.Shows(".letters", "CD")

	b.Open(WorkbenchPath)
	b.Type("#record", "210 02 $aČitalnica\n410 02 $aCerkev")
	b.Shows("#display .index", "CerkevČitalnicaDruštvo")
	b.Shows(".finding small", "variant-is-heading")
	save(t, filepath.Join(templates, "house.tmpl"), `{{define "body"}}{{range .Parts}}{{upper .Text}}{{end}}{{end}}`)
	b.Shows(".entry .heading", "ČITALNICA")
}
