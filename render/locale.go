package render

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/language"

	"kazalka/render/authority"
	"kazalka/templates"
)

type locale struct {
	tag       string
	words     map[string]string // by "table.key"
	relations map[authority.Relation]wording
	alphabet  *authority.Alphabet
	script    string
}

type wording struct{ label, see, seeAlso string }

const fallbackLanguage = "en"

// readLocale lays the user's words over the built-in ones, key by key, and
// those over English. A locale edited for one release so stays whole in the next.
func readLocale(f files, tag string) (*locale, error) {
	l := &locale{tag: tag, words: map[string]string{}, relations: map[authority.Relation]wording{}}
	for _, folder := range slices.Compact([]string{fallbackLanguage, tag}) {
		for _, fsys := range []fs.FS{templates.FS, f.own} {
			for _, name := range f.glob("locales/" + folder + "/*.toml") {
				if err := readWords(fsys, name, l.words); err != nil {
					return nil, err
				}
			}
		}
	}
	for key, label := range l.words {
		if name, ok := strings.CutPrefix(key, "label."); ok {
			l.relations[authority.Relation(name)] = wording{label, l.words["see."+name], l.words["see_also."+name]}
		}
	}
	var err error
	if l.alphabet, err = authority.NewAlphabet(l.words["locale.alphabet"]); err != nil {
		return nil, fmt.Errorf("locales/%s/entries.toml: %w", tag, err)
	}
	l.script = scriptOf(l.words["locale.alphabet"]).code
	return l, nil
}

func readWords(fsys fs.FS, name string, words map[string]string) error {
	if fsys == nil {
		return nil
	}
	text, err := readText(fsys, name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	var tables map[string]map[string]string
	if err := toml.Unmarshal([]byte(text), &tables); err != nil {
		if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := syntax.Position()
			name = fmt.Sprintf("%s:%d", name, line)
		}
		return fmt.Errorf(`%s: %w; each line must read key = "text"`, name, err)
	}
	for table, texts := range tables {
		for key, text := range texts {
			words[table+"."+key] = text
		}
	}
	return nil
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
