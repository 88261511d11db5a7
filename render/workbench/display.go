package workbench

import (
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/schema"
)

// A display is the workbench's answer to what was typed.
type display struct {
	HTML         string `json:"html"`
	FindingsHTML string `json:"findings"`
	Summary      string `json:"summary"`
	Text         string `json:"text"`   // for copying
	Tagged       string `json:"tagged"` // the records as the program writes them
	Marks        []mark `json:"marks"`

	Fields  []fieldPlace      `json:"fields"`
	Dialect authority.Dialect `json:"dialect"` // of the loaded records, if they have just one
	// OtherLayout is set if the text is not in tagged lines, and Tagged holds all of it.
	OtherLayout bool `json:"otherLayout"`
	// ExportLost is set if the request names an export that the workbench no longer has.
	ExportLost bool `json:"exportLost"`

	Titles   titles           `json:"-"`
	Findings []finding        `json:"-"` // on no one record
	Records  []*recordDisplay `json:"-"`
}

type titles struct{ Entry, References, WhereFiled, HowRead string }

// A mark stands beside a line of the typed text.
type mark struct {
	Line     int    `json:"line"`
	Severity string `json:"severity"`
	Message  string `json:"message"`
}

// A fieldPlace tells the editor which field starts in a line, whatever the layout of the text.
type fieldPlace struct {
	Line    int               `json:"line"`
	Tag     string            `json:"tag"`
	Dialect authority.Dialect `json:"dialect"`
}

type recordDisplay struct {
	Dialect       authority.Dialect
	DialectTitle  string
	Entry         *render.Entry
	References    []*render.Reference
	Fields        []fieldDisplay
	Findings      []finding // on no one field
	Before, After []render.Form
}

func (r *request) display() (any, error) {
	typed, err := r.readTyped(r.body)
	if err != nil {
		return nil, err
	}
	renderer, err := r.typedRenderer(typed)
	if err != nil {
		return nil, err
	}
	d := &display{Tagged: typed.tagged(), Marks: []mark{}, Fields: []fieldPlace{}}
	d.Titles = titles{r.words["bench.entry"], r.words["bench.references"], r.words["bench.where-filed"], r.words["bench.how-read"]}
	d.OtherLayout = typed.len() > 0 && typed.errors() == 0 && !taggedLine.Match(r.body)
	if _, err := r.namedExport(); err != nil {
		d.ExportLost = r.query.Get("export") != ""
	}
	if against := r.against(); against != nil {
		d.Dialect = soleDialect(against.file)
	}
	var text strings.Builder
	for n := range typed.len() {
		record := typed.shown.Record(n)
		shown, err := r.displayRecord(renderer, record)
		if err == nil {
			err = shown.writeText(&text, renderer)
		}
		if err != nil {
			return nil, err
		}
		d.Records = append(d.Records, shown)
		for _, f := range record.MARC.Fields {
			d.Fields = append(d.Fields, fieldPlace{f.Line, f.Tag, record.Dialect})
		}
	}
	d.Text = text.String()

	findings := r.checkTyped(typed, renderer)
	slices.SortStableFunc(findings, func(a, b finding) int { return a.Line - b.Line })
	d.place(findings)
	if len(findings) > 0 || typed.len() > 0 {
		d.Summary = r.countFindings(findings)
	}
	if d.FindingsHTML, err = fragment(renderer, "findings", findings); err != nil {
		return nil, err
	}
	d.HTML, err = fragment(renderer, "preview/display.html", d)
	return d, err
}

func fragment(renderer *render.Renderer, template string, data any) (string, error) {
	html, err := renderer.Page(nil, template, data)
	return string(html), err
}

// typedRenderer displays typed records in the language of the file that they are to join, if there is one.
func (r *request) typedRenderer(typed *reading) (*render.Renderer, error) {
	var census authority.Census
	if against := r.against(); against != nil {
		census = against.file.Census()
	} else if typed.file != nil {
		census = typed.file.Census()
	}
	return r.rendererFor(census)
}

func (r *request) displayRecord(renderer *render.Renderer, record *authority.Record) (*recordDisplay, error) {
	entry, err := r.entry(renderer, record)
	if err != nil {
		return nil, err
	}
	dialect := schema.Named(string(record.Dialect))
	shown := &recordDisplay{
		Dialect: record.Dialect, DialectTitle: dialect.Title, Entry: entry, References: renderer.References(entry),
	}
	for _, f := range record.MARC.Fields {
		shown.Fields = append(shown.Fields, r.explain(dialect, f))
	}
	if against := r.against(); against != nil && len(record.Heading.Parts) > 0 {
		shown.Before, shown.After, err = against.neighbours(renderer, record)
	}
	return shown, err
}

// entry says that a record has no heading, where a display would show the id that was made for it.
func (r *request) entry(renderer *render.Renderer, record *authority.Record) (*render.Entry, error) {
	entry, err := renderer.Entry(record)
	if err == nil && len(record.Heading.Parts) == 0 && !hasID(record) {
		entry.Heading = r.catalog.Say("workbench.no-heading")
	}
	return entry, err
}

func (shown *recordDisplay) writeText(out *strings.Builder, renderer *render.Renderer) error {
	displays := []render.Display{shown.Entry}
	for _, ref := range shown.References {
		displays = append(displays, ref)
	}
	for _, each := range displays {
		text, err := renderer.Text(each)
		if err != nil {
			return err
		}
		out.WriteString(text + "\n")
	}
	return nil
}

// place gives each finding to its line, and to its field or record.
func (d *display) place(findings []finding) {
	for _, f := range findings {
		list := &d.Findings
		if f.record >= 0 && f.Field >= 0 {
			list = &d.Records[f.record].Fields[f.Field].Findings
		} else if f.record >= 0 {
			list = &d.Records[f.record].Findings
		}
		*list, d.Marks = append(*list, f), append(d.Marks, mark{f.Line, f.Severity, f.Message})
	}
}

// countFindings gives a text such as "2 errors, 1 warning".
func (r *request) countFindings(findings []finding) string {
	counts := map[string]int{}
	for _, f := range findings {
		counts[f.Severity]++
	}
	var parts []string
	for _, each := range [][2]string{{"error", "workbench.errors"}, {"warning", "workbench.warnings"}, {"note", "workbench.notes"}} {
		if count := counts[each[0]]; count > 0 {
			parts = append(parts, r.catalog.Say(each[1], "count", count))
		}
	}
	if parts == nil {
		return r.catalog.Say("workbench.no-findings")
	}
	return strings.Join(parts, ", ")
}
