package search

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"kazalka/render/authority"
)

// An identifier is a number or an address by which a record is found.
type identifier struct {
	scheme string // or the host that a number was taken from; empty for an id of the file itself, and for a link
	value  string // as it is shown
	key    string // the word that it is listed under
}

// A number with fewer digits could be a year. identifier.js finds it only with its letters, scheme or address.
const distinctDigits = 5

// standsFor reports whether a row for id is found by a reader who types the other.
func (id identifier) standsFor(other identifier) bool {
	if id.key != other.key {
		return false
	}
	if id == other {
		return true
	}
	letters := identifierLetters(id.value)
	isDistinct := letters != "" || len(id.key) >= distinctDigits
	return isDistinct && letters == identifierLetters(other.value)
}

// shownIdentifier gives an identifier as the record's page shows it: as its number, unless it is a plain link.
// An address also stays whole if a reader who typed it would not find the number.
func shownIdentifier(id authority.Identifier) identifier {
	recorded := identifier{scheme: id.Scheme, value: id.Value, key: identifierKey(id.Value)}
	isPlainLink := id.Scheme == "" && id.URI == ""
	if isPlainLink {
		return recorded
	}
	number := id.Number()
	if number == id.Value {
		return recorded
	}
	shown := identifier{scheme: id.Scheme, value: number, key: identifierKey(number)}
	if !strings.Contains(id.Value, "://") {
		return shown
	}
	address, err := url.Parse(id.Value)
	if err != nil || !shown.standsFor(recorded) {
		return recorded
	}
	shown.scheme = cmp.Or(id.Scheme, strings.TrimPrefix(address.Hostname(), "www."))
	return shown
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

// dealIdentifiers gives each part its identifiers. One is left out if an earlier one of its record stands for it.
func (w *writer) dealIdentifiers(parts []*part) {
	var listed []identifier
	for n := range w.Headings.File.Len() {
		if !w.Headings.File.InUse(n) {
			continue
		}
		listed = listed[:0]
		for which := range firstOther + w.Summaries.countIdentifiers(n) {
			place := identifierPlace{int32(n), int32(which)}
			id := w.identifier(place)
			isListed := slices.ContainsFunc(listed, func(earlier identifier) bool { return earlier.standsFor(id) })
			if id.key == "" || isListed {
				continue
			}
			listed = append(listed, id)
			p := parts[id.key[0]]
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
