package typed

import "regexp"

// Manuals and exercises number their examples. Each number starts a record.

const exampleLabel = `(?:(?i:example|exemple|ex|primer|primjer|пример|zgled)\.? ?\d{1,3}[.:)]?|\d{1,3}\\?[.)])`

var (
	// exampleNumber is a line with nothing else on it.
	exampleNumber = regexp.MustCompile(`^[#*\s]*` + exampleLabel + `[\\*\s]*$`)
	// numberedLine gives what follows the number, and after the star with which the COMARC manual marks some examples.
	numberedLine = regexp.MustCompile(`^` + exampleLabel + `\s*(?:\\?\*\s*)??((?:\*\*|<\w+>)?\d{3}.*)$`)
	// numberedTag is a number, a space and a tag, which is meant as a field whatever follows.
	numberedTag = regexp.MustCompile(`^\d{1,3}[.)]\s+(?:\\?\*\s+)?\d{3}\s`)
)

// cutExampleNumber returns the field that stands after an example's number. Any other line is returned as it is.
func cutExampleNumber(line string) (field string, ok bool) {
	m := numberedLine.FindStringSubmatch(line)
	if m == nil {
		return line, false
	}
	field = tidy(m[1])
	_, isDelimited := cutDelimited(field)
	if isDelimited || isBare(field) || numberedTag.MatchString(line) {
		return field, true
	}
	return line, false
}
