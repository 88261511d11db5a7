package authority

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/internal/invisible"
)

// The marks around words that are shown and not filed.
const (
	nonSortBegin = "\u0098"
	nonSortEnd   = "\u009c"
)

// clean returns recorded text as it is shown.
func clean(s string) string {
	shown, _ := cleanFiling(s)
	return shown
}

// cleanFiling returns recorded text as it is shown, and as it is filed.
func cleanFiling(s string) (shown, filed string) {
	if isClean(s) {
		return s, s
	}
	s = norm.NFC.String(s)
	s = strings.ReplaceAll(strings.ReplaceAll(s, "\u0088", nonSortBegin), "\u0089", nonSortEnd)
	s = markPairs(markPairs(s, "≠", "≠"), "<<", ">>")
	shown = squeeze(s)
	if !strings.Contains(s, nonSortEnd) {
		return shown, shown
	}
	var kept strings.Builder
	for {
		head, rest, found := strings.Cut(s, nonSortEnd)
		if !found {
			break
		}
		// An end mark alone closes what began with the subfield.
		if before, _, opened := strings.Cut(head, nonSortBegin); opened {
			kept.WriteString(before)
		}
		s = rest
	}
	return shown, squeeze(kept.String() + s)
}

// isClean spares nearly all real text the slow path.
func isClean(s string) bool {
	previous := ' '
	for _, r := range s {
		switch {
		case r == ' ' && previous == ' ', r < ' ', r == '<':
			return false
		case r < 0x7f, r >= 0xc0 && r < 0x300, r >= 0x400 && r < 0x483:
		default:
			return false
		}
		previous = r
	}
	return previous != ' '
}

func markPairs(s, begin, end string) string {
	var marked strings.Builder
	for {
		before, rest, opened := strings.Cut(s, begin)
		words, after, closed := strings.Cut(rest, end)
		if !opened || !closed {
			return marked.String() + s
		}
		marked.WriteString(before + nonSortBegin + words + nonSortEnd)
		s = after
	}
}

// squeeze trims text, collapses its spaces and drops control and invisible characters.
// A display sets the direction of text itself.
func squeeze(s string) string {
	out := make([]byte, 0, len(s))
	space := false
	for _, r := range s {
		switch {
		case unicode.IsSpace(r):
			space = len(out) > 0
		case unicode.IsControl(r), invisible.Is(r):
		default:
			if space {
				out, space = append(out, ' '), false
			}
			out = utf8.AppendRune(out, r)
		}
	}
	return norm.NFC.String(string(out))
}

// skipNonFiling marks the first n characters as non-sort. MARC 21 counts a
// diacritic as a character of its own.
func skipNonFiling(s string, n int) string {
	runes := []rune(norm.NFD.String(strings.TrimSpace(s)))
	if n >= len(runes) || strings.Contains(s, nonSortEnd) || strings.Contains(s, ">>") {
		return s
	}
	for n > 0 && unicode.IsMark(runes[n]) {
		n--
	}
	return nonSortBegin + string(runes[:n]) + nonSortEnd + string(runes[n:])
}

// skipBeforeAt reads Sudoc's @, which stands before the first word that files.
func skipBeforeAt(s string) string {
	before, after, found := strings.Cut(s, "@")
	last, _ := utf8.DecodeLastRuneInString(before)
	if !found || after == "" || after[0] == ' ' || unicode.IsLetter(last) || unicode.IsDigit(last) {
		return s
	}
	return nonSortBegin + before + nonSortEnd + after
}

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}
