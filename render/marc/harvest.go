package marc

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"kazalka/render/message"
)

// A harvest follows the replies of OAI-PMH and SRU servers through the whole
// input. A long list comes in pages, each saved as a file, so a missing page
// shows only when every file has been read.
type harvest struct {
	pages []*page // of OAI-PMH

	// The replies of SRU name no other page, so they are only counted.
	sruHeld      int
	sruAnnounced int // the most that any reply announces
	sruPlace     Place
}

// A page is one reply of an OAI-PMH server to ListRecords.
type page struct {
	place    Place
	isUpdate bool // it updates records that came before it, and so may be empty
	held     int  // records, whether whole, damaged or reported as deleted

	// What the reply repeats of the request. Not every server does so.
	askedWith   string // the resumption token
	namesFormat bool   // only the first request of a list has a metadataPrefix

	foundNothing bool   // the reply is noRecordsMatch
	hasToken     bool   // it has the element resumptionToken, perhaps empty
	token        string // with which the next page is asked for; empty on the last page
	cursor       int    // how many records came before this page, or noCursor
	announced    int    // the size of the whole list, or 0

	previous, next *page // in its list
}

const noCursor = -1

// noRecordsMatch is the usual reply when nothing has changed since the last harvest.
const noRecordsMatch = "noRecordsMatch"

// awaitsNext reports whether the page promises another that has not been found.
func (p *page) awaitsNext() bool { return p.token != "" && p.next == nil }

func (p *page) follow(previous *page) {
	p.previous = previous
	previous.next = p
}

// seemsToFollow decides for a page that does not say which token it answers.
func (p *page) seemsToFollow(previous *page) bool {
	holdsWholeList := p.announced > 0 && p.held >= p.announced
	switch {
	case p.foundNothing, holdsWholeList, p.cursor == 0:
		return false
	case p.cursor != noCursor && previous.cursor != noCursor:
		return p.cursor > previous.cursor
	case p.hasToken && p.token == "": // only a list of several pages needs an empty token
		return true
	}
	return !p.namesFormat
}

// lists puts the pages together, and returns each list's pages in order.
func (h *harvest) lists() [][]*page {
	sortNumberedFiles(h.pages)
	linkByToken(h.pages)
	linkByOrder(h.pages)
	var lists [][]*page
	for _, first := range h.pages {
		if first.previous != nil {
			continue
		}
		var list []*page
		for p := first; p != nil; p = p.next {
			list = append(list, p)
		}
		lists = append(lists, list)
	}
	return lists
}

// sortNumberedFiles puts page2.xml before page10.xml, which folders and wildcards do not.
func sortNumberedFiles(pages []*page) {
	series := func(p *page) string { return strings.Join(strings.FieldsFunc(p.place.File, unicode.IsDigit), "0") }
	for len(pages) > 0 {
		end := 1
		for end < len(pages) && series(pages[end]) == series(pages[0]) {
			end++
		}
		slices.SortStableFunc(pages[:end], func(a, b *page) int {
			return cmp.Compare(len(a.place.File), len(b.place.File))
		})
		pages = pages[end:]
	}
}

// linkByToken joins each page to the one whose token it answers. A server may
// give the same token in several lists, so the nearest earlier page is preferred.
func linkByToken(pages []*page) {
	waiting := map[string][]*page{}
	answer := func(p *page) {
		if issuers := waiting[p.askedWith]; len(issuers) > 0 {
			last := len(issuers) - 1
			p.follow(issuers[last])
			waiting[p.askedWith] = issuers[:last]
		}
	}
	for _, p := range pages {
		answer(p)
		if p.token != "" {
			waiting[p.token] = append(waiting[p.token], p)
		}
	}
	// The files may have been named in any order.
	for _, p := range pages {
		if p.previous == nil && p.askedWith != p.token {
			answer(p)
		}
	}
}

// linkByOrder joins the pages that name no token to the page before them in the input.
func linkByOrder(pages []*page) {
	for i := 1; i < len(pages); i++ {
		p, previous := pages[i], pages[i-1]
		if p.askedWith == "" && previous.awaitsNext() && p.seemsToFollow(previous) {
			p.follow(previous)
		}
	}
}

// kindFewerThanAnnounced is no proof that records are missing, since the size of a list may change while it is fetched.
const kindFewerThanAnnounced = "unfinished-harvest"

// judgeList returns the warning that a list earns, or nil if it is whole.
func judgeList(list []*page) *Error {
	first, last := list[0], list[len(list)-1]
	held := 0
	announced := 0
	for _, p := range list {
		held += p.held
		announced = cmp.Or(p.announced, announced)
	}
	isShort := held < announced
	lacksEarlierPages := first.askedWith != "" || isShort && last.cursor > held-last.held
	// Where the last page has a cursor or answers a token, a gap would have shown.
	gapsWouldShow := last.cursor != noCursor || last.askedWith != "" || len(list) == 1 && first.namesFormat
	fewer := message.New("xml.unfinished-harvest", "held", held, "announced", announced)
	switch {
	case last.awaitsNext():
		return &Error{Place: last.place, Kind: kindMissingPages, Err: message.New("xml.more-pages")}
	case lacksEarlierPages:
		return &Error{Place: last.place, Kind: kindMissingPages, Err: message.New("xml.earlier-pages")}
	case isShort && !gapsWouldShow:
		return &Error{Place: last.place, Kind: kindFewerThanAnnounced, Err: fewer}
	case held > 0 || first.isUpdate:
		return nil
	case first.foundNothing:
		cause := message.New("read.server-found-nothing", "text", noRecordsMatch)
		return &Error{Place: first.place, Kind: kindEmptyExport, Err: cause}
	}
	return emptyExport(first.place.File)
}

// announceSRU takes in the numberOfRecords of a reply.
func (h *harvest) announceSRU(number int, place Place) {
	if number > h.sruAnnounced {
		h.sruAnnounced = number
		h.sruPlace = place
	}
}

// warnings judges each list by itself. Call it when all input has been read.
func (h *harvest) warnings() []*Error {
	var warnings []*Error
	for _, list := range h.lists() {
		if warning := judgeList(list); warning != nil {
			warnings = append(warnings, warning)
		}
	}
	if h.sruHeld < h.sruAnnounced {
		fewer := message.New("xml.unfinished-harvest", "held", h.sruHeld, "announced", h.sruAnnounced)
		warnings = append(warnings, &Error{Place: h.sruPlace, Kind: kindFewerThanAnnounced, Err: fewer})
	}
	return warnings
}
