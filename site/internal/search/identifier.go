package search

import "slices"

// An identifierNumber names one row of a record's identifiers.
type identifierNumber struct {
	record int32
	which  uint16 // ownID, ownNumber, or firstIdentifier and on
}

const (
	ownID     = iota // the record's id as it is written, which may also be typed in part
	ownNumber        // the same by its identifierKey
	firstIdentifier
)

func (w *writer) identifier(number identifierNumber) identifier {
	if number.which >= firstIdentifier {
		return w.Summaries.identifier(int(number.record), int(number.which-firstIdentifier))
	}
	id := shortened(w.Headings.File.ID(int(number.record)), longestText)
	if number.which == ownID {
		return identifier{value: id, key: oneWord(id)}
	}
	return identifier{value: id, key: identifierKey(id)}
}

func (w *writer) dealIdentifiers(parts []*part) {
	var listed []string
	for n := range w.Headings.File.Len() {
		if !w.Headings.File.InUse(n) {
			continue
		}
		listed = listed[:0]
		for which := range uint16(firstIdentifier + w.Summaries.countIdentifiers(n)) {
			id := identifierNumber{int32(n), which}
			if text := w.identifier(id).key; text != "" && !slices.Contains(listed, text) {
				p := parts[text[0]]
				listed, p.identifiers, p.rows = append(listed, text), append(p.identifiers, id), p.rows+1
			}
		}
	}
}

func (w *writer) appendIdentifierRows(rows []row, p *part) []row {
	for _, id := range p.identifiers {
		rows = append(rows, row{key: newKey([]byte(w.identifier(id).key)), kind: identifierRow, number: id.record, detail: id.which})
	}
	return rows
}
