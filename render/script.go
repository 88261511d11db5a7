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

type script struct {
	code    string // ISO 15924
	letters *unicode.RangeTable
	dir     string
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

var uncodedScript = script{code: "Zzzz", dir: "ltr"}

// scriptOf goes by the first letter. Text without one counts as Latin.
func scriptOf(text string) *script {
	for _, r := range text {
		if r|0x20 >= 'a' && r|0x20 <= 'z' {
			break
		}
		if r < utf8.RuneSelf {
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
	return &scripts[0]
}

var usualScripts sync.Map // by language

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
	own, _, _ := strings.Cut(l.tag, "-")
	if (lang == "" || lang == own) && s.code == l.script || lang == "" && s.code == "Latn" {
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

func (s *script) tag(lang string) string {
	switch {
	case lang == "":
		return "und-" + s.code
	case s == &uncodedScript, s.code == "Hani" && (lang == "zh" || lang == "ja" || lang == "ko"):
		return lang
	case lang == "sr" || s.code != usualScript(lang):
		return lang + "-" + s.code
	}
	return lang
}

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
