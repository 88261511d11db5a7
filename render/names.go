package render

import (
	"cmp"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// dictionaries are named one by one, so that those of all other languages stay
// out of the program. Bosnian has none of its own.
var dictionaries = map[string]*display.Dictionary{
	"bg": display.Bulgarian, "bs": display.Croatian, "fr": display.French, "hr": display.Croatian, "mk": display.Macedonian,
	"sl": display.Slovenian, "sq": display.Albanian, "sr-Cyrl": display.Serbian, "sr-Latn": display.SerbianLatin,
}

func (l *locale) dictionary() *display.Dictionary {
	return cmp.Or(dictionaries[l.tag], display.English)
}

// languageName falls back to English, and then to the code. So does countryName.
func (l *locale) languageName(code string) string {
	base, err := language.ParseBase(code)
	if err != nil {
		return code
	}
	return cmp.Or(l.dictionary().Languages().Name(base), display.English.Languages().Name(base), code)
}

func (l *locale) countryName(code string) string {
	region, err := language.ParseRegion(code)
	// For a country that is gone, the dictionaries would name one of its successors.
	if err != nil || region.Canonicalize() != region {
		return code
	}
	return cmp.Or(l.dictionary().Regions().Name(region), display.English.Regions().Name(region), code)
}

// languageOrScript names what sets a parallel heading apart from the record's own.
func (r *Renderer) languageOrScript(parallel, lang, heading string) string {
	name := ""
	if lang != "" {
		name = r.locale.languageName(lang)
	}
	s := scriptOf(parallel)
	if s == scriptOf(heading) || s == &uncodedScript || lang != "" && lang != "sr" && usualScript(lang) == s.code {
		return name
	}
	return joinWith(", ", name, r.locale.dictionary().Scripts().Name(language.MustParseScript(s.code)))
}
