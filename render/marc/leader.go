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
	leaderCoding = 9 // in MARC 21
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
	if r.Leader == "" {
		if !hasUNIMARCShape(r) {
			return append(dst, marc21Leader...)
		}
		dst = append(dst, unimarcLeader...)
		fillUNIMARCLeader(dst[start:], r)
		return dst
	}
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
}

// hasUNIMARCShape reports whether a record has a field that only UNIMARC and COMARC have.
func hasUNIMARCShape(r *Record) bool {
	for i := range r.Fields {
		f := &r.Fields[i]
		if isCOMARCLabel(f) || isUNIMARCGeneralData(f) || isOnlyUNIMARCHeading(f.Tag) {
			return true
		}
	}
	return false
}

func isCOMARCLabel(f *Field) bool { return f.Tag == "001" && len(f.Subfields) > 0 }

// isUNIMARCGeneralData tells UNIMARC's 100, which starts with a date, from MARC 21's, which is a name.
func isUNIMARCGeneralData(f *Field) bool {
	const dateLength = 8
	if f.Tag != "100" {
		return false
	}
	data := f.Subfield('a')
	return len(data) >= dateLength && scan.Number(data[:dateLength]) >= 0
}

func isOnlyUNIMARCHeading(tag string) bool {
	return scan.Number(tag)/100 == 2 && !schema.UNIMARC().IsLocal(tag) && schema.MARC21().Field(tag) == nil
}

// fillUNIMARCLeader takes the type of record from its notes, and then all that COMARC's 001 says.
func fillUNIMARCLeader(leader []byte, r *Record) {
	var label *Field
	for i := range r.Fields {
		f := &r.Fields[i]
		switch row := schema.UNIMARC().Field(f.Tag); {
		case label == nil && isCOMARCLabel(f):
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
