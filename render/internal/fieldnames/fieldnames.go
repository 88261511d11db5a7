// Package fieldnames takes a field, indicator or subfield of a dialect, and gives its name in a language.
// The names are in locales/TAG/fields, whose notation locales/en/fields/families.toml explains.
package fieldnames

import (
	"cmp"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"kazalka/render/internal/overlay"
	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

const fallbackLanguage = "en"

// Names holds the names in one language. A name that the language lacks is
// English, and one that is not known is "". It is safe for concurrent use.
type Names struct {
	texts func() map[string]string // by keys such as "unimarc.X10.b"
}

// Load returns the names of the locale with that tag. own, if not nil, is a
// folder of templates whose names replace the built-in ones key by key.
// Without one, no file is read until a name is asked for.
func Load(tag string, own fs.FS) (*Names, error) {
	if own == nil {
		return &Names{sync.OnceValue(func() map[string]string {
			texts, _ := read(tag, nil) // a test reads every built-in file
			return texts
		})}, nil
	}
	texts, err := read(tag, own)
	if err != nil {
		return nil, message.New("file.unreadable", "cause", err)
	}
	return &Names{func() map[string]string { return texts }}, nil
}

// read lays a language's names over the English ones, and in each the user's over the built-in ones.
func read(tag string, own fs.FS) (map[string]string, error) {
	texts := map[string]string{}
	files := overlay.New(own)
	for _, folder := range slices.Compact([]string{fallbackLanguage, tag}) {
		for _, layer := range files.Layers() {
			words, err := layer("locales/" + folder)
			if err != nil {
				return nil, err
			}
			for key, text := range words {
				if fieldKey := fromHandoutKey(key); fieldKey != "" {
					texts[fieldKey] = text
				}
			}
			names, err := layer("locales/" + folder + "/fields")
			if err != nil {
				return nil, err
			}
			maps.Copy(texts, names)
		}
	}
	return texts, nil
}

// Field returns the name of a field. An access point without one of its own
// is named by its block (4XX) and its family (X10).
func (n *Names) Field(d *schema.Dialect, tag string) string {
	row := d.Field(tag)
	if row == nil {
		return ""
	}
	if name := n.first(d, "name", tag); name != "" || !row.Role.IsAccessPoint() {
		return name
	}
	block := n.first(d, "name", tag[:1]+"XX")
	family := n.first(d, "name", "X"+tag[1:])
	if block == "" || family == "" {
		return ""
	}
	return block + " – " + family
}

// Subfield returns the name of a subfield that the field's row lists. It also names
// the control subfields and subdivisions that any access point may have.
func (n *Names) Subfield(d *schema.Dialect, tag string, code rune) string {
	row := d.Field(tag)
	if row == nil {
		return ""
	}
	isControl := unicode.IsDigit(code) && row.Meaning(code) != schema.Unknown
	isSubdivision := row.Meaning(code) == schema.SubdivisionText
	if row.Subfield(code) == nil && !isControl && !isSubdivision {
		return ""
	}
	return n.inField(d, row, string(code))
}

// Indicator returns the name of indicator 1 or 2. One that is always blank is "not defined".
func (n *Names) Indicator(d *schema.Dialect, tag string, position int) string {
	row := d.Field(tag)
	switch {
	case row == nil || row.Indicators[position-1] == "":
		return ""
	case row.Indicators[position-1] == " ":
		return n.texts()[undefinedKey]
	}
	return n.inField(d, row, "ind"+strconv.Itoa(position))
}

// IndicatorValue returns the meaning of a value that indicator 1 or 2 may take. A blank is a space.
func (n *Names) IndicatorValue(d *schema.Dialect, tag string, position int, value rune) string {
	row := d.Field(tag)
	if row == nil || !strings.ContainsRune(row.Indicators[position-1], value) {
		return ""
	}
	key := "ind" + strconv.Itoa(position) + "-"
	switch {
	case row.Indicators[position-1] == " ":
		return cmp.Or(n.first(d, key+"blank", tag, "X"+tag[1:]), n.texts()[undefinedKey])
	case value == ' ':
		return n.inField(d, row, key+"blank")
	case position == 2 && row.NonFiling:
		return n.inField(d, row, key+"count")
	}
	return n.inField(d, row, key+string(value))
}

// inField returns a name from the first table that has the key: the field's own (410), its
// block's (4XX), its family's (X10), that of all access points, or that of all fields.
func (n *Names) inField(d *schema.Dialect, row *schema.Field, key string) string {
	tables := n.withAlike(d, nil, row.Tag)
	tables = append(tables, row.Tag[:1]+"XX")
	if row.Role.IsAccessPoint() {
		tables = n.withAlike(d, tables, "X"+row.Tag[1:])
	}
	hasFamily := slices.ContainsFunc(tables, func(table string) bool { return table[0] == 'X' })
	if hasFamily {
		tables = append(tables, "access-point")
	}
	return n.first(d, key, append(tables, "any")...)
}

// withAlike appends a table, and those that the locale's table "like" says it takes names from.
func (n *Names) withAlike(d *schema.Dialect, tables []string, table string) []string {
	if slices.Contains(tables, table) {
		return tables
	}
	tables = append(tables, table)
	for _, dialect := range lineage(d) {
		for alike := range strings.FieldsSeq(n.texts()["like."+dialect+"."+table]) {
			tables = n.withAlike(d, tables, alike)
		}
	}
	return tables
}

// first returns the first name that one of the tables has for a key, or "".
func (n *Names) first(d *schema.Dialect, key string, tables ...string) string {
	for _, table := range tables {
		for _, dialect := range lineage(d) {
			if name := n.texts()[dialect+"."+table+"."+key]; name != "" {
				return name
			}
		}
	}
	return ""
}

// lineage lists the dialects whose names serve d.
func lineage(d *schema.Dialect) []string {
	if d.Name == "comarc" {
		return []string{"comarc", "unimarc"}
	}
	return []string{d.Name}
}
