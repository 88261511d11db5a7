package workbench

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

const mostRecords = 100

// A display is the workbench's answer to what was typed.
type display struct {
	HTML   string `json:"html"`
	Text   string `json:"text"`   // for copying
	Tagged string `json:"tagged"` // takes the place of a dropped file
	Marks  []mark `json:"marks"`

	Findings []authority.Finding `json:"-"` // on no one record
	Records  []*recordDisplay    `json:"-"`
}

// A mark stands beside a line of the typed text.
type mark struct {
	Line     int    `json:"line"`
	Severity string `json:"severity"`
	Message  string `json:"message"`
}

type recordDisplay struct {
	Dialect       authority.Dialect
	Entry         *render.Entry
	References    []*render.Reference
	Fields        []fieldDisplay
	Findings      []authority.Finding // on no one field
	Before, After []render.Form
}

type fieldDisplay struct {
	marc.Field
	Findings []authority.Finding
}

// read returns a nil File if nothing typed so far is a record.
func (d *display) read(typed []byte) (*authority.File, error) {
	counter := marc.NewReader(bytes.NewReader(typed), "")
	defer func() { _ = counter.Close() }()
	for n := 0; ; n++ {
		if _, err := counter.Read(); err == io.EOF {
			break
		} else if n == mostRecords {
			return nil, message.New("workbench.too-many-records", "count", mostRecords)
		}
	}
	var mutex sync.Mutex
	note := func(severity string) func(*marc.Error) {
		return func(e *marc.Error) {
			mutex.Lock()
			defer mutex.Unlock()
			d.Findings = append(d.Findings, authority.Finding{Severity: severity, Rule: e.Kind, Line: e.Place.Line, Message: e.Err.Error()})
			d.Marks = append(d.Marks, mark{e.Place.Line, severity, e.Err.Error()})
		}
	}
	src := marc.NewReader(bytes.NewReader(typed), "")
	src.Warn, src.SkipField = note("warning"), note("error") // a half-typed line must not blank the display
	file, err := authority.Read(src, authority.Options{KeepHeadless: true, Fail: note("error"), Warn: note("warning")})
	if errors.Is(err, authority.ErrNoRecords) {
		err = nil
	}
	return file, errors.Join(err, src.Close())
}

func (w *Workbench) display(typed []byte, language, style string) (*display, error) {
	d := new(display)
	file, err := d.read(typed)
	if err != nil {
		return nil, err
	}
	// As on the command line, the records choose the language if nothing else does.
	if o := w.options.Render; language == "" && o.Language == "" && w.options.File == nil && file != nil {
		o.Census = file.Census()
		r, err := render.New(o)
		if err != nil {
			return nil, err
		}
		language = r.Language()
	}
	v, err := w.view(language, style)
	if err != nil {
		return nil, err
	}
	if file != nil {
		if err := w.addRecords(d, file, v); err != nil {
			return nil, err
		}
	}
	html, err := v.renderer.Page(nil, "preview/display.html", d)
	d.HTML = string(html)
	return d, err
}

func (w *Workbench) addRecords(d *display, file *authority.File, v *view) (err error) {
	var plain, tagged strings.Builder
	for n := range file.Len() {
		record := file.Record(n)
		shown := &recordDisplay{Dialect: record.Dialect}
		if shown.Entry, err = v.renderer.Entry(record); err != nil {
			return err
		}
		shown.References = v.renderer.References(shown.Entry)
		displays := []render.Display{shown.Entry}
		for _, ref := range shown.References {
			displays = append(displays, ref)
		}
		for _, each := range displays {
			text, err := v.renderer.Text(each)
			if err != nil {
				return err
			}
			plain.WriteString(text + "\n")
		}
		for _, f := range record.MARC.Fields {
			shown.Fields = append(shown.Fields, fieldDisplay{Field: f})
		}
		if w.options.File != nil && len(record.Heading.Parts) > 0 {
			if shown.Before, shown.After, err = w.neighbours(v, record); err != nil {
				return err
			}
		}
		d.Records = append(d.Records, shown)
		tagged.Write(append(marc.AppendTagged(nil, record.MARC), '\n'))
	}
	d.Text, d.Tagged = plain.String(), tagged.String()
	for n, f := range file.Check(authority.CheckOptions{Off: w.options.RulesOff, Against: w.options.File}) {
		list := &d.Findings
		if n >= 0 && f.Field >= 0 {
			list = &d.Records[n].Fields[f.Field].Findings
		} else if n >= 0 {
			list = &d.Records[n].Findings
		}
		*list, d.Marks = append(*list, f), append(d.Marks, mark{f.Line, f.Severity, f.Message})
	}
	return nil
}
