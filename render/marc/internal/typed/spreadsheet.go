package typed

import (
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// spreadsheet is a table of tag, indicators and subfields, as a spreadsheet saves it:
//
//	210;02;$aGoriški muzej$cNova Gorica
//	410;02;"$a""GM"" ; muzej"
//	;;
//
// The indicators may have a column each, and so may the subfields.
type spreadsheet struct {
	tables    tables
	separator string
	numbered  bool // a column with the record's number stands before the tags
	padded    bool // a space follows each separator
	firstText int  // the column of the subfields, counted from that of the tags
	spaced    bool
	inQuotes  bool // a cell goes on in the next line
	begun     bool
	number    string // of the latest row's record
}

var (
	tagCell       = regexp.MustCompile(`^(?:\d{1,3}|LDR|[A-Z]{3})$`)
	paddedRow     = regexp.MustCompile(`^\w{3}(?:[,;] \S{0,2}){1,2}[,;] "?[$‡ǂ|]`)
	indicatorCell = regexp.MustCompile(`^(?:` + indicatorSign + `|[ |]){0,2}$|^[a-z]{2}$`)
	subfieldCell  = regexp.MustCompile(`^\s*(?:\$\$|[$‡ǂ|])[\pL\d\x{fffd}]|^(?:\d\S* )*a\p{Lu}`)
)

func recogniseSpreadsheet(s *sample) layout {
	for _, separator := range []string{";", ",", "\t"} {
		for _, numbered := range []bool{false, true} {
			l := &spreadsheet{tables: s.tables, separator: separator, numbered: numbered}
			l.padded = separator != "\t" && s.has(paddedRow)
			if l.fits(s) {
				return l
			}
		}
	}
	return nil
}

// fits reports whether the sample is such a table, and finds its columns.
func (l *spreadsheet) fits(s *sample) bool {
	var rowsByColumn [4]int
	var rows, spaced int
	var quoted, bare bool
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
		rowsByColumn[column]++
		quoted = quoted || strings.Contains(line, l.separator+`"`)
		bare = bare || !startsWithDelimiter(cells[column])
		if startsWithDelimiter(cells[column]) && startsWithSpacedCode(strings.TrimLeft(cells[column], "$‡ǂ|")) {
			spaced++
		}
	}
	l.firstText = slices.Index(rowsByColumn[:], slices.Max(rowsByColumn[:]))
	l.spaced = 2*spaced > rows
	// Catalogues' tables and the manual's are copied with tabs too, and never with quotation marks.
	copiedTable := l.separator == "\t" && !quoted && (l.spaced || bare || l.firstText == 1)
	return rows > s.tagged && !copiedTable
}

// subfieldColumn returns where the subfields start in a row of a data field, and otherwise 0.
func subfieldColumn(cells []string) int {
	if len(cells) == 0 || !tagCell.MatchString(cells[0]) {
		return 0
	}
	for column := 1; column < min(len(cells), 4); column++ {
		if subfieldCell.MatchString(cells[column]) {
			return column
		} else if !indicatorCell.MatchString(cells[column]) {
			break
		}
	}
	return 0
}

// cells splits a row. The record's number, if the table has one, is returned apart.
func (l *spreadsheet) cells(row string) (number string, cells []string) {
	if l.padded {
		row = strings.ReplaceAll(row, l.separator+` "`, l.separator+`"`)
	}
	cells = strings.Split(row, l.separator)
	if strings.Contains(row, l.separator+`"`) || strings.HasPrefix(row, `"`) {
		r := csv.NewReader(strings.NewReader(row))
		r.Comma = rune(l.separator[0])
		r.LazyQuotes = true
		if unquoted, err := r.Read(); err == nil {
			cells = unquoted
		}
	}
	if l.numbered && len(cells) > 1 {
		number, cells = cells[0], cells[1:]
	}
	for i := range min(len(cells), 4) {
		if l.padded && (i < 3 || len(cells[2]) < 2) {
			cells[i] = strings.TrimPrefix(cells[i], " ")
		}
		// People keep a leading zero by '02 or ="02".
		if plain := strings.Trim(cells[i], `'="`); plain != "" && len(plain) <= 3 && scan.Number(plain) >= 0 {
			cells[i] = plain
		}
	}
	cells[0] = strings.TrimSpace(cells[0])
	return number, cells
}

func (l *spreadsheet) classify(line string) (string, lineRole) {
	_, cells := l.cells(line)
	isField := subfieldColumn(cells) > 0
	if l.inQuotes && !isField { // a missing quotation mark must not swallow the next field
		l.inQuotes = strings.Count(line, `"`)%2 == 0
		return line, continuesField
	}
	l.inQuotes = strings.Contains(line, l.separator+`"`) && strings.Count(line, `"`)%2 == 1
	filled := slices.IndexFunc(cells, isFilled)
	switch {
	case filled < 0:
		return "", unclaimed
	case !l.begun && strings.HasPrefix(line, "sep="):
		return line, decoration
	case isPlainField(line) || len(cells) == 1:
		return line, unclaimed
	case isField || tagCell.MatchString(cells[0]) && (l.begun || scan.IsDigit(cells[0][0]) || cells[0] == "LDR"):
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

func (l *spreadsheet) indicators(f *textField, tag string, cells []string) string {
	if len(cells) == 2 {
		return string(scan.Indicator(strings.TrimSpace(cells[0]))) + string(scan.Indicator(strings.TrimSpace(cells[1])))
	}
	cell := strings.Join(cells, "")
	switch {
	case utf8.RuneCountInString(cell) != 1 || !scan.IsDigit(cell[0]):
		return fmt.Sprintf("%-2s", cell)
	case l.tables.takesIndicator(tag, 1, cell[0]) && l.tables.takesIndicator(tag, 0, '0') && !l.tables.takesIndicator(tag, 0, ' '):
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
