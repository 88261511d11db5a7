package handout

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Cards are set in a typewriter face, so that what fits can be counted.
const cardColumns, cardLines = 54, 13

type card struct {
	Heading, Lines []string
	Number         int // from 2 on a continuation card
	Continues      bool
	Reference      bool // its heading is no authorised one
}

// cardsFor sets an article's text on as many cards as it needs. Its first line is the heading, which each card repeats.
func cardsFor(text string, isReference bool) (cards []card) {
	first, rest, _ := strings.Cut(text, "\n")
	heading := wrap(first, "", "  ")
	var lines []string
	for line := range strings.Lines(rest) {
		lines = append(lines, wrap(line, "  ", "     ")...)
	}
	const mostHeading = cardLines / 2 // or a long heading would leave no room for anything else
	if len(heading) > mostHeading {
		lines = slices.Concat(heading[mostHeading:], lines)
		heading = heading[:mostHeading]
	}
	for len(cards) == 0 || len(lines) > 0 {
		n := min(len(lines), cardLines-len(heading))
		c := card{Heading: heading, Lines: lines[:n], Continues: n < len(lines), Reference: isReference}
		if len(cards) > 0 {
			c.Number = len(cards) + 1
		}
		cards = append(cards, c)
		lines = lines[n:]
	}
	return cards
}

// wrap breaks a text into lines of a card's width: between words, and inside a word that is longer than a line.
// The first line starts with indent, and each other with hanging.
func wrap(text, indent, hanging string) (lines []string) {
	line := indent
	used := len(indent) // columns
	startLine := func() {
		lines = append(lines, line)
		line = hanging
		used = len(hanging)
	}
	for i, word := range strings.Fields(text) {
		if i > 0 {
			line += " "
			used++
			if used+utf8.RuneCountInString(word) > cardColumns {
				startLine()
			}
		}
		for _, r := range word {
			if used >= cardColumns {
				startLine()
			}
			line += string(r)
			used += columnsOf(r)
		}
	}
	return append(lines, line)
}

// columnsOf counts an East Asian character as two columns.
func columnsOf(r rune) int {
	const firstWide = 0x2e80
	if r >= firstWide {
		return 2
	}
	return 1
}
