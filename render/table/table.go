// Package table takes records or the findings of a check, and writes them as a
// CSV table with translated titles, which a spreadsheet opens by a double click.
//
// Each function takes the separator that stands between cells. Excel knows only
// that of the computer's regional settings, which [Separator] guesses.
package table

import "strings"

// Separator returns the separator that spreadsheets expect where the language of a locale, such as "sl", is used.
// For English and for an empty tag it is a comma. The other languages have a decimal comma, and so a semicolon.
func Separator(tag string) rune {
	language, _, _ := strings.Cut(tag, "-")
	if language == "" || strings.EqualFold(language, "en") {
		return ','
	}
	return ';'
}
