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

// An xmlReader reads MARCXML and MarcXchange. It goes by local names alone, so any prefix and any wrapper will do.
type xmlReader struct {
	*Reader
	scanner *xmlScanner
	outer   *xmlScanner // the file's, while a record that SRU packed as a string is read
	decoder *charset.Decoder
	depth   int
	root    string // the name of the first element
	text    []byte // since the last tag

	envelope
	page             *page // of OAI-PMH, which is being read
	listHasToken     bool  // the open ListRecords has had a resumptionToken
	isSRU            bool
	nextIsSuppressed bool // the wrapper of the next record hides it from the public

	xmlRecordState
	startLine    int // of the record
	depthOutside int // the record
	size         int // of the record so far, in bytes
}

// xmlRecordState says how far a record has been read. It is zero between records.
type xmlRecordState struct {
	// The wrappers of OAI-PMH and SRU are called record too, so a record is
	// opened by its start tag, and begun only by its first field.
	opened, begun bool

	leader     string
	field      string // the name of the open leader, controlfield or datafield
	inSubfield bool
	code       rune // of the open subfield
	supplied   bool // the next field was made up by AppendXML
	embedding

	fault    error // the first in this record
	faultTag string
}

func newXMLReader(r *Reader, in *bufio.Reader, decoder *charset.Decoder) *xmlReader {
	x := &xmlReader{Reader: r, scanner: &xmlScanner{in: in, line: 1}, decoder: decoder}
	x.startPage()
	return x
}

