package authority

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/marc"
)

// updated reads each text as a file of its own. It also returns the kinds of the warnings.
func updated(t *testing.T, texts ...string) (_ *File, told []string) {
	t.Helper()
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
	return f, told
}

// afterUpdates tells what became of each record, and the kinds of the warnings.
func afterUpdates(t *testing.T, texts ...string) string {
	t.Helper()
	f, told := updated(t, texts...)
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
		full       = "001 200\n035 ## $aph100$zph99\n150 ## $aKites"
		suppressed = "\n\n001 07\n150 ## $aToys\n999 ff $t1"
		withdrawn  = "200 [Kites] deleted [] 0"
		reported   = "200 [Kites] [deleted-header] 0"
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
		{full + suppressed, "oai:x:7", "200 [Kites] [suppressed-record] 0"},
		{full + suppressed, "oai:x:8", "200 [Kites] [suppressed-record deleted-header] 0"},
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
		{"a deletion with an empty heading", bees, deletedLeader + "001 1\n150 ## $a", "1 [Bees] deleted [] 1"},
		{"a revival", deletedLeader + bees, bees, "1 [Bees] [] 1"},
	} {
		if got := afterUpdates(t, c.earlier, c.update); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestTheDatestampOfADeletionIsComparedWithTheRecordsDate(t *testing.T) {
	const bees = "001 1\n005 20260201120000.0\n150 ## $aBees"
	header := func(status, day string) string {
		return `<header` + status + `><identifier>oai:x:1</identifier><datestamp>` + day + `</datestamp></header>`
	}
	deletion := func(day string) string { return harvest(`<record>` + header(` status="deleted"`, day) + `</record>`) }
	sentAgain := harvest(`<record>` + header("", "2026-04-01") + `<metadata>
		<record xmlns="http://www.loc.gov/MARC21/slim"><controlfield tag="001">1</controlfield>
		<controlfield tag="005">20260201120000.0</controlfield>
		<datafield tag="150" ind1=" " ind2=" "><subfield code="a">Bees</subfield></datafield></record></metadata></record>`)
	march := deletion("2026-03-01")
	for _, c := range []struct {
		name  string
		files []string
		want  string
	}{
		{"a later deletion", []string{bees, march}, "1 [Bees] deleted [] 0"},
		{"an older deletion", []string{bees, deletion("2026-01-01")}, "1 [Bees] deleted [older-update] 0"},
		{"a revival by an older file", []string{bees, march, bees}, "1 [Bees] [older-update] 1"},
		{"a revival with a later date", []string{bees, march, strings.Replace(bees, "0201", "0401", 1)}, "1 [Bees] [] 1"},
		{"a revival with a later datestamp", []string{bees, march, sentAgain, bees}, "1 [Bees] [] 2"},
		{"the same deletion as a record", []string{bees, march, deletedLeader + bees}, "1 [Bees] deleted [] 1"},
	} {
		if got := afterUpdates(t, c.files...); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestADeletionPublishesNoNoteThatWasForStaff(t *testing.T) {
	const noted = "001 1\n150 ## $aBees\n682 ## $iTo be checked against$aWasps"
	for _, c := range []struct {
		name, earlier, deletion string
		notes                   int
	}{
		{"a bare record", noted, deletedLeader + "001 1", 0},
		{"a header", noted, deletionOf("oai:x:1"), 0},
		{"the note was public already", deletedLeader + noted, deletedLeader + "001 1", 1},
	} {
		f, _ := updated(t, c.earlier, c.deletion)
		if r := f.Record(0); len(r.Notes) != c.notes || len(r.Successors) != c.notes {
			t.Errorf("%s: notes %v, successors %v", c.name, r.Notes, r.Successors)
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

func TestALongStreamThatCannotBeReadAgainSaysThatASurvivorMayBeMissing(t *testing.T) {
	text := deletedLeader + "001 a1\n150 ## $aGliders\n\n001 a2\n150 ## $aKites\n550 ## $0a3\n\n" +
		strings.Repeat("150 ## $aAny\n\n", firstRecords)
	var told []string
	stream := Stream{Options: Options{Warn: func(e *marc.Error) { told = append(told, e.ID+" "+e.Kind) }}}
	for _, err := range stream.Records(marc.NewReader(strings.NewReader(text), "test")) {
		if err != nil {
			t.Fatal(err)
		}
	}
	if got := fmt.Sprint(told); got != "[a1 successors]" {
		t.Errorf("got %s", got)
	}
}
