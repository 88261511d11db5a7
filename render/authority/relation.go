package authority

import "strings"

// A Relation says what a traced heading is to the record's heading, such as
// "earlier-name". Locales give its label and phrases under this name. It is
// empty for no code, an unknown one, "other" and "not applicable".
type Relation string

// A Code is a relationship code of $5, or of MARC 21's $w.
type Code struct {
	Code     string
	Relation Relation

	converse string // the code of the return link; empty where the format pairs none
	kin      Kin
}

// A Kin places one record against another in a history or a hierarchy.
type Kin int8

// Each kin says what the linked record is. Its negative is its converse, and
// the zero Kin is any other relation.
const (
	Earlier     Kin = 1
	Later       Kin = -Earlier
	Broader     Kin = 2
	Narrower    Kin = -Broader
	Parent      Kin = 3 // body
	Subordinate Kin = -Parent
)

var nameCodes = []Code{
	{"a", "earlier-name", "b", Earlier},
	{"b", "later-name", "a", Later},
	{"c", "official-name", "", 0},
	{"d", "acronym", "", 0},
	{"e", "pseudonym", "f", 0},
	{"f", "real-name", "e", 0},
	{"g", "broader-term", "h", Broader},
	{"h", "narrower-term", "g", Narrower},
	{"i", "name-in-religion", "m", 0},
	{"j", "married-name", "k", 0},
	{"k", "name-before-marriage", "j", 0},
	{"l", "shared-pseudonym", "", 0},
	{"m", "secular-name", "i", 0},
	{"n", "different-rules", "", 0},
	{"z", "", "", 0},
}

// laterNameCodes are UNIMARC's and Sudoc's, and not COMARC's.
var laterNameCodes = []Code{
	{"o", "attributed-name", "", 0},
	{"r", "groups", "s", 0},
	{"s", "grouped-by", "r", 0},
	{"u", "", "", 0},
	{"x", "", "", 0},
}

var workCodes = []Code{
	{"xxa", "original-work", "", 0},
	{"xxb", "larger-work", "", 0},
	{"xxc", "part-of-work", "", 0},
	{"xxd", "preceding-work", "", 0},
	{"xxe", "succeeding-work", "", 0},
	{"xxf", "derivative-work", "", 0},
	{"xxg", "accompanying-work", "", 0},
	{"xxh", "accompanied-work", "", 0},
	{"xxk", "descriptive-work", "", 0},
	{"xxl", "described-work", "", 0},
	{"xxm", "similar-work", "", 0},
	{"xxz", "", "", 0},
}

var agentCodes = []Code{
	{"xxxc", "descendants", "xxxd", 0},
	{"xxxd", "progenitors", "xxxc", 0},
	{"xxxe", "spouse", "xxxe", 0},
	{"xxxj", "sibling", "xxxj", 0},
	{"xxxg", "parent", "xxxh", 0},
	{"xxxh", "child", "xxxg", 0},
	{"xxxk", "member", "xxxl", 0},
	{"xxxl", "has-member", "xxxk", 0},
	{"xxxm", "founder", "xxxn", 0},
	{"xxxn", "founded", "xxxm", 0},
	{"xxxp", "subordinate-body", "xxxq", Subordinate},
	{"xxxq", "larger-body", "xxxp", Parent},
	{"xxxs", "owner", "xxxt", 0},
	{"xxxt", "owned", "xxxs", 0},
	{"xxxz", "", "", 0},
}

var marc21Codes = []Code{
	{"a", "earlier-heading", "b", Earlier},
	{"b", "later-heading", "a", Later},
	{"d", "acronym", "", 0},
	{"f", "musical-composition", "", 0},
	{"g", "broader-term", "h", Broader},
	{"h", "narrower-term", "g", Narrower},
	{"t", "parent-body", "", Parent},
	{"i", "", "", 0},
	{"n", "", "", 0},
	{"r", "", "", 0},
}

// designators are the RDA terms of MARC 21's $i, and the GND codes of its $4,
// that place a record in a history or a hierarchy.
var designators = map[string]Kin{
	"predecessor": Earlier, "predecessor of split": Earlier, "component of merger": Earlier, "vorg": Earlier,
	"successor": Later, "product of split": Later, "product of merger": Later, "nach": Later,
	"hierarchical superior": Parent, "adue": Parent, "hierarchical subordinate": Subordinate,
	"obal": Broader, "obge": Broader, "obin": Broader, "obpa": Broader,
}

// Codes lists a dialect's relationship codes in the order of its manual.
func Codes(d Dialect) []Code {
	if f := formatOf(d); f != nil {
		return append([]Code(nil), f.codes...)
	}
	return nil
}

func (f *format) code(code string) (c Code, known bool) {
	for _, c := range f.codes {
		if c.Code == code {
			return c, true
		}
	}
	return Code{}, false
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
		c, _ := unimarc.code(code)
		return c.converse
	}
	return code
}
