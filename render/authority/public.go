package authority

import (
	"slices"
	"unicode"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A publicField is a field as the public may see it. All that a Record shows is read from these.
type publicField struct {
	marc.Field // less its private subfields, and under the tag that an 880 stands for
	row        *schema.Field
	index      int // in the MARC record

	suppressed  bool
	otherScript bool        // it is an 880
	original    *marc.Field // the field that an 880 is paired with; may be nil
}

// usualFields is as many as need no allocation. A national library's record has about 30.
const usualFields = 48

// ownNote is the row of a field that the schema does not know, and the library has made public.
var ownNote = &schema.Field{Role: schema.Note}

// appendPublicFields appends the fields that the schema or the library marks
// public, and no other. With counted, it notes in r what it leaves out unasked.
func (r *Record) appendPublicFields(fields []publicField, counted bool) []publicField {
	d := r.Dialect.schema()
	var originals map[string]*marc.Field
	for i := range r.MARC.Fields {
		f := publicField{Field: r.MARC.Fields[i], index: i}
		if f.row = r.rowOf(d, f.Tag); f.row != nil && f.row.Role == schema.OtherScript {
			if r.policy.field(f.Tag) == madePrivate {
				continue
			}
			if originals == nil {
				originals = r.linkedFields()
			}
			f.standFor(originals)
			if f.row = r.rowOf(d, f.Tag); f.row != nil && f.row.Role == schema.OtherScript {
				f.row = nil // it names no field
			}
		}
		chosen := r.policy.field(f.Tag)
		if f.row == nil && chosen == leftToSchema && counted {
			r.withheld = append(r.withheld, f.Tag)
		}
		byDefault := f.row != nil && f.row.Public && !f.isMarkedPrivate()
		if chosen == madePrivate || !byDefault && chosen == leftToSchema {
			continue
		}
		if f.row == nil {
			f.row = ownNote
		}
		if f.row.Role == schema.Variant || f.row.Role == schema.Related {
			f.suppressed = isSuppressed(&f.Field, f.row) || f.original != nil && isSuppressed(f.original, f.row)
		}
		if f.suppressed && f.row.Role == schema.Variant && r.policy != nil && r.policy.hideSuppressed {
			continue
		}
		if r.keepPublicSubfields(&f, byDefault || chosen == madePublic, counted) {
			fields = append(fields, f)
		}
	}
	r.withholdBirthday(fields)
	return fields
}

// rowOf returns the row by which the record's field is read, or nil for a local or unknown one.
func (r *Record) rowOf(d *schema.Dialect, tag string) *schema.Field {
	row := d.Field(tag)
	if row == nil && r.localTag != "" && len(tag) == 3 && tag[1:] == r.localTag[1:] {
		return d.Fallback(tag)
	}
	return row
}

func (f *publicField) isMarkedPrivate() bool {
	return f.row.PrivateByIndicator && (f.Ind1 == '0' || f.original != nil && f.original.Ind1 == '0')
}

// linkedFields returns the fields that have a form in another script, by their tag and the pair's number.
func (r *Record) linkedFields() map[string]*marc.Field {
	fields := map[string]*marc.Field{}
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		if _, number := linkage(f); number != "" {
			fields[f.Tag+number] = f
		}
	}
	return fields
}

// standFor makes an 880 the field that its $6 names.
func (f *publicField) standFor(originals map[string]*marc.Field) {
	if tag, number := linkage(&f.Field); block(tag) != 0 {
		f.Tag, f.otherScript, f.original = tag, true, originals[tag+number]
	}
}

// keepPublicSubfields reports whether anything is left of the field. whole is false where only named subfields are public.
func (r *Record) keepPublicSubfields(f *publicField, whole, counted bool) bool {
	all, copied := f.Subfields, false
	for i, s := range all {
		public := r.isPublicSubfield(f, s, whole, counted)
		switch {
		case public && copied:
			f.Subfields = append(f.Subfields, s)
		case !public && !copied:
			f.Subfields, copied = slices.Clone(all[:i]), true
		}
	}
	if copied {
		return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return !f.otherScript || s.Code != '6' })
	}
	return whole || len(all) > 0
}

func (r *Record) isPublicSubfield(f *publicField, s marc.Subfield, whole, counted bool) bool {
	if chosen := r.policy.subfield(f.Tag, s.Code); chosen != leftToSchema {
		return chosen == madePublic
	} else if f.otherScript && s.Code == '6' {
		return true
	} else if f.otherScript && r.policy.subfield(r.MARC.Fields[f.index].Tag, s.Code) == madePrivate || !whole {
		return false
	}
	if listed := f.row.Subfield(s.Code); listed != nil {
		return !listed.Private
	}
	if isKnownSubfield(f.row, s) || f.row == ownNote && s.Code <= unicode.MaxASCII {
		return true
	}
	if counted {
		if r.withheld = append(r.withheld, f.Tag+"$"+string(s.Code)); isMistyped(f.row, s.Code) {
			r.slips = append(r.slips, slip{f.Tag, s.Code})
		}
	}
	return false
}

// isKnownSubfield reports whether a subfield that the field's table lacks is still of a kind that is meant to be read.
func isKnownSubfield(row *schema.Field, s marc.Subfield) bool {
	const longestCode = 4
	switch meaning := row.Meaning(s.Code); {
	case row.Value != schema.Unknown: // COMARC's 000 holds housekeeping beside the id
		return false
	case meaning == schema.Extension:
		return isDigits(s.Value) || len(s.Value) > 2 && s.Value[1] == ':'
	case meaning == schema.Language:
		return isDigits(s.Value) || len(s.Value) <= longestCode
	case meaning == schema.Unknown:
		return s.Code >= '0' && s.Code < '9' // $9 is local
	}
	return true
}

// isMistyped tells a slip of the keyboard from the capitals that Sudoc and the GND have as codes of their own.
func isMistyped(row *schema.Field, code rune) bool {
	if b := block(row.Tag); b == '0' || b == '8' {
		return false
	}
	return code > unicode.MaxASCII || code >= 'A' && code <= 'Z' && (row.Source.Severity == "error" ||
		row.Role.IsAccessPoint() && row.Subfield(code|lowerCase) != nil && row.Meaning(code|lowerCase).IsHeadingText())
}

// Public returns the MARC record less all that is not known to be public.
func (r *Record) Public() *marc.Record {
	var room [usualFields]publicField
	fields := r.appendPublicFields(room[:0], false)
	public := &marc.Record{Leader: r.MARC.Leader, Place: r.MARC.Place, Fields: make([]marc.Field, len(fields))}
	for i := range fields {
		public.Fields[i] = fields[i].Field
		public.Fields[i].Tag = r.MARC.Fields[fields[i].index].Tag
	}
	return public
}

// StaffNotes returns the cataloguers' notes, less those that the library has made public.
func (r *Record) StaffNotes() []Note {
	var notes []Note
	d := r.Dialect.schema()
	for _, f := range r.MARC.Fields {
		if row := d.Field(f.Tag); row != nil && row.Role == schema.OtherScript {
			f.Tag, _ = linkage(&f)
		}
		if row := d.Field(f.Tag); row != nil && row.Role == schema.StaffNote && r.policy.field(f.Tag) != madePublic {
			if n := readNote(&f, row); len(n.Phrases) > 0 {
				notes = append(notes, n)
			}
		}
	}
	return notes
}

// Source returns the agency that answers for the record, its cataloguing
// rules, and the date as YYYY-MM-DD. Any of them may be empty.
func (r *Record) Source() (agency, rules, date string) {
	return clean(r.value(schema.Agency)), clean(r.value(schema.Rules)), r.Changed
}
