package workbench

import (
	"cmp"
	"strings"

	bcp47 "golang.org/x/text/language"

	"kazalka/render/internal/cldr"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A codeList has the key of the words for each code of one position.
type codeList map[byte]string

var (
	entityTypes = codeList{
		'a': "bench.kind-person", 'b': "bench.kind-body", 'c': "bench.kind-place", 'e': "bench.kind-family",
		'f': "bench.kind-title", 'h': "bench.kind-name-title", 'j': "bench.kind-topic", 'l': "bench.kind-genre",
	}
	headingStatuses  = codeList{'a': "workbench.final", 'c': "workbench.provisional", 'x': "workbench.not-applicable"}
	transliterations = codeList{
		'a': "workbench.iso-scheme", 'b': "workbench.other-scheme", 'c': "workbench.several-schemes",
		'd': "workbench.national-scheme", 'e': "workbench.unnamed-scheme", 'f': "workbench.other-scheme",
		'y': "workbench.no-scheme",
	}
	subjectUses      = codeList{'0': "workbench.also-subject", '1': "workbench.never-subject", '2': "workbench.only-subject"}
	genders          = codeList{'a': "fact_value.female", 'b': "fact_value.male", 'c': "fact_value.changed"}
	differentiations = codeList{'a': "workbench.differentiated", 'b': "workbench.undifferentiated"}
)

// codeLists has a list for each position of the coded subfields to which the schema gives no meaning of their own.
var codeLists = map[string][]codeList{
	"comarc 001 c":  {entityTypes},
	"comarc 100 b":  {headingStatuses},
	"comarc 100 d":  {transliterations},
	"comarc 106 a":  {subjectUses},
	"comarc 120 a":  {genders},
	"comarc 120 b":  {differentiations},
	"unimarc 106 a": {subjectUses},
	"unimarc 120 a": {genders, differentiations},
}

// codedData returns what a subfield of coded data means, or "".
func (r *request) codedData(d *schema.Dialect, tag string, s marc.Subfield) string {
	place, value := d.Name+" "+tag+" "+string(s.Code), strings.TrimSpace(s.Value)
	if place == "comarc 102 a" || place == "unimarc 102 a" {
		return r.countryName(value)
	}
	lists := codeLists[place]
	if len(value) != len(lists) {
		return ""
	}
	var meanings []string
	for position, list := range lists {
		if key := list[value[position]]; key != "" {
			meanings = append(meanings, cmp.Or(r.labels[key], r.catalog.Say(key)))
		}
	}
	return strings.Join(meanings, ", ")
}

func (r *request) countryName(code string) string {
	region, err := bcp47.ParseRegion(code)
	// For a country that is gone, CLDR would name one of its successors.
	if err != nil || !region.IsCountry() || region.Canonicalize() != region {
		return ""
	}
	return cldr.Name(r.language, region.String())
}