// read returns the next record, or the report of a deletion.
func (x *xmlReader) read() (*Record, error) {
	var t xmlToken
	for {
		if err := x.nextToken(&t); err != nil {
			return nil, err
		}
		x.followNesting(&t)
		if err := x.checkLimits(); err != nil {
			return nil, err
		}
		x.addText(&t)
		x.supplied = x.supplied || t.supplied
		if x.begun && t.is("record") {
			return x.endRecordAt(&t)
		}
		if t.opens() {
			x.start(&t)
		}
		if !t.end && !t.empty {
			continue
		}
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

// nextToken reads into t. At the end of the file, its error says whether that came too early.
func (x *xmlReader) nextToken(t *xmlToken) error {
	err := x.scanner.next(t)
	switch {
	case err != io.EOF && err != io.ErrUnexpectedEOF:
		return err
	case x.outer != nil: // only a packed record has ended
		x.scanner = x.outer
		x.outer = nil
		return x.nextToken(t)
	case x.begun:
		x.fail(message.New("xml.cut-record"))
		x.depth = 0
		_, fault := x.finish()
		return x.cutShort(fault.(*Error))
	case x.place.Record == 0 && !x.mayHoldRecords():
		return io.EOF
	case x.depth > 0 || x.root == "":
		return io.ErrUnexpectedEOF
	}
	return err
}

// followNesting keeps the depth and the root, and notices a collection with nothing in it.
func (x *xmlReader) followNesting(t *xmlToken) {
	if t.end {
		x.depth--
	}
	if !t.opens() {
		return
	}
	if !t.empty {
		x.depth++
	}
	if x.root == "" {
		x.root = string(t.name)
		x.isEmptyCollection = t.is("collection") || t.is("records")
	} else if !x.isSRU {
		x.isEmptyCollection = false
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
	if x.begun {
		x.size += len(x.scanner.buffer)
	} else {
		x.size = 0
	}
	switch {
	case x.depth > maxNesting:
		return errTooDeep
	case len(x.text) > scan.MaxMarkedUp, x.size > scan.MaxMarkedUp:
		return scan.TooLong(scan.MaxMarkedUp)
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

// fail marks the open record as damaged. Reading goes on to its end, and only the first cause is reported.
func (x *xmlReader) fail(cause error) {
	if x.fault == nil {
		x.fault = message.New("xml.at-line", "cause", cause, "line", x.scanner.line)
		x.faultTag = x.tag()
	}
}

// endRecordAt ends the record at its end tag, or at the start tag of the next if its own is missing.
func (x *xmlReader) endRecordAt(t *xmlToken) (*Record, error) {
	x.depth = x.depthOutside
	if t.end {
		x.checkStrayText()
		if x.field != "" {
			x.fail(message.New("xml.no-field-end"))
		}
		return x.finish()
	}
	x.fail(message.New("xml.no-record-end"))
	record, err := x.finish()
	x.depth++
	x.start(t)
	return record, err
}

// finish returns the open record, or its fault as an [*Error].
func (x *xmlReader) finish() (*Record, error) {
	x.countRecord()
	x.place.Record++
	x.place.Line = x.startLine
	state := x.xmlRecordState
	x.xmlRecordState = xmlRecordState{}
	record := &Record{
		Leader: state.leader, Fields: x.draft.finish(), Place: x.place,
		Harvested: x.harvested, Datestamp: x.datestamp,
	}
	if x.nextIsSuppressed {
		markSuppressed(record)
		x.nextIsSuppressed = false
	}
	if state.fault != nil {
		return nil, x.damaged(record, state.faultTag, state.fault)
	}
	return record, nil
}

// checkStrayText is called where only white space may have come since the last tag.
func (x *xmlReader) checkStrayText() {
	if text := bytes.TrimSpace(x.text); x.begun && len(text) > 0 {
		x.fail(message.New("xml.stray-text", "text", scan.Quote(string(text))))
	}
	x.text = x.text[:0]
}

// start reads a start tag.
func (x *xmlReader) start(t *xmlToken) {
	if x.startEmbedded(t) {
		x.checkStrayText()
		return
	}
	switch string(t.name) {
	case "record":
		x.openRecord()
		if len(t.attribute("id")) > 0 {
			x.draft.add(Field{Tag: "000", Value: x.attribute(t, "id"), Line: x.startLine})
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
	x.draft.finish() // drops the id of a wrapper that is called record too
	x.opened = true
	x.fault = nil
	x.depthOutside = x.depth - 1
	x.startLine = x.scanner.line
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
	x.begun = true
	x.inSubfield = false
	x.field = "" // so that a fault in the attributes is not laid to the field before
	if element != "leader" {
		tag := strings.TrimSpace(x.attribute(t, "tag"))
		first, second := x.indicators(t)
		x.draft.add(Field{Tag: tag, Ind1: first, Ind2: second, Line: x.scanner.line})
		x.checkTag(tag)
	}
	x.field = element
}

func (x *xmlReader) indicators(t *xmlToken) (first, second rune) {
	return scan.Indicator(x.attribute(t, "ind1")), scan.Indicator(x.attribute(t, "ind2"))
}

func (x *xmlReader) checkTag(tag string) {
	if !scan.IsTag(tag) {
		x.fail(message.New("xml.bad-tag", "tag", scan.Quote(tag)))
	}
}

func (x *xmlReader) startSubfield(t *xmlToken) {
	if x.tag() == "" || x.inSubfield {
		x.fail(errMisplaced)
		x.startField("datafield", t)
	}
	written := x.attribute(t, "code")
	code, size := utf8.DecodeRuneInString(cmp.Or(written, "a"))
	if size != len(written) {
		cause := message.New("xml.long-code", "text", scan.Quote(written), "code", string(code))
		x.note(x.scanner.line, x.tag(), "subfield-code", cause)
	}
	x.code = code
	x.inSubfield = true
}

// end reads an end tag. An error ends the file.
func (x *xmlReader) end(t *xmlToken) error {
	var err error
	if x.field == "" {
		err = x.endForeign(t, strings.TrimSpace(string(x.text)))
	} else {
		x.endInsideField(t)
	}
	x.text = x.text[:0]
	return err
}

func (x *xmlReader) endInsideField(t *xmlToken) {
	if !x.inSubfield && x.endEmbedded(t) {
		return
	}
	switch {
	case x.inSubfield && t.is("subfield"):
		x.draft.addSubfield(Subfield{x.code, string(x.text)})
		x.inSubfield = false
	case !x.inSubfield && t.is(x.field):
		x.endField()
		x.field = ""
		x.supplied = false
	default:
		name := fmt.Sprintf("%.40s", charset.UTF8.Decode(string(t.name)))
		x.fail(message.New("xml.misplaced-end", "name", name))
	}
}

// endField takes the text of a leader or control field. It undoes what AppendXML has supplied.
func (x *xmlReader) endField() {
	if x.field == "leader" {
		if !x.supplied {
			x.leader = string(x.text)
		}
		return
	}
	f := x.draft.last()
	if len(f.Subfields) > 0 {
		x.checkStrayText()
		return
	}
	*f = Field{Tag: f.Tag, Value: string(x.text), Line: f.Line}
	if x.supplied && f.Tag == "001" {
		f.Tag = "000"
	}
}
