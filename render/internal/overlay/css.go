package overlay

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"
)

// A statement of a style sheet is a rule with its block, a declaration or a comment.
type statement struct {
	key  string // what names it in every version: the selector, property or comment, with a number in case it recurs
	text string

	isBlock    bool
	head, body string // of a rule: the text before its braces, and between them
}

// A sheet is the statements of a style sheet, or of the inside of a block.
type sheet []statement

func (s sheet) find(key string) (statement, bool) {
	if i := slices.IndexFunc(s, func(other statement) bool { return other.key == key }); i >= 0 {
		return s[i], true
	}
	return statement{}, false
}

func (s sheet) has(key string) bool {
	_, found := s.find(key)
	return found
}

// without returns the statements whose keys the other sheet lacks.
func (s sheet) without(other sheet) sheet {
	return slices.DeleteFunc(slices.Clone(s), func(each statement) bool { return other.has(each.key) })
}

// sharedWith returns the statements whose keys the other sheet has too.
func (s sheet) sharedWith(other sheet) sheet {
	return slices.DeleteFunc(slices.Clone(s), func(each statement) bool { return !other.has(each.key) })
}

func (s sheet) String() string {
	var text strings.Builder
	for _, each := range s {
		text.WriteString(each.text + "\n")
	}
	return text.String()
}

// parseSheet splits a text into statements. It checks nothing, and keeps what a browser would not understand.
func parseSheet(text string) (all sheet) {
	lexer := css.NewLexer(parse.NewInputString(text))
	seen := map[string]int{}
	for {
		s, ok := nextStatement(lexer)
		if !ok {
			return all
		}
		s.key = withoutSpacing(s.key)
		seen[s.key]++
		s.key += " " + strconv.Itoa(seen[s.key])
		all = append(all, s)
	}
}

var spacedSign = regexp.MustCompile(` ?([,>+~{]) ?|([(:]) `)

// withoutSpacing makes "a>b,c" of "a > b, c", so that a rule is known again after its layout has changed.
func withoutSpacing(selector string) string {
	return spacedSign.ReplaceAllString(strings.Join(strings.Fields(selector), " "), "$1$2")
}

// nextStatement reads up to the semicolon or brace that ends a statement. ok is false at the end of the text.
func nextStatement(lexer *css.Lexer) (s statement, ok bool) {
	var text []byte
	depth := 0
	brace := -1 // where the statement's block opens
	for isComplete := false; !isComplete; {
		token, data := lexer.Next()
		switch token {
		case css.ErrorToken:
			isComplete = true
		case css.WhitespaceToken:
			if len(text) == 0 {
				continue
			}
		case css.CommentToken:
			if len(text) == 0 {
				return statement{key: string(data), text: string(data)}, true
			}
		case css.LeftBraceToken:
			depth++
			if brace < 0 {
				brace = len(text)
			}
		case css.RightBraceToken:
			depth--
			isComplete = depth <= 0
		case css.SemicolonToken:
			isComplete = depth == 0
		}
		text = append(text, data...)
	}
	return newStatement(strings.TrimRight(string(text), " \t\n"), brace), len(text) > 0
}

// newStatement takes the place of the opening brace, or -1 for a declaration.
func newStatement(text string, brace int) statement {
	if brace < 0 {
		text = strings.TrimSuffix(text, ";") + ";"
		property, _, _ := strings.Cut(text, ":")
		return statement{key: property, text: text}
	}
	head := strings.TrimSpace(text[:brace])
	body := strings.TrimSuffix(text[brace+1:], "}")
	return statement{key: head + " {", text: text, isBlock: true, head: head, body: body}
}
