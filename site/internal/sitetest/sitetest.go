// Package sitetest gives one part of a site what it needs to be tested alone. Tagged records go in,
// and out come their headings, and a writer of pages into memory.
package sitetest

import (
	"strings"
	"sync"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

// A Folder keeps what is written in memory.
type Folder struct {
	mutex sync.Mutex
	Files map[string]string
}

// Write keeps a file.
func (f *Folder) Write(path string, data []byte) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.Files[path] = string(data)
	return nil
}

// A Site is the input of the parts, for some records.
type Site struct {
	Headings *headings.Table
	Pages    *page.Writer
	Out      *Folder
}

// New reads tagged records, and displays them in English.
func New(t *testing.T, records string, l address.Layout) *Site {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := render.New(render.Options{Language: "en"})
	if err != nil {
		t.Fatal(err)
	}
	r = r.WithLinks(func(id string) string { return string(l.Append([]byte(address.ToRoot), id)) })
	table, err := headings.New(t.Context(), file, r, address.Edition{Layout: l}, nil)
	if err != nil {
		t.Fatal(err)
	}
	table.Subordination, err = headings.FindSubordination(t.Context(), file)
	if err != nil {
		t.Fatal(err)
	}
	out := &Folder{Files: map[string]string{}}
	site := &page.Site{Languages: []page.Language{{Edition: table.Edition}}}
	frames := page.NewFrames(page.Frame{Site: "Test"}, site, 0)
	return &Site{Headings: table, Pages: &page.Writer{Out: out, Renderer: r, Frames: frames}, Out: out}
}
