package marc

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestCOMARCXML(t *testing.T) {
	got := read("<record id='5'>\n<datafield tag='001'><subfield code='a'>n & c</subfield></datafield></record>")
	if got.fields() != "000 5\n001 ## $an & c" || len(got.warnings) > 0 || got.records[0].Fields[1].Line != 2 {
		t.Errorf("%q, faults %v, warnings %v", got.fields(), got.faults, got.warnings)
	}
}

// wellFormed writes one record in the many ways that XML allows.
func wellFormed(t *rapid.T) string {
	pick := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "spelling") }
	prefix := pick("", "marc:")
	layout := func() string { return pick("", "\n", "\r\n\t", "<!-- <record> ' > -->", "<?note a > b ?>") }
	attribute := func(name, value string) string {
		mark := pick(`"`, "'")
		return pick(" ", "\n", ` note="it's > /" `, ` xtag='"=>' `) + name + pick("=", " = ") + mark + value + mark
	}
	element := func(name, attributes, content string) string {
		if content == "" && pick("long", "short") == "short" {
			return "<" + prefix + name + attributes + "/>"
		}
		return "<" + prefix + name + attributes + pick("", " ") + ">" + content + "</" + prefix + name + pick("", "\n") + ">"
	}
	repeat := func(least int, piece func() string) (all string) {
		for range rapid.IntRange(least, 4).Draw(t, "count") {
			all += piece()
		}
		return all
	}
	text := func() string {
		return pick("Name", "š", "漢", " ", "\r\n", "\r", "\t", ">", `"'`, "&amp;", "&amp;lt;", "&lt;", "&apos;", "&#353;", "&#x1F600;", "&#xD;", "&#x0000041;",
			"<![CDATA[<a> &amp; ]] >\r\n]]>", "<![CDATA[]]>", "<!---->", "<!-- > -->")
	}
	subfield := func() string {
		return element("subfield", attribute("code", pick("a", "&#98;", "ж")), repeat(0, text)) + layout()
	}
	field := func() string {
		return element("datafield", attribute("ind2", pick("1", " "))+attribute("tag", "210")+attribute("ind1", "0"), layout()+repeat(1, subfield)) + layout()
	}
	return pick("", `<?xml version="1.0"?>`, `<!DOCTYPE record [<!ENTITY e "a > b"><!ELEMENT record ANY>]>`) + element("record", "", repeat(1, field))
}

func TestScannerAgreesWithEncodingXML(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		document := wellFormed(t)
		var judged struct {
			Fields []struct {
				Tag       string `xml:"tag,attr"`
				Ind1      string `xml:"ind1,attr"`
				Ind2      string `xml:"ind2,attr"`
				Subfields []struct {
					Code  string `xml:"code,attr"`
					Value string `xml:",chardata"`
				} `xml:"subfield"`
			} `xml:"datafield"`
		}
		if err := xml.Unmarshal([]byte(document), &judged); err != nil {
			t.Fatalf("%q: %v", document, err)
		}
		var want, got strings.Builder
		for _, f := range judged.Fields {
			for _, s := range f.Subfields {
				fmt.Fprintf(&want, "%s %s%s %s %q\n", f.Tag, f.Ind1, f.Ind2, s.Code, s.Value)
			}
		}
		ours := read(document)
		if len(ours.records) != 1 || len(ours.faults)+len(ours.warnings) > 0 {
			t.Fatalf("%q: faults %v, warnings %v", document, ours.faults, ours.warnings)
		}
		for _, f := range ours.records[0].Fields {
			for _, s := range f.Subfields {
				fmt.Fprintf(&got, "%s %c%c %c %q\n", f.Tag, f.Ind1, f.Ind2, s.Code, s.Value)
			}
		}
		if diff := cmp.Diff(want.String(), got.String()); diff != "" {
			t.Fatalf("%q (-encoding/xml +ours):\n%s", document, diff)
		}
	})
}

func TestEmbeddedFieldsOfMarcXchange(t *testing.T) {
	const record = `<record><datafield tag="540" ind1=" " ind2=" "><subfield code="5">a</subfield>
		<embeddeddata>
			<controlfield tag="001">w1</controlfield>
			<datafield tag="200" ind1=" " ind2="1"><subfield code="a">Cankar</subfield><subfield code="b">Ivan</subfield></datafield>
		</embeddeddata>
		<embeddeddata><datafield tag="230"><subfield code="a">Hlapci</subfield></datafield></embeddeddata>
		</datafield><datafield tag="830"><subfield code="a">Note</subfield></datafield></record>`
	if got := read(record); got.fields() != "540 ## $5a$1001w1$1200 1$aCankar$bIvan$1230  $aHlapci\n830 ## $aNote" || len(got.warnings) > 0 {
		t.Errorf("%q, faults %v, warnings %v", got.fields(), got.faults, got.warnings)
	}
	if got := read(strings.Replace(record, "</embeddeddata>", "", 2) + museumXML); len(got.faults) != 1 || got.fields() != museum {
		t.Errorf("unclosed: %q, faults %v", got.fields(), got.faults)
	}
}
