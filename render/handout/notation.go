package handout

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"kazalka/render/authority"
	"kazalka/render/message"
)

// A notation is what the front matter or a block says of the format and its fields. What it leaves open is empty.
type notation struct {
	dialect   authority.Dialect
	delimiter string // a sign, or "none"
}

func (n *notation) setDialect(name string) (err error) {
	n.dialect, err = authority.ParseDialect(name)
	return err
}

func (n *notation) setDelimiter(sign string) error {
	first, size := utf8.DecodeRuneInString(sign)
	if sign != "" && sign != "none" && (size < len(sign) || unicode.IsDigit(first) || isASCIILetter(first)) {
		return message.New("handout.unknown-delimiter", "name", sign)
	}
	n.delimiter = sign
	return nil
}

// OCLC's delimiter ǂ is a letter to Unicode.
func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// delimiterIn returns what stands before a subfield's code. COMARC's manual prints nothing there.
func (n notation) delimiterIn(d authority.Dialect) string {
	if n.delimiter == "none" || n.delimiter == "" && d == authority.COMARC {
		return ""
	}
	return cmp.Or(n.delimiter, "$")
}

// dialects lists the formats in which a table is looked for, the handout's own first.
func (c *conversion) dialects() []authority.Dialect {
	if c.notation.dialect != "" {
		return []authority.Dialect{c.notation.dialect}
	}
	if c.recordDialects == nil {
		c.recordDialects = c.surveyRecords()
	}
	return c.recordDialects
}

// surveyRecords lists the dialects of the handout's records, the commonest first. A fault is reported later.
func (c *conversion) surveyRecords() []authority.Dialect {
	var dialects []authority.Dialect
	counts := map[authority.Dialect]int{}
	count := func(d authority.Dialect, records int) {
		if counts[d] += records; records > 0 && !slices.Contains(dialects, d) {
			dialects = append(dialects, d)
		}
	}
	for _, node := range c.nodes {
		// Answers do not count, so that a handout and its key print the same tables.
		if fenced, ok := node.(*ast.FencedCodeBlock); ok && !isInside(node, "answer") {
			for _, record := range c.recordsOf(fenced) {
				count(record.Dialect, 1)
			}
		}
	}
	if len(dialects) == 0 && c.Records != nil {
		for _, d := range allDialects {
			count(d, c.Records.Census().Dialects[d])
		}
	}
	if len(dialects) == 0 {
		return []authority.Dialect{authority.COMARC}
	}
	slices.SortStableFunc(dialects, func(a, b authority.Dialect) int { return counts[b] - counts[a] })
	return dialects
}

var allDialects = []authority.Dialect{authority.COMARC, authority.UNIMARC, authority.MARC21}

// recordsOf returns the records of a block, as far as they can be read.
func (c *conversion) recordsOf(fenced *ast.FencedCodeBlock) []*authority.Record {
	b := c.blockOf(fenced)
	if !strings.EqualFold(b.name, "record") {
		return nil
	}
	o, _ := c.recordOptions(b)
	if typed, err := readTyped(b.body, authority.Options{Dialect: o.dialect}); err == nil {
		return append(o.stored, typed.records()...)
	}
	return o.stored
}
