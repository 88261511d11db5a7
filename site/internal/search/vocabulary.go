package search

import (
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/site/internal/cut"
	"kazalka/site/internal/page"
	"kazalka/site/internal/quote"
)

// The vocabulary lets the scripts mend a slip. It has the words of all forms twice: in alphabetical
// order, for a word that was begun right, and spelt backwards, for one that was ended right.

type countedWord struct {
	word       string
	commonness byte // a digit; each step is for four times as many forms
}

// noteWord adds a word to the part's vocabulary, if any of the rows listed under it is a form's.
func (p *part) noteWord(word key, rows []row) {
	forms := 0
	for i := range rows {
		if rows[i].kind == formRow {
			forms++
		}
	}
	if forms == 0 {
		return
	}
	if text := word.String(); mayBeMistyped(text) {
		commonness := min(9, bits.Len(uint(forms))/2)
		p.vocabulary = append(p.vocabulary, countedWord{text, '0' + byte(commonness)})
	}
}

// mayBeMistyped reports whether the scripts would mend a slip to this word.
func mayBeMistyped(word string) bool {
	const shortest = 3
	const longest = keyBytes - utf8.UTFMax // a longer word may have been cut to fit its key
	if len(word) < shortest || len(word) > longest {
		return false
	}
	first, _ := utf8.DecodeRuneInString(word)
	return !hasDigit(word) && !isUnspaced(first)
}

// writeVocabulary writes the words of all parts, and the list of their files. The parts must be in order.
func (w *writer) writeVocabulary(parts []*part) error {
	var words []countedWord
	for _, p := range parts {
		words = append(words, p.vocabulary...)
	}
	forward, err := w.writeWords("f", words)
	if err != nil {
		return err
	}
	for i := range words {
		words[i].word = backwards(words[i].word)
	}
	slices.SortFunc(words, func(a, b countedWord) int { return strings.Compare(a.word, b.word) })
	backward, err := w.writeWords("b", words)
	if err != nil {
		return err
	}
	return page.WriteData(w.Out, "search/words", [][][3]any{forward, backward})
}

func backwards(word string) string {
	letters := []rune(word)
	slices.Reverse(letters)
	return string(letters)
}

// writeWords writes sorted words into files whose names start with prefix. A file is one string: each
// word, then its commonness. The result has where each file starts, its name, and about how many kB it
// is to download.
func (w *writer) writeWords(prefix string, words []countedWord) ([][3]any, error) {
	const leastWords, charactersInAKilobyte = 3000, 2500
	size := cut.SizeFor(len(words), max(1, w.Files/60), leastWords)
	names := fileNames{}
	files := [][3]any{}
	for start := 0; start < len(words); {
		rest := words[start:]
		count := cut.At(len(rest), size, func(i int) (hash uint32, mayStart bool) {
			return newKey([]byte(rest[i].word)).hash(), true
		})
		first := ""
		if start > 0 {
			first = shortestAfter(words[start-1].word, rest[0].word)
		}
		var text []byte
		for _, counted := range rest[:count] {
			text = append(text, counted.word...)
			text = append(text, counted.commonness)
		}
		name := prefix + names.next(first)
		if err := page.WriteJSON(w.Out, "search/words/"+name, quote.Append(nil, string(text))); err != nil {
			return nil, err
		}
		files = append(files, [3]any{first, name, 1 + len(text)/charactersInAKilobyte})
		start += count
	}
	return files, nil
}
