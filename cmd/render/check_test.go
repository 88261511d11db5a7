package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestCheckListsTwentyOfARuleUnlessAskedForAll(t *testing.T) {
	var records strings.Builder
	for n := range 23 {
		fmt.Fprintf(&records, "ID=%d\n210 02 $aMuzej %d\n410 02 $5q$aM%d\n\n", n+1, n, n)
	}
	if out := succeed(t, records.String(), "check", "-"); strings.Count(out, "no relationship code") != 20 || !strings.Contains(out, "3 more") {
		t.Errorf("without --all:\n%s", out)
	}
	if out := succeed(t, records.String(), "check", "-", "--all"); strings.Count(out, "no relationship code") != 23 || strings.Contains(out, " more") {
		t.Errorf("with --all:\n%s", out)
	}
}
