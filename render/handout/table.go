package handout

import (
	"cmp"
	"slices"
	"strconv"

	"kazalka/render/authority"
	"kazalka/render/internal/fieldnames"
	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// A tableRow is a field, a subfield, a value of an indicator or a relationship code.
type tableRow struct {
	Code, Name, Value, See, SeeAlso string
	Repeatable                      bool
	First                           bool   // of the codes, or of an indicator's values
	Indicator                       string // the indicator's name, on that row
	Format, Subfield                string // of a relationship code
}

// tableWords returns the tags or codes that a block names, after its name or in its text.
func (c *conversion) tableWords(b block) (notation, []string, error) {
	return c.cutNotation(slices.Concat(b.options, words(b.body)))
}

// chooseDialect returns the dialect that a block names, or else the first of the handout's that has its table.
// lacks returns an error for a dialect that does not have the table.
func (c *conversion) chooseDialect(b block, n notation, lacks func(*schema.Dialect) error) (*schema.Dialect, error) {
	if n.dialect != "" {
		d := schema.Named(string(n.dialect))
		return d, lacks(d)
	}
	for _, dialect := range c.dialects {
		if d := schema.Named(string(dialect)); lacks(d) == nil {
			return d, nil
		}
	}
	// A handout that names no dialect may still mean COMARC's table, whatever its records are.
	own := schema.Named(string(c.dialects[0]))
	if lacks(schema.COMARC()) != nil {
		return nil, lacks(own)
	}
	c.warn(b.line, "other-format", message.New("handout.other-format", "format", own.Title))
	return schema.COMARC(), nil
}

// fieldTables prints the tables of the fields that a block names.
func (c *conversion) fieldTables(b block) (out []byte, err error) {
	n, tags, err := c.tableWords(b)
	if err != nil {
		return nil, err
	}
	if len(tags) == 0 {
		return nil, message.New("handout.no-tag")
	}
	if c.names == nil {
		c.names, err = fieldnames.Load(c.Renderer.Language(), c.Renderer.OwnTemplates())
		if err != nil {
			return nil, err
		}
	}
	for _, tag := range tags {
		d, err := c.chooseDialect(b, n, func(d *schema.Dialect) error { return lacksField(d, tag) })
		if err != nil {
			return nil, err
		}
		out, err = c.Renderer.Page(out, "print/field.html", c.fieldTable(d, d.Field(tag), n))
		if err != nil {
			return nil, err
		}
	}
	return out, nil
}

func lacksField(d *schema.Dialect, tag string) error {
	if d.Field(tag) != nil {
		return nil
	}
	for _, other := range schema.All() {
		if other.Field(tag) != nil {
			return message.New("handout.table-elsewhere",
				"format", d.Title, "tag", tag, "other", other.Title, "name", other.Name)
		}
	}
	return message.New("handout.no-table", "format", d.Title, "tag", tag)
}

// A fieldTable is the data of print/field.html.
type fieldTable struct {
	Format, Delimiter     string
	Unconfirmed           bool // the schema has no source for it
	Field                 tableRow
	Subfields, Indicators []tableRow
}

func (c *conversion) fieldTable(d *schema.Dialect, row *schema.Field, n notation) fieldTable {
	var subfields []tableRow
	for _, s := range row.Subfields {
		name := c.names.Subfield(d, row.Tag, s.Code)
		subfields = append(subfields, tableRow{Code: string(s.Code), Name: name, Repeatable: s.Repeats})
	}
	return fieldTable{
		Format:      d.Title,
		Delimiter:   n.delimiterIn(authority.Dialect(d.Name)),
		Unconfirmed: row.Source.Severity == "",
		Field:       tableRow{Code: row.Tag, Name: c.names.Field(d, row.Tag), Repeatable: row.Repeats == schema.Freely},
		Subfields:   subfields,
		Indicators:  slices.Concat(c.indicatorRows(d, row, 1), c.indicatorRows(d, row, 2)),
	}
}

func (c *conversion) indicatorRows(d *schema.Dialect, row *schema.Field, position int) (rows []tableRow) {
	values := row.Indicators[position-1]
	for _, value := range values {
		name := c.names.IndicatorValue(d, row.Tag, position, value)
		rows = append(rows, tableRow{Code: strconv.Itoa(position), Value: showBlanks.Replace(string(value)), Name: name})
	}
	if len(rows) == 0 {
		return nil
	}
	if position == 2 && row.NonFiling { // its ten values have one meaning
		rows = rows[:1]
		rows[0].Value = "0–9"
	}
	rows[0].First = true
	if values != " " { // one that is always blank has no name
		rows[0].Indicator = c.names.Indicator(d, row.Tag, position)
	}
	return rows
}

// codeTable prints the chosen relationship codes, or all.
func (c *conversion) codeTable(b block) ([]byte, error) {
	n, chosen, err := c.tableWords(b)
	if err != nil {
		return nil, err
	}
	d, err := c.chooseDialect(b, n, func(d *schema.Dialect) error {
		if i := slices.IndexFunc(chosen, func(code string) bool { return d.Code(code) == nil }); i >= 0 {
			return message.New("handout.unknown-code", "code", chosen[i], "format", d.Title)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	word := c.Renderer.Word
	subfield := "$" + string(d.RelationSubfield)
	var rows []tableRow
	for _, code := range d.Codes {
		if len(chosen) == 0 || slices.Contains(chosen, code.Value) {
			rows = append(rows, tableRow{
				Format:   d.Title,
				Subfield: subfield,
				Code:     code.Value,
				First:    rows == nil,
				Name:     cmp.Or(word("label."+code.Relation), word("code."+d.Name+"-"+code.Value), word("handout.other")),
				See:      word("see." + code.Relation),
				SeeAlso:  word("see_also." + code.Relation),
			})
		}
	}
	return c.Renderer.Page(nil, "print/codes.html", rows)
}
