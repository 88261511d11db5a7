package typed

import (
	"maps"
	"regexp"
	"strings"
	"unicode"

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
	imprint = regexp.MustCompile(`^(?:©|COMARC/[A-Z]\b|\d{3} ?[-–] ?\d{1,2}$)[^$‡ǂ|]*$`)
	// awaitsNumber is the end of a line after which a number is part of the field.
	awaitsNumber = regexp.MustCompile(`(?:\S-|[$‡ǂ|]\w|\s(?:br|št|no|str|pp?|vol)\.)\s*$`)
)

// lessPageNumber is what stays the same in a running head from page to page.
func lessPageNumber(line string) string { return strings.Trim(line, "0123456789 \t\f") }

// countAtPageBreaks says how often each line, less its number, stands at a page
// break. One that does so more than once is a running head.
func countAtPageBreaks(head string) map[string]int {
	counts := map[string]int{}
	above := "" // the last line, if it is no field and has not been counted
	afterNumber := false
	for line := range headLines(head) {
		text := strings.TrimSpace(line)
		if text == "" {
			continue
		}
		isCommonField := isPlainField(line) || isSimpleControl(line)
		isNumber := !isCommonField && pageNumber.MatchString(text)
		uncounted := ""
		switch {
		case isNumber:
			counts[lessPageNumber(above)]++
		case isCommonField || fieldLike.MatchString(text): // it is no running head
		case afterNumber || line[0] == '\f' || numberedHeading.MatchString(text):
			counts[lessPageNumber(text)]++
		default:
			uncounted = text
		}
		above = uncounted
		afterNumber = isNumber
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
	isBesideNumber := j.atPageBreaks[lessPageNumber(line)] > 0 && unicode.IsUpper(firstRune(line))
	looksLikeHead := isBesideNumber || numberedHeading.MatchString(line) || imprint.MatchString(line)
	return looksLikeHead && !j.mayBeWrapped()
}

// isLoneNumber reports whether a line of three digits is a page's number, and not a field with
// nothing but its tag. That is so if no format has the tag, or if it cannot follow the open field.
func (j *joiner) isLoneNumber(line string) bool {
	number := strings.TrimSpace(line)
	if len(number) != 3 || scan.Number(number) < 100 {
		return false
	}
	comesTooLate := j.open.text != "" && scan.IsDigit(j.open.text[0]) && number[0] < j.open.text[0]
	return !j.tables.defines(number) || comesTooLate && !j.tables.isHeading(number)
}
