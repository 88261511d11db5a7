package search

import "slices"

// An identifier is a number or an address by which a record is found.
type identifier struct {
	scheme string // empty for an id of the file itself, and for an address of no known scheme
	value  string // as it is shown
	key    string // the word that it is listed under
}

// An identifierPlace names one of a record's identifiers.
type identifierPlace struct {
	record int32
	which  int32 // ownID, ownNumber, or firstOther and on
}

const (
	ownID     = iota // the record's id as it is written, so that its start finds it too
	ownNumber        // the same by its identifierKey
	firstOther
)

func (w *writer) identifier(place identifierPlace) identifier {
	if place.which >= firstOther {
		return w.Summaries.identifier(int(place.record), int(place.which-firstOther))
	}
	id := shortened(w.Headings.File.ID(int(place.record)), longestText)
	if place.which == ownID {
		return identifier{value: id, key: oneWord(id)}
	}
	return identifier{value: id, key: identifierKey(id)}
}

// dealIdentifiers gives each part its identifiers. Of a record's that have the same key, the first is listed.
func (w *writer) dealIdentifiers(parts []*part) {
	var keys []string
	for n := range w.Headings.File.Len() {
		if !w.Headings.File.InUse(n) {
			continue
		}
		keys = keys[:0]
		for which := range firstOther + w.Summaries.countIdentifiers(n) {
			place := identifierPlace{int32(n), int32(which)}
			text := w.identifier(place).key
			if text == "" || slices.Contains(keys, text) {
				continue
			}
			keys = append(keys, text)
			p := parts[text[0]]
			p.identifiers = append(p.identifiers, place)
			p.rows++
		}
	}
}

func (w *writer) appendIdentifierRows(rows []row, p *part) []row {
	for _, place := range p.identifiers {
		k := newKey([]byte(w.identifier(place).key))
		rows = append(rows, row{key: k, kind: identifierRow, record: place.record, item: place.which})
	}
	return rows
}
