package message

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"

	"kazalka/render/internal/localefile"
	"kazalka/render/internal/overlay"
)

const fallbackLanguage = "en"

// A Catalog holds the texts of messages in one language. It is safe for
// concurrent use. A nil Catalog is the English one.
type Catalog struct {
	language  language.Tag
	texts     func() map[string]string // a plural form's key ends in .one, .two, .few or .other
	namesFlag bool
}

// newCatalog reads its files only when it is first asked, since most runs say nothing.
func newCatalog(tag string) *Catalog {
	return &Catalog{language: language.Make(tag), texts: sync.OnceValue(func() map[string]string {
		texts, _ := readTexts(tag, nil) // a test reads every built-in file
		return texts
	})}
}

// Load returns the catalog of the locale with that tag. own, if not nil, is a
// folder of templates whose texts replace the built-in ones key by key. What
// the locale lacks is said in English.
func Load(tag string, own fs.FS) (*Catalog, error) {
	c := newCatalog(tag)
	if own == nil {
		return c, nil
	}
	texts, err := readTexts(tag, own)
	if err != nil {
		return nil, New("file.unreadable", "cause", err)
	}
	c.texts = func() map[string]string { return texts }
	return c, nil
}

func readTexts(tag string, own fs.FS) (map[string]string, error) {
	texts := map[string]string{}
	for _, folder := range slices.Compact([]string{fallbackLanguage, tag}) {
		for _, read := range overlay.New(own).Layers() {
			layer, err := read("locales/" + folder + "/messages")
			if err != nil {
				return nil, err
			}
			for key := range layer { // forms of two languages must not mix
				whole := localefile.WithoutForm(key)
				delete(texts, whole)
				for _, form := range formNames {
					delete(texts, whole+"."+form)
				}
			}
			maps.Copy(texts, layer)
		}
	}
	return texts, nil
}

var formNames = map[plural.Form]string{plural.One: "one", plural.Two: "two", plural.Few: "few", plural.Other: "other"}

// ForCommand returns a catalog that follows a message with the text of the key
// "flag." + its key, where there is one. That names the flag which helps.
func (c *Catalog) ForCommand() *Catalog {
	command := *c.orEnglish()
	command.namesFlag = true
	return &command
}

func (c *Catalog) orEnglish() *Catalog {
	if c == nil {
		return English()
	}
	return c
}

// Say is Text of [New].
func (c *Catalog) Say(key string, arguments ...any) string { return c.Text(New(key, arguments...)) }

// Text says an error in the catalog's language. Errors that were joined stand
// on a line each, and one of an unknown type reads as it is. Control characters
// in arguments are replaced, so that no record can steer a terminal.
func (c *Catalog) Text(err error) string {
	c = c.orEnglish()
	switch e := err.(type) {
	case *Message:
		text := c.fill(e, e.key)
		if text == "" {
			return fmt.Sprint(append([]any{e.key}, e.arguments...))
		}
		if c.namesFlag {
			text += c.fill(e, "flag."+e.key)
		}
		return text
	case *localefile.Fault:
		return c.Say(e.Key, "file", e.File, "line", e.Line, "cause", e.Err)
	case Translator:
		return e.Translate(c)
	case interface{ Unwrap() []error }:
		var lines, inEnglish []string
		for _, each := range e.Unwrap() {
			lines, inEnglish = append(lines, c.Text(each)), append(inEnglish, each.Error())
		}
		if strings.Join(inEnglish, "\n") == err.Error() { // and so it is of errors.Join
			return strings.Join(lines, "\n")
		}
	}
	return strings.Map(func(r rune) rune {
		if r == '\n' {
			return r
		}
		return printable(r)
	}, err.Error())
}

// fill returns "" for a key that has no text.
func (c *Catalog) fill(m *Message, key string) string {
	var out strings.Builder
	for rest := c.pattern(m, key); ; {
		before, after, opened := strings.Cut(rest, "{")
		out.WriteString(before)
		if !opened {
			return out.String()
		}
		name, following, closed := strings.Cut(after, "}")
		value, found := m.argument(name)
		if rest = following; !closed || !found { // a brace of the text itself
			out.WriteByte('{')
			rest = after
		} else if cause, ok := value.(error); ok {
			out.WriteString(c.Text(cause))
		} else {
			out.WriteString(strings.Map(printable, fmt.Sprint(value)))
		}
	}
}

func (c *Catalog) pattern(m *Message, key string) string {
	texts := c.texts()
	if text, ok := texts[key]; ok {
		return text
	}
	value, _ := m.argument("count")
	if count, ok := value.(int); ok {
		const digitsThatCount = 10_000_000
		form := plural.Cardinal.MatchPlural(c.language, max(count, -count)%digitsThatCount, 0, 0, 0, 0)
		if text, ok := texts[key+"."+formNames[form]]; ok {
			return text
		}
	}
	return texts[key+".other"]
}

// printable replaces control characters, and those that reorder or break a line.
func printable(r rune) rune {
	if unicode.IsControl(r) || r >= 0x2028 && r <= 0x202e || r >= 0x2066 && r <= 0x2069 {
		return unicode.ReplacementChar
	}
	return r
}
