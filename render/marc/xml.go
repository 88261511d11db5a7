package marc

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
)

// An xmlReader goes by local names alone, so any prefix and any wrapper will do.
type xmlReader struct {
	*Reader
	scanner *xmlScanner
	outer   *xmlScanner // while a record that SRU packed as a string is read
	decoder *charset.Decoder
	depth   int

	record      *Record // nil between records
	field, leaf string  // the open elements
	text        []byte  // of the leaf
	code        rune
	around      int // the depth outside the record
	size        int
	fault       error // the first in this record
}

func newXMLReader(r *Reader, in *bufio.Reader, decoder *charset.Decoder) *xmlReader {
	return &xmlReader{Reader: r, scanner: &xmlScanner{in: in, line: 1}, decoder: decoder}
}

func (x *xmlReader) read() (*Record, error) {
	for {
		t, err := x.scanner.next()
		if err == io.EOF && x.outer != nil {
			x.scanner, x.outer = x.outer, nil
			continue
		}
		if err == io.EOF && x.begun() {
			x.fail(errors.New("the file ends inside this record; export or download it again"))
			x.depth = 0
			return x.finish()
		} else if err == io.EOF && x.depth > 0 && x.place.Record > 0 {
			return nil, io.ErrUnexpectedEOF
		} else if err != nil {
			return nil, err
		}
		if t.name != "" && !t.end && !t.empty {
			x.depth++
		} else if t.end {
			x.depth--
		}
		x.size += len(x.scanner.buffer)
		switch {
		case x.depth > maxNesting:
			return nil, errTooDeep
		case !x.begun():
			x.size = 0
		case x.size > 4*maxRecord: // markup takes most of it
			return nil, errTooLong
		case len(x.record.Fields) > maxFields:
			return nil, errTooManyFields
		}
		x.addText(&t)
		if t.name == "record" && x.begun() {
			if x.depth = x.around; !t.end {
				x.fail(errors.New("the record has no end tag; export it again"))
				x.depth++
				defer x.start(&t)
			}
			return x.finish()
		}
		if t.name != "" && !t.end {
			x.start(&t)
		}
		if t.end || t.empty {
			if err := x.end(&t); err != nil {
				return nil, err
			}
		}
	}
}

// begun tells a MARC record from the wrappers of OAI-PMH and SRU, which have the same name.
func (x *xmlReader) begun() bool {
	return x.record != nil && (x.field != "" || x.record.Leader != "" || len(x.record.Fields) > 1 ||
		len(x.record.Fields) == 1 && x.record.Fields[0].Line > 0)
}

func (x *xmlReader) fail(cause error) {
	if x.fault == nil {
		x.fault = fmt.Errorf("%w (line %d)", cause, x.scanner.line)
	}
}

func (x *xmlReader) finish() (*Record, error) {
	record, fault := x.record, x.fault
	x.place.Record, x.place.Line = x.place.Record+1, record.Place.Line
	x.record, x.field, x.leaf, x.fault, record.Place = nil, "", "", nil, x.place
	if fault != nil {
		return nil, x.damaged(record, "", fault)
	}
	return record, nil
}

func (x *xmlReader) decode(raw string) string {
	if x.outer != nil {
		return raw
	}
	text, err := x.decoder.Decode(raw)
	if err != nil {
		x.fail(err)
	}
	return text
}

func (x *xmlReader) addText(t *xmlToken) {
	if x.leaf == "" {
		if x.begun() && strings.TrimSpace(t.text+t.cdata) != "" {
			x.fail(errors.New("text stands outside any subfield; mend the XML or export it again"))
		}
		return
	}
	text := unescape(x.decode(strings.ReplaceAll(t.text, "\r\n", "\n"))) + x.decode(t.cdata)
	if strings.ContainsFunc(text, isForbidden) {
		x.warn(Place{File: x.place.File, Line: x.scanner.line, Record: x.place.Record + 1}, "control-character",
			errors.New("a control character, which XML forbids, is left out; remove it from the record"))
		text = strings.Join(strings.FieldsFunc(text, isForbidden), "")
	}
	x.text = append(x.text, text...)
}

