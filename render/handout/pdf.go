package handout

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// ErrNoBrowser is the error of [PDF] where no browser is found.
var ErrNoBrowser = errors.New("no Chrome, Chromium or Edge was found")

const printingTime = 3 * time.Minute

func findBrowser(named string) (string, error) {
	candidates := []string{named}
	if named == "" {
		candidates = []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome", "msedge"}
		for _, app := range []string{"Google Chrome", "Chromium", "Microsoft Edge"} {
			candidates = append(candidates, "/Applications/"+app+".app/Contents/MacOS/"+app)
		}
		for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
			if dir := os.Getenv(variable); dir != "" {
				candidates = append(candidates, dir+`\Google\Chrome\Application\chrome.exe`, dir+`\Microsoft\Edge\Application\msedge.exe`)
			}
		}
	}
	for _, name := range candidates {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	if named != "" {
		return "", fmt.Errorf("%w at %s", ErrNoBrowser, named)
	}
	return "", ErrNoBrowser
}

// PDF prints a page with the named browser, or with one that it finds if the name is empty.
func PDF(ctx context.Context, page []byte, browser string) ([]byte, error) {
	browser, err := findBrowser(browser)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "kazalka-print-")
	if err != nil {
		return nil, err
	}
	defer removeSoon(dir)
	in, out := filepath.Join(dir, "page.html"), filepath.Join(dir, "page.pdf")
	if err := os.WriteFile(in, page, 0o600); err != nil {
		return nil, err
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--no-pdf-header-footer", "--user-data-dir=" + filepath.Join(dir, "profile"), "--print-to-pdf=" + out,
	}
	if os.Geteuid() == 0 { // Chromium does not start as root otherwise
		args = append(args, "--no-sandbox")
	}
	ctx, stop := context.WithTimeout(ctx, printingTime)
	defer stop()
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(in), "/")}
	command := exec.CommandContext(ctx, browser, append(args, address.String())...)
	// Asked politely, the browser also ends its own processes. Windows knows only killing.
	command.Cancel = func() error {
		if command.Process.Signal(os.Interrupt) != nil {
			return command.Process.Kill()
		}
		return nil
	}
	command.WaitDelay = 3 * time.Second
	err = command.Run()
	pdf, _ := os.ReadFile(out)
	if ctx.Err() != nil || !bytes.Contains(pdf, []byte("%%EOF")) {
		return nil, fmt.Errorf("%s made no PDF: %w", browser, errors.Join(ctx.Err(), err, errors.New("write an .html file and print it from a browser")))
	}
	return pdf, nil
}

// removeSoon tries again while the browser's last processes hold their files.
func removeSoon(dir string) {
	for try := 0; os.RemoveAll(dir) != nil && try < 20; try++ {
		time.Sleep(100 * time.Millisecond)
	}
}
