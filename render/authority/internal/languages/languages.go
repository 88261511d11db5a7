// Package languages takes the codes that a record has for languages, and gives BCP 47 tags:
// the language of cataloguing, and that of each heading.
package languages

import (
	"strings"
	"sync"

	"golang.org/x/text/language"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

const codeLength = len("slv")

// knownTags has the tag of each code that was met, since parsing one is slow.
var knownTags sync.Map

// Tag turns a three-letter code into a BCP 47 tag, or "" if it names no one language.
func Tag(code string, d *schema.Dialect) string {
	if len(code) != codeLength {
		return ""
	}
	if tag := d.Usage.OwnLanguages[code]; tag != "" {
		return tag
	}
	if tag, known := knownTags.Load(code); known {
		return tag.(string)
	}
	tag := parse(strings.ToLower(code))
	knownTags.Store(strings.Clone(code), tag)
	return tag
}

func parse(code string) string {
	switch {
	case namesNoOneLanguage(code):
		return ""
	case code == "scc":
		return "sr"
	case code == "scr":
		return "hr"
	}
	tag, err := language.All.Parse(code)
	if err != nil {
		return ""
	}
	base, _ := tag.Base()
	return base.String()
}

// namesNoOneLanguage knows the codes for an undetermined language, several, none, and one without a code.
func namesNoOneLanguage(code string) bool {
	return code == "und" || code == "mul" || code == "zxx" || code == "mis"
}

// IsCode reports whether text is a three-letter code of ISO 639.
func IsCode(text string, d *schema.Dialect) bool {
	return Tag(text, d) != "" || namesNoOneLanguage(text)
}

// OfCataloguing returns the language in which a record was made, or "". Serbian has its script too.
func OfCataloguing(m *marc.Record, d *schema.Dialect) string {
	code := fields.Value(m, d, schema.CataloguingLanguage)
	script := fields.Value(m, d, schema.CataloguingScript)
	if fixed := fields.Value(m, d, schema.GeneralData); fields.IsFixedData(fixed) {
		const languageAt, scriptAt = 9, 21
		code = fixed[languageAt : languageAt+codeLength]
		script = fixed[min(scriptAt, len(fixed)):]
	}
	tag := Tag(code, d)
	switch {
	case tag != "sr":
		return tag
	case strings.HasPrefix(script, "c"), script == "" && code == "scc":
		return "sr-Cyrl"
	}
	return "sr-Latn"
}

// OfHeading returns the language of a heading's own words, or failing that of the catalogue or list that it
// comes from. It is empty if none is known.
func OfHeading(f *marc.Field, row *schema.Field, d *schema.Dialect) string {
	ofCatalogue := ""
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.Language:
			if own := Tag(s.Value, d); own != "" {
				return own
			}
		case schema.Extension:
			if own, isLanguage := strings.CutPrefix(s.Value, "L:"); isLanguage { // the GND's
				return Tag(own, d)
			}
		}
		if ofCatalogue == "" {
			ofCatalogue = Tag(catalogueCode(s, row), d)
		}
	}
	if ofCatalogue == "" && row.Role == schema.Parallel {
		return ofList(f, row, d)
	}
	return ofCatalogue
}

// ofList returns the language of the list that a 7XX names by its second indicator or its $2, or "".
func ofList(f *marc.Field, row *schema.Field, d *schema.Dialect) string {
	if tag := d.ListLanguage("indicator " + string(f.Ind2)); tag != "" {
		return tag
	}
	list, translation, _ := strings.Cut(fields.Subfield(f, row, schema.System), "/")
	if translation != "" {
		return ""
	}
	return d.ListLanguage(strings.ToLower(strings.Trim(list, " .")))
}

// catalogueCode returns the code of a language that a subfield gives for the heading's source, or "".
func catalogueCode(s marc.Subfield, row *schema.Field) string {
	switch meaning := row.Meaning(s.Code); meaning {
	case schema.System:
		_, code, _ := strings.Cut(s.Value, "/") // as in yso/eng
		return code
	case schema.SourceLanguage, schema.Languages:
		if len(s.Value) == 2*codeLength {
			return s.Value[codeLength:]
		}
		// With one code, Sudoc puts the catalogue's own language on forms in any language.
		if row.Role == schema.Parallel || meaning == schema.SourceLanguage {
			return s.Value
		}
	}
	return ""
}
