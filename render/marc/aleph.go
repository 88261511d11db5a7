package marc

import (
	"strings"

	"kazalka/render/message"
)

// readAlephStatus sets the leader's status where Aleph says in a field of its own that a record
// is deleted, and warns of a record that Aleph hides. Every format that it exports has these fields.
func (r *Reader) readAlephStatus(record *Record) {
	for i := range record.Fields {
		f := &record.Fields[i]
		if f.Tag != "DEL" && f.Tag != "STA" {
			continue
		}
		mark := strings.ToUpper(strings.TrimSpace(f.Subfield('a') + f.Value))
		if f.Tag == "DEL" && mark == "Y" || f.Tag == "STA" && mark == "DELETED" {
			leader := appendWholeLeader(nil, record)
			leader[leaderStatus] = 'd'
			record.Leader = string(leader)
			return
		}
		if f.Tag == "STA" && mark == "SUPPRESSED" {
			r.note(f.Line, f.Tag, "suppressed-record", message.New("read.suppressed"))
		}
	}
}
