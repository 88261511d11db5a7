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

// titles head the parts of a display, in the workbench's language.
type titles struct{ Entry, References, WhereFiled, HowRead string }

func (r *request) titles() titles {
	return titles{
		Entry:      r.words["bench.entry"],
		References: r.words["bench.references"],
		WhereFiled: r.words["bench.where-filed"],
		HowRead:    r.words["bench.how-read"],
	}
}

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

// A recordDisplay is what the page shows of one typed record.
type recordDisplay struct {
	Dialect       authority.Dialect
	DialectTitle  string
	Entry         *render.Entry
	References    []*render.Reference
	Fields        []fieldDisplay
	Findings      []finding     // on no one field
	Before, After []render.Form // its neighbours in the export
}

// display reads, displays and checks the text of the editor.
func (r *request) display() (any, error) {
	typed, err := r.readTyped(r.body)
	if err != nil {
		return nil, err
	}
	renderer, err := r.typedRenderer(typed)
	if err != nil {
		return nil, err
	}
	d := r.newDisplay(typed)
	var text strings.Builder
	for n := range typed.len() {
		record := typed.shown.Record(n)
		shown, err := r.displayRecord(renderer, record)
		if err != nil {
			return nil, err
		}
		if err := shown.writeText(&text, renderer); err != nil {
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
	d.FindingsHTML, err = fragment(renderer, "findings", findings)
	if err != nil {
		return nil, err
	}
	d.HTML, err = fragment(renderer, "preview/display.html", d)
	return d, err
}

// newDisplay returns a display that has no records or findings yet.
func (r *request) newDisplay(typed *reading) *display {
	d := &display{Tagged: typed.tagged(), Marks: []mark{}, Fields: []fieldPlace{}}
	d.Titles = r.titles()
	isWhollyRead := typed.len() > 0 && typed.errors() == 0
	d.OtherLayout = isWhollyRead && !taggedLine.Match(r.body)
	if _, err := r.namedExport(); err != nil {
		d.ExportLost = r.query.Get("export") != ""
	}
	if against := r.against(); against != nil {
		d.Dialect = soleDialect(against.file)
	}
	return d
}

// fragment returns the output of an HTML template.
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
		shown.Before, shown.After, err = r.neighbours(against, renderer, record)
	}
	return shown, err
}

// entry returns the entry of a record. One with neither heading nor id is headed "[no heading yet]",
// since the id that was made up for it would tell a cataloguer nothing.
func (r *request) entry(renderer *render.Renderer, record *authority.Record) (*render.Entry, error) {
	entry, err := renderer.Entry(record)
	if err == nil && len(record.Heading.Parts) == 0 && !record.HasID() {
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
		d.Marks = append(d.Marks, mark{f.Line, f.Severity, f.Message})
		switch {
		case f.record < 0:
			d.Findings = append(d.Findings, f)
		case f.Field < 0:
			record := d.Records[f.record]
			record.Findings = append(record.Findings, f)
		default:
			field := &d.Records[f.record].Fields[f.Field]
			field.Findings = append(field.Findings, f)
		}
	}
}

// severities are in the order of their gravity, each with the key of the words that count it.
var severities = []struct{ name, countKey string }{
	{"error", "workbench.errors"},
	{"warning", "workbench.warnings"},
	{"note", "workbench.notes"},
}

// countFindings gives a text such as "2 errors, 1 warning".
func (r *request) countFindings(findings []finding) string {
	counts := map[string]int{}
	for _, f := range findings {
		counts[f.Severity]++
	}
	var parts []string
	for _, severity := range severities {
		if count := counts[severity.name]; count > 0 {
			parts = append(parts, r.catalog.Say(severity.countKey, "count", count))
		}
	}
	if parts == nil {
		return r.catalog.Say("workbench.no-findings")
	}
	return strings.Join(parts, ", ")
}
