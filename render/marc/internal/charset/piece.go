package charset

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/internal/spelling"
)

// pieceEnds part the lines, fields, XML texts and JSON strings of undecoded input.
const pieceEnds = "\n\r\x1e<>\""

// pieces yields the parts of undecoded input that have bytes beyond ASCII.
func pieces(input string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for rest := input; ; {
			first := firstHighByte(rest)
			if first < 0 {
				return
			}
			start := strings.LastIndexAny(rest[:first], pieceEnds) + 1
			end := len(rest)
			if length := strings.IndexAny(rest[first:], pieceEnds); length >= 0 {
				end = first + length
			}
			if !yield(rest[start:end]) {
				return
			}
			rest = rest[end:]
		}
	}
}

// shortened keeps enough of a long piece to judge it by, from a little before its first byte beyond ASCII.
func shortened(piece string) string {
	const before, longest = 60, 240
	piece = piece[max(0, firstHighByte(piece)-before):]
	if len(piece) <= longest {
		return piece
	}
	end := longest
	for end > longest-utf8.UTFMax && !utf8.RuneStart(piece[end]) {
		end--
	}
	return piece[:end]
}

// foreignField is the cost of a field in another language than its catalogue, as many names are.
const foreignField = 9

// measure gives what a piece costs if it is in a set, in a catalogue of each language.
func measure(piece string, set *Set) spelling.Costs {
	if set == MARC8 || set == ISO5426 { // so that a diacritic with no letter after it stands alone
		piece = strings.ReplaceAll(piece, "\x1f", " \x1f") + " "
	}
	costs := spelling.Measure(lessCodes(norm.NFC.String(set.Decode(piece))))
	foreign := costs.Least() + foreignField
	for l := range costs {
		costs[l] = min(costs[l], foreign)
	}
	return costs
}

// lessCodes puts a line break for each delimiter and subfield code. The first delimiter shows which one is in use.
func lessCodes(field string) string {
	runes := []rune(field)
	var delimiter rune
	for i := 0; i+1 < len(runes); i++ {
		r, code := runes[i], runes[i+1]
		if isCode := 'a' <= code && code <= 'z' || '0' <= code && code <= '9'; !isCode {
			continue
		}
		followsLetter := i > 0 && unicode.IsLetter(runes[i-1])
		if delimiter == 0 && strings.ContainsRune("$|‡ǂ\x1f", r) && !followsLetter {
			delimiter = r
		}
		if r == delimiter {
			runes[i], runes[i+1] = ' ', '\n'
		}
	}
	return string(runes)
}
