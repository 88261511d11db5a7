// Package tidy takes text as a record has it, and gives it as it is shown and as it is filed: in NFC, trimmed,
// with single spaces, and without control characters and non-sort marks.
package tidy

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/internal/invisible"
	"kazalka/render/internal/nonsort"
)

// Text returns recorded text as it is shown.
func Text(s string) string {
	shown, _ := Filing(s)
	return shown
}

// Filing returns recorded text as it is shown, and as it is filed.
func Filing(s string) (shown, filed string) {
	if IsClean(s) {
		return s, s
	}
	s = nonsort.Unify(norm.NFC.String(s))
	shown = squeeze(s)
	if !strings.Contains(s, nonsort.End) {
		return shown, shown
	}
	return shown, squeeze(withoutNonSortWords(s))
}

func withoutNonSortWords(s string) string {
	var kept strings.Builder
	for {
		head, rest, found := strings.Cut(s, nonsort.End)
		if !found {
			return kept.String() + s
		}
		// An end mark alone closes what began with the subfield.
		if before, _, opened := strings.Cut(head, nonsort.Begin); opened {
			kept.WriteString(before)
		}
		s = rest
	}
}

// IsClean reports whether text surely needs no tidying. That is so of nearly all real text.
func IsClean(s string) bool {
	previous := ' '
	for _, r := range s {
		if !isPlain(r) || r == ' ' && previous == ' ' {
			return false
		}
		previous = r
	}
	return previous != ' ' || s == ""
}

// isPlain reports whether a character is printable ASCII that opens no mark, or a composed Latin or Cyrillic letter.
func isPlain(r rune) bool {
	if r < 0x7f {
		return r >= ' ' && r != '<'
	}
	isLatin := r >= 0xc0 && r < 0x300
	isCyrillic := r >= 0x400 && r < 0x483
	return isLatin || isCyrillic
}

// squeeze trims text, collapses its spaces and drops control and invisible characters.
// A display sets the direction of text itself.
func squeeze(s string) string {
	out := make([]byte, 0, len(s))
	spaceIsDue := false
	for _, r := range s {
		switch {
		case unicode.IsSpace(r):
			spaceIsDue = len(out) > 0
		case unicode.IsControl(r), invisible.Is(r):
		default:
			if spaceIsDue {
				out = append(out, ' ')
				spaceIsDue = false
			}
			out = utf8.AppendRune(out, r)
		}
	}
	return norm.NFC.String(string(out))
}

// MarkNonFiling marks the first n characters as non-sort, unless the text has marks of its own.
// MARC 21 counts a diacritic as a character.
func MarkNonFiling(s string, n int) string {
	runes := []rune(norm.NFD.String(strings.TrimSpace(s)))
	hasMarks := strings.ContainsAny(s, nonsort.End+"\u0089≠¬") || strings.Contains(s, ">>")
	if n >= len(runes) || hasMarks {
		return s
	}
	for n > 0 && unicode.IsMark(runes[n]) {
		n--
	}
	return nonsort.Begin + string(runes[:n]) + nonsort.End + string(runes[n:])
}

// MarkBeforeAt marks as non-sort what stands before Sudoc's @, which opens the first word that files.
func MarkBeforeAt(s string) string {
	before, after, found := strings.Cut(s, "@")
	last, _ := utf8.DecodeLastRuneInString(before)
	isInsideWord := unicode.IsLetter(last) || unicode.IsDigit(last)
	if !found || after == "" || after[0] == ' ' || isInsideWord {
		return s
	}
	return nonsort.Begin + before + nonsort.End + after
}

// IsDigits reports whether text is one or more of the digits 0 to 9, and nothing else.
func IsDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}
