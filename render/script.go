package render

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/language"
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
	{"Taml", unicode.Tamil, "ltr"},
}

// scriptOf goes by the first letter that it knows.
func scriptOf(text string) *script {
	for _, r := range text {
		if r|0x20 >= 'a' && r|0x20 <= 'z' {
			break
		}
		for i := range scripts {
			if unicode.Is(scripts[i].letters, r) {
				return &scripts[i]
			}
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
	switch {
	case (lang == "" || lang == own) && s.code == l.script, lang == "" && s.code == "Latn":
		return Form{Heading: heading}
	case lang == "":
		lang = "und-" + s.code
	case s.code != "Hani" && (lang == "sr" || s.code != usualScript(lang)):
		lang += "-" + s.code
	}
	return Form{Heading: heading, Lang: lang, Dir: s.dir}
}
