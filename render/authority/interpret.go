package authority

import (
	"slices"
	"time"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// An interpreter reads the fields of one record.
type interpreter struct {
	*Record
	schema *schema.Dialect
	// french is set for records of ABES and the BnF. Their $0 describes the
	// traced heading ("A pour membre"), and would be reversed in a reference.
	french bool
}

// interpret reads a MARC record as an authority record of the dialect, which
// it detects if d is empty. A record with no heading has no Heading.Parts.
func interpret(m *marc.Record, d Dialect) *Record {
	r := new(Record)
	r.reinterpret(m, d)
	return r
}

// reinterpret overwrites r, and uses its memory again.
func (r *Record) reinterpret(m *marc.Record, d Dialect) {
	if d.schema() == nil {
		d = detect(m)
	}
	*r = Record{
		Dialect: d, MARC: m, Parallel: r.Parallel[:0], Notes: r.Notes[:0], Variants: r.Variants[:0], Related: r.Related[:0],
		parts: r.parts[:0], buffer: r.buffer,
	}
	r.Language = r.cataloguingLanguage()
	in := interpreter{Record: r, schema: d.schema()}
	in.survey()
	in.readHeadings()
	for i := range m.Fields {
		in.readField(i)
	}
	r.ID, r.madeID = recordID(r)
	r.Identifiers = r.identifiers()
	if r.Status != "" {
		in.readSuccessors()
	}
}

// survey reads what holds for the whole record, and makes room for its headings.
func (in *interpreter) survey() {
	var notes [schema.Citation + 1]bool
	parts, variants, latest := 0, 0, ""
	for i := range in.MARC.Fields {
		f := &in.MARC.Fields[i]
		switch row := rowOf(in.schema, f.Tag); {
		case row == nil:
		case row.Role.IsAccessPoint():
			if parts += len(f.Subfields); row.Role == schema.Variant {
				variants++
			}
		case row.Value == schema.Changed:
			latest = laterDate(latest, f.Value)
		case row.Role == schema.Data:
			latest = laterDate(latest, subfield(f, row, schema.Changed))
			in.french = in.french || in.Dialect == UNIMARC && subfield(f, row, schema.AgencyCountry) == "FR"
		default:
			notes[row.NoteKind] = true
		}
	}
	in.parts, in.Variants = slices.Grow(in.parts, parts), slices.Grow(in.Variants, variants)
	if latest != "" {
		in.Changed = latest[:4] + "-" + latest[4:6] + "-" + latest[6:]
	}
	status, kind := in.readLabel()
	switch in.Status = Status(in.schema.Statuses[status]); {
	case kind == Established:
		in.Type = Established
	case kind == Explanatory || notes[schema.Explanation]:
		in.Type = Explanatory
	case kind == Reference || notes[schema.See] || notes[schema.ImpliedSee]:
		in.Type = Reference
	default:
		in.Type = Established
	}
}

// readLabel reads the status and type from COMARC's label field, or from the leader and fixed data.
func (in *interpreter) readLabel() (status byte, kind Type) {
	const statusInLeader = 5
	status, fixed, at := leaderAt(in.MARC, statusInLeader), in.MARC.Leader, in.schema.TypeAt
	if at.Tag != "LDR" {
		if fixed = ""; in.MARC.Field(at.Tag) != nil {
			fixed = in.MARC.Field(at.Tag).Value
		}
	}
	if code := clean(in.value(schema.Status)); len(code) == 1 {
		status = code[0]
	}
	if code := clean(in.value(schema.RecordType)); len(code) == 1 {
		return status, Type(in.schema.Types[code[0]])
	} else if at.Offset < len(fixed) {
		kind = Type(in.schema.Types[fixed[at.Offset]])
	}
	return status, kind
}

// readHeadings comes first, since tracings are read against the heading and
// fields may stand in any order.
func (in *interpreter) readHeadings() {
	for i := range in.MARC.Fields {
		row := rowOf(in.schema, in.MARC.Fields[i].Tag)
		if row == nil || row.Role != schema.Heading {
			continue
		}
		switch h := in.heading(i, row); {
		case len(h.Parts) == 0:
		case len(in.Heading.Parts) == 0:
			in.Heading = h
		default:
			in.Parallel = append(in.Parallel, Tracing{Heading: h, foreign: true})
		}
	}
	if len(in.Heading.Parts) == 0 {
		in.Heading = Heading{Pattern: plainPattern, Entity: Other}
	}
}

func (in *interpreter) readField(i int) {
	f := &in.MARC.Fields[i]
	var list *[]Tracing
	switch row := rowOf(in.schema, f.Tag); {
	case row == nil:
	case row.Role == schema.Note:
		if note := readNote(f, row); len(note.Phrases) > 0 {
			in.Notes = append(in.Notes, note)
		}
	case row.Role == schema.Variant:
		list = &in.Variants
	case row.Role == schema.Related:
		list = &in.Related
	case row.Role == schema.Parallel:
		list = &in.Parallel
	}
	if list != nil {
		if t := in.tracing(i, rowOf(in.schema, f.Tag)); len(t.Parts) > 0 {
			*list = append(*list, t)
		}
	}
}

// laterDate returns the later of two dates as YYYYMMDD. recorded may go on with a time, and counts only if there is such a day.
func laterDate(latest, recorded string) string {
	if len(recorded) < 8 || recorded[:8] <= latest || recorded[0] == '0' || !isDigits(recorded[:8]) {
		return latest
	}
	number := func(digits string) (n int) {
		for _, digit := range []byte(digits) {
			n = n*10 + int(digit-'0')
		}
		return n
	}
	month, day := time.Month(number(recorded[4:6])), number(recorded[6:8])
	if date := time.Date(number(recorded[:4]), month, day, 0, 0, 0, 0, time.UTC); date.Month() != month || date.Day() != day {
		return latest
	}
	return recorded[:8]
}
