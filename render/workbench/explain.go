package workbench

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render/internal/cldr"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A fieldDisplay is a field of "How it was read".
type fieldDisplay struct {
	marc.Field
	Name     string
	Parts    []partDisplay // its indicators that mean something, and its subfields
	Findings []finding
}

// A partDisplay is an indicator or a subfield, with its name.
type partDisplay struct {
	Code, Name, Value string
	Meaning           string // of a coded Value
	IsIndicator       bool
	IsLanguage        bool // the browser knows the names of languages, and adds the Meaning
}

// explain names a field and its parts, and says what its codes mean.
func (r *request) explain(d *schema.Dialect, f marc.Field) fieldDisplay {
	shown := fieldDisplay{Field: f, Name: r.fieldName(d, f.Tag)}
	row := d.Field(f.Tag)
	if row == nil {
		row = new(schema.Field)
	}
	for i, value := range []rune{f.Ind1, f.Ind2} {
		allowed := row.Indicators[i]
		isRightlyBlank := allowed == " " && value == ' '
		if len(f.Subfields) > 0 && allowed != "" && !isRightlyBlank {
			shown.Parts = append(shown.Parts, r.explainIndicator(d, f.Tag, i+1, value, allowed))
		}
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

// fieldName returns the name of a field, or says that it is local or unknown.
func (r *request) fieldName(d *schema.Dialect, tag string) string {
	switch {
	case d.Field(tag) != nil:
		return r.fieldNames.Field(d, tag)
	case d.IsLocal(tag):
		return r.words["bench.local-field"]
	}
	return r.words["bench.unknown-field"]
}

// explainIndicator explains the first or second indicator of a field. allowed holds the values that it may take.
func (r *request) explainIndicator(d *schema.Dialect, tag string, number int, value rune, allowed string) partDisplay {
	part := partDisplay{
		Code:        visible(value),
		Name:        r.fieldNames.Indicator(d, tag, number),
		Meaning:     r.fieldNames.IndicatorValue(d, tag, number, value),
		IsIndicator: true,
	}
	if !strings.ContainsRune(allowed, value) {
		part.Meaning = r.words["bench.wrong-value"]
	}
	isUndefined := allowed == " "
	if part.Name == "" || isUndefined {
		part.Name = r.words[indicatorKeys[number]]
	}
	return part
}

var indicatorKeys = map[int]string{1: "bench.indicator-1", 2: "bench.indicator-2"}

// visible writes a blank indicator as #.
func visible(indicator rune) string { return strings.ReplaceAll(string(indicator), " ", "#") }

var (
	languageMeanings = []schema.Meaning{
		schema.Language, schema.SourceLanguage, schema.CataloguingLanguage, schema.EntityLanguage,
	}
	scriptMeanings = []schema.Meaning{schema.Script, schema.CataloguingScript}

	// The keys of the words for a status or type of the schema, and for a script's code.
	recordCodeKeys = map[string]string{
		"deleted": "workbench.deleted", "split": "workbench.split",
		"established": "workbench.established", "reference": "workbench.reference",
		"explanatory": "workbench.explanatory",
	}
	scriptKeys = map[byte]string{'b': "workbench.latin", 'c': "workbench.cyrillic"}
)

// meaningOf returns in words a relationship code, a record's status or type, or a script. Otherwise it returns "".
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

// codedData returns in words a country, or a subfield that has a code in each position. Otherwise it returns "".
// listed is the subfield's row of the schema, and may be nil.
func (r *request) codedData(listed *schema.Subfield, value string) string {
	value = strings.TrimSpace(value)
	switch {
	case listed == nil:
		return ""
	case listed.Fact == "country" && listed.Form == "code":
		return cldr.Country(r.language, value)
	case len(value) != len(listed.CodeLists):
		return ""
	}
	var meanings []string
	for position, list := range listed.CodeLists {
		if key := list[value[position:position+1]]; key != "" {
			meanings = append(meanings, cmp.Or(r.labels[key], r.catalog.Say(key)))
		}
	}
	return strings.Join(meanings, ", ")
}
