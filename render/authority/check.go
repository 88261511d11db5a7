package authority

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"kazalka/render/marc"
	"kazalka/render/message"
)

// A Finding is a fault in a record, or in the links between records.
type Finding struct {
	Severity string `json:"severity"` // error, warning or note
	Rule     string `json:"rule"`
	File     string `json:"file,omitempty"`
	Line     int    `json:"line,omitempty"`
	Record   int    `json:"record,omitempty"` // from 1, within its file
	ID       string `json:"id,omitempty"`
	Tag      string `json:"tag,omitempty"`
	Message  string `json:"message"`
	Remedy   string `json:"remedy"`

	Field int `json:"-"` // the index in the MARC record, or -1
}

func (f Finding) String() string { return f.Text(nil) }

// Text is String with the severity and the place in a catalog's language.
func (f Finding) Text(c *message.Catalog) string {
	e := &marc.Error{Place: marc.Place{File: f.File, Line: f.Line, Record: f.Record, Offset: -1}, ID: f.ID, Tag: f.Tag,
		Err: message.New("finding.line", "message", f.Message, "remedy", f.Remedy, "rule", f.Rule)}
	return c.Say("severity."+f.Severity) + ": " + c.Text(e)
}

// rules gives each rule's severity. Its remedy is the message "remedy." + its name. The names are permanent.
var rules = map[string]string{
	"missing-heading":      "error",
	"unknown-field":        "warning",
	"repeated-field":       "error",
	"repeated-tracing":     "warning",
	"wrong-indicator":      "error",
	"missing-subfield":     "error",
	"unknown-subfield":     "error",
	"repeated-subfield":    "error",
	"unknown-relation":     "warning",
	"unknown-language":     "warning",
	"unknown-script":       "warning",
	"bad-isni":             "error",
	"mixed-script":         "warning",
	"eth-for-dstroke":      "warning",
	"duplicate-id":         "error",
	"duplicate-heading":    "warning",
	"variant-is-heading":   "warning",
	"missing-target":       "error",
	"deleted-target":       "error",
	"stale-heading":        "warning",
	"missing-return-link":  "warning",
	"contradictory-return": "error",
	"broader-loop":         "error",
	"links-leave-file":     "note",
}

// CheckOptions steer [File.Check].
type CheckOptions struct {
	Off []string // names of rules that are not applied
	// Against, if set, is a file that the records are meant to join. A record
	// with an id of that file is taken for a new version.
	Against *File
	// Messages, if set, words the findings in place of English.
	Messages *message.Catalog
	// Progress, if set, is told how much of the work is done, from 0 to 1.
	Progress func(done float64)
}

// Validate reports a rule's name that does not exist.
func (o CheckOptions) Validate() error {
	for _, name := range o.Off {
		if _, known := rules[name]; !known {
			return message.New("finding.no-such-rule", "name", name, "rules", strings.Join(slices.Sorted(maps.Keys(rules)), ", "))
		}
	}
	return nil
}

type checker struct {
	CheckOptions
	file    *File
	extract bool // so many links leave the file that they are only counted
	codes   map[string]bool
	loops   map[int]int
	targets map[targetKey]*linkTarget

	n        int
	record   *Record
	findings []Finding
}

// Check yields the findings record by record, with each record's number, and
// last those on the whole file, with -1. Read the file with KeepHeadless.
func (f *File) Check(o CheckOptions) iter.Seq2[int, Finding] {
	return func(yield func(int, Finding) bool) {
		c := &checker{CheckOptions: o, file: f, loops: f.broaderLoops(), targets: map[targetKey]*linkTarget{}, record: new(Record)}
		leaving := c.survey()
		for n := range f.Len() {
			c.n, c.findings = n, c.findings[:0]
			if f.Unpack(n, c.record); o.Progress != nil && n%1024 == 0 {
				o.Progress(float64(n) / float64(f.Len()))
			}
			c.checkFormat()
			c.checkAcross()
			slices.SortStableFunc(c.findings, func(a, b Finding) int { return cmp.Compare(a.Field, b.Field) })
			for _, finding := range c.findings {
				if !yield(n, finding) {
					return
				}
			}
		}
		if rule := "links-leave-file"; c.extract && leaving > 0 && !slices.Contains(o.Off, rule) {
			text := o.Messages.Say("finding.links-leave-file", "count", leaving)
			yield(-1, Finding{Severity: rules[rule], Rule: rule, Message: text, Remedy: o.Messages.Say("remedy." + rule), Field: -1})
		}
	}
}

// report takes the key and arguments of the finding's message.
func (c *checker) report(rule string, field int, key string, arguments ...any) {
	if slices.Contains(c.Off, rule) {
		return
	}
	m := c.record.MARC
	f := Finding{
		Severity: rules[rule], Rule: rule, File: m.Place.File, Line: m.Place.Line, Record: m.Place.Record,
		Message: c.Messages.Say(key, arguments...), Remedy: c.Messages.Say("remedy." + rule), Field: field,
	}
	if !c.record.madeID {
		f.ID = c.record.ID
	}
	if field >= 0 {
		f.Tag, f.Line = m.Fields[field].Tag, m.Fields[field].Line
	}
	c.findings = append(c.findings, f)
}
