package workbench

import (
	"cmp"
	"strings"

	"kazalka/render/internal/cldr"
	"kazalka/render/internal/schema"
)

// codedData returns what a subfield of coded data means, or "". listed may be nil.
func (r *request) codedData(listed *schema.Subfield, value string) string {
	switch value = strings.TrimSpace(value); {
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
