package authority

import (
	"strings"

	"kazalka/render/internal/schema"
)

// A Relation says what a traced heading is to the record's heading, such as
// "earlier-name". Locales give its label and phrases under this name. It is
// empty for no code, an unknown one, "other" and "not applicable".
type Relation string

// unimarcCode reads the positions of a UNIMARC $5 as one code of the table.
// own and traced are the entities of the record and of the tracing.
func unimarcCode(value string, own, traced Entity) string {
	if value = strings.TrimRight(value, " "); value == "" {
		return ""
	}
	code := "x"
	for i := range min(len(value), 4) {
		c := value[i]
		if i == 1 || strings.IndexByte("x| #", c) >= 0 || c == 'z' && code != "x" {
			continue
		}
		if code = "xxx"[:i] + string(c); c != 'z' {
			break
		}
	}
	if len(value) == 3 && len(code) == 3 && own.isAgent() && traced.isAgent() {
		code = "x" + code // Sudoc writes agent codes with two x
	}
	// Agencies read these three pairs in opposite directions. A person has no
	// members, founder or owner, which settles the direction.
	backwards := ""
	switch {
	case traced == Person && own != Person:
		backwards = "lnt"
	case own == Person && traced != Person:
		backwards = "kms"
	}
	if len(code) == 4 && strings.IndexByte(backwards, code[3]) >= 0 {
		return schema.UNIMARC().Code(code).Converse
	}
	return code
}
