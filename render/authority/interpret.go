package authority

import (
	"slices"
	"strings"
	"time"

	"kazalka/render/authority/internal/languages"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// An interpreter reads the fields of one record.
type interpreter struct {
	*Record
	schema *schema.Dialect
	// french is set for records of ABES and the BnF. Their $0 describes the
	// traced heading ("A pour membre"), and would be reversed in a reference.
	french       bool
	headingField marc.Field      // what is public of the field that gave the heading
	parallels    map[string]bool // the texts of the heading and its parallels
}

// interpret reads a MARC record as an authority record of the dialect. A record
// with no heading has no Heading.Parts.
func interpret(m *marc.Record, d Dialect, p *privacy.Policy) *Record {
	r := new(Record)
	r.reinterpret(m, d, p)
	return r
}

// reinterpret overwrites r, and uses its memory again.
func (r *Record) reinterpret(m *marc.Record, d Dialect, p *privacy.Policy) {
	*r = Record{
		Dialect: d, MARC: m, policy: p, buffer: r.buffer, parts: r.parts[:0],
		Parallel: r.Parallel[:0], Notes: r.Notes[:0], Variants: r.Variants[:0], Related: r.Related[:0],
		Mappings: r.Mappings[:0], Identifiers: r.Identifiers[:0],
	}
	r.Language = languages.OfCataloguing(m, d.schema())
	in := interpreter{Record: r, schema: d.schema()}
	in.survey()
	// Tracings are read against the heading, and fields may stand in any order.
	var room [privacy.UsualFields]privacy.Field
	fields := r.source().AppendPublic(room[:0], &r.omitted)
	for _, otherScript := range [...]bool{false, true} {
		for i := range fields {
			if f := &fields[i]; f.Row.Role == schema.Heading && f.OtherScript == otherScript {
				in.readHeading(f)
			}
		}
	}
	if len(r.Heading.Parts) == 0 {
		r.Heading = noHeading()
	}
	for i := range fields {
		in.readField(&fields[i])
	}
	if r.Changed != "" {
		r.Changed = r.Changed[:4] + "-" + r.Changed[4:6] + "-" + r.Changed[6:]
	}
	if r.ID, r.madeID = recordID(r, &in.headingField); r.Status != "" {
		in.readSuccessors()
	}
}

// survey reads what holds for the whole record, from public and private fields alike, and makes room for its headings.
func (in *interpreter) survey() {
	var notes [schema.Citation + 1]bool
	parts, variants, hasHeading, hasAgency, localTag := 0, 0, false, false, ""
	for i := range in.MARC.Fields {
		f := &in.MARC.Fields[i]
		switch row := in.schema.Field(f.Tag); {
		case row == nil:
			if localTag == "" && block(f.Tag) == in.schema.HeadingBlock && hasLetters(f) {
				localTag = f.Tag
			}
		case row.Role.IsAccessPoint():
			if parts += len(f.Subfields); row.Role == schema.Variant {
				variants++
			}
			hasHeading = hasHeading || row.Role == schema.Heading
		case row.Role == schema.Data:
			country := strings.TrimSpace(subfield(f, row, schema.AgencyCountry))
			hasAgency, in.french = hasAgency || country != "", in.french || strings.EqualFold(country, "FR")
		default:
			notes[row.NoteKind] = true
		}
	}
	in.french = in.french || !hasAgency && in.Language == "fr" && in.Dialect == UNIMARC
	in.parts, in.Variants = slices.Grow(in.parts, parts), slices.Grow(in.Variants, variants)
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
	if !hasHeading && in.Status == "" { // a withdrawn record needs no heading
		in.localTag = localTag
	}
}

const statusInLeader = 5

// readLabel reads the status and type from COMARC's label field, or from the leader and fixed data.
func (in *interpreter) readLabel() (status byte, kind Type) {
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

func (in *interpreter) readHeading(f *privacy.Field) {
	switch h := in.heading(f); {
	case len(h.Parts) == 0:
	case len(in.Heading.Parts) == 0:
		in.Heading = h
		in.headingField = f.Field
	default:
		in.addParallel(Tracing{Heading: h, foreign: true})
	}
}

func (in *interpreter) readField(f *privacy.Field) {
	switch f.Row.Role {
	case schema.Data:
		if f.Row.Value == schema.Changed {
			in.Changed = laterDate(in.Changed, f.Value)
		}
		in.Changed = laterDate(in.Changed, subfield(&f.Field, f.Row, schema.Changed))
		in.readIdentifiers(&f.Field, f.Row)
	case schema.Note, schema.StaffNote: // the library has made the second public
		in.Notes = appendNote(in.Notes, &f.Field, f.Row)
	case schema.Variant:
		in.Variants = in.appendTracing(in.Variants, f)
	case schema.Related:
		in.Related = in.appendTracing(in.Related, f)
	case schema.Parallel:
		in.readMapping(f)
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
