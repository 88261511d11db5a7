package authority

import (
	"slices"
	"strings"

	"kazalka/render/marc"
)

// An interpreter reads the fields of one record.
type interpreter struct {
	*Record
	format *format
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
	if formatOf(d) == nil {
		d = detect(m)
	}
	*r = Record{
		Dialect: d, MARC: m, Language: cataloguingLanguage(m, d),
		Parallel: r.Parallel[:0], Notes: r.Notes[:0], Variants: r.Variants[:0], Related: r.Related[:0], parts: r.parts[:0], subfields: r.subfields,
	}
	in := interpreter{Record: r, format: formatOf(d)}
	in.readLabel()
	parts, variants := 0, 0
	for i := range m.Fields {
		f := &m.Fields[i]
		switch block(f.Tag) {
		case '4':
			variants++
			fallthrough
		case in.format.headingBlock, '5', '7':
			parts += len(f.Subfields)
		}
		in.french = in.french || d == UNIMARC && f.Tag == "801" && f.Subfield('a') == "FR"
	}
	r.parts, r.Variants = slices.Grow(r.parts, parts), slices.Grow(r.Variants, variants)
	in.readHeadings()
	for i := range m.Fields {
		in.readField(i)
	}
	r.ID, r.madeID = recordID(r)
	r.Changed = changed(m)
	r.Identifiers = identifiers(m, d)
	if r.Status != "" {
		in.readSuccessors()
	}
}

// readLabel reads status and type from COMARC's 001, or from the leader.
func (in *interpreter) readLabel() {
	m := in.MARC
	status, kind := leaderAt(m, 5), leaderAt(m, 6)
	if label := m.Field("001"); label != nil && len(label.Subfields) > 0 {
		if a := clean(label.Subfield('a')); len(a) == 1 {
			status = a[0]
		}
		if b := clean(label.Subfield('b')); len(b) == 1 {
			kind = b[0]
		}
	}
	switch {
	case status == 'd', in.Dialect == MARC21 && (status == 'x' || status == 'o'):
		in.Status = Deleted
	case status == 'r' && in.Dialect != MARC21, status == 's' && in.Dialect == MARC21:
		in.Status = Split
	}
	see, explanation := kind == 'y', kind == 'z'
	if in.Dialect == MARC21 {
		fixed := m.Field("008")
		see = fixed != nil && len(fixed.Value) > 9 && strings.IndexByte("bcg", fixed.Value[9]) >= 0 ||
			m.Field("260") != nil || m.Field("664") != nil
		explanation = m.Field("666") != nil
	} else if kind != 'x' {
		see, explanation = see || m.Field("310") != nil, explanation || m.Field("320") != nil
	}
	switch {
	case explanation:
		in.Type = Explanatory
	case see:
		in.Type = Reference
	default:
		in.Type = Established
	}
}

// readHeadings comes first, since tracings are read against the heading and
// fields may stand in any order.
func (in *interpreter) readHeadings() {
	for i := range in.MARC.Fields {
		if block(in.MARC.Fields[i].Tag) != in.format.headingBlock {
			continue
		}
		switch h := in.heading(i); {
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
	switch b := block(f.Tag); {
	case b == '4':
		list = &in.Variants
	case b == '5', f.Tag == unlinkedRelatedTag && in.Dialect == COMARC:
		list = &in.Related
	case b == '7' && f.Tag != "788": // MARC 21's 788 is a note on another thesaurus
		list = &in.Parallel
	case b != 0 && in.format.isNote(f.Tag):
		if note := in.format.note(f); len(note.Phrases) > 0 {
			in.Notes = append(in.Notes, note)
		}
	}
	if list != nil {
		if t := in.tracing(i); len(t.Parts) > 0 {
			*list = append(*list, t)
		}
	}
}

// changed reads the date of the latest change from 005 or 801.
func changed(m *marc.Record) string {
	latest := ""
	for i := range m.Fields {
		date := ""
		switch f := &m.Fields[i]; f.Tag {
		case "005":
			date = f.Value
		case "801":
			date = f.Subfield('c')
		}
		if len(date) >= 8 && date[:8] > latest && isoDate(date) != "" {
			latest = date[:8]
		}
	}
	return isoDate(latest)
}

// isoDate turns YYYYMMDD… into YYYY-MM-DD, and anything else into "".
func isoDate(s string) string {
	if len(s) < 8 || !isDigits(s[:8]) || s[0] == '0' || s[4:6] < "01" || s[4:6] > "12" || s[6:8] < "01" || s[6:8] > "31" {
		return ""
	}
	return s[:4] + "-" + s[4:6] + "-" + s[6:8]
}
