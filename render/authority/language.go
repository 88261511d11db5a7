package authority

import (
	"strings"
	"sync"

	"golang.org/x/text/language"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

var languageTags sync.Map

// languageTag turns a three-letter code into a BCP 47 tag, or "" if it names
// no one language.
func languageTag(code string, d Dialect) string {
	if len(code) != 3 {
		return ""
	}
	if tag := d.schema().Usage.OwnLanguages[code]; tag != "" {
		return tag
	}
	if tag, ok := languageTags.Load(code); ok {
		return tag.(string)
	}
	code = strings.Clone(code)
	tag := ""
	switch lower := strings.ToLower(code); lower {
	case "und", "mul", "zxx", "mis":
	case "scc":
		tag = "sr"
	case "scr":
		tag = "hr"
	default:
		if t, err := language.All.Parse(lower); err == nil {
			base, _ := t.Base()
			tag = base.String()
		}
	}
	languageTags.Store(code, tag)
	return tag
}

func (r *Record) cataloguingLanguage() string {
	code, script := r.value(schema.CataloguingLanguage), r.value(schema.CataloguingScript)
	if fixed := r.value(schema.GeneralData); isFixedData(fixed) {
		code, script = fixed[9:12], fixed[min(21, len(fixed)):]
	}
	tag := languageTag(code, r.Dialect)
	switch {
	case tag != "sr":
		return tag
	case strings.HasPrefix(script, "c"), script == "" && code == "scc":
		return "sr-Cyrl"
	}
	return "sr-Latn"
}

// headingLanguage reads the language of a heading's own words, or failing that
// of the catalogue that it comes from.
func headingLanguage(f *marc.Field, row *schema.Field, d Dialect) (tag string) {
	for _, s := range f.Subfields {
		code := ""
		switch row.Meaning(s.Code) {
		case schema.Language:
			if own := languageTag(s.Value, d); own != "" {
				return own
			}
		case schema.Extension:
			if own, ok := strings.CutPrefix(s.Value, "L:"); ok { // the GND's
				return languageTag(own, d)
			}
		case schema.System:
			_, code, _ = strings.Cut(s.Value, "/") // as in yso/eng
		case schema.SourceLanguage, schema.Languages:
			// With one code, Sudoc puts the catalogue's own language on forms in any language.
			if len(s.Value) == 6 {
				code = s.Value[3:]
			} else if row.Role == schema.Parallel || row.Meaning(s.Code) == schema.SourceLanguage {
				code = s.Value
			}
		}
		if tag == "" {
			tag = languageTag(code, d)
		}
	}
	return tag
}
