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

// writeFeed writes the recent changes as Atom, and returns the feed's path from
// the edition's root. A feed needs absolute addresses, so without them it returns "".
func (e *edition) writeFeed(recent []change) (string, error) {
	public := func(path string) string { return e.pages.Frames.PublicURL(e.Folder + path) }
	if public(address.Feed) == "" {
		return "", nil
	}
	// The dates are the records' own, so that the same input gives the same bytes.
	const midnight, noDate = "T00:00:00Z", "1970-01-01"
	feed := atomFeed{
		Lang: e.Tag, ID: public(address.Feed), Title: e.renderer.Word("site.recent") + " · " + e.title,
		Updated: noDate + midnight, Author: cmp.Or(e.institution, e.title),
		Links: []atomLink{{"self", public(address.Feed)}, {"alternate", public(address.Home)}},
	}
	for _, c := range recent[:min(len(recent), feedEntries)] {
		updated, link := c.Date+midnight, public(c.URL)
		feed.Updated = max(feed.Updated, updated)
		feed.Entries = append(feed.Entries, atomEntry{
			ID: link, Title: c.Heading, Updated: updated, Link: atomLink{"alternate", link},
			Summary: e.renderer.Description(e.headings.File.Record(c.record)),
		})
	}
	text, err := xml.MarshalIndent(feed, "", " ")
	if err != nil {
		return "", err
	}
	return address.Feed, e.pages.Out.Write(address.Feed, append(append([]byte(xml.Header), text...), '\n'))
}
