package checks

import (
	"slices"
	"strings"

	"kazalka/render/marc"
	"kazalka/render/message"
)

// The severities.
const (
	Error   = "error"
	Warning = "warning"
	Note    = "note"
)

// Rules gives each rule's highest severity. The names are permanent. In the
// locales, "rule." and the name is what a rule is called, and "remedy." and the name its usual remedy.
//
// Libraries' scripts depend on the exit code of a check, so a fault that once
// passed must never become an error. A rule that learns to find more reports
// that as a warning.
var Rules = map[string]string{
	"missing-heading":      Error,
	"unknown-field":        Warning,
	"repeated-field":       Error,
	"repeated-tracing":     Warning,
	"wrong-indicator":      Error,
	"missing-subfield":     Error,
	"unknown-subfield":     Error,
	"repeated-subfield":    Error,
	"unknown-relation":     Warning,
	"unknown-language":     Warning,
	"unknown-script":       Warning,
	"bad-isni":             Error,
	"mixed-script":         Warning,
	"eth-for-dstroke":      Warning,
	"garbled-text":         Warning,
	"name-form":            Warning,
	"impossible-dates":     Warning,
	"withheld-birth":       Warning,
	"suppressed-record":    Note,
	"duplicate-id":         Error,
	"duplicate-heading":    Warning,
	"variant-is-heading":   Warning,
	"missing-target":       Error,
	"deleted-target":       Error,
	"merged-target":        Warning,
	"disputed-number":      Warning,
	"stale-heading":        Warning,
	"missing-return-link":  Warning,
	"contradictory-return": Error,
	"broader-loop":         Error,
	"links-leave-file":     Note,
}

// NoField is the Field of a finding on a whole record, or a whole file.
const NoField = -1

// A Finding is one fault. The rule that has just reported it may refine it by its methods.
type Finding struct {
	Severity, Rule  string
	Message, Remedy string
	Field           int // its index in the MARC record, or NoField

	// A finding offers a mend only if there is just one way to correct the field.
	Corrected *marc.Field // takes the place of the field
	Removes   bool        // the field is to go

	messages *message.Catalog
}

// Advise replaces the rule's usual remedy by a message.
func (f *Finding) Advise(key string, arguments ...any) *Finding {
	f.Remedy = f.messages.Say(key, arguments...)
	return f
}

// Reword replaces what the finding says by a message.
func (f *Finding) Reword(key string, arguments ...any) { f.Message = f.messages.Say(key, arguments...) }

// WarnUnless lowers an error to a warning.
func (f *Finding) WarnUnless(isError bool) *Finding {
	if !isError {
		f.Severity = Warning
	}
	return f
}

// Offer offers a field in place of the faulty one.
func (f *Finding) Offer(corrected marc.Field) { f.Corrected = &corrected }

// OfferRemoval offers to remove the faulty field.
func (f *Finding) OfferRemoval() { f.Removes = true }

// A Report gathers findings.
type Report struct {
	Off      []string         // the rules whose findings are dropped
	Messages *message.Catalog // nil for English
	// Punctuate, if set, is given the Origin of a heading that a finding quotes. It may return "".
	Punctuate func(origin any) string

	findings []*Finding
}

// Add reports a fault in a field. It takes the key and the arguments of the finding's message.
func (r *Report) Add(rule string, field int, key string, arguments ...any) *Finding {
	f := &Finding{Severity: Rules[rule], Rule: rule, Field: field, messages: r.Messages}
	if !slices.Contains(r.Off, rule) {
		f.Reword(key, arguments...)
		f.Advise("remedy." + rule)
		r.findings = append(r.findings, f)
	}
	return f
}

// Take returns what was reported since the last call, in the order of the fields.
func (r *Report) Take() []*Finding {
	findings := r.findings
	r.findings = nil
	slices.SortStableFunc(findings, func(a, b *Finding) int { return a.Field - b.Field })
	return findings
}

// Quote returns a heading as a finding names it. Unless it can be punctuated, spaces join its subfields.
func (r *Report) Quote(h *Heading) message.Quoted {
	text := ""
	if r.Punctuate != nil {
		text = r.Punctuate(h.Origin)
	}
	if text == "" {
		texts := slices.DeleteFunc(h.AppendTexts(nil), func(text string) bool { return text == "" })
		text = strings.Join(texts, " ")
	}
	return message.Quoted(text)
}
