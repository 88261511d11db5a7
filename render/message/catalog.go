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
	namesFlag bool                     // see ForCommand
}

// newCatalog returns a built-in catalog. It reads its files on first use, since most runs say nothing.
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

// readTexts lays the texts of a language over the English ones, and in each the user's over the built-in ones.
func readTexts(tag string, own fs.FS) (map[string]string, error) {
	texts := map[string]string{}
	for _, folder := range slices.Compact([]string{fallbackLanguage, tag}) {
		for _, read := range overlay.New(own).Layers() {
			layer, err := read("locales/" + folder + "/messages")
			if err != nil {
				return nil, err
			}
			// A layer replaces all plural forms of a message, so that those of two languages never mix.
			for key := range layer {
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

var formNames = map[plural.Form]string{
	plural.One: "one", plural.Two: "two", plural.Few: "few", plural.Other: "other",
}

// ForCommand returns a catalog for the command line. After a message it names the flag that
// helps, if the locale has a text for that under "flag." and the message's key.
//
// Deprecated: It serves Kazalka's own command, whose flags it names.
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

// Say returns the text of a key with its arguments, which are as for [New].
func (c *Catalog) Say(key string, arguments ...any) string { return c.Text(New(key, arguments...)) }

// Text says an error in the catalog's language. Errors that were joined stand
// on a line each, and one of an unknown type reads as it is. Control characters
// in arguments are replaced, so that no record can steer a terminal.
func (c *Catalog) Text(err error) string {
	c = c.orEnglish()
	switch e := err.(type) {
	case *Message:
		return c.messageText(e)
	case *localefile.Fault:
		return c.Say(e.Key, "file", e.File, "line", e.Line, "cause", e.Err)
	case Translator:
		return e.Translate(c)
	case interface{ Unwrap() []error }:
		var lines, inEnglish []string
		for _, each := range e.Unwrap() {
			lines = append(lines, c.Text(each))
			inEnglish = append(inEnglish, each.Error())
		}
		// fmt.Errorf with several %w has this method too, and words of its own that must not be lost.
		isPlainJoin := strings.Join(inEnglish, "\n") == err.Error()
		if isPlainJoin {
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

// messageText says a message. One that has no text shows its key and arguments.
func (c *Catalog) messageText(m *Message) string {
	text := c.fill(m, m.key)
	if text == "" {
		return fmt.Sprint(append([]any{m.key}, m.arguments...))
	}
	if c.namesFlag {
		text += c.fill(m, "flag."+m.key)
	}
	return text
}

// fill returns the text of a key with each {name} replaced by the message's argument. It is "" for an unknown key.
func (c *Catalog) fill(m *Message, key string) string {
	var out strings.Builder
	rest := c.pattern(m, key)
	for {
		before, afterOpening, isOpened := strings.Cut(rest, "{")
		out.WriteString(before)
		if !isOpened {
			return out.String()
		}
		name, afterClosing, isClosed := strings.Cut(afterOpening, "}")
		value, isArgument := m.argument(name)
		if isClosed && isArgument {
			out.WriteString(c.argumentText(value))
			rest = afterClosing
		} else { // the brace is part of the text
			out.WriteByte('{')
			rest = afterOpening
		}
	}
}

func (c *Catalog) argumentText(value any) string {
	switch value := value.(type) {
	case error:
		return c.Text(value)
	case Quoted:
		return c.Say("text.quoted", "text", string(value))
	}
	return strings.Map(printable, fmt.Sprint(value))
}

// pattern returns the text of a key, in the plural form that the message's count asks for.
func (c *Catalog) pattern(m *Message, key string) string {
	texts := c.texts()
	if text, ok := texts[key]; ok {
		return text
	}
	value, _ := m.argument("count")
	if count, ok := value.(int); ok {
		const largest = 10_000_000 // that MatchPlural takes; higher digits decide nothing
		form := plural.Cardinal.MatchPlural(c.language, max(count, -count)%largest, 0, 0, 0, 0)
		if text, ok := texts[key+"."+formNames[form]]; ok {
			return text
		}
	}
	return texts[key+".other"]
}

// printable replaces control characters, and those that reorder or break a line.
func printable(r rune) rune {
	isSeparatorOrOverride := r >= 0x2028 && r <= 0x202e
	isIsolate := r >= 0x2066 && r <= 0x2069
	if unicode.IsControl(r) || isSeparatorOrOverride || isIsolate {
		return unicode.ReplacementChar
	}
	return r
}
