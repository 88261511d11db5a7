package site

import (
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render"
	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/search"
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

// The scripts share their names. If two declare the same one, a browser runs none of them.
func TestTheScriptsParseTogether(t *testing.T) {
	_, err := exec.LookPath("node")
	browsertest.Need(t, "Node", err)
	r, err := render.New(render.Options{})
	if err != nil {
		t.Fatal(err)
	}
	text, err := joinScripts(r)
	if err != nil {
		t.Fatal(err)
	}
	check := exec.Command("node", "--check")
	check.Stdin = strings.NewReader("'use strict';" + search.Unpacker + text)
	if printed, err := check.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, printed)
	}
}
