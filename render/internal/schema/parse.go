package schema

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// mustParse is for the embedded files, each of which a test reads.
func mustParse(name, text string, base *Dialect) *Dialect {
	d, err := parse(name, text, base)
	if err != nil {
		panic(err)
	}
	return d
}

// A section reads the rows of one table of a data file.
type section struct {
	columns int
	read    func(d *Dialect, row []string) error
}

var sections = map[string]section{
	"[format]":         {2, (*Dialect).readFormat},
	"[usage]":          {2, (*Dialect).readUsage},
	"[sources]":        {3, (*Dialect).readSource},
	"[kinds]":          {6, (*Dialect).readKind},
	"[access points]":  {2, (*Dialect).readAccessPoint},
	"[fields]":         {8, (*Dialect).readField},
	"[code lists]":     {2, (*Dialect).readCodeList},
	"[coded data]":     {3, (*Dialect).readCodedData},
	"[spans]":          {3, (*Dialect).readSpan},
	"[events]":         {4, (*Dialect).readEvent},
	"[list languages]": {3, (*Dialect).readListLanguage},
	"[codes]":          {5, (*Dialect).readCode},
	"[lead-ins]":       {2, (*Dialect).readLeadIn},
	"[designators]":    {4, (*Dialect).readDesignator},

	"[controlled fields]": {7, (*Dialect).readControlled},
	"[thesauri]":          {3, (*Dialect).readThesaurus},
}

// parse reads a data file. The kinds, access points, code lists, designators, lead-ins, languages of lists,
// controlled fields and thesauri of base, which may be nil, hold where the file has none.
func parse(name, text string, base *Dialect) (*Dialect, error) {
	d := &Dialect{
		Name: name, Statuses: map[byte]string{}, Types: map[byte]string{}, codes: map[string]*Code{},
		designators: map[string]*Code{}, kinds: map[string]*Kind{}, sources: map[string]Source{},
		codeLists: map[string]CodeList{}, controlled: map[string]*Controlled{}, thesauri: map[string]string{},
	}
	if base != nil {
		d.leadIns = base.leadIns
		d.listLanguages = base.listLanguages
		d.accessPoint = base.accessPoint
		d.codeLists = maps.Clone(base.codeLists)
		d.kinds = maps.Clone(base.kinds)
		d.designators = maps.Clone(base.designators)
		d.controlled = maps.Clone(base.controlled)
		d.thesauri = maps.Clone(base.thesauri)
	}
	var current section
	for number, line := range contentLines(text) {
		if line[0] == '[' {
			current = sections[line]
			continue
		}
		if err := current.readLine(d, line); err != nil {
			return nil, fmt.Errorf("schema: %s.txt:%d: %w", name, number, err)
		}
	}
	return d, nil
}

func (s section) readLine(d *Dialect, line string) error {
	row := columnsOf(line)
	if len(row) != s.columns {
		return fmt.Errorf("a row of this table has %d columns", s.columns)
	}
	return s.read(d, row)
}

// contentLines yields each line that is not blank or a comment, with its number.
func contentLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for i, line := range strings.Split(text, "\n") {
			line = strings.TrimSpace(line)
			if line != "" && line[0] != '#' && !yield(i+1, line) {
				return
			}
		}
	}
}

func columnsOf(line string) []string {
	row := strings.Split(line, "|")
	for i := range row {
		row[i] = strings.TrimSpace(row[i])
	}
	return row
}

func lookUp[T ~uint8](names []string, name string) (T, error) {
	i := slices.Index(names, name)
	if i < 0 {
		return 0, fmt.Errorf("%q is none of: %s", name, strings.Join(names, ", "))
	}
	return T(i), nil
}

// orEmpty reads the dash that stands in an empty column.
func orEmpty(column string) string {
	if column == "-" {
		return ""
	}
	return column
}

func withoutSpaces(codes string) string { return strings.ReplaceAll(orEmpty(codes), " ", "") }

