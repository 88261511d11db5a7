package browsers

import (
	"bytes"
	"context"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"kazalka/render/message"
)

// A Printer says how long a browser is waited for.
type Printer struct {
	// Limit bounds one browser's run.
	Limit time.Duration
	// Grace is how long a PDF may still come after the browser seems to have ended or failed,
	// since it may have passed the work to a process that we cannot see.
	Grace time.Duration
	// Untagged leaves out the structure that screen readers use, which is much of the work for a long list.
	Untagged bool
}

// NewPrinter returns a Printer that waits long enough for a list of thousands of pages.
func NewPrinter() Printer { return Printer{Limit: 3 * time.Minute, Grace: 5 * time.Second} }

const pollTime = 25 * time.Millisecond

// Print tries the programs in turn. If none makes a PDF, the error says what each did.
func (p Printer) Print(ctx context.Context, page []byte, programs []string) ([]byte, error) {
	var faults []error
	for _, program := range programs {
		pdf, err := p.printWith(ctx, page, program)
		if err == nil {
			return pdf, nil
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		faults = append(faults, err)
	}
	return nil, errors.Join(faults...)
}

// printWith tries one program in each folder that it may be able to see.
// Its error is that of the first folder in which the program could be run.
func (p Printer) printWith(ctx context.Context, page []byte, program string) ([]byte, error) {
	var first error
	for _, folder := range workFolders(program) {
		pdf, err := p.printIn(ctx, folder, page, program)
		if err == nil {
			return pdf, nil
		}
		if first == nil || errors.Is(first, errNoFolder) {
			first = err
		}
		if ctx.Err() != nil || errors.Is(err, context.DeadlineExceeded) { // another folder would not help
			break
		}
	}
	return nil, first
}

var errNoFolder = message.New("browser.no-folder")

// printIn runs a browser once, with its files in a new folder under parent.
func (p Printer) printIn(ctx context.Context, parent string, page []byte, program string) ([]byte, error) {
	dir, err := writePage(parent, page)
	if dir != "" {
		defer removeSoon(dir)
	}
	if err != nil {
		return nil, message.New("browser.folder-fault", "what", errNoFolder, "cause", err)
	}
	out := filepath.Join(dir, "page.pdf")
	args := arguments(dir, out)
	if p.Untagged {
		args = append([]string{"--disable-pdf-tagging"}, args...)
	}
	browser, err := start(program, args, dir)
	if err != nil {
		return nil, message.New("browser.not-started", "program", program, "cause", err)
	}
	pdf, err := p.await(ctx, browser, out)
	words := browser.stop()
	if err != nil && words != "" {
		// As an error, the words keep their line breaks.
		err = message.New("browser.said", "cause", err, "words", errors.New(words))
	}
	return pdf, err
}

// writePage writes page.html into a new folder under parent. It returns the folder if that was made, even with an error.
func writePage(parent string, page []byte) (dir string, err error) {
	if err := os.MkdirAll(parent, 0o700); err != nil {
		return "", err
	}
	parent, err = filepath.Abs(parent)
	if err != nil {
		return "", err
	}
	dir, err = os.MkdirTemp(parent, "kazalka-print-")
	if err != nil {
		return "", err
	}
	return dir, os.WriteFile(filepath.Join(dir, "page.html"), page, 0o600)
}

func arguments(dir, out string) []string {
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--use-mock-keychain", "--no-pdf-header-footer",
		// Started by an administrator on Windows, Chrome and Edge would otherwise end at once,
		// and start again with fewer rights as a process that we cannot wait for or stop.
		"--do-not-de-elevate",
		"--user-data-dir=" + filepath.Join(dir, "profile"), "--print-to-pdf=" + out,
	}
	if os.Geteuid() == 0 { // Chromium does not start as root otherwise
		args = append(args, "--no-sandbox")
	}
	path := "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(dir, "page.html")), "/")
	return append(args, (&url.URL{Scheme: "file", Path: path}).String())
}

// await waits for a complete PDF, and not for the process: Chrome on macOS may
// never exit, and Edge may exit at once while its child prints.
func (p Printer) await(ctx context.Context, browser *process, out string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, p.Limit)
	defer cancel()
	var lastSize int64
	lastAtWork := time.Now()
	for {
		exited, fault := browser.exited()
		running := !exited || browser.tree.running()
		size := completeSize(out)
		isDone := size > 0 && (size == lastSize || !running)
		isAtWork := size > 0 || running && fault == nil
		isOverdue := time.Since(lastAtWork) > p.Grace
		switch {
		case isDone:
			return os.ReadFile(out)
		case isAtWork:
			lastAtWork = time.Now()
		case fault != nil && (!running || isOverdue):
			return nil, message.New("browser.failed", "program", browser.program, "cause", fault)
		case isOverdue:
			return nil, message.New("browser.no-pdf", "program", browser.program)
		}
		lastSize = size
		select {
		case <-ctx.Done():
			return nil, message.New("browser.too-slow",
				"program", browser.program, "count", int(p.Limit.Seconds()), "cause", ctx.Err())
		case <-time.After(pollTime):
		}
	}
}

// completeSize returns the size of a file that ends as a PDF does, and otherwise 0.
func completeSize(name string) int64 {
	file, err := os.Open(name)
	if err != nil {
		return 0
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	if err != nil {
		return 0
	}
	tail := make([]byte, min(info.Size(), 64))
	_, err = file.ReadAt(tail, info.Size()-int64(len(tail)))
	if err != nil || !bytes.HasSuffix(bytes.TrimSpace(tail), []byte("%%EOF")) {
		return 0
	}
	return info.Size()
}

// removeSoon removes a folder. It tries again for two seconds, while the browser's last processes hold their files.
func removeSoon(dir string) {
	for range 20 {
		if os.RemoveAll(dir) == nil {
			return
		}
		time.Sleep(100 * time.Millisecond)
	}
}
