package search

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority"
)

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

func oneWord(text string) string {
	if strings.Trim(text, "0123456789") == "" { // as most ids are
		return text
	}
	return strings.ReplaceAll(authority.Fold(text), " ", "")
}

var (
	pageEnding  = regexp.MustCompile(`(_[a-z2-7]{10})?(\.[A-Za-z]{2,6})?$`) // with the hash of our own addresses
	agencyCode  = regexp.MustCompile(`^\s*\([^)]*\)`)
	printedLCCN = regexp.MustCompile(`(?i)\b(?:n[bor]?|s[hj]|gf) *(\d\d|\d{4})-(\d{1,5})$`) // n 79-21164 is n79021164
)

// identifierKey is the same for all usual spellings of an identifier: with or without its address, its
// scheme, its spaces and its leading zeros. It is the number, from the first digit that is not 0.
// identifier.js has its twin, and testdata/identifiers.tsv the cases that both must pass.
func identifierKey(text string) string {
	if strings.Contains(text, "(") {
		text = agencyCode.ReplaceAllString(text, "")
	}
	if strings.Contains(text, "/") {
		text = lastPart(text)
	}
	if strings.Contains(text, "-") {
		if match := printedLCCN.FindStringSubmatch(text); match != nil {
			text = match[1] + "000000"[len(match[2]):] + match[2]
		}
	}
	word := oneWord(text)
	if i := strings.IndexAny(word, "123456789"); i >= 0 {
		return word[i:]
	}
	return word
}

// lastPart returns the last part of an address that has a digit, or else the very last.
func lastPart(address string) string {
	if before, fragment, found := strings.Cut(address, "#"); found && !strings.HasPrefix(fragment, "id-") {
		address = before
	}
	if _, rest, found := strings.Cut(address, "://"); found {
		if address = rest; strings.Contains(strings.TrimRight(rest, "/"), "/") {
			_, address, _ = strings.Cut(rest, "/")
		}
	}
	last := ""
	for part := range strings.FieldsFuncSeq(address, func(r rune) bool { return strings.ContainsRune("/?&=#", r) }) {
		if decoded, err := url.PathUnescape(part); err == nil {
			part = decoded
		}
		if hasDigit(part) || !hasDigit(last) {
			last = part
		}
	}
	if strings.ContainsAny(last, "._") {
		last = pageEnding.ReplaceAllString(last, "")
	}
	return last
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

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
