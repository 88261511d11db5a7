package main

import (
	"bufio"
	"encoding/json"
	"html/template"
	"net/url"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

// An output writes entries or records in one format. Its first error sticks,
// and close returns it.
type output struct {
	w        *bufio.Writer
	renderer *render.Renderer
	format   string
	terminal bool
	items    int
	err      error
}

func newOutput(c *console, r *render.Renderer, format string) *output {
	o := &output{w: bufio.NewWriterSize(c, 64<<10), renderer: r, format: format, terminal: c.stdout.terminal}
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

// frame writes what stands before or after the items: the template named page for HTML, or the text xml for MARCXML.
func (o *output) frame(page, xml string) {
	switch o.format {
	case "html":
		text, err := o.renderer.Page(nil, page, nil)
		o.write(append(text, '\n'), err)
	case "marcxml":
		o.write([]byte(xml), nil)
	}
}

// item writes an entry or record. In plain text, a blank line parts it from the one before.
func (o *output) item(text []byte, err error) {
	o.items++
	isPlainText := o.format == "text" || o.format == "marc"
	if isPlainText && o.items > 1 {
		o.write([]byte("\n"), nil)
	}
	if controlEscapes[o.format] != "" {
		text = escapeControls(text, o.format, o.terminal)
	}
	o.write(text, err)
}

func (o *output) record(record *authority.Record) {
	switch o.format {
	case "marcxml":
		o.item(marc.AppendXML(nil, record.MARC), nil)
	case "marc":
		o.item(marc.AppendTagged(nil, record.MARC), nil)
	default:
		entry, err := o.renderer.Entry(record)
		if err != nil {
			o.item(nil, err)
			return
		}
		o.display(entry)
	}
}

func (o *output) display(d render.Display) {
	switch o.format {
	case "json":
		line, err := json.Marshal(d)
		o.item(append(line, '\n'), err)
	case "html":
		html, err := o.renderer.HTML(d)
		if e, ok := d.(*render.Entry); ok {
			html = `<article id="` + template.HTML(anchor(e.ID)) + `">` + html + "</article>"
		}
		o.item([]byte(html+"\n"), err)
	default:
		text, err := o.renderer.Text(d)
		o.item([]byte(text), err)
	}
}

func (o *output) close() error {
	o.frame("document-end", marc.XMLFooter)
	o.write(nil, o.w.Flush())
	return o.err
}
