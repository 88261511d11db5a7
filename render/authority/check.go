package authority

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/checks/across"
	"kazalka/render/authority/internal/checks/format"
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

	Field int   `json:"-"` // the index in the MARC record, or -1
	Mend  *Mend `json:"-"` // nil unless there is just one way to correct the field
}

// A Mend corrects the field of a finding.
type Mend struct {
	Field *marc.Field // it takes the place of the faulty field; nil if that is to be removed
}

func (f Finding) String() string { return f.Text(nil) }

// Text is String with the severity and the place in a catalog's language.
func (f Finding) Text(c *message.Catalog) string {
	e := &marc.Error{
		Place: marc.Place{File: f.File, Line: f.Line, Record: f.Record, Offset: -1},
		ID:    f.ID,
		Tag:   f.Tag,
		Err:   message.New("finding.line", "message", f.Message, "remedy", f.Remedy, "rule", f.Rule),
	}
	return c.Say("severity."+f.Severity) + ": " + c.Text(e)
}

// CheckOptions steer [File.Check].
type CheckOptions struct {
	Off []string // names of rules that are not applied
	// Against, if set, is a file that the records are meant to join. A record
	// with an id of that file is taken for a new version.
	Against *File
	// Messages, if set, words the findings in place of English.
	Messages *message.Catalog
	// Heading, if set, punctuates the headings that findings quote. Otherwise spaces join their subfields.
	Heading func(*Heading) string
	// Progress, if set, is told how much of the work is done, from 0 to 1.
	Progress func(done float64)
}

// Validate reports a rule's name that does not exist.
func (o CheckOptions) Validate() error {
	for _, name := range o.Off {
		if _, known := checks.Rules[name]; !known {
			all := strings.Join(slices.Sorted(maps.Keys(checks.Rules)), ", ")
			return message.New("finding.no-such-rule", "name", name, "rules", all)
		}
	}
	return nil
}

// Check yields the findings record by record, with each record's number, and
// last those on the whole file, with -1. Read the file with KeepHeadless.
func (f *File) Check(o CheckOptions) iter.Seq2[int, Finding] {
	return func(yield func(int, Finding) bool) {
		report := &checks.Report{Off: o.Off, Messages: o.Messages}
		if o.Heading != nil {
			report.Punctuate = func(origin any) string { return o.Heading(origin.(*Heading)) }
		}
		var against across.File
		if o.Against != nil {
			against = checkedFile{o.Against}
		}
		alone := format.NewChecker(report, f.detected)
		together := across.NewChecker(report, checkedFile{f}, against)
		for n, r := range f.checkedRecords() {
			alone.Survey(r)
			together.Survey(n, r)
		}
		for n, r := range f.checkedRecords() {
			if o.Progress != nil && n%1024 == 0 {
				o.Progress(float64(n) / float64(f.Len()))
			}
			alone.Check(r)
			together.Check(n, r)
			for _, finding := range report.Take() {
				if !yield(n, findingIn(r, finding)) {
					return
				}
			}
		}
		together.CheckFile()
		for _, finding := range report.Take() {
			if !yield(-1, newFinding(finding)) {
				return
			}
		}
	}
}

func newFinding(f *checks.Finding) Finding {
	finding := Finding{Severity: f.Severity, Rule: f.Rule, Message: f.Message, Remedy: f.Remedy, Field: f.Field}
	if f.Corrected != nil || f.Removes {
		finding.Mend = &Mend{Field: f.Corrected}
	}
	return finding
}

// findingIn gives a finding its place in a record.
func findingIn(r *checks.Record, f *checks.Finding) Finding {
	finding := newFinding(f)
	finding.File = r.MARC.Place.File
	finding.Line = r.MARC.Place.Line
	finding.Record = r.MARC.Place.Record
	if r.HasID {
		finding.ID = r.ID
	}
	if f.Field != checks.NoField {
		finding.Tag = r.MARC.Fields[f.Field].Tag
		finding.Line = r.MARC.Fields[f.Field].Line
	}
	return finding
}
