package format

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/languages"
	"kazalka/render/internal/schema"
)

// checkCodes checks the subfields that hold a code from a list, or a number with a check digit.
func (c *Checker) checkCodes(i int, row *schema.Field) {
	f := c.field(i)
	for _, s := range f.Subfields {
		value := strings.TrimSpace(s.Value)
		switch row.Meaning(s.Code) {
		case schema.ISNI:
			c.checkISNI(i, row, value)
		case schema.Number:
			if strings.EqualFold(fields.Subfield(f, row, schema.System), "isni") && !identity.IsURL(value) {
				c.checkISNI(i, row, value)
			}
		case schema.Languages:
			c.checkLanguagePair(i, value)
		case schema.SourceLanguage, schema.EntityLanguage, schema.CataloguingLanguage:
			c.checkLanguage(i, value)
		case schema.Language:
			if !c.schema.Usage.LocalLanguage {
				c.checkLanguage(i, value)
			}
		case schema.Script, schema.CataloguingScript:
			if !slices.Contains(c.schema.Scripts, value) {
				c.report.Add("unknown-script", i, "finding.unknown-script", "value", value)
			}
		}
	}
}

func (c *Checker) checkISNI(i int, row *schema.Field, value string) {
	if !identity.IsISNI(value) {
		inOtherScript := row.Tag != c.field(i).Tag
		c.report.Add("bad-isni", i, "finding.bad-isni", "value", value).WarnUnless(!inOtherScript)
	}
}

// checkLanguagePair takes UNIMARC's $8: the language of the catalogue, and perhaps then that of the heading.
func (c *Checker) checkLanguagePair(i int, codes string) {
	if len(codes) == len("freeng") {
		c.checkLanguage(i, strings.TrimSpace(codes[:3]))
		codes = strings.TrimSpace(codes[3:])
	}
	c.checkLanguage(i, codes)
}

func (c *Checker) checkLanguage(i int, code string) {
	isLeftBlank := strings.Trim(code, "#|") == ""
	namesNoOneLanguage := slices.Contains([]string{"und", "mul", "zxx", "mis"}, code)
	if !isLeftBlank && !namesNoOneLanguage && languages.Tag(code, c.schema) == "" {
		c.report.Add("unknown-language", i, "finding.unknown-language", "value", code)
	}
}

func (c *Checker) checkRelation(t *checks.Tracing) {
	if t.Code != "" && c.schema.Code(t.Code) == nil {
		c.report.Add("unknown-relation", t.Field, "finding.unknown-relation", "value", t.Code).
			Advise("remedy.unknown-relation", "dialect", c.schema.Title, "code", string(c.schema.RelationSubfield))
	}
}
