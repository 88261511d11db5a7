package handout

import (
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

func cardsFor(text string, isReference bool) (cards []card) {
	first, rest, _ := strings.Cut(text, "\n")
	heading := wrap(first, "", "  ")
	var lines []string
	for line := range strings.Lines(rest) {
		lines = append(lines, wrap(line, "  ", "     ")...)
	}
	const mostHeading = cardLines / 2
	if len(heading) > mostHeading {
		heading, lines = heading[:mostHeading], append(heading[mostHeading:len(heading):len(heading)], lines...)
	}
	for len(cards) == 0 || len(lines) > 0 {
		n := min(len(lines), cardLines-len(heading))
		c := card{Heading: heading, Lines: lines[:n], Continues: n < len(lines), Reference: isReference}
		if len(cards) > 0 {
			c.Number = len(cards) + 1
		}
		cards, lines = append(cards, c), lines[n:]
	}
	return cards
}

// wrap counts an East Asian character as two columns.
func wrap(text, indent, hanging string) (lines []string) {
	line, used := indent, len(indent)
	for word := range strings.FieldsSeq(text) {
		if strings.TrimSpace(line) != "" {
			if line, used = line+" ", used+1; used+utf8.RuneCountInString(word) > cardColumns {
				used = cardColumns
			}
		}
		for _, r := range word {
			if used >= cardColumns {
				lines, line, used = append(lines, line), hanging, len(hanging)
			}
			if line, used = line+string(r), used+1; r >= 0x2e80 {
				used++
			}
		}
	}
	return append(lines, line)
}
