package marc

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// An xmlReader goes by local names alone, so any prefix and any wrapper will do.
type xmlReader struct {
	*Reader
	scanner *xmlScanner
	outer   *xmlScanner // while a record that SRU packed as a string is read
	decoder *charset.Decoder
	depth   int
	root    string // the name of the first element
	envelope
	page             *page // of OAI-PMH, which is being read
	listHasToken     bool  // the open ListRecords has had a resumptionToken
	nextIsSuppressed bool  // the wrapper of the next record hides it from the public
	isSRU            bool

	// The wrappers of OAI-PMH and SRU are called record too, so a record is
	// opened by its start tag, and begun only by its first field.
	opened, begun bool
	leader        string
	field         string // the open leader, controlfield or datafield
	inSubfield    bool
	embedding
	supplied   bool // the next field was made by AppendXML
	code       rune
	text       []byte // of the innermost element
	around     int    // the depth outside the record
	line, size int
	fault      error // the first in this record
	faultTag   string
}

func newXMLReader(r *Reader, in *bufio.Reader, decoder *charset.Decoder) *xmlReader {
	x := &xmlReader{Reader: r, scanner: &xmlScanner{in: in, line: 1}, decoder: decoder}
	x.startPage()
	return x
}

// attribute returns what the value of an attribute stands for, or "" if there is none.
func (x *xmlReader) attribute(t *xmlToken, name string) string {
	return x.decode(t.attribute(name), true)
}

func (x *xmlReader) read() (*Record, error) {
	var t xmlToken
	for {
		switch err := x.scanner.next(&t); {
		case err == nil:
		case err != io.EOF && err != io.ErrUnexpectedEOF:
			return nil, err
		case x.outer != nil:
			x.scanner, x.outer = x.outer, nil
			continue
		case x.begun:
			x.fail(message.New("xml.cut-record"))
			_, err := x.finish()
			x.depth = 0
			return nil, x.cutShort(err.(*Error))
		case x.place.Record == 0 && !x.mayHoldRecords():
			return nil, io.EOF
		case x.depth > 0 || x.root == "":
			return nil, io.ErrUnexpectedEOF
		default:
			return nil, err
		}
		opens := len(t.name) > 0 && !t.end
		if opens {
			x.isEmptyCollection = x.isSRU && x.isEmptyCollection || x.root == "" && (t.is("collection") || t.is("records"))
			x.root = cmp.Or(x.root, string(t.name))
		}
		if opens && !t.empty {
			x.depth++
		} else if t.end {
			x.depth--
		}
		if err := x.checkLimits(); err != nil {
			return nil, err
		}
		x.addText(&t)
		x.supplied = x.supplied || t.supplied
		if t.is("record") && x.begun {
			if x.depth = x.around; t.end {
				if x.checkStrayText(); x.field != "" {
					x.fail(message.New("xml.no-field-end"))
				}
				return x.finish()
			}
			x.fail(message.New("xml.no-record-end"))
			record, err := x.finish()
			x.depth++
			x.start(&t)
			return record, err
		}
		if opens {
			x.start(&t)
		}
		if t.end || t.empty {
			if err := x.end(&t); err != nil {
				return nil, err
			}
			// A deletion comes last, after any fields that the server still sends with it.
			if deletion := x.deletion; deletion != nil && !x.opened {
				x.deletion = nil
				return deletion, nil
			}
		}
	}
}

// mayHoldRecords tells an export that ends before its first record from other XML or HTML.
func (x *xmlReader) mayHoldRecords() bool {
	switch x.root {
	case "", "collection", "record", "records", "OAI-PMH", "searchRetrieveResponse":
		return true
	}
	return x.opened
}

func (x *xmlReader) checkLimits() error {
	switch x.size += len(x.scanner.buffer); {
	case x.depth > maxNesting:
		return errTooDeep
	case len(x.text) > scan.MaxMarkedUp, x.begun && x.size > scan.MaxMarkedUp:
		return scan.TooLong(scan.MaxMarkedUp)
	case !x.begun:
		x.size = 0
	case len(x.draft.fields) > scan.MaxFields:
		return scan.ErrTooManyFields
	}
	return nil
}

// tag is that of the open field, if there is one.
func (x *xmlReader) tag() string {
	if x.field == "" || x.field == "leader" {
		return ""
	}
	return x.draft.last().Tag
}

func (x *xmlReader) fail(cause error) {
	if x.fault == nil {
		x.fault, x.faultTag = message.New("xml.at-line", "cause", cause, "line", x.scanner.line), x.tag()
	}
}

func (x *xmlReader) finish() (*Record, error) {
	x.countRecord()
	x.place.Record, x.place.Line = x.place.Record+1, x.line
	record, fault := &Record{Leader: x.leader, Fields: x.draft.finish(), Place: x.place, Harvested: x.harvested}, x.fault
	x.opened, x.begun, x.inSubfield, x.leader, x.field, x.fault = false, false, false, "", "", nil
	x.embedding, x.supplied = embedding{}, false
	if x.nextIsSuppressed {
		markSuppressed(record)
		x.nextIsSuppressed = false
	}
	if fault != nil {
		return nil, x.damaged(record, x.faultTag, fault)
	}
	return record, nil
}

