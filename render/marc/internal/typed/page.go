package typed

import (
	"regexp"
	"strings"
)

// Text that is copied from a PDF has the numbers and running heads of its pages between the fields.

var (
	// manualHeading is the running head or foot of the COMARC manual.
	manualHeading = regexp.MustCompile(`^(?:\d{3} (?:COMARC/[A-Z]$|- \d+ ©)|COMARC/[A-Z] \d{3}$)`)
	pageNumber    = regexp.MustCompile(`^(?:\d{1,3}|[-–—\[] ?\d{1,4} ?[-–—\]]|\d{1,3} ?/ ?\d{1,3}|` +
		`(?i:page|stran|strana|stranica|faqe|faqja|страна|страница) \d{1,4}(?: ?(?:/|\pL{1,3}) ?\d{1,4})?)$`)
	// numberedHeading is a running head with the page's number at one end.
	numberedHeading = regexp.MustCompile(`^(?:\d{1,2}\s+\p{Lu}\pL[^$‡ǂ|]*|\p{Lu}\pL[^$‡ǂ|]*\s\d{1,3})$`)
	awaitsNumber    = regexp.MustCompile(`(?:\S-|[$‡ǂ|]\w|\s(?:br|št|no|str|pp?|vol)\.)\s*$`)
)

// lessPageNumber is what stays the same in a running head from page to page.
func lessPageNumber(line string) string { return strings.Trim(line, "0123456789 \t\f") }

// findRunningHeads returns the lines that stand at a page break more than once, less their numbers.
func findRunningHeads(head string) map[string]bool {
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
	heads := map[string]bool{}
	for line, count := range counts {
		if count > 1 && line != "" && !strings.ContainsAny(line, "$‡ǂ|") {
			heads[line] = true
		}
	}
	return heads
}

// isPageFurniture reports whether a line, which starts no field, is a page's number or running head.
func (j *joiner) isPageFurniture(line string) bool {
	switch {
	case manualHeading.MatchString(line), j.runningHeads[lessPageNumber(line)]:
		return true
	case pageNumber.MatchString(line):
		return !awaitsNumber.MatchString(j.lastLine)
	}
	return numberedHeading.MatchString(line) && !j.mayBeWrapped()
}

// isLoneNumber reports whether a line of three digits is rather a page's number than a field with nothing but its tag.
func (j *joiner) isLoneNumber(line string) bool {
	line = strings.TrimSpace(line)
	return len(line) == 3 && line[0] != '0' && pageNumber.MatchString(line) && !j.tables.defines(line)
}
