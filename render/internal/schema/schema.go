// Package schema says what the fields of each dialect mean. A tag or a code goes in, and its row of a table comes
// out. The tables are in one data file a dialect, whose notation README.md in this folder explains.
package schema

import (
	_ "embed"
	"strings"
	"sync"
)

var (
	//go:embed comarc.txt
	comarcFile string
	//go:embed unimarc.txt
	unimarcFile string
	//go:embed marc21.txt
	marc21File string
)

var (
	unimarc = sync.OnceValue(func() *Dialect { return mustParse("unimarc", unimarcFile, nil) })
	comarc  = sync.OnceValue(func() *Dialect { return mustParse("comarc", comarcFile, unimarc()) })
	marc21  = sync.OnceValue(func() *Dialect { return mustParse("marc21", marc21File, nil) })
)

// COMARC returns the schema of COMARC/A. What its file leaves open follows UNIMARC/A.
func COMARC() *Dialect { return comarc() }

// UNIMARC returns the schema of UNIMARC/A.
func UNIMARC() *Dialect { return unimarc() }

// MARC21 returns the schema of MARC 21 Authority.
func MARC21() *Dialect { return marc21() }

// All returns COMARC, UNIMARC and MARC 21, in that order.
func All() [3]*Dialect { return [...]*Dialect{comarc(), unimarc(), marc21()} }

// Named returns the dialect "comarc", "unimarc" or "marc21", and nil for any other name.
func Named(name string) *Dialect {
	switch name {
	case "comarc":
		return comarc()
	case "unimarc":
		return unimarc()
	case "marc21":
		return marc21()
	}
	return nil
}

// A Dialect is the schema of one format. Do not change it.
type Dialect struct {
	Name  string // as in "marc21"
	Title string // as in "MARC 21"

	Fields []*Field // in the order of their tags
	Codes  []*Code  // of relationships, in the order of the format's list

	HeadingBlock byte            // the first digit of a heading's tag
	Statuses     map[byte]string // "deleted" or "split", by the code of the leader or label
	TypeAt       Position        // where the type of record is coded
	Types        map[byte]string // "established", "reference" or "explanatory", by that code
	Scripts      []string        // the codes of scripts; empty if the list is not known

	ThesaurusAt Position // where the subject system is coded; its Tag is empty if nowhere
	NoThesaurus string   // the codes there that name none
	ThesaurusIn Place    // where it is named otherwise

	RelationSubfield rune // it holds the relationship code of a tracing
	Usage            Usage

	fields         [1000]*Field
	blocks         [10]*Field
	codes          map[string]*Code
	designators    map[string]*Code
	leadIns        map[string][]string
	listLanguages  map[string]string
	events         map[rune]Event
	controlled     map[string]*Controlled
	thesauri       map[string]string
	inAccessPoints [codeCount]bool
	places         [meaningCount][]Place

	// The rows of fields are built from these.
	sharesTags  bool
	kinds       map[string]*Kind
	codeLists   map[string]CodeList
	sources     map[string]Source
	accessPoint [codeCount]Meaning
}

// A Position is one character of a control field, or of the leader, whose Tag is "LDR".
type Position struct {
	Tag    string
	Offset int
}

// A Place is a subfield of a field, or with the Code 0 the value of a control field.
type Place struct {
	Tag  string
	Code rune
}

// Field returns the row of a tag, or nil if the dialect does not define it.
func (d *Dialect) Field(tag string) *Field {
	if n := tagNumber(tag); n >= 0 {
		return d.fields[n]
	}
	return nil
}

// Fallback returns the row, such as 4XX, by which an undefined tag of that block is read, or nil.
func (d *Dialect) Fallback(tag string) *Field {
	if n := tagNumber(tag); n >= 0 {
		return d.blocks[n/100]
	}
	return nil
}

// Places lists where the rows of the dialect name a meaning, in the order of their tags.
func (d *Dialect) Places(m Meaning) []Place { return d.places[m] }

// HasInAccessPoints reports whether any access point of the dialect lists the subfield.
func (d *Dialect) HasInAccessPoints(code rune) bool {
	return code >= 0 && code < codeCount && d.inAccessPoints[code]
}

// ListLanguage returns the BCP 47 tag of a list of headings, such as "lcgft" or "indicator 6", or "".
func (d *Dialect) ListLanguage(list string) string { return d.listLanguages[list] }

// Embeds reports whether a $1 opens an embedded field in the dialect.
func (d *Dialect) Embeds() bool { return d.accessPoint['1'] == Embedded }

// tagNumber is -1 for a tag that is not three digits.
func tagNumber(tag string) int {
	if len(tag) != 3 {
		return -1
	}
	n := 0
	for _, digit := range []byte(tag) {
		if digit < '0' || digit > '9' {
			return -1
		}
		n = n*10 + int(digit-'0')
	}
	return n
}

// IsLocal reports whether a tag is left to each library: it has a 9 or a letter, and the dialect does not define it.
func (d *Dialect) IsLocal(tag string) bool {
	n := tagNumber(tag)
	return n < 0 || d.fields[n] == nil && strings.Contains(tag, "9")
}
