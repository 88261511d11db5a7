package marc

import (
	"bufio"
	"cmp"
	"strconv"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// An envelope is what is kept of the OAI-PMH or SRU reply around a record.
type envelope struct {
	deleted    bool    // the open header is that of a deleted record
	identifier string  // in that header
	datestamp  string  // in that header, if the reader takes updates
	harvested  string  // the identifier of the last whole header, if the reader takes updates
	deletion   *Record // to be returned when its wrapper ends
	complaint  string  // the server's, so far
}

// startForeign reads the start tag of an element that is not MARC's.
func (x *xmlReader) startForeign(t *xmlToken) {
	switch string(t.name) {
	case "header":
		x.envelope = envelope{deleted: string(t.attribute("status")) == "deleted"}
	case "request":
		x.page.askedWith = strings.TrimSpace(x.attribute(t, "resumptionToken"))
		x.page.namesFormat = t.attribute("metadataPrefix") != nil
	case "ListRecords":
		x.listHasToken = false
	case "resumptionToken":
		x.listHasToken = true
		x.page.hasToken = true
		x.page.announced = numberOr(x.attribute(t, "completeListSize"), 0)
		x.page.cursor = numberOr(x.attribute(t, "cursor"), noCursor)
	case "error", "diagnostic":
		x.complaint = x.attribute(t, "code")
	}
}

func numberOr(text string, otherwise int) int {
	if n, err := strconv.Atoi(strings.TrimSpace(text)); err == nil {
		return n
	}
	return otherwise
}

// endForeign reads the end of an element that is not MARC's, and its text. An error ends the file.
func (x *xmlReader) endForeign(t *xmlToken, text string) error {
	if x.begun {
		if text != "" {
			x.note(x.scanner.line, "", "skipped-element", message.New("xml.skipped-element", "text", scan.Quote(text)))
		}
		return nil
	}
	switch string(t.name) {
	case "record": // a wrapper, or a record with no fields
		x.draft.finish()
		x.opened = false
		x.fault = nil
	case "recordData":
		x.enterPackedRecord(text)
	case "numberOfRecords":
		announced := numberOr(text, -1)
		x.isSRU = true
		x.isEmptyCollection = announced == 0
		x.harvest.announceSRU(announced, x.here())
	case "resumptionToken":
		x.page.token = text
		x.endPage()
	case "ListRecords":
		if !x.listHasToken {
			x.endPage()
		}
	case "suppress_from_publishing": // Alma's, before the record
		x.nextIsSuppressed = text == "true"
	case "identifier":
		x.identifier = text
	case "datestamp":
		x.endDatestamp(text)
	case "header":
		x.endHeader()
	case "uri", "details", "message": // of SRU's diagnostic, where each says more than the one before
		x.complaint = cmp.Or(text, x.complaint)
	case "error", "diagnostic":
		return x.endComplaint(text)
	}
	return nil
}

// enterPackedRecord goes on reading inside the text, if that is a record which SRU has packed as a string.
func (x *xmlReader) enterPackedRecord(text string) {
	if !strings.HasPrefix(text, "<") || x.outer != nil {
		return
	}
	firstLine := x.scanner.line - strings.Count(text, "\n")
	x.outer = x.scanner
	x.scanner = &xmlScanner{in: bufio.NewReader(strings.NewReader(text)), line: firstLine}
}

func (x *xmlReader) endDatestamp(text string) {
	if x.Updates {
		x.datestamp = text
	}
}

func (x *xmlReader) endHeader() {
	takesUpdate := x.Updates && x.identifier != ""
	if takesUpdate {
		x.harvested = x.identifier
	}
	if !x.deleted {
		return
	}
	x.isReply = true
	if takesUpdate {
		x.deletion = &Record{Place: x.here(), Harvested: x.identifier, Datestamp: x.datestamp}
	} else {
		x.warn(&Error{Place: x.here(), ID: x.identifier, Kind: "deleted-header", Err: message.New("xml.deleted-header")})
	}
	x.page.held++
}

// endComplaint reads a server's error. It ends a file that has no records before it.
func (x *xmlReader) endComplaint(text string) error {
	if x.complaint == noRecordsMatch {
		x.page.foundNothing = true
		x.endPage()
		return nil
	}
	said := scan.Quote(cmp.Or(text, x.complaint))
	if x.place.Record == 0 && !x.opened {
		return notRecords{message.New("read.server-error", "text", said)}
	}
	x.warn(&Error{Place: x.here(), Kind: "server-message", Err: message.New("xml.server-message", "text", said)})
	return nil
}

// countRecord counts a record, whole or damaged, towards what its reply announces.
func (x *xmlReader) countRecord() {
	if x.isSRU {
		x.harvest.sruHeld++
	} else if !x.deleted { // its header has been counted
		x.page.held++
	}
}

func (x *xmlReader) startPage() {
	x.page = &page{cursor: noCursor, isUpdate: x.readsUpdate()}
}

// endPage hands a page of OAI-PMH to the harvest. One file may hold several.
func (x *xmlReader) endPage() {
	x.isReply = true
	x.page.place = x.here()
	x.harvest.pages = append(x.harvest.pages, x.page)
	x.startPage()
}

func (x *xmlReader) here() Place { return Place{File: x.place.File, Line: x.scanner.line} }
