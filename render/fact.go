package render

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/cldr"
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

// factOrder is the order in which facts are shown.
var factOrder = strings.Fields(`fuller-name title designation kind definition birth-date birth-place death-date death-place
	start-date end-date creation-date completion-date publication-date activity-start activity-end dates gender
	occupation field affiliation country activity-place residence origin-place place coordinates language
	classification works link`)

// facts gathers values under their labels.
func (r *Renderer) facts(all []authority.Fact) (facts []Fact) {
	for i := range all {
		f := &all[i]
		if !slices.Contains(factOrder, f.Name) {
			continue
		}
		at := slices.IndexFunc(facts, func(other Fact) bool { return other.Name == f.Name })
		if at < 0 {
			at, facts = len(facts), append(facts, Fact{Name: f.Name, Label: r.Word("fact." + f.Name)})
		}
		facts[at].Values = append(facts[at].Values, r.factValue(f))
	}
	slices.SortFunc(facts, func(a, b Fact) int { return slices.Index(factOrder, a.Name) - slices.Index(factOrder, b.Name) })
	return facts
}

func (r *Renderer) factValue(f *authority.Fact) FactValue {
	v := FactValue{Text: f.Text, Code: f.Code, Scheme: f.Scheme, Remark: f.Remark, Target: f.Target, URL: cmp.Or(f.URL, r.url(f.Target))}
	switch {
	case f.Heading != nil:
		v.Text, _ = r.heading(f.Heading) // a fault of the template has shown in the entry's own heading
	case f.Date.Year != 0:
		v.Text, v.Code = r.date(f.Date), isoDate(f.Date)
	case f.Code == "":
	case f.Name == "language":
		v.Text = r.locale.languageName(f.Code)
	case f.Name == "country":
		v.Text = cmp.Or(cldr.Country(r.locale.tag, f.Code), f.Code)
	case f.Name == "coordinates":
		v.Text = strings.Replace(f.Code, ",", ", ", 1)
	default:
		v.Text = r.Word("fact_value." + f.Code)
	}
	return v
}

// date writes a date as the locale does.
func (r *Renderer) date(d authority.Date) string {
	text := strconv.Itoa(max(d.Year, -d.Year))
	if d.Month != 0 {
		pattern, month := r.Word("date.month"), strconv.Itoa(d.Month)
		if d.Day != 0 {
			pattern = r.Word("date.day")
		}
		name := month
		if names := strings.Fields(r.Word("date.months")); d.Month <= len(names) {
			name = names[d.Month-1]
		}
		for _, pair := range [...][2]string{{"{day}", strconv.Itoa(d.Day)}, {"{month}", name}, {"{number}", month}, {"{year}", text}} {
			pattern = strings.Replace(pattern, pair[0], pair[1], 1)
		}
		text = pattern
	}
	if d.Uncertain {
		text += "?"
	}
	if d.Year < 0 {
		text = strings.Replace(r.Word("date.before_christ"), "{date}", text, 1)
	}
	return text
}

// isoDate is empty for an uncertain date. ISO 8601 has a year 0, which is 1 BC.
func isoDate(d authority.Date) string {
	text := fmt.Sprintf("%04d", d.Year)
	switch {
	case d.Uncertain:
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
