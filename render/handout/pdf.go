//go:build !js

package handout

import (
	"context"
	"time"

	"kazalka/render/handout/internal/browsers"
	"kazalka/render/handout/internal/pagination"
	"kazalka/render/message"
)

// ErrNoBrowser is the error of [PDF] where no browser is found.
var ErrNoBrowser error = message.New("browser.none")

// PDF prints a page with the named browser. If the name is empty, it tries each
// installed Chrome, Chromium and Edge until one makes a PDF. An error has the
// browsers' own words. No process of a browser is left running. A page with
// contents or guide words is printed twice, to learn where its pages break.
func PDF(ctx context.Context, page []byte, browser string) ([]byte, error) {
	return PDFWithWarnings(ctx, page, browser, func(error) {})
}

// PDFWithWarnings is [PDF], and calls warn if page numbers or guide words could not be filled in.
func PDFWithWarnings(ctx context.Context, page []byte, browser string, warn func(error)) ([]byte, error) {
	programs := browsers.Find(browser)
	if len(programs) == 0 && browser != "" {
		return nil, message.New("browser.none-at", "cause", ErrNoBrowser, "path", browser)
	}
	if len(programs) == 0 {
		return nil, ErrNoBrowser
	}
	printOnce := func(page []byte, isDraft bool) ([]byte, error) {
		const megabyte = 1 << 20 // about 80 pages of a list
		printer := browsers.NewPrinter()
		printer.Limit += time.Duration(len(page)/megabyte) * 2 * time.Minute
		printer.Untagged = isDraft
		return printer.Print(ctx, page, programs)
	}
	return pagination.Print(page, printOnce, warn)
}
