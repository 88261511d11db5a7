package schema

import (
	"errors"
	"fmt"
	"strings"
)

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
