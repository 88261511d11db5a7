package authority

import (
	"strings"

	"kazalka/render/marc"
)

// foreignKind returns "bibliographic" or "holdings" for a record that is no
// authority record.
func foreignKind(m *marc.Record) string {
	kind, level := leaderAt(m, 6), leaderAt(m, 7)
	title, proper := m.Field("245"), m.Field("200")
	switch {
	case strings.IndexByte("abcdefgijklmoprt", kind) >= 0 && strings.IndexByte("abcdims", level) >= 0,
		title.Subfield('a') != "" && title.Subfield('t') == "" && title.Subfield('1') == "",
		proper != nil && len(strings.TrimSpace(m.Field("100").Subfield('a'))) >= 34,
		proper != nil && m.Field("210").Subfield('d') != "" && m.Field("210").Subfield('c') != "",
		proper != nil && (proper.Ind1 == '0' || proper.Ind1 == '1') && proper.Ind2 == ' ' &&
			(m.Field("215") != nil || m.Field("700").Subfield('4') != ""):
		return "bibliographic"
	case m.Field("852") != nil && (m.Field("004") != nil || strings.IndexByte("uvxy", kind) >= 0):
		for _, f := range m.Fields {
			if b := block(f.Tag); b == '1' || b == '2' {
				return ""
			}
		}
		return "holdings"
	}
	return ""
}
