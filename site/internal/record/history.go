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
	mostNames                           = 16
	boxWidth, boxGap, rowGap, lineSpace = 224, 16, 44, 19
	lineLetters, mostLines              = 26, 5
)

func newHistory(t *headings.Table, n int) *history {
	if len(t.File.Kin(n, authority.Earlier))+len(t.File.Kin(n, authority.Later)) == 0 {
		return nil
	}
	family, partial := nearestNames(t, int32(n))
	later := make([][]int, len(family)) // by place in the family
	for i, m := range family {
		for j, other := range family {
			if t.IsKin(m, authority.Later, other) {
				later[i] = append(later[i], j)
			}
		}
	}
	h := &history{Partial: partial, Names: make([]nameBox, len(family))}
	rows := generations(later)
	for _, row := range rows {
		h.Width = max(h.Width, len(row)*(boxWidth+boxGap))
	}
	y := 2
	for _, row := range rows {
		x, height := (h.Width-len(row)*(boxWidth+boxGap)+boxGap)/2, 0
		for _, i := range row {
			box := nameBox{Form: t.Link(int(family[i])), X: x, Y: y, Width: boxWidth, Current: int(family[i]) == n}
			for l, text := range wrap(box.Heading) {
				box.Lines = append(box.Lines, nameLine{text, x + boxWidth/2, y + 4 + (l+1)*lineSpace})
			}
			h.Names[i], x, height = box, x+boxWidth+boxGap, max(height, len(box.Lines)*lineSpace+18)
		}
		for _, i := range row {
			h.Names[i].Height = height
		}
		y += height + rowGap
	}
	h.Height, h.Wide = y-rowGap+2, h.Width > 2*(boxWidth+boxGap)
	for _, i := range slices.Concat(rows...) {
		for _, j := range later[i] {
			h.Changes = append(h.Changes, nameChange{h.Names[i].Form, h.Names[j].Form, arrow(&h.Names[i], &h.Names[j]) + arrowTip})
		}
	}
	return h
}

// nearestNames returns the names nearest to record n, in filing order.
func nearestNames(t *headings.Table, n int32) (family []int32, partial bool) {
	family = []int32{n}
	for i := 0; i < len(family) && !partial; i++ {
		for _, kin := range [...]authority.Kin{authority.Earlier, authority.Later} {
			for _, m := range t.Kin(family[i], kin) {
				if slices.Contains(family, m) {
					continue
				}
				if partial = len(family) == mostNames; partial {
					break
				}
				family = append(family, m)
			}
		}
	}
	slices.SortFunc(family, t.Compare)
	return family, partial
}

// generations puts each name in a row below all its earlier names. A loop is
// broken at the name that waits for the fewest.
func generations(later [][]int) (rows [][]int) {
	waits, waiting := make([]int, len(later)), []int{}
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
		rows, waiting = append(rows, row), slices.DeleteFunc(waiting, func(i int) bool { return slices.Contains(row, i) })
	}
	return rows
}

// Every arrow ends downwards. An SVG marker would need an id, of which a pack has many.
const arrowTip = "m-4 -6l4 6l4 -6"

// arrow leads to the next row directly, and to any other along the boxes' side.
func arrow(from, to *nameBox) string {
	x1, y1, x2, y2 := from.X+boxWidth/2, from.Y+from.Height, to.X+boxWidth/2, to.Y-3
	if to.Y == y1+rowGap {
		return fmt.Sprintf("M%d %dC%d %d %d %d %d %dV%d", x1, y1, x1, y1+24, x2, y2-32, x2, y2-8, y2)
	}
	return fmt.Sprintf("M%d %dv10H%dV%dH%dV%d", x1+24, y1, max(from.X, to.X)+boxWidth+boxGap/3, max(1, y2-14), x2+24, max(2, y2))
}

func wrap(heading string) (lines []string) {
	for word := range strings.FieldsSeq(heading) {
		if runes := []rune(word); len(runes) > lineLetters {
			word = string(runes[:lineLetters-1]) + "…"
		}
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < lineLetters {
			lines[last] += " " + word
		} else if len(lines) == mostLines {
			lines[last] += "…"
			break
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
