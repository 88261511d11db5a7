package handout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/message"
)

type tableRow struct {
	Code, Name, Value, See, SeeAlso string
	Repeatable                      bool
}

func (c *conversion) fieldTable(tag string) ([]byte, error) {
	word := c.Renderer.Word
	table, known := authority.FieldTable(tag)
	if !known || word("field."+tag[:1]) == "" || word("field."+tag[1:]) == "" {
		return nil, message.New("handout.no-table", "tag", tag)
	}
	var subfields, indicators []tableRow
	for _, code := range table.Subfields {
		name := cmp.Or(word("subfield."+tag[1:]+string(code)), word("subfield."+string(code)))
		subfields = append(subfields, tableRow{Code: string(code), Name: name, Repeatable: strings.ContainsRune(table.RepeatableSubfields, code)})
	}
	for i, values := range table.Indicators {
		for _, value := range values {
			name := cmp.Or(word(fmt.Sprintf("indicator.%s-%d-%c", tag[1:], i+1, value)), word("indicator.blank"))
			indicators = append(indicators, tableRow{Code: fmt.Sprint(i + 1), Value: strings.ReplaceAll(string(value), " ", "#"), Name: name})
		}
	}
	return c.Renderer.Page(nil, "print/field.html", map[string]any{
		"Field":     tableRow{Code: tag, Name: word("field."+tag[:1]) + " – " + word("field."+tag[1:]), Repeatable: table.Repeatable},
		"Subfields": subfields, "Indicators": indicators,
	})
}

// codeTable prints the chosen relationship codes, or all.
func (c *conversion) codeTable(chosen []string) ([]byte, error) {
	word := c.Renderer.Word
	var rows []tableRow
	for code, relation := range authority.RelationCodes() {
		if name := string(relation); len(chosen) == 0 || slices.Contains(chosen, code) {
			rows = append(rows, tableRow{Code: code, Name: cmp.Or(word("label."+name), word("handout.other")), See: word("see." + name), SeeAlso: word("see_also." + name)})
		}
	}
	for _, code := range chosen {
		if !slices.ContainsFunc(rows, func(row tableRow) bool { return row.Code == code }) {
			return nil, message.New("handout.unknown-code", "code", code, "format", "COMARC/A")
		}
	}
	return c.Renderer.Page(nil, "print/codes.html", rows)
}
