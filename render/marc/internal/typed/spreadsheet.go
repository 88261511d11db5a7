package typed

import (
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// spreadsheet is a table of tag, indicators and subfields, as a spreadsheet saves it:
//
//	210;02;$aGoriški muzej$cNova Gorica
//	410;02;"$a""GM"" ; muzej"
//	;;
//
// The indicators may have a column each, and so may the subfields. columns.go finds their order.
type spreadsheet struct {
	tables    tables
	separator string
	columns   arrangement
	padded    bool   // a space follows each separator
	firstText int    // the column of the subfields, counted from that of the tags
	spaced    bool   // a space follows each code
	inQuotes  bool   // a cell goes on in the next line
	begun     bool   // a field has come, so no later row holds titles
	number    string // of the latest row's record
}

var (
	tagCell       = regexp.MustCompile(`^(?:\d{1,3}|LDR|[A-Z]{3})$`)
	paddedRow     = regexp.MustCompile(`^\w{3}(?:[,;] \S{0,2}){1,2}[,;] "?[$‡ǂ|]`)
	indicatorCell = regexp.MustCompile(`^(?:` + indicatorSign + `|[ |]){0,2}$|^[a-z]{2}$`)
	subfieldCell  = regexp.MustCompile(`^\s*(?:\$\$|[$‡ǂ|])[\pL\d\x{fffd}]|^(?:\d\S* )*a\p{Lu}`)
)

// lastTextColumn is where the subfields start if each indicator has a column.
const lastTextColumn = 3

func recogniseSpreadsheet(s *sample) layout {
	for _, separator := range []string{";", ",", "\t"} {
		l := &spreadsheet{separator: separator}
		l.padded = separator != "\t" && s.has(paddedRow)
		var rows [][]string
		for _, line := range s.lines {
			if strings.Contains(line, separator) {
				rows = append(rows, l.split(line))
			}
		}
		columns, ok := arrange(rows)
		l.columns = columns
		if ok && l.fits(s) {
			s.tables = l.tables // the sample has looked for tags only at the start of each line
			return l
		}
	}
	return nil
}

// fits reports whether the sample is such a table, and notes where and how its subfields are written.
func (l *spreadsheet) fits(s *sample) bool {
	var rowsByColumn [lastTextColumn + 1]int
	var rows, spaced int
	var quoted, bare bool
	var tags []string
	for _, line := range s.lines {
		if !strings.Contains(line, l.separator) {
			continue
		}
		_, cells := l.cells(line)
		column := subfieldColumn(cells)
		if column == 0 {
			continue
		}
		rows++
		tags = append(tags, cells[0])
		rowsByColumn[column]++
		quoted = quoted || l.hasQuotedCell(line)
		bare = bare || !startsWithDelimiter(cells[column])
		if startsWithDelimiter(cells[column]) && startsWithSpacedCode(strings.TrimLeft(cells[column], "$‡ǂ|")) {
			spaced++
		}
	}
	l.firstText = slices.Index(rowsByColumn[:], slices.Max(rowsByColumn[:]))
	l.spaced = 2*spaced > rows
	l.tables = tablesOfTags(tags)
	// Catalogues' tables and the manual's are copied with tabs too, and never with quotation marks.
	copiedTable := l.separator == "\t" && !quoted && (l.spaced || bare || l.firstText == 1)
	return rows > s.tagged && !copiedTable
}

// subfieldColumn returns where the subfields start in a row of a data field, and otherwise 0.
func subfieldColumn(cells []string) int {
	if len(cells) == 0 || !tagCell.MatchString(cells[0]) {
		return 0
	}
	for column := 1; column < min(len(cells), lastTextColumn+1); column++ {
		if subfieldCell.MatchString(cells[column]) {
			return column
		}
		if !indicatorCell.MatchString(cells[column]) {
			break
		}
	}
	return 0
}

// cells gives a row's cells in the usual order, from the tag on. The record's number, if the table has one, is apart.
func (l *spreadsheet) cells(row string) (number string, cells []string) {
	cells = l.columns.apply(l.split(row))
	if l.columns.numbered && len(cells) > 1 {
		number = cells[0]
		cells = cells[1:]
	}
	if l.padded {
		for i := range min(len(cells), lastTextColumn+1) {
			goesOnFromText := i == lastTextColumn && len(cells[i-1]) > 1
			if !goesOnFromText {
				cells[i] = strings.TrimPrefix(cells[i], " ")
			}
		}
	}
	cells[0] = strings.TrimSpace(cells[0])
	return number, cells
}

// keptZeros is a tag or indicators, typed as '02 or ="02" so that a spreadsheet keeps a leading zero.
var keptZeros = regexp.MustCompile(`^( ?)['="]+(\d{1,3})['="]*$`)

// split gives a row's cells as they stand, without their quotation marks.
func (l *spreadsheet) split(row string) []string {
	if l.padded {
		row = strings.ReplaceAll(row, l.separator+` "`, l.separator+`"`)
	}
	cells := strings.Split(row, l.separator)
	if l.hasQuotedCell(row) {
		r := csv.NewReader(strings.NewReader(row))
		r.Comma = rune(l.separator[0])
		r.LazyQuotes = true
		if unquoted, err := r.Read(); err == nil {
			cells = unquoted
		}
	}
	for i, cell := range cells {
		cells[i] = keptZeros.ReplaceAllString(cell, "$1$2")
	}
	return cells
}

func (l *spreadsheet) hasQuotedCell(row string) bool {
	return strings.HasPrefix(row, `"`) || strings.Contains(row, l.separator+`"`)
}

// isTag is false for three capitals before the first field, which are a title such as TAG.
func (l *spreadsheet) isTag(cell string) bool {
	return tagCell.MatchString(cell) && (l.begun || scan.IsDigit(cell[0]) || cell == "LDR")
}

func (l *spreadsheet) classify(line string) (string, lineRole) {
	_, cells := l.cells(line)
	isField := subfieldColumn(cells) > 0
	if l.inQuotes && !isField { // a missing quotation mark must not swallow the next field
		l.inQuotes = strings.Count(line, `"`)%2 == 0
		return line, continuesField
	}
	l.inQuotes = l.hasQuotedCell(line) && strings.Count(line, `"`)%2 == 1
	filled := slices.IndexFunc(cells, isFilled)
	switch {
	case filled < 0:
		return "", unclaimed
	case !l.begun && strings.HasPrefix(line, "sep="):
		return line, decoration
	case isPlainField(line) || len(cells) == 1:
		return line, unclaimed
	case isField || l.isTag(cells[0]):
		l.begun = true
		return line, startsField
	case idLine.MatchString(cells[0]):
		return cells[0], unclaimed
	case slices.ContainsFunc(cells, startsWithDelimiter): // its tag is missing or mistyped
		return line, startsField
	case !l.begun && len(cells) > l.firstText && !isBlank(cells[l.firstText]): // the columns' titles
		return line, decoration
	}
	return line, notAField
}

// parse writes the row as tagged text, and reads that.
func (l *spreadsheet) parse(t *Reader, f *textField) (Field, error) {
	number, cells := l.cells(f.text)
	if number != "" && number != l.number {
		l.number = number
		f.startsRecord = true
	}
	if !tagCell.MatchString(cells[0]) {
		f.text = cells[0]
		return Field{}, errBadField
	}
	tag := fmt.Sprintf("%03s", cells[0]) // a spreadsheet drops leading zeros
	column := subfieldColumn(cells)
	f.wraps = nil
	f.spaced = l.spaced
	if column == 0 {
		return l.controlField(t, f, tag, cells[1:])
	}
	indicators := strings.ReplaceAll(l.indicators(f, tag, cells[1:column]), " ", "#")
	f.text = tag + " " + indicators + " " + strings.TrimSpace(l.text(f, cells[column:]))
	return t.taggedField(f)
}

// controlField reads a row with no subfields, whose value may stand in any column.
func (l *spreadsheet) controlField(t *Reader, f *textField, tag string, cells []string) (Field, error) {
	f.text = tag
	value := slices.IndexFunc(cells, isFilled)
	if value < 0 || scan.Number(tag) >= 10 {
		return Field{}, errBadField
	}
	f.text += " " + l.text(f, cells[value:])
	return t.taggedField(f)
}

func isFilled(cell string) bool { return !isBlank(cell) }

// indicators reads the cells between a tag and its subfields, and gives two signs.
func (l *spreadsheet) indicators(f *textField, tag string, cells []string) string {
	if len(cells) == 2 {
		first := scan.Indicator(strings.TrimSpace(cells[0]))
		second := scan.Indicator(strings.TrimSpace(cells[1]))
		return string(first) + string(second)
	}
	cell := strings.Join(cells, "")
	if isOneDigit := len(cell) == 1 && scan.IsDigit(cell[0]); !isOneDigit {
		return fmt.Sprintf("%-2s", cell)
	}
	firstIsNeverBlank := l.tables.takesIndicator(tag, 0, '0') && !l.tables.takesIndicator(tag, 0, ' ')
	if firstIsNeverBlank && l.tables.takesIndicator(tag, 1, cell[0]) {
		f.note(f.Line, "lost-zero", message.New("typed.lost-zero", "typed", cell, "indicators", "0"+cell))
		return "0" + cell
	}
	return l.tables.placeIndicator(tag, cell)
}

// text joins the cells of subfields. Any other column may be a private remark, and is left out.
func (l *spreadsheet) text(f *textField, cells []string) string {
	var text strings.Builder
	text.WriteString(cells[0])
	for _, cell := range cells[1:] {
		switch {
		case isBlank(cell):
			continue
		case startsWithDelimiter(cell):
			text.WriteString(cell)
		case cell[0] == ' ' && l.separator != "\t": // the table was typed, with no quotation marks
			text.WriteString(l.separator + cell)
		default:
			f.note(f.Line, "skipped-cell", message.New("typed.skipped-cell", "text", scan.Quote(cell)))
		}
	}
	return text.String()
}
