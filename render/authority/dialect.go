package authority

import (
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// A Dialect is a format of authority records. The empty one means "detect it".
type Dialect string

// The dialects.
const (
	COMARC  Dialect = "comarc"
	UNIMARC Dialect = "unimarc"
	MARC21  Dialect = "marc21"
)

var dialects = []Dialect{COMARC, UNIMARC, MARC21}

// schema is nil for an unknown dialect.
func (d Dialect) schema() *schema.Dialect { return schema.Named(string(d)) }

// ParseDialect reads a dialect's name, such as "comarc" or "MARC 21".
func ParseDialect(name string) (Dialect, error) {
	d := Dialect(strings.TrimSuffix(strings.ToLower(strings.ReplaceAll(name, " ", "")), "/a"))
	if d != "" && d.schema() == nil {
		return "", message.New("record.unknown-dialect", "name", name)
	}
	return d, nil
}
