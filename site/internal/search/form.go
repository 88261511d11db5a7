package search

import (
	"iter"
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render"
	"kazalka/render/authority"
)

// A form stands in the index once for each of its words, so its cost grows with the square of its length.
// The index therefore keeps only this many characters of it, which is far more than real headings have.
const longestText = 600

// shortened cuts a text that has more characters than room, if it can between two words.
func shortened(text string, room int) string {
	if len(text) <= room {
		return text
	}
	for i := range text {
		if room--; room < 0 {
			if space := strings.LastIndexByte(text[:i+1], ' '); space > i/2 {
				i = space
			}
			return strings.TrimRight(text[:i], " ,;:(·") + "…"
		}
	}
	return text
}

// elision finds the word after an apostrophe, as in l'histoire and D'Annunzio.
var elision = regexp.MustCompile(`\pL['’]([\pL\pM]{2,})`)

// appendWords appends a text's folded words, then those after apostrophes once more on their own.
func appendWords(dst []byte, text string) []byte {
	dst = append(dst, authority.Fold(text)...)
	if strings.Contains(text, "'") || strings.Contains(text, "’") {
		for _, match := range elision.FindAllStringSubmatch(text, -1) {
			dst = append(append(dst, ' '), authority.Fold(match[1])...)
		}
	}
	return dst
}

func (w *writer) appendForm(dst []byte, line *render.Line) []byte {
	return appendWords(append(dst, roles[line.Role], w.Summaries.weights[line.Record]), shortened(line.Heading, longestText))
}

func (w *writer) form(line int32) (role, weight byte, words string) {
	text := w.forms.At(int(line))
	return text[0], text[1], text[2:]
}

// isUnspaced reports whether a folded character is of a script that may run words together:
// Thai, Lao, Tibetan, Myanmar, Hangul, Khmer, kana or Han. terms.js has the same ranges.
func isUnspaced(r rune) bool {
	return r >= 0x0e00 && (r <= 0x109f || r >= 0x1100 && r <= 0x11ff || r >= 0x1780 && r <= 0x17ff ||
		r >= 0x3000 && r <= 0x9fff || r >= 0x20000 && r <= 0x3ffff)
}

// continuesSyllable is true of the vowels and final consonants into which folding takes Hangul apart.
func continuesSyllable(r rune) bool { return r >= 0x1160 && r <= 0x11ff }

// wordStarts yields the places at which a reader may start to type. In an unspaced script that is at any character.
func wordStarts(words string) iter.Seq[int] {
	return func(yield func(int) bool) {
		free := true
		for i, r := range words {
			unspaced := isUnspaced(r)
			if r != ' ' && (free || unspaced) && !continuesSyllable(r) && !yield(i) {
				return
			}
			free = r == ' ' || unspaced
		}
	}
}

// appendKey appends the word at start, and then the other words in their order.
func appendKey(dst []byte, words string, start int) []byte {
	rest := words[start:min(len(words), start+2*keyBytes)]
	if first, _ := utf8.DecodeRuneInString(rest); isUnspaced(first) {
		// Readers type a name of these scripts without the space or comma that its heading has.
		for i, r := range rest {
			if next, _ := utf8.DecodeRuneInString(rest[i+1:]); r != ' ' || !isUnspaced(next) {
				dst = utf8.AppendRune(dst, r)
			}
		}
		return dst
	}
	end := strings.IndexByte(rest, ' ')
	if end < 0 {
		end = len(rest)
	}
	if dst = append(dst, rest[:end]...); start > 0 {
		dst = append(append(dst, ' '), strings.TrimSuffix(words[:min(start, keyBytes)], " ")...)
	}
	return append(dst, rest[end:]...)
}

// isInitial is true of a word of one letter, unless the form starts with it.
func isInitial(words string, start int) bool {
	return start > 0 && words[start] >= 'a' && words[start] <= 'z' && (start+1 == len(words) || words[start+1] == ' ')
}

func (w *writer) dealForms(parts []*part) {
	for i := range int32(w.Headings.List.Len()) {
		_, _, words := w.form(i)
		for start := range wordStarts(words) {
			p := parts[words[start]]
			if isInitial(words, start) {
				p.initials++
			}
			if p.rows++; len(p.lines) == 0 || p.lines[len(p.lines)-1] != i {
				p.lines = append(p.lines, i)
			}
		}
	}
}

func (w *writer) appendFormRows(rows []row, p *part) []row {
	var text []byte
	for _, i := range p.lines {
		role, weight, words := w.form(i)
		for start := range wordStarts(words) {
			if words[start] == p.initial && (!w.omitsInitials || !isInitial(words, start)) {
				text = appendKey(text[:0], words, start)
				rows = append(rows, row{key: newKey(text), kind: formRow, number: i, detail: standing(role, start == 0, weight)})
			}
		}
	}
	return rows
}

// standing is greater for a row that the scripts rank higher, when its word alone is typed.
func standing(role byte, isEntryElement bool, weight byte) uint16 {
	s := uint16(idRole-role)<<9 | uint16(weight)
	if isEntryElement {
		s |= 1 << 8
	}
	return s
}
