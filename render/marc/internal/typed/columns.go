package typed

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// People leave columns of a spreadsheet empty, and put them in an order of their own.
// This file finds what each column holds, by its cells and by its title.

// The titles of columns, in the languages of the locales.
var (
	tagTitle = regexp.MustCompile(
		`(?i)^(?:marc )?(?:tag|field|polje|oznaka|zone|champ|[ée]tiquette|etiketa|fusha|поле|поље|ознака|етикет)$`)
	indicatorTitle = regexp.MustCompile(`(?i)indi|^ind|^i ?[12]$|инди|^инд|tregues`)
	secondTitle    = regexp.MustCompile(`(?i)2|second|drugi|други|втор|deuxi|dytë`)
	numberTitle    = regexp.MustCompile(
		`(?i)record|zapis|notice|regjistrim|запис|^(?:id|no|nr|n°|№|št|br|бр|#|num\pL*|štev\pL*|broj|број)\.?$`)
)

// A column is what a sample shows of one column of a spreadsheet.
type column struct {
	index int
	title string

	// Of the rows that are data fields, how many have here:
	filled     int
	firstText  int // their first subfields
	tags       int // what may be a tag
	indicators int // nothing, or what may be indicators
	pairs      int // both indicators
}

// An arrangement puts a row's cells in the usual order.
type arrangement struct {
	order    []int // the indexes of the record's number if there is one, the tag, the indicators, and then all others
	numbered bool
}

// apply leaves no cell out, and adds empty ones to a short row.
func (a arrangement) apply(cells []string) []string {
	if len(cells) == 1 || slices.IsSorted(a.order) {
		return cells
	}
	arranged := make([]string, len(a.order))
	for i, index := range a.order {
		if index < len(cells) {
			arranged[i] = cells[index]
		}
	}
	return append(arranged, cells[min(len(cells), len(a.order)):]...)
}

// arrange finds the columns of a table. ok is false if no row has both a tag and subfields.
func arrange(rows [][]string) (a arrangement, ok bool) {
	columns, fields := surveyColumns(rows)
	if fields == 0 {
		return arrangement{}, false
	}
	text := slices.MaxFunc(columns, func(a, b column) int { return cmp.Compare(a.firstText, b.firstText) })
	tag := findTagColumn(columns, text)
	if number, found := findNumberColumn(columns, tag, text); found {
		a = arrangement{order: []int{number.index}, numbered: true}
	}
	a.order = append(a.order, tag.index)
	free := slices.DeleteFunc(slices.Clone(columns), func(c column) bool {
		return c.index == text.index || slices.Contains(a.order, c.index)
	})
	for _, c := range findIndicatorColumns(free, tag, text, fields) {
		a.order = append(a.order, c.index)
	}
	// The subfields may go on in the cells after their first.
	for _, c := range slices.Concat(columns[text.index:], columns[:text.index]) {
		if !slices.Contains(a.order, c.index) {
			a.order = append(a.order, c.index)
		}
	}
	return a, true
}

// surveyColumns also counts the rows that are data fields.
func surveyColumns(rows [][]string) (columns []column, fields int) {
	const mostColumns = 50
	var titles []string
	for _, cells := range rows {
		cells = cells[:min(len(cells), mostColumns)]
		firstText := slices.IndexFunc(cells, subfieldCell.MatchString)
		hasTag := slices.ContainsFunc(cells, func(cell string) bool { return tagCell.MatchString(strings.TrimSpace(cell)) })
		if firstText < 0 || !hasTag {
			if fields == 0 && isRowOfTitles(cells) {
				titles = cells
			}
			continue
		}
		fields++
		for i, cell := range cells {
			if i == len(columns) {
				columns = append(columns, column{index: i})
			}
			columns[i].count(strings.TrimSpace(cell))
		}
		columns[firstText].firstText++
	}
	for i := range min(len(titles), len(columns)) {
		columns[i].title = strings.TrimSpace(titles[i])
	}
	return columns, fields
}

// isRowOfTitles tells titles from the name of the sheet, which fills one cell, and from a control field.
func isRowOfTitles(cells []string) bool {
	filled := 0
	for _, cell := range cells {
		cell = strings.TrimSpace(cell)
		if cell == "LDR" || controlTagCell.MatchString(cell) {
			return false
		}
		if cell != "" {
			filled++
		}
	}
	return filled > 1
}

var controlTagCell = regexp.MustCompile(`^0{0,2}\d$`)

func (c *column) count(cell string) {
	if cell != "" {
		c.filled++
	}
	if len(cell) == 3 && tagCell.MatchString(cell) {
		c.tags++
	}
	if indicatorCell.MatchString(cell) {
		c.indicators++
		if utf8.RuneCountInString(cell) == 2 {
			c.pairs++
		}
	}
}

// findTagColumn goes by a title, or else takes the column with the most tags.
func findTagColumn(columns []column, text column) column {
	best := column{index: -1}
	for _, c := range columns {
		if c.index == text.index || c.filled == 0 {
			continue
		}
		if tagTitle.MatchString(c.title) && c.tags > 0 {
			return c
		}
		// The numbers of records may look like tags too, and stand before them.
		isAsGood := c.tags > 0 && 2*c.tags >= best.tags && c.index < text.index
		if best.index < 0 || c.tags > best.tags || isAsGood {
			best = c
		}
	}
	return columns[max(0, best.index)]
}

// findNumberColumn goes by a title, or else takes the last column with anything in it before both tags and subfields.
func findNumberColumn(columns []column, tag, text column) (number column, found bool) {
	for _, c := range columns {
		if c.index == tag.index || c.index == text.index || c.filled == 0 || indicatorTitle.MatchString(c.title) {
			continue
		}
		if numberTitle.MatchString(c.title) {
			return c, true
		}
		if c.index < min(tag.index, text.index) {
			number = c
			found = true
		}
	}
	return number, found
}

// findIndicatorColumns returns none, one for both indicators, or the first's and the second's.
func findIndicatorColumns(free []column, tag, text column, fields int) []column {
	var titled, likely, filled []column
	for _, c := range free {
		if indicatorTitle.MatchString(c.title) {
			titled = append(titled, c)
		}
		isInItsPlace := tag.index < c.index && c.index < text.index
		isTitledOtherwise := c.title != "" && c.filled > 0 && tag.index > text.index
		if (isInItsPlace || isTitledOtherwise) && 2*c.indicators >= fields {
			likely = append(likely, c)
			if c.filled > 0 {
				filled = append(filled, c)
			}
		}
	}
	if len(titled) == 2 && secondTitle.MatchString(titled[0].title) {
		slices.Reverse(titled)
	}
	// Beside a column of single signs, an empty one is that of an indicator which is always blank.
	hasPairs := slices.ContainsFunc(filled, func(c column) bool { return c.pairs > 0 })
	switch {
	case len(titled) > 0:
		return titled[:min(len(titled), 2)]
	case len(likely) <= 2 && !hasPairs:
		return likely
	}
	return filled[:min(len(filled), 2)]
}
