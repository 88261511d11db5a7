package schema

import (
	"errors"
	"fmt"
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
	"[format]":        {2, (*Dialect).readFormat},
	"[usage]":         {2, (*Dialect).readUsage},
	"[sources]":       {3, (*Dialect).readSource},
	"[kinds]":         {6, (*Dialect).readKind},
	"[access points]": {2, (*Dialect).readAccessPoint},
	"[fields]":        {8, (*Dialect).readField},
	"[code lists]":    {2, (*Dialect).readCodeList},
	"[coded data]":    {3, (*Dialect).readCodedData},
	"[spans]":         {3, (*Dialect).readSpan},
	"[codes]":         {5, (*Dialect).readCode},
	"[lead-ins]":      {2, (*Dialect).readLeadIn},
	"[designators]":   {4, (*Dialect).readDesignator},
}

// parse reads a data file. The kinds, access points, code lists, designators and lead-ins of base, which may be nil, hold where it has none.
func parse(name, text string, base *Dialect) (*Dialect, error) {
	d := &Dialect{
		Name: name, Statuses: map[byte]string{}, Types: map[byte]string{}, codes: map[string]*Code{},
		designators: map[string]*Code{}, kinds: map[string]*Kind{}, sources: map[string]Source{}, codeLists: map[string]CodeList{},
	}
	if base != nil {
		d.leadIns, d.codeLists = base.leadIns, maps.Clone(base.codeLists)
		d.kinds, d.designators, d.accessPoint = maps.Clone(base.kinds), maps.Clone(base.designators), base.accessPoint
	}
	var current section
	for i, line := range strings.Split(text, "\n") {
		var err error
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			current = sections[line]
		case strings.Count(line, "|")+1 != current.columns:
			err = fmt.Errorf("a row of this table has %d columns", current.columns)
		default:
			row := strings.Split(line, "|")
			for i := range row {
				row[i] = strings.TrimSpace(row[i])
			}
			err = current.read(d, row)
		}
		if err != nil {
			return nil, fmt.Errorf("schema: %s.txt:%d: %w", name, i+1, err)
		}
	}
	return d, nil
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

func (d *Dialect) readField(row []string) error {
	f := &Field{Tag: row[0], Public: row[3] == "public" || row[3] == "indicator", PrivateByIndicator: row[3] == "indicator"}
	var roleErr, kindErr, repeatsErr error
	f.Role, roleErr = lookUp[Role](roleNames, row[1])
	f.Repeats, repeatsErr = lookUp[Repetition](repetitionNames, row[4])
	if !f.Role.IsAccessPoint() {
		f.NoteKind, kindErr = lookUp[NoteKind](noteKindNames, row[2])
	} else if f.Kind = d.kinds[row[2]]; f.Kind == nil {
		kindErr = fmt.Errorf("%q is no kind of heading", row[2])
	}
	if err := errors.Join(roleErr, kindErr, repeatsErr, f.readIndicators(row[5]), d.readSubfields(f, row[6])); err != nil {
		return err
	}
	if f.Source = d.sources[row[7]]; f.Source.Name == "" {
		return fmt.Errorf("%q is no source", row[7])
	}
	if !f.Public && row[3] != "private" {
		return errors.New("a field is public or private")
	}
	return d.addField(f)
}

func (d *Dialect) addField(f *Field) error {
	if block, isBlock := strings.CutSuffix(f.Tag, "XX"); isBlock && tagNumber("00"+block) >= 0 {
		d.blocks[block[0]-'0'] = f
		return nil
	}
	n := tagNumber(f.Tag)
	if n < 0 || len(d.Fields) > 0 && d.Fields[len(d.Fields)-1].Tag >= f.Tag {
		return errors.New("tags have three digits, and stand once and in order")
	}
	if d.fields[n], d.Fields = f, append(d.Fields, f); f.Role == Heading {
		d.HeadingBlock = f.Tag[0]
	}
	return nil
}

func (f *Field) readIndicators(column string) error {
	if column == "-" {
		return nil
	}
	values := strings.Fields(column)
	if len(values) != 2 {
		return errors.New("a field has two indicators, or - for none")
	}
	if f.NonFiling = values[1] == "0-9"; f.NonFiling {
		values[1] = "0123456789"
	}
	for i, value := range values {
		f.Indicators[i] = strings.ReplaceAll(strings.TrimPrefix(value, "?"), "#", " ")
	}
	return nil
}

// readSubfields reads words such as "a", "c+", "x+!", "b=heading" and "f@birth-date:date". A control field has one such as "=id".
func (d *Dialect) readSubfields(f *Field, column string) (err error) {
	if f.Role.IsAccessPoint() {
		f.meanings = d.accessPoint
	}
	for code := 'a'; code <= 'z'; code++ {
		f.meanings[code] = max(f.meanings[code], Text)
	}
	words := strings.Fields(orEmpty(column))
	f.Subfields = make([]Subfield, 0, len(words))
	for _, word := range words {
		word, fact, _ := strings.Cut(word, "@")
		marked, name, named := strings.Cut(word, "=")
		var s Subfield
		if marked != "" {
			s = Subfield{Code: rune(marked[0] % codeCount), Repeats: strings.Contains(marked, "+"), Private: strings.Contains(marked, "!")}
			s.Meaning = f.meanings[s.Code]
			if s.Meaning == Unknown {
				s.Meaning = Omitted
			}
		}
		if named {
			if s.Meaning, err = lookUp[Meaning](meaningNames[:], name); err != nil {
				return err
			}
			d.places[s.Meaning] = append(d.places[s.Meaning], Place{f.Tag, s.Code})
		}
		if marked == "" {
			f.Value = s.Meaning
			continue
		}
		if f.listed[s.Code] != 0 || strings.Trim(marked[1:], "+!") != "" {
			return fmt.Errorf("the subfield %q is misspelt, or stands twice", word)
		}
		s.Fact, s.Form, _ = strings.Cut(fact, ":")
		f.Subfields, f.HasFacts = append(f.Subfields, s), f.HasFacts || s.Fact != ""
		if f.Role == Related && s.Meaning.IsRelation() {
			d.RelationSubfield = s.Code
		}
		d.inAccessPoints[s.Code] = d.inAccessPoints[s.Code] || f.Role.IsAccessPoint()
		f.meanings[s.Code], f.listed[s.Code] = s.Meaning, uint8(len(f.Subfields))
	}
	return nil
}

func (d *Dialect) readCode(row []string) error {
	c := &Code{Value: row[0], Relation: orEmpty(row[1]), Converse: orEmpty(row[2])}
	d.codes[c.Value], d.Codes = c, append(d.Codes, c)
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
			c.Fact = value
		default:
			return fmt.Errorf("unknown attribute %q", key)
		}
	}
	if d.sources[source].Name == "" {
		return fmt.Errorf("%q is no source", source)
	}
	return nil
}