func (d *Dialect) readFormat(row []string) (err error) {
	switch key, value := row[0], row[1]; key {
	case "title":
		d.Title = value
	case "names and titles":
		d.sharesTags = value == "share tags"
	case "scripts":
		d.Scripts = strings.Fields(value)
	case "type at":
		d.TypeAt, err = readPosition(value)
	case "thesaurus at":
		d.ThesaurusAt, err = readPosition(value)
	case "thesaurus in":
		tag, code, _ := strings.Cut(value, " $")
		d.ThesaurusIn.Tag = tag
		d.ThesaurusIn.Code, _ = utf8.DecodeRuneInString(code)
	case "no thesaurus":
		d.NoThesaurus = withoutSpaces(value)
	case "deleted", "split":
		for _, code := range []byte(withoutSpaces(value)) {
			d.Statuses[code] = key
		}
	case "established", "reference", "explanatory":
		for _, code := range []byte(withoutSpaces(value)) {
			d.Types[code] = key
		}
	default:
		err = fmt.Errorf("unknown key %q", key)
	}
	return err
}

func readPosition(text string) (Position, error) {
	tag, digits, _ := strings.Cut(text, "/")
	offset, err := strconv.Atoi(digits)
	return Position{tag, offset}, err
}

func (d *Dialect) readSource(row []string) error {
	d.sources[row[0]] = Source{Name: row[0], Severity: orEmpty(row[1])}
	return nil
}

func (d *Dialect) readKind(row []string) error {
	idEntity, idSubfields, _ := strings.Cut(row[5], ":")
	d.kinds[row[0]] = &Kind{
		Name: row[0], Pattern: row[1], Entity: row[2], Subfields: withoutSpaces(row[3]), Dates: orEmpty(row[4]),
		IDEntity: idEntity, IDSubfields: withoutSpaces(idSubfields), Shared: d.sharesTags,
	}
	return nil
}

func (d *Dialect) readAccessPoint(row []string) error {
	meaning, err := lookUp[Meaning](meaningNames[:], row[1])
	for _, code := range []byte(withoutSpaces(row[0])) {
		d.accessPoint[code%codeCount] = meaning
	}
	return err
}

func (d *Dialect) readCode(row []string) error {
	c := &Code{Value: row[0], Relation: orEmpty(row[1]), Converse: orEmpty(row[2])}
	d.codes[c.Value] = c
	d.Codes = append(d.Codes, c)
	return d.readAttributes(c, row[3], row[4])
}

func (d *Dialect) readDesignator(row []string) error {
	c := &Code{Relation: orEmpty(row[1])}
	for value := range strings.SplitSeq(row[0], ",") {
		d.designators[strings.ToLower(strings.TrimSpace(value))] = c
	}
	return d.readAttributes(c, row[2], row[3])
}

func (d *Dialect) readLeadIn(row []string) error {
	if d.leadIns == nil {
		d.leadIns = map[string][]string{}
	}
	d.leadIns[row[0]] = strings.Split(row[1], ", ")
	return nil
}

func (d *Dialect) readListLanguage(row []string) error {
	if d.listLanguages == nil {
		d.listLanguages = map[string]string{}
	}
	for list := range strings.SplitSeq(row[0], ", ") {
		d.listLanguages[list] = row[1]
	}
	return d.checkSource(row[2])
}

func (d *Dialect) readAttributes(c *Code, attributes, source string) error {
	for attribute := range strings.FieldsSeq(orEmpty(attributes)) {
		key, value, _ := strings.Cut(attribute, "=")
		switch key {
		case "kin":
			c.Kin = value
		case "between":
			c.Between = value
		case "mapping":
			c.Mapping = value
		case "fact":
			c.Fact, c.EndFact, _ = strings.Cut(value, "/")
		default:
			return fmt.Errorf("unknown attribute %q", key)
		}
	}
	return d.checkSource(source)
}

func (d *Dialect) checkSource(name string) error {
	if d.sources[name].Name == "" {
		return fmt.Errorf("%q is no source", name)
	}
	return nil
}
