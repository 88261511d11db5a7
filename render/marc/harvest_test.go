package marc

import (
	"strings"
	"testing"
)

func TestUnfinishedHarvest(t *testing.T) {
	oai := func(token string) string {
		return "<OAI-PMH><ListRecords><record><metadata>" + museumXML + "</metadata></record>" + token + "</ListRecords></OAI-PMH>"
	}
	sru := func(number string) string {
		return "<s:searchRetrieveResponse><s:numberOfRecords>" + number + "</s:numberOfRecords>" + museumXML + "</s:searchRetrieveResponse>"
	}
	first, last := oai(`<resumptionToken completeListSize="2">t</resumptionToken>`), oai(`<resumptionToken completeListSize="2"/>`)
	more := oai("<resumptionToken>t</resumptionToken>")
	for _, c := range []struct{ a, b, want string }{
		{a: first, want: "only 1 of the 2"}, {a: last, want: "only 1 of the 2"}, {a: first, b: last}, {a: oai("")},
		{a: strings.Replace(last, "<record>", `<record><header status="deleted"/></record><record>`, 1)},
		{a: more, b: more, want: "more records follow"}, {a: more, b: oai("<resumptionToken/>")}, {a: oai(""), b: more},
		{a: sru("30"), b: sru("30"), want: "only 2 of the 30"}, {a: sru("2"), b: sru("2")},
	} {
		files := map[string]string{"a.xml": c.a}
		if c.b != "" {
			files["b.xml"] = c.b
		}
		said := ""
		for _, w := range drain(Open(folderOf(t, files))).warnings {
			if w.Kind == "unfinished-harvest" {
				said += w.Error() + "\n"
			}
		}
		if !strings.Contains(said, c.want) || strings.Count(said, "\n") != min(len(c.want), 1) {
			t.Errorf("%v: %q", files, said)
		}
	}
}
