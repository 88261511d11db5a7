package authority

import (
	"strings"
	"sync"

	"golang.org/x/text/language"

	"kazalka/render/marc"
)

var languageTags sync.Map

// languageTag turns a three-letter code into a BCP 47 tag, or "" if it names
// no one language.
func languageTag(code string, d Dialect) string {
	if len(code) != 3 {
		return ""
	}
	if code == "scr" && d == COMARC {
		return "sr" // COBISS's code for Serbian in Latin script; elsewhere Croatian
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

// cataloguingLanguage reads 100, or MARC 21's 040 $b.
func cataloguingLanguage(m *marc.Record, d Dialect) string {
	if d == MARC21 {
		return languageTag(m.Field("040").Subfield('b'), d)
	}
	f := m.Field("100")
	code, script := f.Subfield('c'), f.Subfield('g')
	if fixed := f.Subfield('a'); isFixedData(fixed) {
		code, script = fixed[9:12], fixed[min(21, len(fixed)):]
	}
	tag := languageTag(code, d)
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
func headingLanguage(f *marc.Field, d Dialect) string {
	if d == MARC21 {
		for _, s := range f.Subfields {
			if code, ok := strings.CutPrefix(s.Value, "L:"); ok && s.Code == '9' { // GND
				return languageTag(code, d)
			}
		}
		_, code, _ := strings.Cut(f.Subfield('2'), "/") // as in yso/eng
		return languageTag(code, d)
	}
	if tag := languageTag(f.Subfield('9'), d); tag != "" {
		return tag
	}
	codes := f.Subfield('8')
	if len(codes) == 6 {
		return languageTag(codes[3:], d)
	}
	if d == UNIMARC && f.Tag[0] != '7' {
		return "" // Sudoc puts the catalogue's own language on forms in any language
	}
	return languageTag(codes, d)
}

// A Census counts the cataloguing languages and dialects of records, so that
// a run can choose its language. The zero Census is ready for use.
type Census struct {
	Languages map[string]int // by BCP 47 tag
	Dialects  map[Dialect]int
}

// Count adds a record.
func (c *Census) Count(r *Record) {
	if c.Languages == nil {
		c.Languages, c.Dialects = map[string]int{}, map[Dialect]int{}
	}
	if r.Language != "" {
		c.Languages[r.Language]++
	}
	c.Dialects[r.Dialect]++
}
