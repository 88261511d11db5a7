package authority

import "strings"

// A Relation says what a traced heading is to the record's heading, such as
// "earlier-name". Locales give its label and phrases under this name. It is
// empty for no code, an unknown one, "other" and "not applicable".
type Relation string

// A code is a relationship code of $5, or of MARC 21's $w.
type code struct {
	value    string
	relation Relation
	converse string // the code of the return link; empty where the format pairs none
}

var nameCodes = []code{
	{"a", "earlier-name", "b"},
	{"b", "later-name", "a"},
	{"c", "official-name", ""},
	{"d", "acronym", ""},
	{"e", "pseudonym", "f"},
	{"f", "real-name", "e"},
	{"g", "broader-term", "h"},
	{"h", "narrower-term", "g"},
	{"i", "name-in-religion", "m"},
	{"j", "married-name", "k"},
	{"k", "name-before-marriage", "j"},
	{"l", "shared-pseudonym", ""},
	{"m", "secular-name", "i"},
	{"n", "different-rules", ""},
	{"z", "", ""},
}

// laterNameCodes are UNIMARC's and Sudoc's, and not COMARC's.
var laterNameCodes = []code{
	{"o", "attributed-name", ""},
	{"r", "groups", "s"},
	{"s", "grouped-by", "r"},
	{"u", "", ""},
	{"x", "", ""},
}

var workCodes = []code{
	{"xxa", "original-work", ""},
	{"xxb", "larger-work", ""},
	{"xxc", "part-of-work", ""},
	{"xxd", "preceding-work", ""},
	{"xxe", "succeeding-work", ""},
	{"xxf", "derivative-work", ""},
	{"xxg", "accompanying-work", ""},
	{"xxh", "accompanied-work", ""},
	{"xxk", "descriptive-work", ""},
	{"xxl", "described-work", ""},
	{"xxm", "similar-work", ""},
	{"xxz", "", ""},
}

var agentCodes = []code{
	{"xxxc", "descendants", "xxxd"},
	{"xxxd", "progenitors", "xxxc"},
	{"xxxe", "spouse", "xxxe"},
	{"xxxj", "sibling", "xxxj"},
	{"xxxg", "parent", "xxxh"},
	{"xxxh", "child", "xxxg"},
	{"xxxk", "member", "xxxl"},
	{"xxxl", "has-member", "xxxk"},
	{"xxxm", "founder", "xxxn"},
	{"xxxn", "founded", "xxxm"},
	{"xxxp", "subordinate-body", "xxxq"},
	{"xxxq", "larger-body", "xxxp"},
	{"xxxs", "owner", "xxxt"},
	{"xxxt", "owned", "xxxs"},
	{"xxxz", "", ""},
}

var marc21Codes = []code{
	{"a", "earlier-heading", "b"},
	{"b", "later-heading", "a"},
	{"d", "acronym", ""},
	{"f", "musical-composition", ""},
	{"g", "broader-term", "h"},
	{"h", "narrower-term", "g"},
	{"t", "parent-body", ""},
	{"i", "", ""},
	{"n", "", ""},
	{"r", "", ""},
}

// code returns the zero code for a value that the dialect does not know.
func (f *format) code(value string) code {
	for _, c := range f.codes {
		if c.value == value {
			return c
		}
	}
	return code{}
}

// unimarcCode reads the positions of a UNIMARC $5 as one code of the table.
// own and traced are the entities of the record and of the tracing.
func unimarcCode(value string, own, traced Entity) string {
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
		return unimarc.code(code).converse
	}
	return code
}
