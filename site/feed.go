package site

import (
	"cmp"
	"encoding/xml"

	"kazalka/site/internal/address"
)

const feedEntries = 50

type atomFeed struct {
	XMLName xml.Name    `xml:"http://www.w3.org/2005/Atom feed"`
	Lang    string      `xml:"xml:lang,attr"`
	ID      string      `xml:"id"`
	Title   string      `xml:"title"`
	Updated string      `xml:"updated"`
	Author  string      `xml:"author>name"`
	Links   []atomLink  `xml:"link"`
	Entries []atomEntry `xml:"entry"`
}

type atomLink struct {
	Rel  string `xml:"rel,attr"`
	Href string `xml:"href,attr"`
}

type atomEntry struct {
	ID      string   `xml:"id"`
	Title   string   `xml:"title"`
	Updated string   `xml:"updated"`
	Link    atomLink `xml:"link"`
	Summary string   `xml:"summary,omitempty"`
}

// writeFeed writes the recent changes, newest first, as Atom. It returns the feed's path from
// the edition's root. A feed needs absolute addresses, so without them it returns "".
func (e *edition) writeFeed(recent []change) (string, error) {
	public := func(path string) string { return e.pages.Frames.PublicURL(e.Folder + path) }
	if public(address.Feed) == "" {
		return "", nil
	}
	// The dates are the records' own, so that the same input gives the same bytes.
	const midnight = "T00:00:00Z"
	lastChange := "1970-01-01"
	if len(recent) > 0 {
		lastChange = max(lastChange, recent[0].Date)
	}
	feed := atomFeed{
		Lang:    e.Tag,
		ID:      public(address.Feed),
		Title:   e.renderer.Word("site.recent") + " · " + e.title,
		Updated: lastChange + midnight,
		Author:  cmp.Or(e.institution, e.title),
		Links:   []atomLink{{Rel: "self", Href: public(address.Feed)}, {Rel: "alternate", Href: public(address.Home)}},
	}
	for _, c := range recent[:min(len(recent), feedEntries)] {
		feed.Entries = append(feed.Entries, atomEntry{
			ID:      public(c.URL),
			Title:   c.Heading,
			Updated: c.Date + midnight,
			Link:    atomLink{Rel: "alternate", Href: public(c.URL)},
			Summary: e.renderer.Description(e.headings.File.Record(c.record)),
		})
	}
	text, err := xml.MarshalIndent(feed, "", " ")
	if err != nil {
		return "", err
	}
	return address.Feed, e.pages.Out.Write(address.Feed, []byte(xml.Header+string(text)+"\n"))
}
