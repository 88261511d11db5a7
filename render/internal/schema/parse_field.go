package schema

import (
	"errors"
	"fmt"
	"strings"
)

// readField reads a row of [fields].
func (d *Dialect) readField(row []string) error {
	tag, role, kind, privacy := row[0], row[1], row[2], row[3]
	repeats, indicators, subfields, source := row[4], row[5], row[6], row[7]
	f := &Field{Tag: tag, Source: d.sources[source]}
	var roleErr, repeatsErr error
	f.Role, roleErr = lookUp[Role](roleNames, role)
	f.Repeats, repeatsErr = lookUp[Repetition](repetitionNames, repeats)
	err := errors.Join(
		roleErr, d.readKindOf(f, kind), f.readPrivacy(privacy), repeatsErr,
		f.readIndicators(indicators), d.readSubfields(f, subfields),
	)
	if err != nil {
		return err
	}
	if f.Source.Name == "" {
		return fmt.Errorf("%q is no source", source)
	}
	return d.addField(f)
}

// readKindOf reads the kind of an access point, or else of a note.
func (d *Dialect) readKindOf(f *Field, name string) (err error) {
	if !f.Role.IsAccessPoint() {
		f.NoteKind, err = lookUp[NoteKind](noteKindNames, name)
		return err
	}
	f.Kind = d.kinds[name]
	if f.Kind == nil {
		return fmt.Errorf("%q is no kind of heading", name)
	}
	return nil
}

func (f *Field) readPrivacy(column string) error {
	f.PrivateByIndicator = column == "indicator"
	f.Public = column == "public" || f.PrivateByIndicator
	if !f.Public && column != "private" {
		return errors.New("a field is public or private")
	}
	return nil
}

func (d *Dialect) addField(f *Field) error {
	if block, isBlock := strings.CutSuffix(f.Tag, "XX"); isBlock && tagNumber("00"+block) >= 0 {
		d.blocks[block[0]-'0'] = f
		return nil
	}
	n := tagNumber(f.Tag)
	isInOrder := len(d.Fields) == 0 || d.Fields[len(d.Fields)-1].Tag < f.Tag
	if n < 0 || !isInOrder {
		return errors.New("tags have three digits, and stand once and in order")
	}
	d.fields[n] = f
	d.Fields = append(d.Fields, f)
	if f.Role == Heading {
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
	f.NonFiling = values[1] == "0-9"
	if f.NonFiling {
		values[1] = "0123456789"
	}
	for i, value := range values {
		f.Indicators[i] = strings.ReplaceAll(strings.TrimPrefix(value, "?"), "#", " ")
	}
	return nil
}

// readSubfields reads words such as "a", "c+", "x+!", "b=heading" and "f@birth-date:date".
// A control field has one such as "=id".
func (d *Dialect) readSubfields(f *Field, column string) error {
	if f.Role.IsAccessPoint() {
		f.meanings = d.accessPoint
	}
	for code := 'a'; code <= 'z'; code++ {
		if f.meanings[code] == Unknown {
			f.meanings[code] = Text
		}
	}
	words := strings.Fields(orEmpty(column))
	f.Subfields = make([]Subfield, 0, len(words))
	for _, word := range words {
		if err := d.readSubfield(f, word); err != nil {
			return err
		}
	}
	return nil
}

func (d *Dialect) readSubfield(f *Field, word string) (err error) {
	word, fact, _ := strings.Cut(word, "@")
	codeAndMarks, meaningName, namesMeaning := strings.Cut(word, "=")
	var s Subfield
	if codeAndMarks != "" {
		s.Code = rune(codeAndMarks[0] % codeCount)
		s.Meaning = f.meanings[s.Code]
	}
	if namesMeaning {
		s.Meaning, err = lookUp[Meaning](meaningNames[:], meaningName)
		if err != nil {
			return err
		}
		d.places[s.Meaning] = append(d.places[s.Meaning], Place{f.Tag, s.Code})
	}
	if isControlField := codeAndMarks == ""; isControlField {
		f.Value = s.Meaning
		return nil
	}
	marks := codeAndMarks[1:]
	if f.listed[s.Code] != 0 || strings.Trim(marks, "+!") != "" {
		return fmt.Errorf("the subfield %q is misspelt, or stands twice", word)
	}
	if s.Meaning == Unknown { // being listed makes it known
		s.Meaning = Omitted
	}
	s.Repeats = strings.Contains(marks, "+")
	s.Private = strings.Contains(marks, "!")
	s.Fact, s.Form, _ = strings.Cut(fact, ":")
	d.addSubfield(f, s)
	return nil
}

func (d *Dialect) addSubfield(f *Field, s Subfield) {
	f.Subfields = append(f.Subfields, s)
	f.listed[s.Code] = uint8(len(f.Subfields))
	f.meanings[s.Code] = s.Meaning
	if s.Fact != "" {
		f.HasFacts = true
	}
	if f.Role.IsAccessPoint() {
		d.inAccessPoints[s.Code] = true
	}
	if f.Role == Related && s.Meaning.IsRelation() {
		d.RelationSubfield = s.Code
	}
}
