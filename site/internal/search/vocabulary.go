package search

import (
	"errors"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/site/internal/cut"
	"kazalka/site/internal/page"
	"kazalka/site/internal/quote"
)

// The vocabulary lets the scripts mend a slip. It has the words of all forms twice: in alphabetical order, for a
// word that was begun right, and spelt backwards, for one that was ended right.

type countedWord struct {
	word       string
	commonness byte // a digit; each is for four times as many forms
}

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
	const shortest = 3
	text := word.String()
	first, _ := utf8.DecodeRuneInString(text)
	// A word that fills its key may have been cut.
	if len(text) >= shortest && len(text) <= keyBytes-utf8.UTFMax && !hasDigit(text) && !isUnspaced(first) {
		p.vocabulary = append(p.vocabulary, countedWord{text, '0' + byte(min(9, bits.Len(uint(forms))/2))})
	}
}

// writeVocabulary takes the parts in the order of their keys.
func (w *writer) writeVocabulary(parts []*part) error {
	var words []countedWord
	for _, p := range parts {
		words = append(words, p.vocabulary...)
	}
	forward, forwardErr := w.writeWords("f", words)
	for i := range words {
		letters := []rune(words[i].word)
		slices.Reverse(letters)
		words[i].word = string(letters)
	}
	slices.SortFunc(words, func(a, b countedWord) int { return strings.Compare(a.word, b.word) })
	backward, backwardErr := w.writeWords("b", words)
	return errors.Join(forwardErr, backwardErr, page.WriteData(w.Out, "search/words", [][][3]any{forward, backward}))
}

// writeWords returns where each file starts, its name, and about how many kB it is to download.
// A file is one string: each word, then its commonness.
func (w *writer) writeWords(prefix string, words []countedWord) (files [][3]any, err error) {
	const leastWords, charactersInAKilobyte = 3000, 2500
	size, names := cut.SizeFor(len(words), max(1, w.Files/60), leastWords), fileNames{}
	files = [][3]any{}
	for start := 0; start < len(words); {
		rest := words[start:]
		count := cut.At(len(rest), size, func(i int) (uint32, bool) { return newKey([]byte(rest[i].word)).hash(), true })
		first := ""
		if start > 0 {
			first = shortestAfter(words[start-1].word, rest[0].word)
		}
		var text []byte
		for _, counted := range rest[:count] {
			text = append(append(text, counted.word...), counted.commonness)
		}
		name := prefix + names.next(first)
		if err := page.WriteJSON(w.Out, "search/words/"+name, quote.Append(nil, string(text))); err != nil {
			return nil, err
		}
		files, start = append(files, [3]any{first, name, 1 + len(text)/charactersInAKilobyte}), start+count
	}
	return files, nil
}