// isPlain reports whether XML's text is ASCII that stands for itself.
func isPlain(text []byte) bool {
	for _, c := range text {
		if c >= utf8.RuneSelf || c == '&' || c < ' ' && c != '\n' && c != '\t' {
			return false
		}
	}
	return true
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// decode turns text, CDATA or an attribute's value into what it stands for.
func (x *xmlReader) decode(raw []byte, escaped bool) string {
	text := string(raw)
	if isPlain(raw) {
		return text
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	if x.outer == nil {
		decoded, err := x.decoder.Decode(text)
		if text = decoded; err != nil {
			x.fail(err)
		}
	}
	if escaped {
		var unknown string
		if text, unknown = scan.Unescape(text); unknown != "" && x.field != "" {
			x.note(x.scanner.line, x.tag(), "unknown-entity", message.New("xml.unknown-entity", "entity", unknown))
		}
	}
	if strings.ContainsFunc(text, isForbidden) {
		if x.field != "" {
			x.note(x.scanner.line, x.tag(), "control-character", message.New("xml.control-character"))
		}
		text = strings.Join(strings.FieldsFunc(text, isForbidden), "")
	}
	return text
}

func isForbidden(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' }

func (x *xmlReader) addText(t *xmlToken) {
	switch {
	case isPlain(t.text):
		x.text = append(x.text, t.text...)
	case x.field == "" && len(bytes.TrimSpace(t.text)) == 0:
	default:
		x.text = append(x.text, x.decode(t.text, true)...)
	}
	if len(t.cdata) > 0 {
		x.text = append(x.text, x.decode(t.cdata, false)...)
	}
}

// checkStrayText is called where only layout may have come since the last tag.
func (x *xmlReader) checkStrayText() {
	if text := bytes.TrimSpace(x.text); x.begun && len(text) > 0 {
		x.fail(message.New("xml.stray-text", "text", scan.Quote(string(text))))
	}
	x.text = x.text[:0]
}

func (x *xmlReader) start(t *xmlToken) {
	if x.startEmbedded(t) {
		x.checkStrayText()
		return
	}
	switch string(t.name) {
	case "record":
		x.openRecord()
		if id := t.attribute("id"); len(id) > 0 {
			x.draft.add(Field{Tag: "000", Value: x.decode(id, true), Line: x.line})
		}
	case "leader":
		x.startField("leader", t)
	case "controlfield":
		x.startField("controlfield", t)
	case "datafield":
		x.startField("datafield", t)
	case "subfield":
		x.startSubfield(t)
	default:
		if x.field != "" {
			x.fail(message.New("xml.markup"))
		}
		x.startForeign(t)
	}
	x.checkStrayText()
}

func (x *xmlReader) openRecord() {
	x.draft.finish() // the id of a wrapper
	x.opened, x.around, x.line, x.fault = true, x.depth-1, x.scanner.line, nil
}

var errMisplaced = message.New("xml.misplaced")

func (x *xmlReader) startField(element string, t *xmlToken) {
	if !x.opened {
		x.openRecord()
		x.fail(message.New("xml.no-record-start"))
	}
	if x.field != "" {
		x.fail(errMisplaced)
	}
	x.begun, x.field, x.inSubfield = true, "", false
	if element != "leader" {
		x.draft.add(Field{
			Tag:  strings.TrimSpace(x.decode(t.attribute("tag"), true)),
			Ind1: scan.Indicator(x.decode(t.attribute("ind1"), true)),
			Ind2: scan.Indicator(x.decode(t.attribute("ind2"), true)),
			Line: x.scanner.line,
		})
		if tag := x.draft.last().Tag; !scan.IsTag(tag) {
			x.fail(message.New("xml.bad-tag", "tag", scan.Quote(tag)))
		}
	}
	x.field = element
}

func (x *xmlReader) startSubfield(t *xmlToken) {
	if x.tag() == "" || x.inSubfield {
		x.fail(errMisplaced)
		x.startField("datafield", t)
	}
	code := x.decode(t.attribute("code"), true)
	var size int
	if x.code, size = utf8.DecodeRuneInString(cmp.Or(code, "a")); size != len(code) {
		x.note(x.scanner.line, x.tag(), "subfield-code", message.New("xml.long-code", "text", scan.Quote(code), "code", string(x.code)))
	}
	x.inSubfield = true
}

func (x *xmlReader) end(t *xmlToken) (err error) {
	switch {
	case x.field == "":
		err = x.endForeign(t, strings.TrimSpace(string(x.text)))
	case x.inSubfield && t.is("subfield"):
		x.draft.addSubfield(Subfield{x.code, string(x.text)})
		x.inSubfield = false
	case !x.inSubfield && x.endEmbedded(t):
	case x.inSubfield || !t.is(x.field):
		x.fail(message.New("xml.misplaced-end", "name", fmt.Sprintf("%.40s", charset.UTF8.Decode(string(t.name)))))
	case x.field == "leader":
		if !x.supplied {
			x.leader = string(x.text)
		}
		x.field, x.supplied = "", false
	default:
		if f := x.draft.last(); len(f.Subfields) == 0 {
			f.Ind1, f.Ind2, f.Value = 0, 0, string(x.text)
			if x.supplied && f.Tag == "001" {
				f.Tag = "000"
			}
		} else {
			x.checkStrayText()
		}
		x.field, x.supplied = "", false
	}
	x.text = x.text[:0]
	return err
}
