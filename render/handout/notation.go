package handout

import (
	"cmp"
	"slices"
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
	if sign != "" && sign != "none" && !isSign(sign) {
		return message.New("handout.unknown-delimiter", "name", sign)
	}
	n.delimiter = sign
	return nil
}

// isSign reports whether a text is one character that cannot be taken for a subfield's code.
// Letters beyond ASCII are allowed, since OCLC's delimiter ǂ is a letter to Unicode.
func isSign(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	isASCIILetter := first < utf8.RuneSelf && unicode.IsLetter(first)
	return size == len(text) && !unicode.IsDigit(first) && !isASCIILetter
}

// delimiterIn returns what stands before a subfield's code. COMARC's manual prints nothing there.
func (n notation) delimiterIn(d authority.Dialect) string {
	switch {
	case n.delimiter == "none":
		return ""
	case d == authority.COMARC:
		return n.delimiter
	}
	return cmp.Or(n.delimiter, "$")
}

// findDialects lists the dialect that the front matter names, or else those of the document's
// records, the commonest first. With no records it lists those of the file, or else COMARC.
func (c *conversion) findDialects() []authority.Dialect {
	if c.notation.dialect != "" {
		return []authority.Dialect{c.notation.dialect}
	}
	var dialects []authority.Dialect
	counts := map[authority.Dialect]int{}
	count := func(d authority.Dialect, records int) {
		counts[d] += records
		if records > 0 && !slices.Contains(dialects, d) {
			dialects = append(dialects, d)
		}
	}
	for _, node := range descendants(c.root) {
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

// recordsOf returns the records of a block, as far as they can be read. Printing the block reports any fault.
func (c *conversion) recordsOf(fenced *ast.FencedCodeBlock) []*authority.Record {
	b := c.blockOf(fenced)
	if b.name != "record" {
		return nil
	}
	o, _ := c.recordOptions(b)
	if typed, err := readTyped(b.body, authority.Options{Dialect: o.dialect}); err == nil {
		return append(o.stored, typed.records()...)
	}
	return o.stored
}
