package marc

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// xmlRecords reads MARCXML and MarcXchange by local names alone, so any prefix
// and any wrapper will do.
func (r *Reader) xmlRecords(in io.Reader) func() (*Record, error) {
	decoder := xml.NewDecoder(in)
	// Labels are often wrong. The decoder still refuses bytes that are not UTF-8.
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	return func() (*Record, error) {
		record := new(Record)
		var text []byte
		var code rune
		start := decoder.InputOffset()
		for {
			token, err := decoder.Token()
			r.place.Line, _ = decoder.InputPos()
			if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
				return nil, fmt.Errorf("the XML is broken after this record (%s), so the rest of the file is not read; "+
					"export it again, in UTF-8", syntax.Msg)
			} else if err != nil {
				return nil, err
			} else if decoder.InputOffset()-start > maxRecord {
				return nil, errTooLong
			}
			switch t := token.(type) {
			case xml.CharData:
				text = append(text, t...)
			case xml.StartElement:
				text = text[:0]
				switch t.Name.Local {
				case "record": // OAI-PMH's wrapper has this name too; the innermost counts
					record, start = &Record{Place: r.place}, decoder.InputOffset()
				case "controlfield":
					record.Fields = append(record.Fields, Field{Tag: attribute(t, "tag"), Line: r.place.Line})
				case "datafield":
					f := Field{Tag: attribute(t, "tag"), Line: r.place.Line}
					f.Ind1, _ = indicatorPair(attribute(t, "ind1"))
					f.Ind2, _ = indicatorPair(attribute(t, "ind2"))
					record.Fields = append(record.Fields, f)
				case "subfield":
					code, _ = utf8.DecodeRuneInString(attribute(t, "code") + " ")
				}
			case xml.EndElement:
				switch last := len(record.Fields) - 1; {
				case t.Name.Local == "leader":
					record.Leader = string(text)
				case last < 0:
				case t.Name.Local == "controlfield":
					record.Fields[last].Value = string(text)
				case t.Name.Local == "subfield":
					record.Fields[last].Subfields = append(record.Fields[last].Subfields, Subfield{code, string(text)})
				case t.Name.Local == "record":
					r.place.Record++
					record.Place.File, record.Place.Record = r.place.File, r.place.Record
					return record, nil
				}
			}
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}
