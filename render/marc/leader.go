package marc

import (
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc/internal/scan"
)

// The positions of a leader that say something of an authority record.
const (
	leaderStatus = 5
	leaderType   = 6
	leaderEntity = 9 // in UNIMARC
)

// The leaders of a new authority record whose lengths are not known.
const (
	marc21Leader  = "00000nz  a2200000n  4500"
	unimarcLeader = "00000nx   2200000   450 "
)

// appendWholeLeader appends 24 characters of ASCII: the record's leader, or one
// made from its fields. templates/site/marcxml.js does the same.
func appendWholeLeader(dst []byte, r *Record) []byte {
	start := len(dst)
	switch {
	case r.Leader != "":
		for _, c := range r.Leader {
			if c < ' ' || c > '~' {
				c = ' '
			}
			dst = append(dst, byte(c))
		}
		for len(dst) < start+leaderLength {
			dst = append(dst, ' ')
		}
		return dst[:start+leaderLength]
	case !hasUNIMARCShape(r):
		return append(dst, marc21Leader...)
	}
	dst = append(dst, unimarcLeader...)
	fillUNIMARCLeader(dst[start:], r)
	return dst
}

// hasUNIMARCShape reports whether a record has COMARC's label, UNIMARC's 100, or a heading that only those two have.
func hasUNIMARCShape(r *Record) bool {
	for i := range r.Fields {
		f := &r.Fields[i]
		switch {
		case f.Tag == "001" && len(f.Subfields) > 0:
			return true
		case f.Tag == "100":
			if date := f.Subfield('a'); len(date) >= 8 && scan.Number(date[:8]) >= 0 {
				return true
			}
		case scan.Number(f.Tag)/100 == 2 && !schema.UNIMARC().IsLocal(f.Tag) && schema.MARC21().Field(f.Tag) == nil:
			return true
		}
	}
	return false
}

// fillUNIMARCLeader takes the type of record from its notes, and then all that COMARC's 001 says.
func fillUNIMARCLeader(leader []byte, r *Record) {
	var label *Field
	for i := range r.Fields {
		f := &r.Fields[i]
		switch row := schema.UNIMARC().Field(f.Tag); {
		case f.Tag == "001" && len(f.Subfields) > 0 && label == nil:
			label = f
		case row != nil && row.NoteKind == schema.See:
			leader[leaderType] = 'y'
		case row != nil && row.NoteKind == schema.Explanation:
			leader[leaderType] = 'z'
		}
	}
	set := func(position int, code, valid string) {
		if len(code) == 1 && strings.Contains(valid, code) {
			leader[position] = code[0]
		}
	}
	status := label.Subfield('a')
	if status == "r" { // UNIMARC has no code for a split record, which is deleted
		status = "d"
	}
	set(leaderStatus, status, "cdn")
	set(leaderType, label.Subfield('b'), "xyz")
	set(leaderEntity, label.Subfield('c'), "abcdefghijkl")
}
