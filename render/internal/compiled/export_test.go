package compiled

import (
	"testing"
	"text/template/parse"
)

// SwitchOff leaves all templates to the standard package until the test ends.
func SwitchOff(t *testing.T) {
	switchedOff = true
	t.Cleanup(func() { switchedOff = false })
}

// FailOnUnsupported fails the test with the place of each action that is not compiled.
func FailOnUnsupported(t *testing.T) {
	before := onUnsupported
	onUnsupported = func(tree *parse.Tree, node parse.Node) {
		place, _ := tree.ErrorContext(node)
		t.Errorf("%s is not compiled, and so its page is several times slower: %.100s", place, node)
	}
	t.Cleanup(func() { onUnsupported = before })
}
