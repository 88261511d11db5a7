package render

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/cldr"
	"kazalka/render/internal/schema"
)

// A Fact is a label with the values that a record has for it.
type Fact struct {
	Name   string      `json:"name"` // such as "birth-date"; the same in every language
	Label  string      `json:"label"`
	Values []FactValue `json:"values"`
}

// A FactValue is one value of a fact, in the run's language.
type FactValue struct {
	Text string `json:"text"`
	// Code is the value for programs: a date as in ISO 8601, a language or
	// country as in BCP 47, "latitude,longitude", or a word such as "female".
	Code   string `json:"code,omitempty"`
	Scheme string `json:"scheme,omitempty"` // of a classification
	Remark string `json:"remark,omitempty"` // a caption, a year, or the period for which it holds
	Target string `json:"target,omitempty"` // the id of the record that it names
	URL    string `json:"url,omitempty"`    // of that record, or of a link
}

// facts gathers values under their labels, in the order of the schema.
func (r *Renderer) facts(all []authority.Fact) (facts []Fact) {
	orders := make([]int, 0, 16) // of the facts
	for i := range all {
		f := &all[i]
		if f.Name == schema.Summary {
			continue
		}
		at := slices.IndexFunc(facts, func(other Fact) bool { return other.Name == f.Name })
		if at < 0 {
			order := schema.FactNamed(f.Name).Order
			at, _ = slices.BinarySearch(orders, order+1) // after any others that the schema does not list
			orders = slices.Insert(orders, at, order)
			facts = slices.Grow(facts, len(all)-i)
			facts = slices.Insert(facts, at, Fact{Name: f.Name, Label: cmp.Or(r.Word("fact."+f.Name), f.Name)})
		}
		facts[at].Values = append(facts[at].Values, r.factValue(f))
	}
	return facts
}

func (r *Renderer) factValue(f *authority.Fact) FactValue {
	v := FactValue{Text: f.Text, Code: f.Code, Scheme: f.Scheme, Remark: f.Remark, Target: f.Target}
	v.URL = cmp.Or(f.URL, r.url(f.Target))
	date := f.DateInWords(r.Word, false)
	switch {
	case f.Heading != nil:
		v.Text, _ = r.heading(f.Heading) // a fault of the template has shown in the entry's own heading
	case date != "":
		v.Text = date
		v.Code = isoDate(f.Date)
	case f.Code == "":
	case f.Name == "language":
		v.Text = r.locale.languageName(f.Code)
	case schema.FactNamed(f.Name).Names == string(authority.Place): // a country, or a place of birth that is one
		v.Text = cmp.Or(cldr.Country(r.locale.tag, f.Code), f.Code)
	case f.Name == "coordinates":
		v.Text = strings.Replace(f.Code, ",", ", ", 1)
	default:
		v.Text = r.Word("fact_value." + f.Code)
	}
	return v
}

// isoDate is empty for no date and an uncertain one. ISO 8601 has a year 0, which is 1 BC.
func isoDate(d authority.Date) string {
	text := fmt.Sprintf("%04d", d.Year)
	switch {
	case d.Uncertain || d.Year == 0:
		return ""
	case d.Year < -1:
		text = fmt.Sprintf("-%04d", -d.Year-1)
	case d.Year == -1:
		text = "0000"
	}
	for _, part := range [...]int{d.Month, d.Day} {
		if part != 0 {
			text += fmt.Sprintf("-%02d", part)
		}
	}
	return text
}
