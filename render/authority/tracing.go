package authority

import (
	"cmp"
	"strings"

	"kazalka/render/marc"
)

// heading reads the data subfields of the record's field i.
func (in *interpreter) heading(i int) Heading {
	f := &in.MARC.Fields[i]
	var h Heading
	if in.Dialect != MARC21 && embeddedTag(f.Subfield('1')) != "" {
		h = in.embedded(f)
	} else {
		h = in.plainHeading(f)
	}
	h.field, h.Language = i, headingLanguage(f, in.Dialect)
	return h
}

func (in *interpreter) plainHeading(f *marc.Field) Heading {
	t := in.format.headingType(f.Tag)
	if f.Tag == unlinkedRelatedTag {
		t = headingType{plainPattern, Other, "a"}
	}
	h := Heading{Tag: f.Tag, Pattern: t.pattern, Entity: t.entity}
	start := len(in.parts)
	for _, s := range f.Subfields {
		if !in.format.admits(t, s.Code) {
			continue
		}
		text := s.Value
		if in.french {
			text = skipBeforeAt(text)
		}
		if t.pattern == "marc21-title" && s.Code == 'a' && f.Tag[0] != '7' && f.Ind2 > '0' && f.Ind2 <= '9' {
			text = skipNonFiling(text, int(f.Ind2-'0'))
		}
		if shown, filed := cleanFiling(text); shown != "" {
			in.parts = append(in.parts, Part{Code: s.Code, Text: shown, filing: filed,
				Subdivision: strings.ContainsRune(in.format.subdivisions, s.Code)})
		}
	}
	h.Parts = in.parts[start:len(in.parts):len(in.parts)]
	switch {
	case in.Dialect != MARC21:
	case f.Subfield('t') != "":
		h.Entity = Work
	case h.Entity == Person && f.Ind1 == '3':
		h.Entity = Family
	}
	return h
}

// embedded reads a name and a title given as $1 fields. They become the parts
// a and t, as if the heading had used plain subfields.
func (in *interpreter) embedded(f *marc.Field) Heading {
	var fields []marc.Field
	for _, s := range f.Subfields {
		if s.Code == '1' {
			fields = append(fields, marc.Field{Tag: embeddedTag(s.Value)})
		} else if len(fields) > 0 {
			last := &fields[len(fields)-1]
			last.Subfields = append(last.Subfields, s)
		}
	}
	h := Heading{Tag: f.Tag, Pattern: "name-title", Entity: Work}
	for i := range fields {
		if block(fields[i].Tag) < '2' {
			continue
		}
		if inner := in.plainHeading(&fields[i]); len(inner.Parts) > 0 {
			code := 'a'
			if len(h.Parts) > 0 {
				code = 't'
			}
			h.Parts = append(h.Parts, Part{Code: code, Embedded: &inner})
		}
	}
	return h
}

func embeddedTag(value string) string {
	if len(value) < 3 || !isDigits(value[:3]) {
		return ""
	}
	return value[:3]
}

func (in *interpreter) tracing(i int) Tracing {
	f := &in.MARC.Fields[i]
	t := Tracing{Heading: in.heading(i), byIDs: f.Tag[0] != '5'}
	if in.Dialect == MARC21 {
		readMARC21Controls(&t, f)
	} else {
		in.readControls(&t, f)
	}
	if f.Tag[0] != '7' {
		t.Relation = in.format.code(in.code(&t)).relation
		if t.Kin = kins[string(t.Relation)]; t.Kin == 0 && in.Dialect == MARC21 {
			t.Kin = cmp.Or(kins[strings.ToLower(t.Label)], kins[f.Subfield('4')])
		}
	} else {
		t.Label, t.Phrase = "", ""
	}
	return t
}

// code returns a tracing's relationship code as the dialect's table spells it,
// or "" where it has none.
func (r *Record) code(t *Tracing) string {
	f := &r.MARC.Fields[t.field]
	if r.Dialect == MARC21 {
		if w := f.Subfield('w'); w != "" && strings.IndexByte("| #", w[0]) < 0 {
			return w[:1]
		}
		return ""
	}
	value := strings.TrimRight(f.Subfield('5'), " ")
	if r.Dialect == COMARC || value == "" {
		return strings.TrimSpace(value)
	}
	return unimarcCode(value, r.Heading.Entity, t.Entity)
}

func (in *interpreter) readControls(t *Tracing, f *marc.Field) {
	for _, s := range f.Subfields {
		switch s.Code {
		case '0':
			t.Label = lessColon(s.Value)
			if !in.french {
				t.Phrase = clean(s.Value)
			}
		case '1':
			if embeddedTag(s.Value) == "001" {
				t.addLink(s.Value[3:])
			}
		case '2':
			t.foreign = t.foreign || f.Subfield('3') != ""
		case '3':
			t.addLink(s.Value)
		case '5':
			t.Suppressed = len(s.Value) > 1 && s.Value[1] == '0'
		}
	}
}

func readMARC21Controls(t *Tracing, f *marc.Field) {
	w, words := f.Subfield('w'), f.Subfield('i')
	t.Label = lessColon(words)
	if strings.HasPrefix(w, "i") {
		t.Phrase = clean(words)
	}
	t.Suppressed = len(w) > 3 && w[3] >= 'a' && w[3] <= 'd'
	for _, s := range f.Subfields {
		if s.Code == '0' {
			t.addLink(s.Value)
		}
	}
	// The GND keeps the entity's own dates in 548. Nobody looks a name up under them.
	if f.Tag == "548" && len(t.links) == 0 && (strings.HasPrefix(w, "r") || f.Subfield('4') != "") {
		t.Suppressed, t.foreign = true, true
	}
}

func (t *Tracing) addLink(id string) {
	id = strings.TrimSpace(id)
	if placeholder := strings.HasPrefix(id, "<"); id != "" && !placeholder {
		t.links = append(t.links, id)
	}
}

func lessColon(s string) string { return strings.TrimRight(clean(s), ": ") }
