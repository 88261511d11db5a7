package render

import (
	"cmp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"kazalka/render/internal/cldr"
)

// A script is a system of writing.
type script struct {
	code    string // ISO 15924
	letters *unicode.RangeTable
	dir     string // as in HTML: "ltr" or "rtl"
}

var scripts = []script{
	{"Latn", unicode.Latin, "ltr"}, {"Cyrl", unicode.Cyrillic, "ltr"}, {"Grek", unicode.Greek, "ltr"},
	{"Arab", unicode.Arabic, "rtl"}, {"Hebr", unicode.Hebrew, "rtl"}, {"Syrc", unicode.Syriac, "rtl"},
	{"Thaa", unicode.Thaana, "rtl"}, {"Hani", unicode.Han, "ltr"}, {"Jpan", unicode.Hiragana, "ltr"},
	{"Jpan", unicode.Katakana, "ltr"}, {"Kore", unicode.Hangul, "ltr"}, {"Armn", unicode.Armenian, "ltr"},
	{"Geor", unicode.Georgian, "ltr"}, {"Deva", unicode.Devanagari, "ltr"}, {"Thai", unicode.Thai, "ltr"},
	{"Taml", unicode.Tamil, "ltr"}, {"Beng", unicode.Bengali, "ltr"}, {"Guru", unicode.Gurmukhi, "ltr"},
	{"Gujr", unicode.Gujarati, "ltr"}, {"Orya", unicode.Oriya, "ltr"}, {"Telu", unicode.Telugu, "ltr"},
	{"Knda", unicode.Kannada, "ltr"}, {"Mlym", unicode.Malayalam, "ltr"}, {"Sinh", unicode.Sinhala, "ltr"},
	{"Laoo", unicode.Lao, "ltr"}, {"Tibt", unicode.Tibetan, "ltr"}, {"Mymr", unicode.Myanmar, "ltr"},
	{"Khmr", unicode.Khmer, "ltr"}, {"Mong", unicode.Mongolian, "ltr"}, {"Ethi", unicode.Ethiopic, "ltr"},
	{"Cher", unicode.Cherokee, "ltr"}, {"Cans", unicode.Canadian_Aboriginal, "ltr"}, {"Tfng", unicode.Tifinagh, "ltr"},
	{"Copt", unicode.Coptic, "ltr"}, {"Glag", unicode.Glagolitic, "ltr"}, {"Nkoo", unicode.Nko, "rtl"},
	{"Adlm", unicode.Adlam, "rtl"}, {"Bopo", unicode.Bopomofo, "ltr"},
}

var latinScript = &scripts[0]

// uncodedScript stands for every script that the table lacks.
var uncodedScript = script{code: "Zzzz", dir: "ltr"}

// scriptOf returns the script of a text's first letter. Text without one counts as Latin.
func scriptOf(text string) *script {
	for _, r := range text {
		if r < utf8.RuneSelf {
			if unicode.IsLetter(r) {
				return latinScript
			}
			continue
		}
		for i := range scripts {
			if unicode.Is(scripts[i].letters, r) {
				return &scripts[i]
			}
		}
		if unicode.Is(unicode.Lo, r) {
			return &uncodedScript
		}
	}
	return latinScript
}

var usualScripts sync.Map // by language

// usualScript returns the code of the script in which a language is mostly written.
func usualScript(lang string) string {
	if code, ok := usualScripts.Load(lang); ok {
		return code.(string)
	}
	s, _ := language.Make(lang).Script()
	usualScripts.Store(lang, s.String())
	return s.String()
}

// form marks a heading with its language and direction, where either differs
// from the run's.
func (l *locale) form(heading, lang string) Form {
	s := scriptOf(heading)
	runLanguage, _, _ := strings.Cut(l.tag, "-")
	isLikeTheRun := (lang == "" || lang == runLanguage) && s.code == l.script
	isUnknownLatin := lang == "" && s == latinScript
	if isLikeTheRun || isUnknownLatin {
		return Form{Heading: heading}
	}
	return Form{Heading: heading, Lang: s.tag(lang), Dir: s.dir}
}

// LanguageTag returns the BCP 47 tag of a text in a language, whatever the
// run's. It names the text's script where that is not the language's usual one,
// and always for Serbian. With no language, it is empty for Latin text.
func LanguageTag(text, language string) string {
	base, _, _ := strings.Cut(language, "-")
	if s := scriptOf(text); base != "" || s.code != "Latn" {
		return s.tag(base)
	}
	return ""
}

// tag returns the BCP 47 tag of a language, which may be unknown, written in this script.
func (s *script) tag(lang string) string {
	switch {
	case lang == "":
		return "und-" + s.code
	case s == &uncodedScript, s.goesWithoutSaying(lang):
		return lang
	}
	return lang + "-" + s.code
}

// goesWithoutSaying reports whether this is how a language is usually written. Serbian has two such scripts.
func (s *script) goesWithoutSaying(lang string) bool {
	isUsualHan := s.code == "Hani" && (lang == "zh" || lang == "ja" || lang == "ko")
	return isUsualHan || lang != "sr" && s.code == usualScript(lang)
}

// languageName names a language in the locale's own. It falls back to English, and then to the code.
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
	isExpected := s == scriptOf(heading)
	if lang != "" { // so a romanised form names its script, even under a heading in Latin letters
		isExpected = s.goesWithoutSaying(lang)
	}
	if isExpected || s == &uncodedScript {
		return name
	}
	return joinWith(", ", name, r.inScript(s))
}

// inScript names a script in words that cannot be taken for a language, as a bare "Latin" or "Arabic" would be.
func (r *Renderer) inScript(s *script) string {
	switch s.code {
	case "Latn":
		return r.Word("in_script.latin")
	case "Cyrl":
		return r.Word("in_script.cyrillic")
	}
	return strings.Replace(r.Word("in_script.other"), "{script}", cldr.Name(r.locale.tag, s.code), 1)
}
