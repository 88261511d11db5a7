package authority

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"kazalka/render/internal/schema"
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

func (f Finding) String() string { return f.Text(nil) }

// Text is String with the severity and the place in a catalog's language.
func (f Finding) Text(c *message.Catalog) string {
	e := &marc.Error{Place: marc.Place{File: f.File, Line: f.Line, Record: f.Record, Offset: -1}, ID: f.ID, Tag: f.Tag,
		Err: message.New("finding.line", "message", f.Message, "remedy", f.Remedy, "rule", f.Rule)}
	return c.Say("severity."+f.Severity) + ": " + c.Text(e)
}

// rules gives each rule's highest severity. Its usual remedy is the message "remedy." + its name. The names are permanent.
//
// Libraries' scripts depend on the exit code of a check, so a fault that once
// passed must never become an error. A rule that learns to find more reports
// that as a warning.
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
	"garbled-text":         "warning",
	"name-form":            "warning",
	"impossible-dates":     "warning",
	"duplicate-id":         "error",
	"duplicate-heading":    "warning",
	"variant-is-heading":   "warning",
	"missing-target":       "error",
	"deleted-target":       "error",
	"merged-target":        "warning",
	"disputed-number":      "warning",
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
	// Heading, if set, punctuates the headings that findings quote. Otherwise spaces join their subfields.
	Heading func(*Heading) string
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
	file *File

	// What the survey of the whole file found.
	extract bool            // so many links leave the file that they are only counted
	leaving int             // how many do
	codes   map[string]bool // the relationship codes in use
	loops   map[int]loop
	habits  habits

	targets  map[targetKey]*linkTarget
	profiles map[targetKey]profile

	// The record that is being checked.
	n        int
	record   *Record
	schema   *schema.Dialect
	doubtful bool               // it is read as COMARC, and may be UNIMARC
	firsts   map[occurrence]int // the index of each field that may not stand again
	findings []Finding
}

// Check yields the findings record by record, with each record's number, and
// last those on the whole file, with -1. Read the file with KeepHeadless.
func (f *File) Check(o CheckOptions) iter.Seq2[int, Finding] {
	return func(yield func(int, Finding) bool) {
		c := &checker{
			CheckOptions: o, file: f, record: new(Record),
			targets: map[targetKey]*linkTarget{}, profiles: map[targetKey]profile{}, firsts: map[occurrence]int{},
		}
		c.survey()
		for n := range f.Len() {
			if c.turnTo(n); o.Progress != nil && n%1024 == 0 {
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
		if rule := "links-leave-file"; c.extract && c.leaving > 0 && !slices.Contains(o.Off, rule) {
			text := o.Messages.Say("finding.links-leave-file", "count", c.leaving)
			yield(-1, Finding{Severity: rules[rule], Rule: rule, Message: text, Remedy: o.Messages.Say("remedy." + rule), Field: -1})
		}
	}
}

func (c *checker) turnTo(n int) {
	c.file.Unpack(n, c.record)
	c.n, c.schema, c.findings = n, c.record.Dialect.schema(), c.findings[:0]
}

// survey learns what the checks of one record must know of the whole file.
func (c *checker) survey() {
	c.codes, c.habits = map[string]bool{}, habits{}
	links, loops := 0, newLoopSurvey(c.file)
	for n := range c.file.Len() {
		c.turnTo(n)
		c.habits.count(c.record)
		for i := range c.record.Related {
			t := &c.record.Related[i]
			loops.note(c.record, n, t)
			if c.codes[t.code] = true; len(t.links) > 0 && !t.foreign && c.record.Status == "" {
				if links++; t.Target == "" && !c.linksToItself(t) {
					c.leaving++
				}
			}
		}
	}
	c.loops = loops.result()
	c.extract = c.Against == nil && (c.file.Len() == 1 || c.leaving > 10 && c.leaving*10 > links)
}

// checkFormat applies the rules that need no other record.
func (c *checker) checkFormat() {
	c.checkFields()
	c.checkTwins()
	c.checkGarbled()
	c.checkAccessPoint(&c.record.Heading)
	for t := range c.record.tracings() {
		if !t.idOnly {
			c.checkAccessPoint(&t.Heading)
		}
		c.checkRelation(t)
	}
}

func (c *checker) checkAccessPoint(h *Heading) {
	if len(h.Parts) > 0 {
		c.checkLetters(h)
		c.checkNameForm(h)
		c.checkHeadingDates(h)
	}
}

// checkAcross applies the rules that compare records.
func (c *checker) checkAcross() {
	c.checkID()
	if c.record.Status != "" {
		return
	}
	c.checkClaims()
	c.checkNamesakes()
	for i := range c.record.Related {
		c.checkLink(&c.record.Related[i])
	}
	c.checkLoop()
}

// A draft is a finding just reported, which its rule may still refine. Its
// finding is nil if the rule is off.
type draft struct {
	finding  *Finding
	messages *message.Catalog
}

// report takes the key and arguments of the finding's message.
func (c *checker) report(rule string, field int, key string, arguments ...any) draft {
	if slices.Contains(c.Off, rule) {
		return draft{}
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
	return draft{&c.findings[len(c.findings)-1], c.Messages}
}

// advise replaces the rule's usual remedy.
func (d draft) advise(key string, arguments ...any) draft {
	if d.finding != nil {
		d.finding.Remedy = d.messages.Say(key, arguments...)
	}
	return d
}

// warnUnless lowers an error to a warning.
func (d draft) warnUnless(isError bool) draft {
	if d.finding != nil && !isError {
		d.finding.Severity = "warning"
	}
	return d
}

func (c *checker) quote(h *Heading) string {
	if c.Heading != nil {
		if text := c.Heading(h); text != "" {
			return `"` + text + `"`
		}
	}
	return `"` + strings.Join(slices.DeleteFunc(h.texts(nil), func(text string) bool { return text == "" }), " ") + `"`
}
