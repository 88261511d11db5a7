package marc

import (
	"bufio"
	"cmp"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// An envelope is what is kept of the OAI-PMH or SRU reply around the records.
type envelope struct {
	deleted    bool    // the open header is that of a deleted record
	identifier string  // in that header
	harvested  string  // the identifier of the last whole header, if the reader takes updates
	deletion   *Record // to be returned when its wrapper ends
	complaint  string  // the server's, so far
}

// startForeign and endForeign read the elements that are not MARC's.
func (x *xmlReader) startForeign(t *xmlToken) {
	switch string(t.name) {
	case "header":
		x.envelope = envelope{deleted: string(t.attribute("status")) == "deleted"}
	case "resumptionToken":
		x.hasToken = true
		x.harvest.announce(string(t.attribute("completeListSize")), x.here())
	case "ListRecords":
		x.hasToken = false
	case "error", "diagnostic":
		x.complaint = x.decode(t.attribute("code"), true)
	}
}

func (x *xmlReader) endForeign(t *xmlToken, text string) error {
	switch name := string(t.name); {
	case x.begun:
		if text != "" {
			x.note(x.scanner.line, "", "skipped-element", message.New("xml.skipped-element", "text", scan.Quote(text)))
		}
	case name == "record":
		x.draft.finish()
		x.opened, x.fault = false, nil
	case name == "recordData" && strings.HasPrefix(text, "<") && x.outer == nil:
		x.outer, x.scanner = x.scanner, &xmlScanner{in: bufio.NewReader(strings.NewReader(text)), line: x.scanner.line - strings.Count(text, "\n")}
	case name == "numberOfRecords":
		x.harvest.announce(text, x.here())
	case name == "resumptionToken" && text != "":
		x.harvest.continued = new(x.here())
	case name == "resumptionToken", name == "ListRecords" && !x.hasToken:
		x.harvest.ended = true
	case name == "identifier":
		x.identifier = text
	case name == "header" && x.Updates && x.identifier != "":
		if x.harvested = x.identifier; x.deleted {
			x.deletion, x.isUpdate = &Record{Place: x.here(), Harvested: x.identifier}, true
		}
	case name == "header" && x.deleted:
		x.harvest.held++
		x.warn(&Error{Place: x.here(), ID: x.identifier, Kind: "deleted-header",
			Err: message.New("xml.deleted-header")})
	case name == "uri" || name == "details" || name == "message": // ever more telling
		x.complaint = cmp.Or(text, x.complaint)
	case name == "error" || name == "diagnostic":
		said := scan.Quote(cmp.Or(text, x.complaint))
		if x.Updates && x.complaint == "noRecordsMatch" {
			x.isUpdate = true
			return nil
		}
		if x.place.Record == 0 && !x.opened {
			if x.complaint == "noRecordsMatch" { // the usual reply when nothing has changed since the last harvest
				return notRecords{message.New("read.server-found-nothing", "text", said)}
			}
			return notRecords{message.New("read.server-error", "text", said)}
		}
		x.warn(&Error{Place: x.here(), Kind: "server-message",
			Err: message.New("xml.server-message", "text", said)})
	}
	return nil
}

func (x *xmlReader) here() Place { return Place{File: x.place.File, Line: x.scanner.line} }
