package render

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"kazalka/render/authority"
	"kazalka/render/internal/localefile"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
)

type locale struct {
	tag string
	// Words are by "table.key". Most runs need only those of entries.toml, so the others are read when asked for.
	entryWords map[string]string
	allWords   func() map[string]string
	relations  map[authority.Relation]wording
	alphabet   *authority.Alphabet
	script     string
}

type wording struct{ label, see, seeAlso string }

const fallbackLanguage = "en"

func (l *locale) word(key string) (text string, found bool) {
	if text, found = l.entryWords[key]; !found {
		text, found = l.allWords()[key]
	}
	return text, found
}

// readLocale lays the user's words over the built-in ones, key by key, and
// those over English. A locale edited for one release so stays whole in the next.
func readLocale(f *overlay.Folder, tag string) (*locale, error) {
	tags := slices.Compact([]string{fallbackLanguage, tag})
	edited := make([]map[string]string, len(tags))
	var err error
	for i, tag := range tags {
		if edited[i], err = f.EditedTexts("locales/" + tag); err != nil {
			return nil, err
		}
	}
	read := func(pattern string) map[string]string {
		words := map[string]string{}
		for i, tag := range tags {
			for _, name := range f.Glob(path.Join("locales", tag, pattern)) {
				// A file that only the user has is empty here, and a test parses every built-in one.
				text, _ := f.ReadBuiltIn(name)
				builtIn, _ := localefile.Parse(name, text)
				maps.Copy(words, builtIn)
			}
			maps.Copy(words, edited[i])
		}
		return words
	}
	l := &locale{tag: tag, relations: map[authority.Relation]wording{}}
	l.allWords = sync.OnceValue(func() map[string]string { return read("*.toml") })
	if len(edited[0]) > 0 && len(tags) > 1 { // an edited English word must not hide the language's own
		l.entryWords = l.allWords()
	} else {
		l.entryWords = read("entries.toml")
	}
	words := l.entryWords
	for key, label := range words {
		if name, ok := strings.CutPrefix(key, "label."); ok {
			l.relations[authority.Relation(name)] = wording{label, words["see."+name], words["see_also."+name]}
		}
	}
	if l.alphabet, err = authority.NewAlphabet(words["locale.alphabet"]); err != nil {
		return nil, message.New("template.alphabet", "language", tag, "cause", err)
	}
	l.script = scriptOf(words["locale.alphabet"]).code
	return l, nil
}

func chooseLanguage(asked string, census authority.Census, locales []string) (string, error) {
	if asked != "" {
		if tag := findLocale(asked, locales); tag != "" {
			return tag, nil
		}
		return "", &OptionError{"language", asked, locales}
	}
	if tag := findLocale(commonest(census.Languages), locales); tag != "" {
		return tag, nil
	}
	if commonest(census.Dialects) == authority.COMARC {
		return "sr-Latn", nil
	}
	return fallbackLanguage, nil
}

// commonest breaks a tie alphabetically.
func commonest[K ~string](counts map[K]int) (best K) {
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		if counts[key] > counts[best] {
			best = key
		}
	}
	return best
}

func findLocale(name string, locales []string) string {
	name = strings.ReplaceAll(name, "_", "-")
	candidates := []string{name}
	if strings.EqualFold(name, "scr") || strings.EqualFold(name, "scc") { // as COBISS uses them
		candidates = append(candidates, map[string]string{"scr": "sr-Latn", "scc": "sr-Cyrl"}[strings.ToLower(name)])
	}
	if tag, err := language.All.Parse(name); err == nil {
		base, script, _ := tag.Raw()
		candidates = append(candidates, base.String()+"-"+script.String(), base.String(), base.String()+"-Latn")
	}
	for _, candidate := range candidates {
		if i := slices.IndexFunc(locales, func(tag string) bool { return strings.EqualFold(tag, candidate) }); i >= 0 {
			return locales[i]
		}
	}
	return ""
}

// tracingWords returns the words before and after a traced heading.
func (r *Renderer) tracingWords(t *authority.Tracing) (leadIn, label string) {
	if leadIn, label = t.LeadIn, t.Label; label == "" && t.Relation != "" && leadIn == "" {
		label = r.locale.relations[t.Relation].label
	}
	if leadIn != "" && !r.printsLeadIn() {
		leadIn, label = "", strings.TrimRight(leadIn, " :")
	}
	if label != "" && t.Dates != "" {
		label += ", "
	}
	return leadIn, label + t.Dates
}

// leadInUse is found out when a record first has a lead-in.
type leadInUse struct {
	once    sync.Once
	printed bool
}

// printsLeadIn is false with an entry's template that knows no lead-ins, so that the words go in the label and are not lost.
func (r *Renderer) printsLeadIn() bool {
	r.leadIn.once.Do(func() {
		text, _ := r.Asset("entry.tmpl") // a fault shows when the template is used
		html, _ := r.Asset("entry.html")
		r.leadIn.printed = strings.Contains(text, ".LeadIn") && strings.Contains(html, ".LeadIn")
	})
	return r.leadIn.printed
}

// phrase returns the instruction phrase of the reference that a tracing gives. It states the converse of the relation.
func (r *Renderer) phrase(t *authority.Tracing, role Role) string {
	switch words := r.locale.relations[t.Relation]; {
	case t.NoPhrase:
		return t.Phrase
	case role == Related:
		return cmp.Or(t.Phrase, words.seeAlso)
	default:
		return cmp.Or(t.Phrase, words.see)
	}
}
