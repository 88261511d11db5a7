package marc

import (
	"strconv"
	"strings"

	"kazalka/render/message"
)

// A harvest compares what replies of OAI-PMH and SRU announce with what the
// whole input holds, since each page of a reply is a file of its own.
type harvest struct {
	held      int // records, whether whole, damaged or reported as deleted
	announced int // the most that any reply has
	place     Place

	// For replies that give no number.
	continued *Place // a page says here that another follows
	ended     bool   // a page says that it is the last
}

func (h *harvest) announce(number string, place Place) {
	if n, err := strconv.Atoi(strings.TrimSpace(number)); err == nil && n > h.announced {
		h.announced, h.place = n, place
	}
}

// warnOfUnfinishedHarvest is called when all input is read, and warns once.
func (r *Reader) warnOfUnfinishedHarvest() {
	const kind = "unfinished-harvest"
	switch h := r.harvest; {
	case h.announced > h.held:
		r.warn(&Error{Place: h.place, Kind: kind, Err: message.New("xml.unfinished-harvest", "held", h.held, "announced", h.announced)})
	case h.announced == 0 && h.continued != nil && !h.ended:
		r.warn(&Error{Place: *h.continued, Kind: kind, Err: message.New("xml.more-pages")})
	}
	r.harvest = harvest{}
}
