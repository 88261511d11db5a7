// Package message takes a finding or error, and gives its text in the user's language.
//
// A finding or diagnostic is a key with named arguments, made by [New]. Its
// texts are in the files locales/TAG/messages/*.toml, which a [Catalog] reads.
package message

import (
	"strconv"
	"strings"
	"sync"
)

// A Message is a key such as "read.empty-file" with its arguments. As an error it reads in English.
type Message struct {
	key       string
	arguments []any
}

// New makes a message. The arguments are pairs of a name and a value, and the
// text places each as {name}. A value that is an error is translated too. The
// argument "count", an int, chooses among a text's plural forms.
func New(key string, arguments ...any) *Message { return &Message{key, arguments} }

// Key returns the key that the message was made with.
func (m *Message) Key() string { return m.key }

func (m *Message) Error() string { return English().Text(m) }

// Unwrap returns the arguments that are errors, for errors.Is and errors.As.
func (m *Message) Unwrap() (causes []error) {
	for i := 1; i < len(m.arguments); i += 2 {
		if cause, ok := m.arguments[i].(error); ok {
			causes = append(causes, cause)
		}
	}
	return causes
}

func (m *Message) argument(name string) (value any, found bool) {
	for i := 0; i+1 < len(m.arguments); i += 2 {
		if m.arguments[i] == name {
			return m.arguments[i+1], true
		}
	}
	return nil, false
}

// Quoted is an argument that a catalog puts between the quotation marks of its language.
type Quoted string

// Quote returns a text of the input as a [Quoted] argument. Characters that cannot
// be seen are written as codes such as \t, since they may be what is wrong with it.
func Quote(text string) Quoted {
	literal := strconv.Quote(text)
	escaped := literal[1 : len(literal)-1]
	return Quoted(strings.ReplaceAll(escaped, `\"`, `"`))
}

// A Translator is an error of another type that can say itself in a catalog's language.
type Translator interface {
	error
	Translate(c *Catalog) string
}

var english = sync.OnceValue(func() *Catalog { return newCatalog(fallbackLanguage) })

// English returns the built-in English catalog.
func English() *Catalog { return english() }
