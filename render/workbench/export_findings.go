package workbench

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/table"
)

const findingsAtOnce = 50

// A checkKey stands for the language of findings, and for the punctuation of the headings in them.
type checkKey struct {
	*wording
	*render.Renderer
}

// checkedExport returns the export that the request names, with its findings in the request's language.
func (r *request) checkedExport() (*export, *render.Renderer, []finding, error) {
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, nil, nil, err
	}
	findings, err := e.checked.get(checkKey{r.wording, renderer}, func() ([]finding, error) {
		o := authority.CheckOptions{Progress: r.progress(readShare, checkShare)}
		return slices.Collect(r.check(e.reading, renderer, o)), r.ctx.Err()
	})
	return e, renderer, findings, err
}

// A ruleCount stands for the findings of one rule.
type ruleCount struct {
	Rule     string `json:"rule"`
	Name     string `json:"name"` // the rule in words
	Severity string `json:"severity"`
	Label    string `json:"label"`   // the severity in words
	Example  string `json:"example"` // the first message
	Count    int    `json:"count"`
}

// An exportSummary is what the page shows of an export as soon as it is loaded.
type exportSummary struct {
	Title    string      `json:"title"`
	Summary  string      `json:"summary"` // of the findings
	Rules    []ruleCount `json:"rules"`
	Kinds    []kindCount `json:"kinds"`
	Records  int         `json:"records"`
	Language string      `json:"language"` // of its display
}

// summary checks and files an export, and counts what it holds.
func (r *request) summary() (any, error) {
	e, renderer, findings, err := r.checkedExport()
	if err != nil {
		return nil, err
	}
	// It is filed now, so that the first keystroke does not wait for that.
	if _, err := e.list(r.ctx, renderer, r.progress(readShare+checkShare, 1-readShare-checkShare)); err != nil {
		return nil, err
	}
	return exportSummary{
		Title:    r.catalog.Say("workbench.export", "name", e.source.name, "count", e.reading.len()),
		Summary:  r.countFindings(findings),
		Rules:    r.countByRule(findings),
		Kinds:    r.kindsOf(e.file),
		Records:  e.reading.len(),
		Language: renderer.Language(),
	}, nil
}

// countByRule groups findings by rule and severity, the gravest and commonest first.
func (r *request) countByRule(findings []finding) []ruleCount {
	type key struct{ rule, severity string }
	rules := []ruleCount{}
	places := map[key]int{}
	for _, f := range findings {
		k := key{f.Rule, f.Severity}
		if _, known := places[k]; !known {
			places[k] = len(rules)
			name := r.catalog.Say("rule." + f.namedRule())
			rules = append(rules, ruleCount{Rule: f.Rule, Name: name, Severity: f.Severity, Label: f.Label, Example: f.Message})
		}
		rules[places[k]].Count++
	}
	gravity := map[string]int{"error": 2, "warning": 1}
	slices.SortStableFunc(rules, func(a, b ruleCount) int {
		return cmp.Or(gravity[b.Severity]-gravity[a.Severity], b.Count-a.Count)
	})
	return rules
}

// namedRule returns a rule that has a name in the locales. All faults of reading share one.
func (f finding) namedRule() string {
	if f.Number == 0 {
		return "reading"
	}
	return f.Rule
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
			entry, err := r.entry(renderer, e.reading.file.Record(f.record))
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

// findingsTable gives what "render check --format csv" does, and the faults of reading too.
func (r *request) findingsTable() (any, error) {
	e, renderer, findings, err := r.checkedExport()
	if err != nil {
		return nil, err
	}
	rows := func(yield func(int, authority.Finding) bool) {
		for _, f := range findings {
			f.Rule = f.namedRule()
			if !yield(f.record, f.Finding) {
				return
			}
		}
	}
	var out bytes.Buffer
	check := table.Check{File: e.reading.file, Findings: rows, Renderer: renderer, Messages: r.catalog}
	err = table.WriteFindings(&out, check, r.separator())
	return out.Bytes(), err
}

// report gives all findings of an export as text, a line each. A line starts with the heading of its record.
func (r *request) report() (any, error) {
	e, renderer, findings, err := r.checkedExport()
	var text strings.Builder
	for _, f := range findings {
		if f.record >= 0 {
			text.WriteString(renderer.Heading(&e.reading.file.Record(f.record).Heading) + "\t")
		}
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

// exportedRecord gives the record of a finding, for the editor.
func (r *request) exportedRecord() (any, error) {
	e, err := r.namedExport()
	if err != nil {
		return nil, err
	}
	n, err := strconv.Atoi(r.query.Get("record"))
	if err != nil || n < 0 || n >= e.reading.len() {
		return nil, r.unknownRequest()
	}
	return opened{Text: tagged(e.reading.file.Record(n))}, nil
}
