package record

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/headings"
)

// A history is the picture of a body's names, the earliest at the top.
type history struct {
	Width, Height int
	Names         []nameBox
	Changes       []nameChange
	Wide          bool // too wide to be shrunk for a phone
	Partial       bool // the family is larger than the picture
}

type nameBox struct {
	render.Form
	X, Y, Width, Height int
	Lines               []nameLine
	Current             bool
}

type nameLine struct {
	Text string
	X, Y int
}

type nameChange struct {
	From, To render.Form
	Path     string // of the arrow
}

const (
	mostNames   = 16
	mostLines   = 5 // in a box
	lineLetters = 26

	// These are in pixels.
	boxWidth  = 224
	boxGap    = 16
	rowGap    = 44
	lineSpace = 19
)

// newHistory returns nil for a record that has no earlier or later name.
func newHistory(t *headings.Table, n int) *history {
	if len(t.File.Kin(n, authority.Earlier))+len(t.File.Kin(n, authority.Later)) == 0 {
		return nil
	}
	family, partial := nearestNames(t, int32(n))
	h := &history{Partial: partial}
	later := make([][]int, len(family)) // the later names of each, by their places in the family
	for i, m := range family {
		h.Names = append(h.Names, nameBox{Form: t.Link(int(m)), Current: int(m) == n})
		for j, other := range family {
			if t.IsKin(m, authority.Later, other) {
				later[i] = append(later[i], j)
			}
		}
	}
	rows := generations(later)
	h.layOut(rows)
	for _, i := range slices.Concat(rows...) {
		for _, j := range later[i] {
			from, to := &h.Names[i], &h.Names[j]
			h.Changes = append(h.Changes, nameChange{From: from.Form, To: to.Form, Path: arrow(from, to) + arrowTip})
		}
	}
	return h
}

// layOut sets the size of the picture, and centres each row of boxes in it.
func (h *history) layOut(rows [][]int) {
	const column, margin = boxWidth + boxGap, 2
	for _, row := range rows {
		h.Width = max(h.Width, len(row)*column)
	}
	y := margin
	for _, row := range rows {
		left := (h.Width - len(row)*column + boxGap) / 2
		height := 0
		for place, i := range row {
			h.Names[i].placeAt(left+place*column, y)
			height = max(height, h.Names[i].Height)
		}
		for _, i := range row {
			h.Names[i].Height = height
		}
		y += height + rowGap
	}
	h.Height = y - rowGap + margin
	h.Wide = h.Width > 2*column
}

// placeAt puts a box's top left corner there, and makes the box as high as its heading needs.
func (b *nameBox) placeAt(x, y int) {
	const abovePadding, allPadding = 4, 18
	b.X, b.Y = x, y
	for i, text := range wrap(b.Heading) {
		baseline := y + abovePadding + (i+1)*lineSpace
		b.Lines = append(b.Lines, nameLine{Text: text, X: x + boxWidth/2, Y: baseline})
	}
	b.Width = boxWidth
	b.Height = len(b.Lines)*lineSpace + allPadding
}

// nearestNames returns the names nearest to record n, in filing order.
func nearestNames(t *headings.Table, n int32) (family []int32, partial bool) {
	family = []int32{n}
	for i := 0; i < len(family); i++ {
		for _, kin := range [...]authority.Kin{authority.Earlier, authority.Later} {
			for _, m := range t.Kin(family[i], kin) {
				if slices.Contains(family, m) {
					continue
				}
				if len(family) == mostNames {
					return slices.SortedFunc(slices.Values(family), t.Compare), true
				}
				family = append(family, m)
			}
		}
	}
	return slices.SortedFunc(slices.Values(family), t.Compare), false
}

// generations puts each name in a row below all its earlier names. A loop is
// broken at the name that waits for the fewest.
func generations(later [][]int) (rows [][]int) {
	waits := make([]int, len(later)) // how many earlier names each waits for
	var waiting []int
	for i := range later {
		waiting = append(waiting, i)
		for _, j := range later[i] {
			waits[j]++
		}
	}
	for len(waiting) > 0 {
		row := slices.DeleteFunc(slices.Clone(waiting), func(i int) bool { return waits[i] > 0 })
		if len(row) == 0 {
			row = []int{slices.MinFunc(waiting, func(i, j int) int { return waits[i] - waits[j] })}
		}
		for _, i := range row {
			for _, j := range later[i] {
				waits[j]--
			}
		}
		rows = append(rows, row)
		waiting = slices.DeleteFunc(waiting, func(i int) bool { return slices.Contains(row, i) })
	}
	return rows
}

// Every arrow ends downwards. An SVG marker would need an id, of which a pack has many.
const arrowTip = "m-4 -6l4 6l4 -6"

// arrow leads to the next row directly, and to any other along the boxes' side.
func arrow(from, to *nameBox) string {
	x1, y1 := from.X+boxWidth/2, from.Y+from.Height
	x2, y2 := to.X+boxWidth/2, to.Y-3
	if to.Y == y1+rowGap {
		return fmt.Sprintf("M%d %dC%d %d %d %d %d %dV%d", x1, y1, x1, y1+24, x2, y2-32, x2, y2-8, y2)
	}
	side := max(from.X, to.X) + boxWidth + boxGap/3
	return fmt.Sprintf("M%d %dv10H%dV%dH%dV%d", x1+24, y1, side, max(1, y2-14), x2+24, max(2, y2))
}

// wrap breaks a heading into the lines of a box. An ellipsis stands for what does not fit.
func wrap(heading string) (lines []string) {
	for word := range strings.FieldsSeq(heading) {
		if runes := []rune(word); len(runes) > lineLetters {
			word = string(runes[:lineLetters-1]) + "…"
		}
		last := len(lines) - 1
		fitsOnLast := last >= 0 && utf8.RuneCountInString(lines[last]+word) < lineLetters
		switch {
		case fitsOnLast:
			lines[last] += " " + word
		case len(lines) == mostLines:
			lines[last] += "…"
			return lines
		default:
			lines = append(lines, word)
		}
	}
	return lines
}
