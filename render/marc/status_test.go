package marc

import (
	"strings"
	"testing"
)

func TestAWrapperMarksItsRecordAsSuppressed(t *testing.T) {
	const hidden = museum + "\n999 ff $t1"
	folio := func(value string) string {
		return `{"parsedRecord":{"content":` + museumJSON + `},"additionalInfo":{"suppressDiscovery":` + value + `}}`
	}
	alma := func(value string) string {
		return "<authority><suppress_from_publishing>" + value + "</suppress_from_publishing>" + museumXML + "</authority>"
	}
	for input, want := range map[string][]string{
		"[" + folio("true") + "," + folio("false") + "]":                  {hidden, museum},
		folio("false") + "\n" + folio("true"):                             {museum, hidden},
		`{"a":` + folio("true") + `,"b":` + folio("false") + "}":          {hidden, museum},
		`{"entries":[{"suppressed":true,"marc":` + museumJSON + "}]}":     {hidden},
		`[{"suppressed":true},` + museumJSON + "]":                        {museum},
		"<authorities>" + alma("true") + museumXML + "</authorities>":     {hidden, museum},
		"<authorities>" + alma("false") + alma("true") + "</authorities>": {museum, hidden},
	} {
		if got := read(input); got.fields() != strings.Join(want, "\n\n") || len(got.faults) > 0 {
			t.Errorf("%s: %q, faults %v", input, got.fields(), got.faults)
		}
	}
}

func TestAnObjectOfManyRecordsLosesNone(t *testing.T) {
	if got := read("{" + strings.Repeat(`"id":`+museumJSON+",", 40) + `"count":40}`); len(got.records) != 40 {
		t.Errorf("%d records, faults %v", len(got.records), got.faults)
	}
}

func TestAlephsMarksOfDeletion(t *testing.T) {
	for field, status := range map[string]byte{
		"DEL ## $aY": 'd', "DEL ## $aN": 'c', "STA ## $a Deleted": 'd', "STA ## $aY": 'c', "667 ## $aDELETED": 'c',
	} {
		if got := read("LDR 00000cz  a2200000n  4500\n" + field).records[0].Leader[5]; got != status {
			t.Errorf("%s gives the status %c", field, got)
		}
	}
}
