package match

import (
	"context"
	"io"
	"iter"
	"path"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/spreadsheet"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// ListOptions steer the reading and matching of a list. The zero ListOptions detect everything.
type ListOptions struct {
	// Columns name the columns of a table that make a name, by their titles or their numbers from 1.
	Columns  []string
	Kinds    []authority.Entity // if any are given, only records of those kinds can match
	Encoding string             // as for [marc.Reader]
	// Fail, if set, is told of each row that cannot be read. Such a row is kept, and not matched.
	Fail func(*marc.Error)
	// Warn, if set, is told of what was assumed.
	Warn func(*marc.Error)
}

// A List is a user's names, each with its match. It is a [Report].
type List struct {
	matcher   *Matcher
	kinds     []authority.Entity
	rows      []row
	width     int // of the widest row
	separator byte
	header    header
	names     []*listed // each once, in the list's order
	nameOfRow []*listed // nil for a row without one
}

// A listed is one distinct name of a list.
type listed struct {
	outcome
	text string
	rows int
}

// List matches a file with a name on each line, or a table as spreadsheets save it. fileName is for errors.
// If it ends in .csv, a comma may part columns.
func (m *Matcher) List(ctx context.Context, fileName string, data []byte, o ListOptions) (*List, error) {
	r := listReader{List: &List{matcher: m, kinds: o.Kinds}, ListOptions: o, fileName: fileName}
	if err := r.readTable(data); err != nil {
		return nil, &marc.Error{Place: marc.Place{File: fileName}, Kind: "unreadable-list", Err: err}
	}
	return r.List, r.matchRows(ctx)
}

// A listReader fills a List, and tells of its faults.
type listReader struct {
	*List
	ListOptions
	fileName    string
	undecodable map[int]bool // by line
}

func (r *listReader) readTable(data []byte) error {
	if isDocument(data) {
		return message.New("match.not-text")
	}
	decoder := marc.Reader{Encoding: r.Encoding, Language: r.matcher.renderer.Language(), Warn: r.Warn}
	r.undecodable = map[int]bool{}
	text, err := decoder.DecodeText(r.fileName, data, func(fault *marc.Error) {
		r.undecodable[fault.Place.Line] = true
		r.tell(r.Fail, fault.Place.Line, fault.Kind, fault.Err)
	})
	if err != nil {
		return err
	}
	if strings.Contains(text, "\x00") {
		return message.New("match.not-text")
	}
	isTable := len(r.Columns) > 0 || strings.EqualFold(path.Ext(r.fileName), ".csv")
	r.rows, r.separator = readRows(text, isTable, r.Columns)
	if !slices.ContainsFunc(r.rows, func(r row) bool { return !r.isBlank() }) {
		return message.New("match.no-names")
	}
	for _, row := range r.rows {
		r.width = max(r.width, len(row.cells))
	}
	if err := r.findHeader(); err != nil {
		return err
	}
	if !slices.ContainsFunc(r.rows[r.header.row+1:], func(row row) bool { return r.nameIn(row) != "" }) {
		return message.New("match.no-names")
	}
	return nil
}

// isDocument knows a workbook, a PDF and a word processor's file by their first bytes.
func isDocument(data []byte) bool {
	start := string(data[:min(len(data), 8)])
	return slices.ContainsFunc([]string{"PK\x03\x04", "\xd0\xcf\x11\xe0", "%PDF", `{\rtf`}, func(signature string) bool {
		return strings.HasPrefix(start, signature)
	})
}

func (r *listReader) findHeader() error {
	if len(r.Columns) > 0 {
		header, isGuess, err := r.namedHeader(r.Columns)
		r.header = header
		if isGuess {
			r.tell(r.Warn, r.rows[header.row].line, "assumed-titles", message.New("match.assumed-titles"))
		}
		return err
	}
	header, isGuess := r.detectHeader()
	r.header = header
	if below := r.rows[header.row+1:]; isGuess && len(below) > 0 {
		cause := message.New("match.assumed-column", "column", header.columns[0]+1)
		r.tell(r.Warn, below[0].line, "assumed-column", cause)
	}
	return nil
}

func (r *listReader) tell(listener func(*marc.Error), line int, kind string, cause error) {
	if listener != nil {
		listener(&marc.Error{Place: marc.Place{File: r.fileName, Line: line}, Kind: kind, Err: cause})
	}
}

func (r *listReader) matchRows(ctx context.Context) error {
	known := map[string]*listed{}
	r.nameOfRow = make([]*listed, len(r.rows))
	for i := r.header.row + 1; i < len(r.rows); i++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		text := r.nameIn(r.rows[i])
		if !r.isSound(r.rows[i]) || text == "" {
			continue
		}
		if known[text] == nil {
			known[text] = &listed{text: text, outcome: r.matcher.byName(text, r.kinds)}
			r.names = append(r.names, known[text])
		}
		known[text].rows++
		r.nameOfRow[i] = known[text]
	}
	return nil
}

// isSound reports whether a row can be trusted to hold its whole name, and tells of it if not.
func (r *listReader) isSound(row row) bool {
	hasExtraCells := r.header.row != noTitles && row.width() > len(r.rows[r.header.row].cells)
	switch {
	case r.undecodable[row.line]:
	case row.openQuote:
		r.tell(r.Fail, row.line, "open-quote", message.New("match.open-quote"))
	case hasExtraCells:
		r.tell(r.Fail, row.line, "extra-cells", message.New("match.extra-cells", "separator", string(r.separator)))
	default:
		return true
	}
	return false
}

func (l *List) nameIn(r row) string {
	var parts []string
	for _, column := range l.header.columns {
		if cell := r.cell(column); cell != "" {
			parts = append(parts, cell)
		}
	}
	return strings.Join(parts, ", ")
}

// Matches yields the names in the list's order.
func (l *List) Matches() iter.Seq[Match] {
	return func(yield func(Match) bool) {
		for _, name := range l.names {
			if !yield(l.matcher.describe(name.text, name.outcome, name.rows)) {
				return
			}
		}
	}
}

// Count returns how many of the distinct names have a result.
func (l *List) Count(result Result) (count int) {
	for _, name := range l.names {
		if name.result == result {
			count++
		}
	}
	return count
}

// Separator returns the comma or semicolon that parts the user's table, and otherwise 0.
func (l *List) Separator() rune {
	if l.separator == ',' || l.separator == ';' {
		return rune(l.separator)
	}
	return 0
}

// WriteCSV writes the user's rows and columns, with the match after each name.
// A list without titles is given a row of them.
func (l *List) WriteCSV(w io.Writer, messages *message.Catalog, separator rune) error {
	var out *spreadsheet.Writer
	if l.header.row == noTitles {
		titles := make([]string, l.width)
		titles[l.header.columns[0]] = messages.Say("match-column.name")
		out = spreadsheet.NewWriter(w, separator, append(titles, resultTitles(messages)...)...)
	}
	for i := range l.rows {
		cells := l.cellsOf(i, messages)
		if out == nil {
			out = spreadsheet.NewWriter(w, separator, cells...)
		} else if err := out.Row(cells...); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (l *List) cellsOf(i int, messages *message.Catalog) []string {
	cells := make([]string, l.width)
	copy(cells, l.rows[i].cells)
	if name := l.nameOfRow[i]; name != nil {
		return append(cells, resultCells(l.matcher.describe(name.text, name.outcome, name.rows), messages)...)
	}
	added := resultTitles(messages)
	if i != l.header.row {
		clear(added)
	}
	return append(cells, added...)
}
