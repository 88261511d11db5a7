package checks

import (
	"fmt"
	"testing"

	"kazalka/render/message"
)

func TestEveryRuleHasANameAndARemedy(t *testing.T) {
	for rule := range Rules {
		for _, key := range []string{"rule." + rule, "remedy." + rule} {
			if text := message.English().Say(key); text == "" || text == key {
				t.Errorf("%s has no text", key)
			}
		}
	}
}

func TestAReportIsInTheOrderOfTheFields(t *testing.T) {
	report := Report{Off: []string{"bad-isni"}}
	report.Add("duplicate-id", 2, "finding.duplicate-id", "id", 7).WarnUnless(true)
	report.Add("bad-isni", 1, "finding.bad-isni", "value", 1).Advise("remedy.name-form")
	report.Add("missing-target", NoField, "finding.missing-target", "id", 8).WarnUnless(false).Advise("remedy.name-form")
	got := ""
	for _, f := range report.Take() {
		got += fmt.Sprintf("%s: %s; %s. ", f.Severity, f.Message, f.Remedy)
	}
	want := "warning: no record has the id 8; correct the name. " +
		"error: an earlier record has the id 7; give one of them another id. "
	if got != want || len(report.Take()) > 0 {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestAHeadingIsQuotedAndCompared(t *testing.T) {
	name := &Heading{Parts: []Part{{Text: "Kos,"}, {Text: "Ana"}}}
	h := &Heading{Parts: []Part{{Embedded: name}, {Text: "Pesmi"}}, Origin: "Kos, Ana. Pesmi"}
	plain := Report{Punctuate: func(any) string { return "" }}
	punctuated := Report{Punctuate: func(origin any) string { return origin.(string) }}
	got := string(plain.Quote(h)) + "|" + string(punctuated.Quote(h)) + "|" + string(h.Words())
	if want := "Kos, Ana Pesmi|Kos, Ana. Pesmi|kos ana pesmi "; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
