package marc

import "strings"

// Some systems say outside the leader, or outside the record, that it is deleted or hidden from the public.

// readAlephStatus sets the leader's status where Aleph says in a field of its own that
// a record is deleted. Every format that Aleph exports has these fields.
func readAlephStatus(record *Record) {
	for i := range record.Fields {
		if isAlephDeletion(&record.Fields[i]) {
			leader := appendWholeLeader(nil, record)
			leader[leaderStatus] = 'd'
			record.Leader = string(leader)
			return
		}
	}
}

func isAlephDeletion(f *Field) bool {
	says := func(mark string) bool { return strings.EqualFold(strings.TrimSpace(f.Subfield('a')+f.Value), mark) }
	return f.Tag == "DEL" && says("Y") || f.Tag == "STA" && says("DELETED")
}

// markSuppressed puts into a record what its wrapper says: that the public must not see it.
// The field is the one that FOLIO writes for this in OAI-PMH, so the mark survives a conversion.
func markSuppressed(record *Record) {
	mark := Field{Tag: "999", Ind1: 'f', Ind2: 'f', Subfields: []Subfield{{'t', "1"}}}
	record.Fields = append(record.Fields, mark)
}
