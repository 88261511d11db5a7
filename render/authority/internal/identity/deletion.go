package identity

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// IsDeletion reports whether a record is only the report of OAI-PMH that another was deleted.
func IsDeletion(m *marc.Record) bool { return m.Harvested != "" && len(m.Fields) == 0 }

// Harvests knows how servers make OAI identifiers from ids. The zero Harvests has seen none.
type Harvests struct {
	prefixes []string // what stood before the id in the identifiers of harvested records
}

// Note learns from a record that came with an OAI identifier.
func (h *Harvests) Note(identifier, id string) {
	const mostPrefixes = 100
	prefix, endsInID := strings.CutSuffix(identifier, id)
	isWholeID := endsInID && strings.ContainsAny(prefix[max(0, len(prefix)-1):], ":/-")
	if isWholeID && len(h.prefixes) < mostPrefixes && !slices.Contains(h.prefixes, prefix) {
		h.prefixes = append(h.prefixes, strings.Clone(prefix))
	}
}

var (
	// Aleph puts the base before the system number, as in AUT10-000000123.
	alephNumber = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9]*-(\d{9})$`)
	// A server may keep authority records in a folder, as in dnb.de/authorities/118540238.
	authorityFolder = regexp.MustCompile(`(?i)(?:^|[:/])(?:auth|authority|authorities)[:/]([^:/]+)$`)
)

// IDsNamedBy lists the ids that an OAI identifier may name, the likeliest first. An
// end of it is not enough: biblio/200 is no authority record, whatever ids these have.
func (h *Harvests) IDsNamedBy(identifier string) []string {
	ids := []string{identifier}
	_, local, hasServer := strings.Cut(strings.TrimPrefix(identifier, "oai:"), ":")
	if hasServer {
		ids = append(ids, local)
	} else {
		local = identifier
	}
	for _, form := range [...]*regexp.Regexp{alephNumber, authorityFolder} {
		if parts := form.FindStringSubmatch(local); parts != nil {
			ids = append(ids, parts[1])
		}
	}
	for _, prefix := range h.prefixes {
		if id, found := strings.CutPrefix(identifier, prefix); found {
			ids = append(ids, id)
		}
	}
	return ids
}

// MarkDeleted sets a record's status: in COMARC's label field, or else in the leader.
func MarkDeleted(m *marc.Record, d *schema.Dialect) {
	for _, place := range d.Places(schema.Status) {
		isStatus := func(s marc.Subfield) bool { return s.Code == place.Code && len(tidy.Text(s.Value)) == 1 }
		for _, f := range m.Fields {
			if at := slices.IndexFunc(f.Subfields, isStatus); f.Tag == place.Tag && at >= 0 {
				f.Subfields[at].Value = "d"
				return
			}
		}
	}
	const statusAt, unknownLeader = 5, "00000n    2200000   4500"
	if len(m.Leader) <= statusAt {
		m.Leader = unknownLeader
	}
	m.Leader = m.Leader[:statusAt] + "d" + m.Leader[statusAt+1:]
}

// CompleteDeletion returns a deletion that has no heading, with those fields of the earlier record whose tags it lacks.
func CompleteDeletion(deletion, earlier *marc.Record) *marc.Record {
	whole := *deletion
	whole.Fields = slices.Clone(deletion.Fields)
	for _, f := range earlier.Fields {
		if deletion.Field(f.Tag) == nil {
			f.Line = deletion.Place.Line // its own line is one of another file
			whole.Fields = append(whole.Fields, f)
		}
	}
	slices.SortStableFunc(whole.Fields, func(a, b marc.Field) int { return strings.Compare(a.Tag, b.Tag) })
	return &whole
}

// A Version is when a record was last changed, as digits from the year down to the second. It may be empty.
type Version string

// VersionOf takes a record's date of change as YYYY-MM-DD or "", and adds the time of day if the record has one.
func VersionOf(m *marc.Record, d *schema.Dialect, changed string) Version {
	day := strings.ReplaceAll(changed, "-", "")
	stamp, _, _ := strings.Cut(tidy.Text(fields.Value(m, d, schema.Changed)), ".")
	if day != "" && len(stamp) == len("20260131235959") && tidy.IsDigits(stamp) && strings.HasPrefix(stamp, day) {
		return Version(stamp)
	}
	return Version(day)
}

// Before compares two versions as far as both go.
func (v Version) Before(other Version) bool {
	length := min(len(v), len(other))
	return v[:length] < other[:length]
}

// String writes a version as in 2026-01-31 23:59:59.
func (v Version) String() string {
	const dayLength = len("20260131")
	if v == "" {
		return ""
	}
	day := v[:4] + "-" + v[4:6] + "-" + v[6:dayLength]
	if len(v) == dayLength {
		return string(day)
	}
	return string(day + " " + v[8:10] + ":" + v[10:12] + ":" + v[12:])
}
