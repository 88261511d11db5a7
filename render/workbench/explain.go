package workbench

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// A fieldDisplay is a field of "How it was read".
type fieldDisplay struct {
	marc.Field
	Name     string
	Parts    []partDisplay // its indicators that mean something, and its subfields
	Findings []finding
}

type partDisplay struct {
	Code, Name, Value string
	Meaning           string // of a coded Value
	IsIndicator       bool
	IsLanguage        bool // the browser knows the names of languages, and adds the Meaning
}

func (r *request) explain(d *schema.Dialect, f marc.Field) fieldDisplay {
	shown := fieldDisplay{Field: f, Name: r.fieldNames.Field(d, f.Tag)}
	row := d.Field(f.Tag)
	if row == nil {
		shown.Name = r.words["bench.unknown-field"]
		if d.IsLocal(f.Tag) {
			shown.Name = r.words["bench.local-field"]
		}
		row = new(schema.Field)
	}
	for i, value := range []rune{f.Ind1, f.Ind2} {
		if allowed := row.Indicators[i]; len(f.Subfields) == 0 || allowed == "" || allowed == " " && value == ' ' {
			continue
		}
		meaning := r.fieldNames.IndicatorValue(d, f.Tag, i+1, value)
		if !strings.ContainsRune(row.Indicators[i], value) {
			meaning = r.words["bench.wrong-value"]
		}
		name := r.fieldNames.Indicator(d, f.Tag, i+1)
		if name == "" || row.Indicators[i] == " " {
			name = r.words[[]string{"bench.indicator-1", "bench.indicator-2"}[i]]
		}
		shown.Parts = append(shown.Parts, partDisplay{Code: visible(value), Name: name, Meaning: meaning, IsIndicator: true})
	}
	for _, s := range f.Subfields {
		meaning := row.Meaning(s.Code)
		inWords := cmp.Or(r.meaningOf(d, meaning, s.Value), r.codedData(row.Subfield(s.Code), s.Value))
		shown.Parts = append(shown.Parts, partDisplay{
			Code: "$" + string(s.Code), Name: r.fieldNames.Subfield(d, f.Tag, s.Code), Value: s.Value,
			Meaning: inWords, IsLanguage: slices.Contains(languageMeanings, meaning),
		})
	}
	return shown
}

func visible(indicator rune) string { return strings.ReplaceAll(string(indicator), " ", "#") }

var (
	languageMeanings = []schema.Meaning{schema.Language, schema.SourceLanguage, schema.CataloguingLanguage, schema.EntityLanguage}
	scriptMeanings   = []schema.Meaning{schema.Script, schema.CataloguingScript}

	// The keys of the words for a status or type of the schema, and for a script's code.
	recordCodeKeys = map[string]string{
		"deleted": "workbench.deleted", "split": "workbench.split",
		"established": "workbench.established", "reference": "workbench.reference", "explanatory": "workbench.explanatory",
	}
	scriptKeys = map[byte]string{'b': "workbench.latin", 'c': "workbench.cyrillic"}
)

// meaningOf returns what a coded value means, or "".
func (r *request) meaningOf(d *schema.Dialect, meaning schema.Meaning, value string) string {
	key := ""
	switch {
	case value == "":
	case meaning.IsRelation():
		code := d.Code(value)
		if code == nil && meaning != schema.RelationCode { // its first position holds the relation
			code = d.Code(value[:1])
		}
		if code != nil {
			return r.labels["label."+code.Relation]
		}
	case meaning == schema.Status && len(value) == 1:
		key = cmp.Or(recordCodeKeys[d.Statuses[value[0]]], "workbench.in-use")
	case meaning == schema.RecordType && len(value) == 1:
		key = recordCodeKeys[d.Types[value[0]]]
	case slices.Contains(scriptMeanings, meaning) && slices.Contains(d.Scripts, value):
		key = scriptKeys[value[0]]
	}
	if key == "" {
		return ""
	}
	return r.catalog.Say(key)
}

// dialectNames is what the editor names and offers in one dialect.
type dialectNames struct {
	Fields    []namedField `json:"fields"`
	Relations []namedCode  `json:"relations"`
}

type namedField struct {
	Tag        string            `json:"tag"`
	Name       string            `json:"name"`
	IsControl  bool              `json:"isControl"`
	Indicators [2]namedIndicator `json:"indicators"`
	Subfields  []namedCode       `json:"subfields"`
}

type namedIndicator struct {
	Name   string      `json:"name"`
	Values []namedCode `json:"values"`
}

type namedCode struct {
	Code          string `json:"code"`
	Name          string `json:"name"`
	Repeats       bool   `json:"repeats,omitempty"`
	HoldsRelation bool   `json:"holdsRelation,omitempty"`
}

func (r *request) names() (any, error) {
	d := schema.Named(r.query.Get("dialect"))
	if d == nil {
		return nil, message.New("workbench.unknown-request", "request", r.query.Encode())
	}
	var all dialectNames
	for _, row := range d.Fields {
		if d.Field(row.Tag) == row { // and so it is no row such as 4XX
			all.Fields = append(all.Fields, r.nameField(d, row))
		}
	}
	for _, code := range d.Codes {
		all.Relations = append(all.Relations, namedCode{Code: code.Value, Name: r.labels["label."+code.Relation]})
	}
	return all, nil
}

func (r *request) nameField(d *schema.Dialect, row *schema.Field) namedField {
	f := namedField{Tag: row.Tag, Name: r.fieldNames.Field(d, row.Tag), Subfields: []namedCode{}}
	f.IsControl = row.Value != schema.Unknown && len(row.Subfields) == 0
	for i, values := range row.Indicators {
		f.Indicators[i] = namedIndicator{r.fieldNames.Indicator(d, row.Tag, i+1), []namedCode{}}
		for _, value := range values {
			f.Indicators[i].Values = append(f.Indicators[i].Values,
				namedCode{Code: visible(value), Name: r.fieldNames.IndicatorValue(d, row.Tag, i+1, value)})
		}
	}
	for _, s := range row.Subfields {
		f.Subfields = append(f.Subfields, namedCode{
			Code: string(s.Code), Name: r.fieldNames.Subfield(d, row.Tag, s.Code), Repeats: s.Repeats,
			HoldsRelation: row.Meaning(s.Code).IsRelation(),
		})
	}
	return f
}
