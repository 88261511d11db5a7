package marc_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/marc"
)

func onlyRecord(t *testing.T, input string) *marc.Record {
	t.Helper()
	record, err := marc.NewReader(strings.NewReader(input), "test").Read()
	if err != nil {
		t.Fatal(err)
	}
	return record
}

func TestXMLEscapesItsOwnSigns(t *testing.T) {
	record := &marc.Record{Fields: []marc.Field{{Tag: "210", Ind1: '"', Ind2: '<', Subfields: []marc.Subfield{{Code: '&', Value: `<A & "B">`}}}}}
	const want = `<datafield tag="210" ind1="&#34;" ind2="&lt;"><subfield code="&amp;">&lt;A &amp; &#34;B&#34;&gt;</subfield></datafield>`
	if got := string(marc.AppendXML(nil, record)); !strings.Contains(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestMarcEditsNamesOfLetters(t *testing.T) {
	const names = "{Dstrok}{dstrok}{eth}{Lstrok}{lstrok}{Ostrok}{ostrok}{THORN}{thorn}{AElig}{aelig}{OElig}{oelig}{inodot}{szlig}"
	if got := onlyRecord(t, "=LDR  00000nz  a2200000n  4500\n=100  1\\$a"+names+"\n").Field("100").Subfield('a'); got != "ĐđðŁłØøÞþÆæŒœıß" {
		t.Errorf("got %s", got)
	}
}

// inMARC8 makes a record of ISO 2709 whose leader declares MARC-8.
func inMARC8(subfields string) string {
	field := "1 " + strings.ReplaceAll(subfields, "$", "\x1f") + "\x1e"
	return fmt.Sprintf("%05dnz   2200037n  4500100%04d00000\x1e%s\x1d", 37+len(field)+1, len(field), field)
}

func TestTheLeaderOfADecodedRecordSaysUnicode(t *testing.T) {
	if r := onlyRecord(t, inMARC8("$a\xa1odz")); r.Leader[9] != 'a' || r.Field("100").Subfield('a') != "Łodz" {
		t.Errorf("got %v", r)
	}
}

func TestEachSubfieldOfMARC8StartsInLatin(t *testing.T) {
	if f := onlyRecord(t, inMARC8("$a\x1b(NDA$cDA")).Field("100"); f.Subfield('a') != "да" || f.Subfield('c') != "DA" {
		t.Errorf("got %v", f)
	}
}
