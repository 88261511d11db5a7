package typed

import (
	"regexp"
	"strings"
)

// alephView is the MARC view of an Aleph catalogue. It is a staff view with the
// indicators joined to the tag, and with the record's number last:
//
//	FMT	AU
//	1001	|a Novák, Jan, |d 1900-1980
//	SYS	000000001
type alephView struct{ staffView }

var (
	alephOwnField = regexp.MustCompile(`^\s*(?:FMT\s+[A-Z]{2}|SYS\s+\d{9})\s*$`)
	alephSubfield = regexp.MustCompile(`^\s*\w{3}[\s\d]{1,5}(?:\||\$\$)\w`)
)

func recogniseAlephView(s *sample) layout {
	if s.has(alephOwnField) && s.count(alephSubfield) > s.tagged {
		return alephView{staffView{s.tables, "-^"}}
	}
	return nil
}

// sameRecord is false after SYS, which ends a record, and at the FMT or LDR that starts one.
func (alephView) sameRecord(previous, f *textField) bool {
	startsRecord := f.Tag == "FMT" || f.Tag == "LDR" && previous.Tag != "FMT"
	return previous.Tag != "SYS" && !startsRecord
}

func (alephView) finish(r *Record, _ *textField) {
	if n := len(r.Fields); n > 0 && r.Fields[n-1].Tag == "SYS" {
		r.supplyID(strings.TrimSpace(r.Fields[n-1].Value))
	}
}
