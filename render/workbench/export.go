package workbench

import (
	"cmp"
	"crypto/rand"
	"errors"
	"slices"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

const (
	mostExportRecords = 100_000
	findingsAtOnce    = 50
)

// The shares of reading and checking in the time that an export takes. The rest is filing.
const readShare, checkShare = 0.5, 0.3

// An export is a dropped file that is too large for the editor.
type export struct {
	collection
	id, name string
	reading  *reading
	checked  cache[checkKey, []finding]
}

// A checkKey stands for the language of findings, and for the punctuation of the headings in them.
type checkKey struct {
	*wording
	*render.Renderer
}

// progress returns a function that reports on the part of the work from start to start + share.
func (r *request) progress(start, share float64) func(float64) {
	return func(done float64) {
		if r.options.Progress != nil {
			r.options.Progress(start + share*done)
		}
	}
}

func (r *request) openExport(name string) (any, error) {
	dialect, err := authority.ParseDialect(r.query.Get("dialect"))
	if err != nil {
		return nil, err
	}
	file, err := r.read(r.body, name, dialect, mostExportRecords, r.progress(0, readShare))
	switch {
	case errors.Is(err, errTooMany):
		return nil, message.New("workbench.export-too-large", "name", name, "count", mostExportRecords)
	case err != nil:
		return nil, err
	case file.len() == 0:
		return nil, file.whyEmpty(name)
	}
	e := &export{collection: collection{file: file.shown}, id: rand.Text(), name: name, reading: file}
	r.export.Store(e)
	return opened{Export: e.id}, nil
}

// namedExport returns the export whose id is the parameter "export". So no page is given another page's.
func (r *request) namedExport() (*export, error) {
	if e := r.export.Load(); e != nil && e.id == r.query.Get("export") {
		return e, nil
	}
	return nil, message.New("workbench.export-lost")
}

// checkedExport returns the export that the request names, with its findings in the request's language.
func (r *request) checkedExport() (*export, *render.Renderer, []finding, error) {
	e, err := r.namedExport()
	if err != nil {
		return nil, nil, nil, err
	}
	renderer, err := r.rendererFor(e.file.Census())
	if err != nil {
		return nil, nil, nil, err
	}
	findings, err := e.checked.get(checkKey{r.wording, renderer}, func() ([]finding, error) {
		o := authority.CheckOptions{Progress: r.progress(readShare, checkShare)}
		return slices.Collect(r.check(e.reading, renderer, o)), nil
	})
	return e, renderer, findings, err
}

// A ruleCount stands for the findings of one rule.
type ruleCount struct {
	Rule     string `json:"rule"`
	Severity string `json:"severity"`
	Label    string `json:"label"`   // the severity in words
	Example  string `json:"example"` // the first message
	Count    int    `json:"count"`
}

// summary counts an export's findings by rule, the gravest and commonest first.
func (r *request) summary() (any, error) {
	e, renderer, findings, err := r.checkedExport()
	if err != nil {
		return nil, err
	}
	// It is filed now, so that the first keystroke does not wait for that.
	if _, err := e.list(renderer, r.progress(readShare+checkShare, 1-readShare-checkShare)); err != nil {
		return nil, err
	}
	rules, places := []ruleCount{}, map[[2]string]int{}
	for _, f := range findings {
		key := [2]string{f.Rule, f.Severity}
		if _, known := places[key]; !known {
			places[key] = len(rules)
			rules = append(rules, ruleCount{Rule: f.Rule, Severity: f.Severity, Label: f.Label, Example: f.Message})
		}
		rules[places[key]].Count++
	}
	gravity := map[string]int{"error": 2, "warning": 1}
	slices.SortStableFunc(rules, func(a, b ruleCount) int {
		return cmp.Or(gravity[b.Severity]-gravity[a.Severity], b.Count-a.Count)
	})
	return map[string]any{
		"title":   r.catalog.Say("workbench.export", "name", e.name, "count", e.file.Len()),
		"summary": r.countFindings(findings),
		"rules":   rules,
	}, nil
}

// An exportFinding is a finding with the record that it is on.
type exportFinding struct {
	Record  int    `json:"record"` // its number, or -1 if it could not be read
	Heading string `json:"heading"`
	Place   string `json:"place"`
	Message string `json:"message"`
	Remedy  string `json:"remedy"`
}

// findings gives some findings of one rule and severity, leaving out the first "from".
func (r *request) findings() (any, error) {
	e, renderer, findings, err := r.checkedExport()
	if err != nil {
		return nil, err
	}
	rule, severity := r.query.Get("rule"), r.query.Get("severity")
	skip, _ := strconv.Atoi(r.query.Get("from"))
	listed := []exportFinding{}
	for _, f := range findings {
		if f.Rule != rule || f.Severity != severity || len(listed) == findingsAtOnce {
			continue
		}
		if skip > 0 {
			skip--
			continue
		}
		each := exportFinding{Record: f.record, Place: r.placeInExport(f), Message: f.Message, Remedy: f.Remedy}
		if f.record >= 0 {
			entry, err := r.entry(renderer, e.file.Record(f.record))
			if err != nil {
				return nil, err
			}
			each.Heading = entry.Heading
		}
		listed = append(listed, each)
	}
	return listed, nil
}

func (r *request) placeInExport(f finding) string {
	var parts []string
	if f.ID != "" {
		parts = append(parts, r.catalog.Say("workbench.id", "id", f.ID))
	} else if f.Record > 0 {
		parts = append(parts, r.catalog.Say("workbench.record-number", "number", f.Record))
	}
	if f.Tag != "" {
		parts = append(parts, r.catalog.Say("workbench.field", "tag", f.Tag))
	}
	if f.Place != "" {
		parts = append(parts, f.Place)
	}
	return strings.Join(parts, ", ")
}

// report gives all findings of an export as text, a line each.
func (r *request) report() (any, error) {
	_, _, findings, err := r.checkedExport()
	var text strings.Builder
	for _, f := range findings {
		if f.Number > 0 {
			text.WriteString(f.Text(r.catalog) + "\n")
			continue
		}
		place := marc.Place{File: f.File, Line: f.Line, Record: f.Record, Offset: -1}
		fault := &marc.Error{Place: place, ID: f.ID, Tag: f.Tag, Err: errors.New(f.Message)}
		text.WriteString(f.Label + ": " + r.catalog.Text(fault) + "\n")
	}
	return map[string]string{"text": text.String()}, err
}

// exportedRecord gives one record of an export, for the editor.
func (r *request) exportedRecord() (any, error) {
	e, err := r.namedExport()
	if err != nil {
		return nil, err
	}
	n, err := strconv.Atoi(r.query.Get("record"))
	if err != nil || n < 0 || n >= e.file.Len() {
		return nil, r.unknownRequest()
	}
	return opened{Text: string(marc.AppendTagged(nil, e.reading.file.Record(n).MARC))}, nil
}
