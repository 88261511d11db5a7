package authority

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"kazalka/render/marc"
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

func (f Finding) String() string {
	e := marc.Error{Place: marc.Place{File: f.File, Line: f.Line, Record: f.Record, Offset: -1}, ID: f.ID, Tag: f.Tag,
		Err: fmt.Errorf("%s; %s [%s]", f.Message, f.Remedy, f.Rule)}
	return f.Severity + ": " + e.Error()
}

// rules gives each rule's severity and remedy. The names are permanent.
var rules = map[string][2]string{
	"missing-heading":      {"error", "add a 2XX field with $a (1XX in MARC 21)"},
	"unknown-field":        {"warning", "check the tag; local fields have a 9 in theirs"},
	"repeated-field":       {"error", "merge the fields, or give each its own script in $7 or language in $8"},
	"repeated-tracing":     {"warning", "remove one of the two fields"},
	"wrong-indicator":      {"error", "correct it"},
	"missing-subfield":     {"error", "put the entry element in $a"},
	"unknown-subfield":     {"error", "correct the code or remove the subfield"},
	"repeated-subfield":    {"error", "keep one, or move the text to the subfield meant for it"},
	"unknown-relation":     {"warning", "use a code of the format's list; this one gives no label"},
	"unknown-language":     {"warning", "use a three-letter code of ISO 639-2"},
	"unknown-script":       {"warning", "use a code such as ba, ca or cb"},
	"bad-isni":             {"error", "copy the number again from isni.org"},
	"mixed-script":         {"warning", "type the word again in one script"},
	"eth-for-dstroke":      {"warning", "type Đ or đ from a South Slavic keyboard"},
	"duplicate-id":         {"error", "give one of them another id, or use --replace for an update file"},
	"duplicate-heading":    {"warning", "merge the records, or tell the headings apart by a qualifier"},
	"variant-is-heading":   {"warning", "qualify or remove the variant, or make it a related heading"},
	"missing-target":       {"error", "correct the id, or add the record"},
	"deleted-target":       {"error", "link to its successor"},
	"stale-heading":        {"warning", "copy the heading from that record, or correct the id"},
	"missing-return-link":  {"warning", "add the converse 5XX to that record"},
	"contradictory-return": {"error", "correct the code in one of the two records"},
	"broader-loop":         {"error", "remove or reverse one of the links"},
	"links-leave-file":     {"note", "check the whole file to have them verified"},
}

// CheckOptions steer [File.Check].
type CheckOptions struct {
	Off []string // names of rules that are not applied
	// Against, if set, is a file that the records are meant to join. A record
	// with an id of that file is taken for a new version.
	Against *File
	// Progress, if set, is told how much of the work is done, from 0 to 1.
	Progress func(done float64)
}

// Validate reports a rule's name that does not exist.
func (o CheckOptions) Validate() error {
	for _, name := range o.Off {
		if _, known := rules[name]; !known {
			return fmt.Errorf("there is no rule %q; the rules are: %s", name, strings.Join(slices.Sorted(maps.Keys(rules)), ", "))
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
			message := fmt.Sprintf("the input looks like an extract; links that lead out of it: %d", leaving)
			yield(-1, Finding{Severity: rules[rule][0], Rule: rule, Message: message, Remedy: rules[rule][1], Field: -1})
		}
	}
}

func (c *checker) report(rule string, field int, format string, args ...any) {
	if slices.Contains(c.Off, rule) {
		return
	}
	m := c.record.MARC
	f := Finding{
		Severity: rules[rule][0], Rule: rule, File: m.Place.File, Line: m.Place.Line, Record: m.Place.Record,
		Message: fmt.Sprintf(format, args...), Remedy: rules[rule][1], Field: field,
	}
	if !c.record.madeID {
		f.ID = c.record.ID
	}
	if field >= 0 {
		f.Tag, f.Line = m.Fields[field].Tag, m.Fields[field].Line
	}
	c.findings = append(c.findings, f)
}
