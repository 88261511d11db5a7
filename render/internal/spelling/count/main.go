// Count prints pairs.txt, the costs of pairs of letters. It counts them in the translations of
// programs on a Linux system, and in the names on standard input. Copy names.mjs to an empty folder, and run:
//
//	npm install @faker-js/faker && node names.mjs > names.txt
//
// Then, in the folder of package spelling:
//
//	go run ./count < names.txt > new.txt && mv new.txt pairs.txt
package main

import (
	"encoding/binary"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/internal/spelling"
)

const header = `# Written by the command in the folder count: do not edit. Counted in the distinct words of Debian's

# translations of programs, and in the names that @faker-js/faker (MIT licence) lists.
# A row gives the cost of each letter after the row's own, in the order of the rows: first anywhere in a word,
# then as its second letter. _ is the start or end of a word, and * a letter that the language lacks.
# The character 0 is no cost, and each next character a third of a bit more.
`

func main() {
	names, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(header)
	for _, language := range spelling.Languages {
		words, err := wordsOf(language, "/usr/share/locale")
		if err != nil {
			log.Fatal(err)
		}
		addNames(words, language, string(names))
		fmt.Printf("\n# %s: %d words\n%s", language.Locales, len(words), table(language, words))
	}
}

// addNames gives the names of a language as much weight as its other words, unless they are few.
func addNames(words map[string]float64, language spelling.Language, list string) {
	const mostWeight = 8
	names := map[string]bool{}
	for line := range strings.Lines(list) {
		if code, name, _ := strings.Cut(line, " "); language.Is(code) {
			for _, word := range split(name) {
				if isSpelledIn(language, word) {
					names[word] = true
				}
			}
		}
	}
	weight := min(mostWeight, math.Ceil(float64(len(words))/float64(len(names))))
	for name := range names {
		words[name] = weight
	}
}

func isSpelledIn(language spelling.Language, word string) bool {
	return utf8.RuneCountInString(word) > 1 && strings.Trim(word, language.Letters) == ""
}

var commaBelow = strings.NewReplacer("ş", "ș", "ţ", "ț")

// wordsOf gives each word once, since names are more like a dictionary than like running text.
func wordsOf(language spelling.Language, root string) (map[string]float64, error) {
	words := map[string]float64{}
	for locale := range strings.FieldsSeq(language.Locales) {
		files, _ := filepath.Glob(filepath.Join(root, locale, "LC_MESSAGES", "*.mo"))
		for _, file := range files {
			if strings.HasPrefix(filepath.Base(file), "iso_") { // these list foreign names
				continue
			}
			data, err := os.ReadFile(file)
			if err != nil {
				return nil, err
			}
			for english, translation := range translations(data) {
				kept := split(english)
				for _, word := range split(translation) {
					isOwn := language.Is("en") || !slices.Contains(kept, word)
					if isOwn && isSpelledIn(language, word) {
						words[word] = 1
					}
				}
			}
		}
	}
	if len(words) < 1000 {
		return nil, fmt.Errorf("%s has only %d words of %s", root, len(words), language.Locales)
	}
	return words, nil
}

func split(text string) []string {
	text = commaBelow.Replace(strings.ToLower(norm.NFC.String(text)))
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// translations reads the texts in UTF-8 of a little-endian .mo file of gettext.
func translations(data []byte) map[string]string {
	number := func(at int) int { return int(binary.LittleEndian.Uint32(data[at:])) }
	text := func(entry int) string { return string(data[number(entry+4):][:number(entry)]) }
	const headerSize, magic, entrySize = 20, 0x950412de, 8
	if len(data) < headerSize || binary.LittleEndian.Uint32(data) != magic {
		return nil
	}
	count, originals, translated := number(8), number(12), number(16)
	texts := map[string]string{}
	for i := range count {
		english := text(originals + entrySize*i)
		translation := text(translated + entrySize*i)
		if english != "" && utf8.ValidString(translation) {
			texts[english] = translation
		}
	}
	return texts
}

// counts holds how often each letter follows each letter.
type counts [][]float64

func newCounts(letters int) counts {
	c := make(counts, letters)
	for i := range c {
		c[i] = make([]float64, letters)
	}
	return c
}

func table(language spelling.Language, words map[string]float64) string {
	letters := []rune("_*" + language.Letters)
	pairs, initialPairs := newCounts(len(letters)), newCounts(len(letters))
	singles := make([]float64, len(letters))
	for word, weight := range words {
		before := spelling.Boundary
		for i, r := range []rune(word + "_") {
			letter := slices.Index(letters, r)
			pairs[before][letter] += weight
			if i == 1 {
				initialPairs[before][letter] += weight
			}
			singles[letter] += weight
			before = letter
		}
	}
	const leastFrequency = 0.0005
	frequencies := likelihoods(singles, make([]float64, len(letters)), 0)
	for i := range frequencies {
		frequencies[i] = max(frequencies[i], leastFrequency)
	}
	var out strings.Builder
	for before, letter := range letters {
		anywhere := likelihoods(pairs[before], frequencies, 0.03)
		initial := likelihoods(initialPairs[before], anywhere, 0.1)
		fmt.Fprintf(&out, "%c %s %s\n", letter, costs(anywhere), costs(initial))
	}
	return out.String()
}

// likelihoods mixes a row of counts with a more general row, since names have pairs that
// were never counted. The general row's share is the larger, the fewer pairs were counted.
func likelihoods(row, general []float64, leastShare float64) []float64 {
	const addedPairs = 20
	var total float64
	for _, count := range row {
		total += count
	}
	share := max(leastShare, addedPairs/(total+addedPairs))
	mixed := make([]float64, len(row))
	for i, count := range row {
		mixed[i] = (1-share)*count/max(total, 1) + share*general[i]
	}
	return mixed
}

func costs(likelihoods []float64) []byte {
	row := make([]byte, len(likelihoods))
	for i, likelihood := range likelihoods {
		row[i] = spelling.Zero + byte(math.Round(-math.Log2(likelihood)*spelling.StepsPerBit))
	}
	return row
}
