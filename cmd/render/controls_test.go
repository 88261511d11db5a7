package main

import (
	"strings"
	"testing"
	"unicode"
)

// steeringRecords has control characters, as mnemonics, in every part of a record that is printed or quoted.
func steeringRecords() string {
	return strings.ReplaceAll(`001 a@b
100 ## $c@
210 02 $aIZUM@$@x$c{U+0098}The {U+009C}town
300 0# $aNote@
410 02 $5@$7@$8@$aI@
510 02 $3gone@$aOther@
830 ## $aPrivate@

001 a@b
210 02 $aNUK
510 02 $3a@b$aStale@

001 headless@
410 02 $aX
`, "@", "{U+001B}[31m{U+009B}{U+007F}{U+0007}{U+000D}{U+000A}split")
}

func TestNoControlCharacterReachesATerminal(t *testing.T) {
	records := strings.Replace(steeringRecords(), "${U+001B}", "${U+009B}", 1)
	for _, args := range []string{
		"show -", "show - --staff", "show - --format json", "show - --format html", "show - --format marc",
		"show - --format marcxml", "refs -", "refs - --format json", "check -", "check - --format json", "site - -o " + t.TempDir(),
	} {
		var out strings.Builder
		terminal := stream{Writer: &out, terminal: true}
		c := newConsole(terminal, terminal)
		c.showsBars = false
		run(strings.Fields(args), strings.NewReader(records), c)
		for line := range strings.SplitSeq(out.String(), "\n") {
			if strings.ContainsFunc(line, unicode.IsControl) || strings.HasPrefix(line, "split") {
				t.Errorf("%s: %q", args, line)
			}
		}
		if !strings.Contains(out.String(), "[31m") {
			t.Errorf("%s printed nothing of the records: %s", args, &out)
		}
	}
}

func TestEscapedControlsReadBack(t *testing.T) {
	const record = "210 02 $a{U+0098}The {U+009C}A{U+009B}B{U+007F}\n"
	const want = "210 02 $a\u0098The \u009cA{U+009B}B{U+007F}\n" // a file keeps the non-sort marks as they are
	xml := succeed(t, record, "show", "-", "--format", "marcxml")
	if !strings.Contains(xml, ">\u0098The \u009cA&#x9B;B&#x7F;<") {
		t.Errorf("%q", xml)
	}
	for _, input := range []string{record, xml} {
		if got := succeed(t, input, "show", "-", "--format", "marc"); got != want {
			t.Errorf("%q", got)
		}
	}
}
