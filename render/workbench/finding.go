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

func (r *request) faultFinding(f fault) finding {
	return r.worded(finding{record: -1, Finding: authority.Finding{
		Severity: f.severity, Rule: f.Kind, Message: r.catalog.Text(f.Err), Field: -1,
		File: f.Place.File, Line: f.Place.Line, Record: f.Place.Record, ID: f.ID, Tag: f.Tag,
	}})
}

func (r *request) worded(f finding) finding {
	f.Label = r.catalog.Say("severity." + f.Severity)
	if f.Line > 0 {
		f.Place = r.catalog.Say("bench.line", "line", f.Line)
	}
	if f.Mend != nil && f.Mend.Field == nil {
		f.MendLabel = r.catalog.Say("mend.remove")
	} else if f.Mend != nil {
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
		o.Off, o.Messages, o.Heading = r.options.RulesOff, r.catalog, renderer.Heading
		number := 0
		for n, f := range rd.file.Check(o) {
			if number++; !yield(r.worded(finding{Finding: f, Number: number, record: n})) {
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
	var madeIDs []string                    // which tell a cataloguer nothing
	for n := typed.len() - 1; n >= 0; n-- { // ID~2 must be tried before ID
		if record := typed.file.Record(n); !hasID(record) {
			madeIDs = append(madeIDs, record.ID, r.catalog.Say("workbench.record-number", "number", n+1))
		}
	}
	numbered := strings.NewReplacer(madeIDs...)
	for f := range r.check(typed, renderer, o) {
		f.Message = numbered.Replace(f.Message)
		if f.Rule == "unreadable-file" && typed.len() == 0 && !markup.Match(r.body) { // the reader speaks of a file
			f.Message = r.catalog.Say("workbench.no-fields", "example", "200 #1 $aAndrić$bIvo")
		}
		findings = append(findings, f)
	}
	r.offerLatinCodes(typed, findings)
	return findings
}

// offerLatinCodes gives a mend to each Cyrillic code in a tagged line: the field as it was read.
func (r *request) offerLatinCodes(typed *reading, findings []finding) {
	lines, records := strings.Split(string(r.body), "\n"), typed.fields()
	for i, f := range findings {
		if f.Rule != "cyrillic-code" || f.Line < 1 || f.Line > len(lines) || !taggedLine.MatchString(lines[f.Line-1]) {
			continue
		}
		for n, fields := range records {
			if at := slices.IndexFunc(fields, func(field marc.Field) bool { return field.Line == f.Line }); at >= 0 {
				f.record, f.Field, f.Mend = n, at, &authority.Mend{Field: &fields[at]}
				f.Number = len(findings) + 1 + i // beyond those of the check
				findings[i] = r.worded(f)
			}
		}
	}
}
