package typed

import (
	"slices"
	"strings"

	"kazalka/render/internal/schema"
)

// tables are the dialects that a text may be in. Its headings' tags tell MARC 21
// from the other two, which are not told apart here.
type tables []*schema.Dialect

// any reports whether the tag's row passes the test in any of the dialects.
func (t tables) any(tag string, test func(*schema.Field) bool) bool {
	return slices.ContainsFunc(t, func(d *schema.Dialect) bool {
		row := d.Field(tag)
		return row != nil && test(row)
	})
}

func (t tables) defines(tag string) bool { return t.any(tag, func(*schema.Field) bool { return true }) }

func (t tables) isMARC21() bool { return t[0] == schema.MARC21() }

func (t tables) lists(tag string, code rune) bool {
	return t.any(tag, func(row *schema.Field) bool { return row.Subfield(code) != nil })
}

func (t tables) isAccessPoint(tag string) bool {
	return t.any(tag, func(row *schema.Field) bool { return row.Role.IsAccessPoint() })
}

// takesIndicator reports whether the first (0) or second (1) indicator is known to take the value.
func (t tables) takesIndicator(tag string, position int, value byte) bool {
	return t.any(tag, func(row *schema.Field) bool {
		return strings.IndexByte(row.Indicators[position], value) >= 0 || position == 1 && row.NonFiling
	})
}

// placeIndicator returns both indicators, where a copy has kept only the one that is not blank.
func (t tables) placeIndicator(tag, indicator string) string {
	if !t.takesIndicator(tag, 0, indicator[0]) && t.takesIndicator(tag, 1, indicator[0]) {
		return " " + indicator
	}
	return indicator + " "
}

func unimarcTables() tables { return tables{schema.COMARC(), schema.UNIMARC()} }

func allTables() tables {
	all := schema.All()
	return all[:]
}

// isUNIMARCHeading reports whether a tag is a heading in UNIMARC, and nothing in MARC 21.
func isUNIMARCHeading(tag string) bool {
	row := schema.UNIMARC().Field(tag)
	return row != nil && row.Role == schema.Heading && schema.MARC21().Field(tag) == nil
}

// isPrivate reports whether a tag of three digits is local, or private in any dialect.
func isPrivate(tag string) bool {
	all := allTables()
	if !all.defines(tag) {
		return all[0].IsLocal(tag)
	}
	return all.any(tag, func(row *schema.Field) bool { return !row.Public })
}

// isNote reports whether a tag is in a block where some dialect keeps prose.
func isNote(tag string) bool {
	return strings.HasPrefix(tag, "3") || strings.HasPrefix(tag, "6") || strings.HasPrefix(tag, "8")
}

func (t tables) isHeading(tag string) bool {
	return t.any(tag, func(row *schema.Field) bool { return row.Role == schema.Heading })
}

// tablesOfTags returns MARC 21 for a text that has a 1XX and no heading of UNIMARC, and otherwise the other two.
func tablesOfTags(tags []string) tables {
	isMARC21Heading := func(tag string) bool { return len(tag) == 3 && tag[0] == schema.MARC21().HeadingBlock }
	if slices.ContainsFunc(tags, isMARC21Heading) && !slices.ContainsFunc(tags, isUNIMARCHeading) {
		return tables{schema.MARC21()}
	}
	return unimarcTables()
}
