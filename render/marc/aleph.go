package marc

import "strings"

// markAlephDeletion sets the leader's status where Aleph says in a field of its
// own that a record is deleted. It does so in every format that it exports.
func markAlephDeletion(r *Record) {
	for i := range r.Fields {
		f := &r.Fields[i]
		if f.Tag != "DEL" && f.Tag != "STA" {
			continue
		}
		mark := strings.ToUpper(strings.TrimSpace(f.Subfield('a') + f.Value))
		if f.Tag == "DEL" && mark == "Y" || f.Tag == "STA" && mark == "DELETED" {
			leader := appendWholeLeader(nil, r)
			leader[leaderStatus] = 'd'
			r.Leader = string(leader)
			return
		}
	}
}
