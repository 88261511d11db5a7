package typed

import (
	"maps"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/marc/internal/scan"
)

// Text that is copied from a PDF has the numbers and running heads of its pages between the fields.

var (
	// manualHeading is the running head or foot of the COMARC manual.
	manualHeading = regexp.MustCompile(`^(?:\d{3} (?:COMARC/[A-Z]$|- \d+ ©)|COMARC/[A-Z] \d{3}$)`)
	pageNumber    = regexp.MustCompile(`^(?:\d{1,3}|[-–—\[] ?\d{1,4} ?[-–—\]]|\d{1,3} ?/ ?\d{1,3}|` +
		`(?i:page|stran|strana|stranica|faqe|faqja|страна|страница) \d{1,4}(?: ?(?:/|\pL{1,3}) ?\d{1,4})?)$`)
	// numberedHeading is a running head with the page's number at one end.
	numberedHeading = regexp.MustCompile(`^(?:\d{1,2}\s+\p{Lu}\pL[^$‡ǂ|]*|\p{Lu}\pL[^$‡ǂ|]*\s\d{1,3})$`)
	// imprint is a foot with a copyright, or a head with the manual's name or a page such as 200-3.
	imprint      = regexp.MustCompile(`^(?:©|COMARC/[A-Z]\b|\d{3} ?[-–] ?\d{1,2}$)[^$‡ǂ|]*$`)
	awaitsNumber = regexp.MustCompile(`(?:\S-|[$‡ǂ|]\w|\s(?:br|št|no|str|pp?|vol)\.)\s*$`)
)

// lessPageNumber is what stays the same in a running head from page to page.
func lessPageNumber(line string) string { return strings.Trim(line, "0123456789 \t\f") }

// countAtPageBreaks says how often each line, less its number, stands at a page
// break. One that does so more than once is a running head.
func countAtPageBreaks(head string) map[string]int {
	counts := map[string]int{}
	previous, afterNumber := "", false
	for line := range headLines(head) {
		_, _, plain := cutPlain(line)
		if plain || isSimpleControl(line) {
			previous, afterNumber = "", false
			continue
		}
		text := strings.TrimSpace(line)
		isNumber := pageNumber.MatchString(text)
		switch {
		case text == "":
			continue
		case isNumber:
			counts[lessPageNumber(previous)]++
			text = ""
		case fieldLike.MatchString(text):
			text = ""
		case afterNumber || line[0] == '\f' || numberedHeading.MatchString(text):
			counts[lessPageNumber(text)]++
			text = ""
		}
		previous, afterNumber = text, isNumber
	}
	maps.DeleteFunc(counts, func(line string, _ int) bool { return line == "" || strings.ContainsAny(line, "$‡ǂ|") })
	return counts
}

func (j *joiner) isRunningHead(line string) bool {
	return manualHeading.MatchString(line) || j.atPageBreaks[lessPageNumber(line)] > 1
}

// isPageFurniture reports whether a line, which starts no field, is a page's number or running head.
func (j *joiner) isPageFurniture(line string) bool {
	switch {
	case j.isRunningHead(line), j.pageBreak && imprint.MatchString(line):
		return true
	case pageNumber.MatchString(line):
		return !awaitsNumber.MatchString(j.lastLineEnd())
	}
	first, _ := utf8.DecodeRuneInString(line)
	besideNumber := j.atPageBreaks[lessPageNumber(line)] > 0 && unicode.IsUpper(first)
	return (besideNumber || numberedHeading.MatchString(line) || imprint.MatchString(line)) && !j.mayBeWrapped()
}

// isLoneNumber reports whether three digits are a page's number, and not a field with
// nothing but its tag. They are no tag then, or one that cannot follow the open field.
func (j *joiner) isLoneNumber(line string) bool {
	if line = strings.TrimSpace(line); len(line) != 3 || scan.Number(line) < 100 {
		return false
	}
	isHeading := j.tables.any(line, func(row *schema.Field) bool { return row.Role == schema.Heading })
	comesTooLate := j.open.text != "" && scan.IsDigit(j.open.text[0]) && line[0] < j.open.text[0]
	return !j.tables.defines(line) || comesTooLate && !isHeading
}
