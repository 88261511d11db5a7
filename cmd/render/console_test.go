package main

import (
	"strings"
	"testing"
	"time"
)

func TestATerminalIsToldOfAnAssumedLanguage(t *testing.T) {
	for record, told := range map[string]bool{"210 02 $aIZUM": true, "100 ## $cslv\n210 02 $aIZUM": false, "110 2# $aIZUM": false} {
		var out, diagnostics strings.Builder
		run([]string{"show", "-"}, strings.NewReader(record), newConsole(stream{Writer: &out}, stream{Writer: &diagnostics, terminal: true}))
		if strings.Contains(diagnostics.String(), "--lang") != told {
			t.Errorf("%q: %q", record, diagnostics.String())
		}
	}
}

func TestBarsAndColourOnlyOnATerminal(t *testing.T) {
	for _, args := range []string{"site - -o " + t.TempDir(), "refs -", "check -"} {
		for _, terminal := range []bool{false, true} {
			var out, diagnostics strings.Builder
			c := newConsole(stream{Writer: &out}, stream{&diagnostics, terminal, terminal})
			c.quietUntil = time.Time{}
			run(strings.Fields(args), strings.NewReader("245 10 $aA book\n\n"+manyRecords(3000)), c)
			got := diagnostics.String()
			if strings.Contains(got, "\r") != terminal || strings.Contains(got, "\x1b[1;33mwarning:") != terminal || strings.ContainsAny(out.String(), "\r\x1b") {
				t.Errorf("%s, terminal %v: %q", args, terminal, got)
			}
			if afterBar := got[strings.LastIndex(got, "\r")+1:]; strings.Contains(afterBar, "%") || !strings.Contains(afterBar, "bibliographic") {
				t.Errorf("%s: the bar must be cleared before messages: %q", args, afterBar)
			}
		}
	}
}
