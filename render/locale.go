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

// A locale holds the words and the alphabet of one language.
type locale struct {
	tag string
	// Words are by "table.key". Most runs need only those of entries.toml, so the others are read when asked for.
	entryWords map[string]string
	allWords   func() map[string]string
	relations  map[authority.Relation]wording
	alphabet   *authority.Alphabet
	script     string // the ISO 15924 code of the alphabet
}

// A wording is what a locale says of a relation: the label in an entry, and the phrases of references.
type wording struct{ label, see, seeAlso string }

const fallbackLanguage = "en"

func (l *locale) word(key string) (text string, found bool) {
	if text, found := l.entryWords[key]; found {
		return text, true
	}
	text, found = l.allWords()[key]
	return text, found
}

// readLocale lays the user's words over the built-in ones, key by key, and those over English.
// So a locale that was edited for one release lacks no word in the next.
func readLocale(files *overlay.Folder, tag string) (*locale, error) {
	var layers []localeLayer
	for _, tag := range slices.Compact([]string{fallbackLanguage, tag}) {
		edited, err := files.EditedTexts("locales/" + tag)
		if err != nil {
			return nil, err
		}
		layers = append(layers, localeLayer{tag, edited})
	}
	l := &locale{tag: tag}
	l.allWords = sync.OnceValue(func() map[string]string { return readWords(files, layers, "*.toml") })
	// Edited English words come from any file. Only the language's own files, all of them, can cover those.
	hasEditedFallback := tag != fallbackLanguage && len(layers[0].edited) > 0
	if hasEditedFallback {
		l.entryWords = l.allWords()
	} else {
		l.entryWords = readWords(files, layers, "entries.toml")
	}
	l.relations = relationWordings(l.entryWords)

	letters := l.entryWords["locale.alphabet"]
	alphabet, err := authority.NewAlphabet(letters)
	if err != nil {
		return nil, message.New("template.alphabet", "language", tag, "cause", err)
	}
	l.alphabet = alphabet
	l.script = scriptOf(letters).code
	return l, nil
}

// A localeLayer is a language, with the words that the user has changed or added in it.
type localeLayer struct {
	tag    string
	edited map[string]string
}

// readWords returns the words of the built-in files that match a pattern, and all edited words. Later layers win.
func readWords(files *overlay.Folder, layers []localeLayer, pattern string) map[string]string {
	words := map[string]string{}
	for _, layer := range layers {
		for _, name := range files.Glob(path.Join("locales", layer.tag, pattern)) {
			// A file that only the user has is empty here, and a test parses every built-in one.
			text, _ := files.ReadBuiltIn(name)
			builtIn, _ := localefile.Parse(name, text)
			maps.Copy(words, builtIn)
		}
		maps.Copy(words, layer.edited)
	}
	return words
}

func relationWordings(words map[string]string) map[authority.Relation]wording {
	relations := map[authority.Relation]wording{}
	for key, label := range words {
		if name, ok := strings.CutPrefix(key, "label."); ok {
			relations[authority.Relation(name)] = wording{label, words["see."+name], words["see_also."+name]}
		}
	}
	return relations
}

// chooseLanguage returns the locale of a run: the one asked for, or else that of most records'
// cataloguing language, or else the usual one for their dialect.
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

// commonest returns the key with the highest count. A tie goes to the first in the alphabet.
func commonest[K ~string](counts map[K]int) (best K) {
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		if counts[key] > counts[best] {
			best = key
		}
	}
	return best
}

// cobissCodes are the codes by which COBISS tells the two scripts of Serbian apart.
var cobissCodes = map[string]string{"scr": "sr-Latn", "scc": "sr-Cyrl"}

// findLocale returns the locale for a name such as "sl", "slv" or "en_GB", or "" if there is none.
func findLocale(name string, locales []string) string {
	name = strings.ReplaceAll(name, "_", "-")
	candidates := []string{name}
	if tag, ok := cobissCodes[strings.ToLower(name)]; ok {
		candidates = append(candidates, tag)
	}
	if tag, err := language.All.Parse(name); err == nil {
		base, script, _ := tag.Raw()
		candidates = append(candidates, base.String()+"-"+script.String(), base.String(), base.String()+"-Latn")
	}
	for _, candidate := range candidates {
		for _, tag := range locales {
			if strings.EqualFold(tag, candidate) {
				return tag
			}
		}
	}
	return ""
}

// tracingWords returns the words before and after a traced heading.
func (r *Renderer) tracingWords(t *authority.Tracing) (leadIn, label string) {
	leadIn, label = t.LeadIn, t.Label
	hasOwnWords := leadIn != "" || label != ""
	if !hasOwnWords && t.Relation != "" {
		label = r.locale.relations[t.Relation].label
	}
	if leadIn != "" && !r.printsLeadIn() {
		label = strings.TrimRight(leadIn, " :")
		leadIn = ""
	}
	if label == "" || t.Dates == "" {
		return leadIn, label + t.Dates
	}
	return leadIn, label + ", " + t.Dates
}

// leadInUse remembers the answer of printsLeadIn, which reads two templates.
type leadInUse struct {
	once    sync.Once
	printed bool
}

// printsLeadIn reports whether both templates of an entry print .LeadIn. A user's own may
// not, and the words then go into the label, so that they are not lost.
func (r *Renderer) printsLeadIn() bool {
	r.leadIn.once.Do(func() {
		text, _ := r.Asset("entry.tmpl") // a fault shows when the template is used
		html, _ := r.Asset("entry.html")
		r.leadIn.printed = strings.Contains(text, ".LeadIn") && strings.Contains(html, ".LeadIn")
	})
	return r.leadIn.printed
}

// phrase returns the instruction phrase of the reference that a tracing gives.
// It states the converse of the relation.
func (r *Renderer) phrase(t *authority.Tracing, role Role) string {
	words := r.locale.relations[t.Relation]
	switch {
	case t.NoPhrase:
		return t.Phrase
	case role == Related:
		return cmp.Or(t.Phrase, words.seeAlso)
	default:
		return cmp.Or(t.Phrase, words.see)
	}
}
