package identity

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

func TestIDsThatAnOAIIdentifierNames(t *testing.T) {
	var h Harvests
	h.Note("oai:x:names/7", "7")
	h.Note("oai:x:names/8", "8")
	h.Note("oai:x:odd17", "7")
	h.Note("oai:x:other/7", "9")
	h.Note("7", "7")
	for identifier, want := range map[string]string{
		"200":                       "",
		"oai:x:200":                 "200",
		"LIBRARY:200":               "200",
		"oai:x:biblio/200":          "biblio/200",
		"oai:x:biblio:200":          "biblio:200",
		"oai:x:AUT10-000000200":     "AUT10-000000200 000000200",
		"AUT10-000000200":           "000000200",
		"oai:x:4021455-2":           "4021455-2",
		"oai:x.org/authorities/200": "200",
		"oai:x:auth/200":            "auth/200 200",
		"oai:x:authorities/sub/200": "authorities/sub/200",
		"oai:x:coauthorities/200":   "coauthorities/200",
		"oai:x:names/200":           "names/200 200",
		"oai:x:odd1200":             "odd1200",
		"oai:x:other/7200":          "other/7200",
	} {
		ids := h.IDsNamedBy(identifier)
		if got := strings.Join(ids[1:], " "); ids[0] != identifier || got != want {
			t.Errorf("%s: got %q, want itself and %q", identifier, ids, want)
		}
	}
}

func TestHarvestsOfRandomIdentifiersStaySmall(t *testing.T) {
	var h Harvests
	for n := range 200 {
		h.Note(fmt.Sprintf("oai:x:%d/7", n), "7")
	}
	if len(h.prefixes) != 100 {
		t.Errorf("it has %d prefixes", len(h.prefixes))
	}
}

func TestIsDeletion(t *testing.T) {
	if !IsDeletion(&marc.Record{Harvested: "oai:x:1"}) {
		t.Error("a bare identifier is no deletion")
	}
	if IsDeletion(&marc.Record{}) || IsDeletion(&marc.Record{Harvested: "oai:x:1", Fields: make([]marc.Field, 1)}) {
		t.Error("a record is a deletion")
	}
}

func TestMarkDeleted(t *testing.T) {
	for _, c := range []struct {
		dialect            *schema.Dialect
		leader, text, want string
	}{
		{marc21, "00000nz  a22", "001 1", "00000dz  a22|"},
		{marc21, "00000", "001 1", "00000d    2200000   4500|"},
		{comarc, "", "001 ## $an$bx", "|d"},
		{comarc, "", "001 ## $bx$an", "|d"},
		{comarc, "00000n", "001 ## $a123\n200 #1 $aX", "00000d|123"},
	} {
		m := parse(t, c.text)
		m.Leader = c.leader
		MarkDeleted(m, c.dialect)
		if got := m.Leader + "|" + m.Field("001").Subfield('a'); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestABareDeletionIsCompletedByTheEarlierRecord(t *testing.T) {
	earlier := parse(t, "001 1\n005 2025\n150 ## $aBees\n450 ## $aApis\n450 ## $aHive bees")
	deletion := parse(t, "001 1\n005 2026\n682 ## $aInsects")
	got := ""
	for _, f := range CompleteDeletion(deletion, earlier, marc21).Fields {
		got += fmt.Sprintf("%s %s%s:%d, ", f.Tag, f.Value, f.Subfield('a'), f.Line)
	}
	if want := "001 1:1, 005 2026:2, 150 Bees:1, 450 Apis:1, 450 Hive bees:1, 682 Insects:3, "; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func typed(m *marc.Record) (text string) {
	for _, f := range m.Fields {
		text += f.Tag + " " + f.Value
		for _, s := range f.Subfields {
			text += "$" + string(s.Code) + s.Value
		}
		text += "; "
	}
	return text
}

func TestOnlyWhatIsNewInADeletionDisplacesAnEarlierField(t *testing.T) {
	const kept = "001 1; 035 $aA$zB; 035 $aC; 150 $aBees; "
	for deletion, want := range map[string]string{
		"001 1\n035 ## $aA":             kept,
		"001 1\n150 ## $6880-01":        kept,
		"001 1\n035 ## $aA\n035 ## $aD": "001 1; 035 $aA; 035 $aD; 150 $aBees; ",
		"001 1\n016 ## $aA":             "001 1; 016 $aA; 035 $aA$zB; 035 $aC; 150 $aBees; ",
	} {
		earlier := parse(t, "001 1\n035 ## $aA$zB\n035 ## $aC\n150 ## $aBees")
		if got := typed(CompleteDeletion(parse(t, deletion), earlier, marc21)); got != want {
			t.Errorf("%q: got %s", deletion, got)
		}
	}
}

func TestWithoutWithdrawalNotes(t *testing.T) {
	m := parse(t, "001 1\n680 ## $iA\n682 ## $iB\n880 ## $6682-01$iC\n880 ## $6680-00$iD\n999 ## $aE")
	if got := typed(WithoutWithdrawalNotes(m, marc21)); got != "001 1; 680 $iA; 880 $6680-00$iD; 999 $aE; " {
		t.Errorf("got %s", got)
	}
}

func TestDatestamps(t *testing.T) {
	for datestamp, want := range map[string]Version{
		"2026-01-31": "20260131", "2026-01-31T23:59:58Z": "20260131235958", "2026-02-30": "", "today": "", "": "",
	} {
		if got := VersionOfDatestamp(datestamp); got != want {
			t.Errorf("%q: got %q", datestamp, got)
		}
	}
	for pair, want := range map[[2]Version]bool{
		{"20260131000000", "20260131140000"}: false,
		{"20260131000000", "20260131140001"}: true,
		{"20260130", "20260131135959"}:       false,
		{"20260130", "20260131140000"}:       true,
		{"20260130", "20260131"}:             false,
		{"20260130", "20260201"}:             true,
		{"20260130999999", "20270101"}:       false,
		{"", "20260131"}:                     false,
		{"20260131", ""}:                     false,
	} {
		if pair[0].BeforeInAnyZone(pair[1]) != want {
			t.Errorf("%s before %s: want %v", pair[0], pair[1], want)
		}
	}
}

func TestVersions(t *testing.T) {
	for _, c := range [][3]string{
		{"20260131235958.0", "2026-01-31", "2026-01-31 23:59:58"},
		{"20260131", "2026-01-31", "2026-01-31"},
		{"202601312359xx", "2026-01-31", "2026-01-31"},
		{"20260131235958.0", "2026-02-01", "2026-02-01"},
		{"20260131235958.0", "", ""},
	} {
		if got := VersionOf(parse(t, "001 1\n005 "+c[0]), marc21, c[1]).String(); got != c[2] {
			t.Errorf("%q: got %q", c, got)
		}
	}
	for pair, want := range map[[2]Version]bool{
		{"20260130", "20260131"}:             true,
		{"20260131", "20260130"}:             false,
		{"20260131", "20260131"}:             false,
		{"20260131", "20260131120000"}:       false,
		{"20260131115959", "20260131120000"}: true,
		{"", "20260131"}:                     false,
	} {
		if pair[0].Before(pair[1]) != want {
			t.Errorf("%s before %s: want %v", pair[0], pair[1], want)
		}
	}
}
