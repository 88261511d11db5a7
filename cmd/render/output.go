package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"net/url"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/marc"
)

func checkFormat(format string, known ...string) error {
	if !slices.Contains(known, format) {
		return usageError{fmt.Errorf("unknown format %q; use one of: %s", format, strings.Join(known, ", "))}
	}
	return nil
}

// An output writes entries or records in one format. Its first error sticks,
// and close returns it.
type output struct {
	w        *bufio.Writer
	renderer *render.Renderer
	format   string
	items    int
	err      error
}

func newOutput(w io.Writer, r *render.Renderer, format string) *output {
	o := &output{w: bufio.NewWriter(w), renderer: r, format: format}
	o.frame("document-start", marc.XMLHeader)
	return o
}

func anchor(id string) string { return "id-" + url.QueryEscape(id) }

func (o *output) write(text []byte, err error) {
	if o.err == nil && err == nil {
		_, err = o.w.Write(text)
	}
	if o.err == nil {
		o.err = err
	}
}

func (o *output) frame(page, xml string) {
	switch o.format {
	case "html":
		text, err := o.renderer.Page(nil, page, nil)
		o.write(append(text, '\n'), err)
	case "marcxml":
		o.write([]byte(xml), nil)
	}
}

// paragraph writes lines, with a blank one between items.
func (o *output) paragraph(text []byte, err error) {
	if o.items++; o.items > 1 {
		o.write([]byte("\n"), nil)
	}
	o.write(text, err)
}

func (o *output) record(m *marc.Record) {
	if o.format == "marcxml" {
		o.write(marc.AppendXML(nil, m), nil)
	} else {
		o.paragraph(marc.AppendTagged(nil, m), nil)
	}
}

func (o *output) display(d render.Display) {
	switch o.format {
	case "json":
		line, err := json.Marshal(d)
		o.write(append(line, '\n'), err)
	case "html":
		html, err := o.renderer.HTML(d)
		if e, ok := d.(*render.Entry); ok {
			html = `<article id="` + template.HTML(anchor(e.ID)) + `">` + html + "</article>"
		}
		o.write([]byte(html+"\n"), err)
	default:
		text, err := o.renderer.Text(d)
		o.paragraph([]byte(text), err)
	}
}

func (o *output) close() error {
	o.frame("document-end", marc.XMLFooter)
	o.write(nil, o.w.Flush())
	return o.err
}
