package match

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority"
)

// A row is a line of a list, or a row of a table.
type row struct {
	line      int // on which it starts, from 1
	cells     []string
	openQuote bool // a cell opens a quotation that is not closed
}

// noSeparator parts no line, and so reads a table of one column.
const noSeparator = '\n'

// separatorLine is the first line by which a file may tell Excel its separator.
var separatorLine = regexp.MustCompile(`^"?sep=([,;|\t])"?\n`)

// readRows parts text into rows. isTable says that the user has called it one, by its name or by naming columns.
func readRows(text string, isTable bool, columns []string) (rows []row, separator byte) {
	s := rowScanner{text: text, line: 1, quotesSpanLines: true}
	if named := separatorLine.FindStringSubmatch(text); named != nil {
		s.text = text[len(named[0]):]
		s.line++
		s.separator = named[1][0]
	} else {
		s.separator = cmp.Or(separatorOfTitles(text, isTable, columns), separatorOf(text, isTable))
		s.quotesSpanLines = isTable || s.separator != noSeparator
	}
	for s.text != "" {
		rows = append(rows, s.readRow())
	}
	return rows, s.separator
}

// separatorOfTitles returns the character that parts a known title, or one of the user's, from others in the
// first line. It is 0 if there is none.
func separatorOfTitles(text string, isTable bool, columns []string) byte {
	titles := slices.Clone(nameTitles)
	for _, column := range columns {
		if parseName(column).entryWords > 0 { // a number would be found among the data
			titles = append(titles, authority.Fold(column))
		}
	}
	for _, separator := range []byte{'\t', ';', '|', ','} {
		s := rowScanner{text: text, separator: separator}
		first := s.readRow()
		// "Surname, forename" is one title, and "Subject, John" a name.
		isPair := len(first.cells) == 2 && len(columns) == 0
		isSpacedLikeName := !isTable && !first.isParted(separator) // as in "Twain, Mark, author"
		mayBeOneCell := separator == ',' && (isPair || isSpacedLikeName || surnameAndForename(first) != nil)
		if first.width() > 1 && len(columnsTitled(first, titles...)) > 0 && !mayBeOneCell {
			return separator
		}
	}
	return 0
}

// separatorOf returns the character that parts at least half of the first lines, or noSeparator.
// Names have commas and semicolons too, but with a space after them, which no spreadsheet writes.
func separatorOf(text string, isTable bool) byte {
	const sampled = 200 // lines
	separators := []byte{'\t', ';', '|'}
	if isTable || strings.Contains(text, `",`) || strings.Contains(text, `,"`) {
		separators = append(separators, ',')
	}
	best, mostParted := byte(noSeparator), 0
	for _, separator := range separators {
		s := rowScanner{text: text, separator: separator, quotesSpanLines: true}
		lines, parted := 0, 0
		for s.text != "" && lines < sampled {
			r := s.readRow()
			if !r.isBlank() {
				lines++
			}
			if !r.isBlank() && r.isParted(separator) {
				parted++
			}
		}
		if 2*parted >= lines && parted > mostParted {
			best, mostParted = separator, parted
		}
	}
	return best
}

func (r row) isBlank() bool { return strings.TrimSpace(strings.Join(r.cells, "")) == "" }

func (r row) isParted(separator byte) bool {
	for _, cell := range r.cells[1:] {
		if separator == '\t' || !strings.HasPrefix(cell, " ") {
			return true
		}
	}
	return false
}

// width is the number of cells up to the last that is not empty.
func (r row) width() int {
	width := len(r.cells)
	for width > 0 && r.cell(width-1) == "" {
		width--
	}
	return width
}

// cell returns a cell's text on one line, and "" beyond the row's end.
func (r row) cell(column int) string {
	if column >= len(r.cells) {
		return ""
	}
	return singleSpaced(r.cells[column])
}

// A rowScanner reads CSV. Unlike encoding/csv it keeps blank rows, and goes on with the next line after a quotation
// that is not closed.
type rowScanner struct {
	text            string // what is left
	line            int
	separator       byte
	quotesSpanLines bool
}

func (s *rowScanner) readRow() row {
	r := row{line: s.line}
	for {
		cell, isQuoted := s.readQuoted()
		if !isQuoted {
			cell = s.readPlain()
			r.openQuote = r.openQuote || strings.HasPrefix(cell, `"`) && strings.Count(cell, `"`)%2 == 1
		}
		r.cells = append(r.cells, cell)
		endsRow := s.text == "" || s.text[0] == '\n'
		s.text = s.text[min(1, len(s.text)):]
		if endsRow {
			s.line++
			return r
		}
	}
}

func (s *rowScanner) readPlain() string {
	end := strings.IndexAny(s.text, string([]byte{s.separator, '\n'}))
	if end < 0 {
		end = len(s.text)
	}
	cell := s.text[:end]
	s.text = s.text[end:]
	return cell
}

// quotedCell matches a cell in quotation marks, in which two of them stand for one.
var quotedCell = regexp.MustCompile(`^ *"((?:[^"]+|"")*)" *`)

// readQuoted reads a cell, if all of it stands in quotation marks.
func (s *rowScanner) readQuoted() (cell string, isQuoted bool) {
	if !strings.HasPrefix(strings.TrimLeft(s.text, " "), `"`) {
		return "", false
	}
	quoted := quotedCell.FindStringSubmatch(s.text)
	if quoted == nil {
		return "", false
	}
	rest := s.text[len(quoted[0]):]
	lineBreaks := strings.Count(quoted[1], "\n")
	endsCell := rest == "" || rest[0] == '\n' || rest[0] == s.separator
	if !endsCell || lineBreaks > 0 && !s.quotesSpanLines {
		return "", false
	}
	s.text = rest
	s.line += lineBreaks
	return strings.ReplaceAll(quoted[1], `""`, `"`), true
}
