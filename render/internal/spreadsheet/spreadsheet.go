// Package spreadsheet takes rows of text, and writes a CSV file in which Excel
// and LibreOffice show each cell as the text that it is.
//
// CSV cannot say that a cell is text, and a spreadsheet ignores quotation marks
// when it guesses. So a cell that would become a number or a date ends in a tab,
// which is not seen, and one that would become a formula starts with an apostrophe.
package spreadsheet

import (
	"bufio"
	"cmp"
	"io"
	"regexp"
	"strings"
	"unicode"
)

// Without this mark at its start, Excel reads a file in the computer's old code page.
const byteOrderMark = "\uFEFF"

// A Writer writes one table. Call Flush after the last row.
type Writer struct {
	out       *bufio.Writer
	separator string
}

// NewWriter starts a table with its row of titles. separator stands between cells, and 0 means a comma.
func NewWriter(w io.Writer, separator rune, titles ...string) *Writer {
	table := &Writer{out: bufio.NewWriter(w), separator: string(cmp.Or(separator, ','))}
	// A fault here comes again with the next row, and with Flush.
	_, _ = table.out.WriteString(byteOrderMark)
	_ = table.Row(titles...)
	return table
}

// Row writes a row.
func (w *Writer) Row(cells ...string) error {
	written := make([]string, len(cells))
	for i, cell := range cells {
		written[i] = quoted(asText(cell))
	}
	_, err := w.out.WriteString(strings.Join(written, w.separator) + "\r\n")
	return err
}

// Flush writes what is still held, and returns the first fault of any write.
func (w *Writer) Flush() error { return w.out.Flush() }

// quoted guards a cell against every usual separator, since LibreOffice parts a row at all three at once.
// encoding/csv would guard it only against the one in use.
func quoted(cell string) string {
	if !strings.ContainsAny(cell, ",;\t\"\r\n") {
		return cell
	}
	return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
}

// Join puts several values into one cell. It uses no line breaks, so that a row stays one line high.
func Join(values []string) string { return strings.Join(values, " | ") }

func asText(cell string) string {
	cell = strings.Map(withoutControl, cell)
	cell = disarmFormulas(cell)
	if becomesValue(strings.TrimSpace(cell)) && !strings.HasSuffix(cell, "\t") {
		return cell + "\t"
	}
	return cell
}

// withoutControl replaces the characters that a terminal would obey.
func withoutControl(r rune) rune {
	if unicode.IsControl(r) && r != '\t' && r != '\n' && r != '\r' {
		return unicode.ReplacementChar
	}
	return r
}

// The signs that start a formula. East Asian versions of Excel also take the wide ones.
const formulaSigns = "=+-@＝＋－＠"

// innerFormula finds an equals sign that starts a cell if the row is parted at another separator than ours.
var innerFormula = regexp.MustCompile(`([,;\t\r\n]"*)=`)

func disarmFormulas(cell string) string {
	if strings.Contains(cell, "=") {
		cell = innerFormula.ReplaceAllString(cell, "$1 =")
	}
	if strings.IndexAny(strings.TrimSpace(cell), formulaSigns) == 0 {
		return "'" + cell
	}
	return cell
}

var (
	// Excel shows a longer number as 1.23457E+11.
	smallNumber = regexp.MustCompile(`^(0|[1-9]\d{0,10})$`)
	// Such as 007, 1-2, 12:30, (5), 50% and 1E5.
	numberLike = regexp.MustCompile(`^[^\pL\d']*\d(\PL*|[\d.,]*[eE][+-]?\d+)$`)
	// Such as May 1968 and 1. maj. The word may name a month in the language of the computer.
	dateLike = regexp.MustCompile(`^(\d{1,2}[ ./-]*\pL{3,}([ ./-]*\d{2,4})?|\pL{3,}[ ./-]*\d{1,4}(,? \d{2,4})?)$`)
)

// becomesValue reports whether a spreadsheet may turn the text into a value that reads differently.
func becomesValue(text string) bool {
	if strings.EqualFold(text, "true") || strings.EqualFold(text, "false") {
		return true
	}
	if !strings.ContainsAny(text, "0123456789") || smallNumber.MatchString(text) {
		return false
	}
	return numberLike.MatchString(text) || dateLike.MatchString(text)
}
