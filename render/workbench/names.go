package workbench

import "kazalka/render/internal/schema"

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

// names lists the fields and relationship codes of the dialect that the parameter "dialect" names.
func (r *request) names() (any, error) {
	d := schema.Named(r.query.Get("dialect"))
	if d == nil {
		return nil, r.unknownRequest()
	}
	var all dialectNames
	for _, row := range d.Fields {
		isOneField := d.Field(row.Tag) == row // a row such as 4XX stands for many
		if isOneField {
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
