package authority

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// isDeletion reports whether a record is only the report of OAI-PMH that another was deleted.
func isDeletion(m *marc.Record) bool { return m.Harvested != "" && len(m.Fields) == 0 }

// withdraw marks the record that a deletion names as deleted.
// The record stays in the file, so that its page says what became of it.
func (f *File) withdraw(deletion *marc.Record, harvested *finder.Finder, o *Options) {
	n, found := f.findHarvested(deletion.Harvested, harvested)
	if !found {
		if o.Warn != nil {
			o.Warn(&marc.Error{Place: deletion.Place, ID: deletion.Harvested, Kind: "deleted-header", Err: message.New("record.unknown-deletion")})
		}
		return
	}
	if r := f.unlinked(n); r.Status == "" {
		markDeleted(r.MARC, r.Dialect.schema())
		f.put(n, f.ID(n), interpret(r.MARC, r.Dialect, r.policy))
	}
}

// findHarvested finds a record that came with the OAI identifier, or else one whose id is an end of it.
func (f *File) findHarvested(identifier string, harvested *finder.Finder) (n int, found bool) {
	if n := harvested.ByID(identifier); n != finder.None {
		return n, true
	}
	for id := identifier; id != ""; {
		if n, found := f.Find(id); found {
			return n, true
		}
		next := strings.IndexAny(id, ":/")
		if next < 0 {
			break
		}
		id = id[next+1:]
	}
	return 0, false
}

// markDeleted sets the status in COMARC's label field, or else in the leader.
func markDeleted(m *marc.Record, d *schema.Dialect) {
	for _, place := range d.Places(schema.Status) {
		for _, f := range m.Fields {
			at := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == place.Code && len(clean(s.Value)) == 1 })
			if f.Tag == place.Tag && at >= 0 {
				f.Subfields[at].Value = "d"
				return
			}
		}
	}
	const unknownLeader = "00000n    2200000   4500"
	if len(m.Leader) <= statusInLeader {
		m.Leader = unknownLeader
	}
	m.Leader = m.Leader[:statusInLeader] + "d" + m.Leader[statusInLeader+1:]
}
