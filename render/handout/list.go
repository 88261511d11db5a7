package handout

import (
	"cmp"
	"context"
	"html/template"
	"strings"
	"unicode/utf8"

	"kazalka/render"
	"kazalka/render/authority"
)

// ListOptions steer [List].
type ListOptions struct {
	Title string
	Paper string // A4 if empty, or Letter
	Cards bool   // catalogue cards in place of two columns
	// Select and Progress are as in [render.ListOptions].
	Select   func(*authority.Record) bool
	Progress func(done float64)
}

type listItem struct {
	Letter string // set on the first item of a letter
	HTML   template.HTML
}

// List prints entries and references together, in filing order.
func List(ctx context.Context, file *authority.File, r *render.Renderer, o ListOptions) ([]byte, error) {
	paper, err := paperNamed(o.Paper)
	if err != nil {
		return nil, err
	}
	list, err := r.List(ctx, file, render.ListOptions{Select: o.Select, Progress: o.Progress})
	if err != nil {
		return nil, err
	}
	var items []listItem
	var cards []card
	previous := ""
	for line, ref := range list.Items() {
		var d render.Display = ref
		if ref == nil {
			if d, err = r.Entry(file.Record(line.Record)); err != nil {
				return nil, err
			}
		}
		var item listItem
		if o.Cards {
			var text string
			text, err = r.Text(d)
			cards = append(cards, cardsFor(text)...)
		} else if item.HTML, err = r.HTML(d); err == nil {
			if letter := r.Alphabet().Letter(line.Key); letter != previous {
				item.Letter, previous = letter, letter
			}
			items = append(items, item)
		}
		if err != nil {
			return nil, err
		}
	}
	return r.Page(nil, "print/list.html", map[string]any{"Title": cmp.Or(o.Title, r.Word("entry.file")), "Paper": paper, "Items": items, "Cards": cards})
}

// Cards are set in a typewriter face, so that what fits can be counted.
const cardColumns, cardLines = 54, 13

type card struct {
	Heading, Lines []string
	Number         int // from 2 on a continuation card
	Continues      bool
}

func cardsFor(text string) (cards []card) {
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
		c := card{Heading: heading, Lines: lines[:n], Continues: n < len(lines)}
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
