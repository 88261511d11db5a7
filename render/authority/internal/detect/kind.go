package detect

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// The kinds of record that are no authority records.
const (
	Bibliographic = "bibliographic"
	Holdings      = "holdings"
)

// Positions of the leader.
const statusAt, typeAt, levelAt = 5, 6, 7

// OtherKind returns Bibliographic or Holdings for a record that is no authority record, and otherwise "".
func OtherKind(m *marc.Record) string {
	switch {
	case hasBibliographicLeader(m), hasMARC21Title(m), hasUNIMARCTitle(m):
		return Bibliographic
	case isHoldings(m):
		return Holdings
	}
	return ""
}

func leaderHas(m *marc.Record, position int, codes string) bool {
	return strings.IndexByte(codes, fields.LeaderAt(m, position)) >= 0
}

func hasBibliographicLeader(m *marc.Record) bool {
	return leaderHas(m, typeAt, "abcdefgijklmoprt") && leaderHas(m, levelAt, "abcdims")
}

// hasMARC21Title tells a title from UNIMARC/A's 245, which has a name with $t or with embedded fields.
func hasMARC21Title(m *marc.Record) bool {
	title := m.Field("245")
	return title.Subfield('a') != "" && title.Subfield('t') == "" && title.Subfield('1') == ""
}

// hasUNIMARCTitle tells a title in 200 from a person's name by the fields around it.
func hasUNIMARCTitle(m *marc.Record) bool {
	const shortestBibliographic100 = 34
	title := m.Field("200")
	if title == nil {
		return false
	}
	hasLongCodedData := len(strings.TrimSpace(m.Field("100").Subfield('a'))) >= shortestBibliographic100
	hasImprint := m.Field("210").Subfield('c') != "" && m.Field("210").Subfield('d') != ""
	hasTitleIndicators := (title.Ind1 == '0' || title.Ind1 == '1') && title.Ind2 == ' '
	hasExtentOrAuthor := m.Field("215") != nil || m.Field("700").Subfield('4') != ""
	return hasLongCodedData || hasImprint || hasTitleIndicators && hasExtentOrAuthor
}

func isHoldings(m *marc.Record) bool {
	hasLocation := m.Field("852") != nil
	belongsToAnother := m.Field("004") != nil || leaderHas(m, typeAt, "uvxy")
	mayBeHeading := func(f marc.Field) bool { return fields.Block(f.Tag) == '1' || fields.Block(f.Tag) == '2' }
	return hasLocation && belongsToAnother && !slices.ContainsFunc(m.Fields, mayBeHeading)
}

// HasMARC21Withdrawal reports whether the leader says that the record is deleted or split, by a code that only
// MARC 21 has. For a record with no heading, that may be all there is to tell its dialect by.
func HasMARC21Withdrawal(m *marc.Record) bool {
	status := fields.LeaderAt(m, statusAt)
	return schema.MARC21().Statuses[status] != "" && schema.UNIMARC().Statuses[status] == ""
}
