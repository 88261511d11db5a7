package authority

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/marc"
)

// afterUpdates reads each text as a file of its own. It tells what became of each record, and the kinds of the warnings.
func afterUpdates(t *testing.T, texts ...string) string {
	t.Helper()
	var told []string
	o := Options{Replace: true, Warn: func(e *marc.Error) { told = append(told, e.Kind) }}
	f, err := NewFile(func(yield func(*Record, error) bool) {
		for _, text := range texts {
			src := marc.NewReader(strings.NewReader(text), "test")
			src.Updates = true
			for r, err := range Records(src, o) {
				if err != ErrNoRecords && !yield(r, err) {
					return
				}
			}
		}
	}, o)
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for n := range f.Len() {
		r := f.Record(n)
		all = append(all, strings.TrimSpace(fmt.Sprint(r.ID, " ", r.Heading.texts(nil), " ", r.Status)))
	}
	return fmt.Sprint(strings.Join(all, "; "), " ", told, " ", f.Census().Replaced)
}

func harvest(records string) string {
	return `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>` + records + `</ListRecords></OAI-PMH>`
}

func deletionOf(identifier string) string {
	return harvest(`<record><header status="deleted"><identifier>` + identifier + `</identifier></header></record>`)
}

func TestADeletionMustNameItsRecordExactly(t *testing.T) {
	const (
		full      = "001 200\n035 ## $aph100$zph99\n150 ## $aKites"
		withdrawn = "200 [Kites] deleted [] 0"
		reported  = "200 [Kites] [deleted-header] 0"
	)
	harvested := harvest(`<record><header><identifier>oai:x:names/200</identifier></header><metadata>
		<record xmlns="http://www.loc.gov/MARC21/slim"><controlfield tag="001">200</controlfield>
		<datafield tag="150" ind1=" " ind2=" "><subfield code="a">Kites</subfield></datafield></record></metadata></record>`)
	for _, c := range [][3]string{
		{full, "oai:x:200", withdrawn},
		{full, "oai:x:AUT10-000000200", withdrawn},
		{full, "oai:x:ph100", reported},
		{full, "oai:x:ph99", reported},
		{full, "oai:x:biblio/200", reported},
		{harvested, "oai:x:names/200", withdrawn},
		{harvested, "oai:x:biblio/200", reported},
		{harvested, "oai:y:200", reported},
	} {
		if got := afterUpdates(t, c[0], deletionOf(c[1])); got != c[2] {
			t.Errorf("%s: got %s, want %s", c[1], got, c[2])
		}
	}
}

func TestWhatAnUpdateDoes(t *testing.T) {
	const bees = "001 1\n005 20260201120000.0\n150 ## $aBees"
	for _, c := range []struct{ name, earlier, update, want string }{
		{"a later version", bees, "001 1\n005 20260301000000.0\n150 ## $aApis", "1 [Apis] [] 1"},
		{"the same version", bees, bees, "1 [Bees] [] 1"},
		{"an undated version", bees, "001 1\n150 ## $aApis", "1 [Apis] [] 1"},
		{"an older version", bees, "001 1\n005 20260201115959.0\n150 ## $aApis", "1 [Apis] [older-update] 1"},
		{"a bare deletion", bees, deletedLeader + "001 1", "1 [Bees] deleted [] 1"},
		{"a bare split", bees, "LDR 00000sz  a2200000n  4500\n001 1", "1 [Bees] split [] 1"},
		{"a deletion with a heading", bees, deletedLeader + "001 1\n150 ## $aApis", "1 [Apis] deleted [] 1"},
		{"a bare deletion in COMARC", "000 7\n001 ## $an$bx$ca\n200 #1 $aKos$bAna", "000 7\n001 ## $ad", "7 [Kos Ana] deleted [] 1"},
		{"a revival", deletedLeader + bees, bees, "1 [Bees] [] 1"},
	} {
		if got := afterUpdates(t, c.earlier, c.update); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestABareDeletionKeepsTheNumbersThatTheRecordTookOver(t *testing.T) {
	f := readText(t, Options{Replace: true},
		"001 a2\n035 ## $za1\n150 ## $aKites", deletedLeader+"001 a2", "001 a3\n035 ## $za2\n150 ## $aToys")
	if got, want := merges(f), `a2 =a3; a3["a2" "a1"]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestALongStreamFindsTheSurvivorOfADeletedRecord(t *testing.T) {
	text := deletedLeader + "001 a1\n150 ## $aGliders\n\n" +
		strings.Repeat("150 ## $aAny\n\n", firstRecords) + "001 a2\n035 ## $za1\n150 ## $aKites"
	open := func() *marc.Reader { return marc.NewReader(strings.NewReader(text), "test") }
	stream := Stream{Reread: func() (*File, error) { return Read(open(), Options{}) }}
	for r, err := range stream.Records(open()) {
		if err != nil || len(r.Successors) != 1 || r.Successors[0].Target != "a2" {
			t.Errorf("got %+v, %v", r, err)
		}
		break
	}
}