func isForbidden(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' }

func (x *xmlReader) start(t *xmlToken) {
	switch t.name {
	case "record":
		x.around = x.depth - 1
		x.record, x.leaf, x.fault = &Record{Place: Place{Line: x.scanner.line}}, "", nil
		if id := t.attribute("id"); id != "" {
			x.record.Fields = []Field{{Tag: "000", Value: x.decode(id)}}
		}
	case "leader", "controlfield", "datafield":
		x.startField(t)
	case "subfield":
		if x.field != "datafield" && x.field != "controlfield" || x.leaf == "subfield" {
			x.startField(t)
		}
		x.code, _ = utf8.DecodeRuneInString(x.decode(t.attribute("code")) + " ")
		x.leaf, x.text = t.name, x.text[:0]
	default:
		if x.field != "" {
			x.fail(errors.New("a field holds markup or a bare <; write < as &lt;"))
		} else {
			x.leaf, x.text = t.name, x.text[:0] // not MARC, but it may be a server's message
		}
		if t.name == "header" && t.attribute("status") == "deleted" {
			x.warn(Place{File: x.place.File, Line: x.scanner.line}, "deleted-header",
				errors.New("OAI-PMH reports a deleted record and sends no fields; remove it from your other files"))
		}
	}
}

func (x *xmlReader) startField(t *xmlToken) {
	if x.record == nil {
		x.record = &Record{Place: Place{Line: x.scanner.line}}
		x.around = x.depth - 1
		x.fail(errors.New("the record has no start tag; export it again"))
	}
	if x.field != "" || t.name == "subfield" {
		x.fail(errors.New("a field or subfield is not opened or closed in its place; mend the XML or export it again"))
	}
	x.field, x.leaf, x.text = t.name, t.name, x.text[:0]
	if t.name == "leader" {
		return
	}
	f := Field{Tag: strings.TrimSpace(t.attribute("tag")), Line: x.scanner.line}
	if !isTag(f.Tag) {
		x.fail(fmt.Errorf("%q is no tag; a tag has three digits or letters", f.Tag))
	}
	f.Ind1, _ = indicatorPair(x.decode(t.attribute("ind1")))
	f.Ind2, _ = indicatorPair(x.decode(t.attribute("ind2")))
	x.record.Fields = append(x.record.Fields, f)
}

func (x *xmlReader) end(t *xmlToken) error {
	leaf, text := x.leaf, string(x.text)
	x.leaf, x.text = "", x.text[:0]
	switch {
	case x.field == "" && t.name == leaf:
		return x.endForeign(t.name, strings.TrimSpace(text))
	case x.field == "":
	case t.name == "leader" && x.field == t.name:
		x.record.Leader, x.field = text, ""
	case t.name == "subfield" && leaf == t.name && len(x.record.Fields) > 0:
		f := &x.record.Fields[len(x.record.Fields)-1]
		f.Subfields = append(f.Subfields, Subfield{x.code, text})
	case t.name == x.field && leaf != "subfield" && t.name != "subfield":
		if f := &x.record.Fields[len(x.record.Fields)-1]; len(f.Subfields) == 0 {
			f.Ind1, f.Ind2, f.Value = 0, 0, text
		}
		x.field = ""
	default:
		x.fail(fmt.Errorf("the end tag </%s> is out of place; mend the XML or export it again", charset.UTF8.Decode(t.name)))
	}
	return nil
}

// endForeign reads the few elements of OAI-PMH and SRU that matter.
func (x *xmlReader) endForeign(name, text string) error {
	switch {
	case x.begun():
	case name == "recordData" && strings.HasPrefix(text, "<") && x.outer == nil:
		x.outer, x.scanner = x.scanner, &xmlScanner{in: bufio.NewReader(strings.NewReader(text)), line: x.scanner.line}
	case (name == "error" || name == "message") && x.place.Record == 0:
		return notRecords(fmt.Sprintf("this is a server's error message (%.200s); repeat the request", cmp.Or(text, "with no text")))
	}
	return nil
}
