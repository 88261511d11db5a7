package site

import (
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render"
)

func TestWithoutComments(t *testing.T) {
	const kept = "/** @type {A} */ (a).b();\nc = 'https://d'; // e\n"
	if got := withoutComments("// a\n/**\n * b\n */\n  /** c **/\n" + kept + "  // d\n"); got != kept {
		t.Error(got)
	}
}

func TestOnlyUneditedScriptsLoseTheirComments(t *testing.T) {
	const line = "// Reduces text to what a search compares."
	edited := fstest.MapFS{"site/offers.js": {Data: []byte("const text = `\n// ours\n`;\n")}}
	for _, o := range []render.Options{{}, {Templates: edited}} {
		r, err := render.New(o)
		if err != nil {
			t.Fatal(err)
		}
		isEdited := o.Templates != nil
		text, err := joinScripts(r)
		if err != nil || strings.Contains(text, line) != isEdited || strings.Contains(text, "// ours") != isEdited {
			t.Errorf("edited: %v, %v", isEdited, err)
		}
	}
}
