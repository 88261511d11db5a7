package main

import (
	"strings"
	"testing"
)

func TestCheckQuotesHeadingsAsTheyDisplay(t *testing.T) {
	const record = "210 01 $aSlovenija$bVojska$c1991\n\n"
	if out := succeed(t, "ID=1\n"+record+"ID=2\n"+record, "check", "-"); !strings.Contains(out, `"Slovenija. Vojska (1991)" is also`) {
		t.Errorf("got %s", out)
	}
}
