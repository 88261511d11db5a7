package render

import (
	"cmp"

	"golang.org/x/text/language"

	"kazalka/render/internal/cldr"
)

// languageName falls back to English, and then to the code.
func (l *locale) languageName(code string) string {
	base, err := language.ParseBase(code)
	if err != nil {
		return code
	}
	return cmp.Or(cldr.Name(l.tag, base.String()), code)
}

// languageOrScript names what sets a parallel heading apart from the record's own.
func (r *Renderer) languageOrScript(parallel, lang, heading string) string {
	name := ""
	if lang != "" {
		name = r.locale.languageName(lang)
	}
	s := scriptOf(parallel)
	// A romanised form names its script, even under a heading in Latin letters.
	if s == &uncodedScript || lang == "" && s == scriptOf(heading) || lang != "" && lang != "sr" && usualScript(lang) == s.code {
		return name
	}
	return joinWith(", ", name, cldr.Name(r.locale.tag, s.code))
}
