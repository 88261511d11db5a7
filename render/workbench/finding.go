package workbench

import (
	"iter"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

// A finding is a fault of reading or a finding of the check, as the page lists it.
type finding struct {
	authority.Finding
	Number    int    // among the check's findings, from 1; 0 for a fault of reading that has no mend
	Label     string // its severity in words
	Place     string // its line in words
	MendLabel string // empty if it has no mend

	record int // its number in the file, or -1
}

// faultFinding lists a fault of reading as a finding.
func (r *request) faultFinding(f fault) finding {
	return r.worded(finding{record: -1, Finding: authority.Finding{
		Severity: f.severity, Rule: f.Kind, Message: r.catalog.Text(f.Err), Field: -1,
		File: f.Place.File, Line: f.Place.Line, Record: f.Place.Record, ID: f.ID, Tag: f.Tag,
	}})
}

// worded fills in the words for a finding's severity, line and mend.
func (r *request) worded(f finding) finding {
	f.Label = r.catalog.Say("severity." + f.Severity)
	if f.Line > 0 {
		f.Place = r.catalog.Say("bench.line", "line", f.Line)
	}
	switch {
	case f.Mend == nil:
	case f.Mend.Field == nil:
		f.MendLabel = r.catalog.Say("mend.remove")
	default:
		f.MendLabel = r.catalog.Say("mend.replace")
	}
	return f
}

// check yields the faults of a reading, and then the findings on its records.
func (r *request) check(rd *reading, renderer *render.Renderer, o authority.CheckOptions) iter.Seq[finding] {
	return func(yield func(finding) bool) {
		for _, f := range rd.faults {
			// The check reports a repeated id too, and with a remedy.
			if f.Kind != "repeated-id" && !yield(r.faultFinding(f)) {
				return
			}
		}
		if rd.file == nil {
			return
		}
		o.Off = r.options.RulesOff
		o.Messages = r.catalog
		o.Heading = renderer.Heading
		number := 0
		for n, f := range rd.file.Check(o) {
			number++
			if r.ctx.Err() != nil || !yield(r.worded(finding{Finding: f, Number: number, record: n})) {
				return
			}
		}
	}
}

// checkTyped checks the records of the editor, also against the loaded ones.
func (r *request) checkTyped(typed *reading, renderer *render.Renderer) (findings []finding) {
	var o authority.CheckOptions
	if against := r.against(); against != nil {
		o.Against = against.file
	}
	numbered := r.numbersForMadeIDs(typed)
	hasNoFields := typed.len() == 0 && !markup.Match(r.body)
	for f := range r.check(typed, renderer, o) {
		f.Message = numbered.Replace(f.Message)
		if f.Rule == "unreadable-file" && hasNoFields { // the reader's own words are about a file
			f.Message = r.catalog.Say("workbench.no-fields", "example", "200 #1 $aAndrić$bIvo")
		}
		if f.Rule == "links-leave-file" { // the check's own words are about an extract of a file
			f.Message = r.catalog.Say("workbench.links-unchecked")
			f.Remedy = ""
		}
		findings = append(findings, f)
	}
	r.offerLatinCodes(typed, findings)
	return r.noteUnfilledFields(typed, findings)
}

// numbersForMadeIDs replaces the ids that were made up for records without one by words such as "no. 2".
func (r *request) numbersForMadeIDs(typed *reading) *strings.Replacer {
	var pairs []string
	// A later record may have the id of an earlier one with ~2 after it, and the longer id must be tried first.
	for n := typed.len() - 1; n >= 0; n-- {
		if record := typed.file.Record(n); !record.HasID() {
			pairs = append(pairs, record.ID, r.catalog.Say("workbench.record-number", "number", n+1))
		}
	}
	return strings.NewReplacer(pairs...)
}

// offerLatinCodes gives a mend to each finding of a Cyrillic code in a tagged line. The reader has
// already taken the Latin code for it, so the mend is to write the field as it was read.
func (r *request) offerLatinCodes(typed *reading, findings []finding) {
	lines := strings.Split(string(r.body), "\n")
	isTagged := func(line int) bool { return line >= 1 && line <= len(lines) && taggedLine.MatchString(lines[line-1]) }
	records := typed.fields()
	for i, f := range findings {
		if f.Rule != "cyrillic-code" || !isTagged(f.Line) {
			continue
		}
		for n, fields := range records {
			at := slices.IndexFunc(fields, func(field marc.Field) bool { return field.Line == f.Line })
			if at < 0 {
				continue
			}
			f.record = n
			f.Field = at
			f.Mend = &authority.Mend{Field: &fields[at]}
			f.Number = len(findings) + 1 + i // beyond those of the check
			findings[i] = r.worded(f)
		}
	}
}
