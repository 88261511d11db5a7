// Package nonsort knows the marks around words that are shown and not filed, such as a leading article.
// Text goes in with any of the marks that catalogues use, and comes out with just one kind.
package nonsort

import "strings"

// The control characters that stand before and after such words.
const (
	Begin = "\u0098"
	End   = "\u009c"
)

// typedMarks are the pairs that catalogues type in place of those two control characters.
var typedMarks = [...]struct{ begin, end string }{{"≠", "≠"}, {"¬", "¬"}, {"<<", ">>"}}

// Unify puts [Begin] and [End] in the place of all other marks, in text that is in NFC.
// A typed mark with no partner is text.
func Unify(s string) string {
	s = strings.ReplaceAll(s, "\u0088", Begin)
	s = strings.ReplaceAll(s, "\u0089", End)
	for _, marks := range typedMarks {
		s = replacePairs(s, marks.begin, marks.end)
	}
	return s
}

func replacePairs(s, begin, end string) string {
	var marked strings.Builder
	for {
		before, rest, opened := strings.Cut(s, begin)
		words, after, closed := strings.Cut(rest, end)
		if !opened || !closed {
			return marked.String() + s
		}
		marked.WriteString(before + Begin + words + End)
		s = after
	}
}
