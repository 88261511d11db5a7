package workbench

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// leftOut is what an export has and its public site will not.
type leftOut struct {
	Fields  []*leftOutField `json:"fields"`
	Records []string        `json:"records"` // sentences on the records that are left out whole, or nearly
}

// A leftOutField is a field, or a subfield of a field that is otherwise published.
type leftOutField struct {
	Place   string `json:"place"` // as in the setting private: "830" or "340$c"
	Name    string `json:"name"`
	Count   int    `json:"count"`
	Example string `json:"example"`
}

// leftOut compares each record with its public part, under the privacy of the page's form.
func (r *request) leftOut() (any, error) {
	c, err := r.choice()
	if err != nil {
		return nil, err
	}
	e, err := r.namedExport()
	if err != nil {
		return nil, err
	}
	const readingShare = 0.8
	strict, err := r.strictReading(e, c.privacy(), r.progress(0, readingShare))
	if err != nil {
		return nil, err
	}
	progress := r.progress(readingShare, 1-readingShare)
	withdrawn := 0
	byPlace := map[string]*leftOutField{}
	for n := 0; n < strict.len() && r.ctx.Err() == nil; n++ {
		progress(float64(n) / float64(strict.len()))
		if !strict.file.InUse(n) {
			withdrawn++
			continue
		}
		record := strict.file.Record(n)
		for _, part := range privateParts(record) {
			place := part.place()
			if byPlace[place] == nil {
				byPlace[place] = &leftOutField{Place: place, Name: r.nameOf(record.Dialect, part), Example: part.text}
			}
			byPlace[place].Count++
		}
	}
	result := leftOut{Fields: []*leftOutField{}, Records: r.recordsLeftOut(strict)}
	if withdrawn > 0 {
		result.Records = append(result.Records, r.catalog.Say("workbench.withdrawn", "count", withdrawn))
	}
	for _, place := range slices.Sorted(maps.Keys(byPlace)) {
		result.Fields = append(result.Fields, byPlace[place])
	}
	return result, nil
}

func (r *request) recordsLeftOut(strict *reading) []string {
	sentences := []string{}
	if unread := strict.errors(); unread > 0 {
		sentences = append(sentences, r.catalog.Say("workbench.unread", "count", unread))
	}
	withheld := 0
	for _, f := range strict.faults {
		if f.Kind == "suppressed-record" || f.Kind == "private-heading" {
			withheld++
		}
	}
	if withheld > 0 {
		sentences = append(sentences, r.catalog.Say("workbench.withheld", "count", withheld))
	}
	return sentences
}

// A part is a subfield, or with the code 0 a whole field.
type part struct {
	tag  string
	code rune
	text string
}

func (p part) place() string {
	if p.code == 0 {
		return p.tag
	}
	return p.tag + "$" + string(p.code)
}

func (r *request) nameOf(dialect authority.Dialect, p part) string {
	d := schema.Named(string(dialect))
	field := r.fieldName(d, p.tag)
	if p.code == 0 {
		return field
	}
	return field + ": " + cmp.Or(r.fieldNames.Subfield(d, p.tag, p.code), r.words["bench.unknown-subfield"])
}

// privateParts returns the fields of which nothing is published as it stands, and such subfields of the other fields.
func privateParts(record *authority.Record) (private []part) {
	isPublic := map[part]bool{}
	for _, f := range record.Public().Fields {
		for _, p := range partsOf(f) {
			isPublic[p] = true
		}
	}
	for _, f := range record.MARC.Fields {
		all := partsOf(f)
		hidden := slices.DeleteFunc(slices.Clone(all), func(p part) bool { return isPublic[p] })
		if len(hidden) > 0 && len(hidden) == len(all) {
			private = append(private, wholeField(hidden))
		} else {
			private = append(private, hidden...)
		}
	}
	return private
}

// partsOf returns the value of a control field, or the subfields that hold anything.
func partsOf(f marc.Field) (parts []part) {
	if f.Value != "" {
		return []part{{tag: f.Tag, text: f.Value}}
	}
	for _, s := range f.Subfields {
		if strings.TrimSpace(s.Value) != "" {
			parts = append(parts, part{f.Tag, s.Code, s.Value})
		}
	}
	return parts
}

// wholeField joins all the parts of one field.
func wholeField(parts []part) part {
	var texts []string
	for _, p := range parts {
		texts = append(texts, p.text)
	}
	return part{tag: parts[0].tag, text: strings.Join(texts, " ")}
}
