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

// IDsNamedBy lists the ids that an OAI identifier may name, the likeliest first.
// It is not enough that the identifier ends in an id: biblio/200 does not name the authority record 200.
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

// WithoutWithdrawalNotes returns a record that is still in use, less its notes on a withdrawal, such as MARC 21's 682.
// There they are for staff. Once the record is marked as deleted, they would be public, and name its successors.
func WithoutWithdrawalNotes(m *marc.Record, d *schema.Dialect) *marc.Record {
	rest := *m
	rest.Fields = slices.DeleteFunc(slices.Clone(m.Fields), func(f marc.Field) bool {
		row := d.Field(f.Tag)
		if row != nil && row.Role == schema.OtherScript {
			partner, _ := fields.Linkage(&f)
			row = d.Field(partner)
		}
		return row != nil && row.NoteKind == schema.Withdrawal
	})
	return &rest
}

// CompleteDeletion fills a deletion that has no heading with the fields of the earlier record.
// The deletion's own fields take the place of those only under a tag where they say something new.
func CompleteDeletion(deletion, earlier *marc.Record, d *schema.Dialect) *marc.Record {
	hasNews := map[string]bool{} // by tag
	for _, f := range deletion.Fields {
		row := d.Field(f.Tag)
		isEmptyHeading := row != nil && row.Role == schema.Heading
		isKnown := slices.ContainsFunc(earlier.Fields, func(old marc.Field) bool { return isPartOf(f, old) })
		if !isEmptyHeading && !isKnown {
			hasNews[f.Tag] = true
		}
	}
	whole := *deletion
	whole.Fields = slices.DeleteFunc(slices.Clone(deletion.Fields), func(f marc.Field) bool { return !hasNews[f.Tag] })
	for _, f := range earlier.Fields {
		if !hasNews[f.Tag] {
			f.Line = deletion.Place.Line // its own line is one of another file
			whole.Fields = append(whole.Fields, f)
		}
	}
	slices.SortStableFunc(whole.Fields, func(a, b marc.Field) int { return strings.Compare(a.Tag, b.Tag) })
	return &whole
}

// isPartOf reports whether the field whole has the tag and all the text of part.
func isPartOf(part, whole marc.Field) bool {
	isLacking := func(s marc.Subfield) bool { return !slices.Contains(whole.Subfields, s) }
	return part.Tag == whole.Tag && part.Value == whole.Value && !slices.ContainsFunc(part.Subfields, isLacking)
}
