package authority

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/identity"
	"kazalka/render/internal/schema"
)

// checkCodes checks the subfields that hold a code from a list, or a number with a check digit.
func (c *checker) checkCodes(i int, row *schema.Field) {
	f := &c.record.MARC.Fields[i]
	for _, s := range f.Subfields {
		switch meaning := row.Meaning(s.Code); meaning {
		case schema.ISNI, schema.Number:
			value := strings.TrimSpace(s.Value)
			named := meaning == schema.ISNI || strings.EqualFold(subfield(f, row, schema.System), "isni") && !identity.IsURL(value)
			if named && !identity.IsISNI(value) {
				c.report("bad-isni", i, "finding.bad-isni", "value", value).warnUnless(row.Tag == f.Tag)
			}
		case schema.Languages:
			value := strings.TrimSpace(s.Value)
			if len(value) == len("freeng") {
				c.checkLanguage(i, value[:3])
				value = value[3:]
			}
			c.checkLanguage(i, value)
		case schema.SourceLanguage, schema.EntityLanguage, schema.CataloguingLanguage:
			c.checkLanguage(i, s.Value)
		case schema.Language:
			if !c.schema.Usage.LocalLanguage {
				c.checkLanguage(i, s.Value)
			}
		case schema.Script, schema.CataloguingScript:
			if value := strings.TrimSpace(s.Value); !slices.Contains(c.schema.Scripts, value) {
				c.report("unknown-script", i, "finding.unknown-script", "value", value)
			}
		}
	}
}

func (c *checker) checkLanguage(i int, code string) {
	switch code = strings.TrimSpace(code); {
	case strings.Trim(code, "#|") == "": // left blank
	case code == "und", code == "mul", code == "zxx", code == "mis":
	case languageTag(code, c.record.Dialect) == "":
		c.report("unknown-language", i, "finding.unknown-language", "value", code)
	}
}

func (c *checker) checkRelation(t *Tracing) {
	if t.code != "" && c.schema.Code(t.code) == nil {
		c.report("unknown-relation", t.field, "finding.unknown-relation", "value", t.code).
			advise("remedy.unknown-relation", "dialect", c.schema.Title, "code", string(c.schema.RelationSubfield))
	}
}
