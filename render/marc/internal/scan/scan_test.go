package scan

import (
	"strings"
	"testing"
)

func TestUnescape(t *testing.T) {
	for _, c := range [][3]string{
		{"a &amp;lt; &apos;b", "a &lt; 'b"}, {"&#269;&#x10D;&#X10d;&scaron;", "čččš"}, {"&#xFFFD;", "\ufffd"},
		{"AT&T; R & D; &;", "AT&T; R & D; &;", "&T;"}, {"&one;&two;", "&one;&two;", "&two;"},
		{"&#xD800;", "&#xD800;", "&#xD800;"}, {"&#x110000;", "&#x110000;", "&#x110000;"}, {"&amp", "&amp"},
	} {
		if text, unknown := Unescape(c[0]); text != c[1] || unknown != c[2] {
			t.Errorf("%q: %q, unknown %q", c[0], text, unknown)
		}
	}
}

func TestIndicators(t *testing.T) {
	for typed, want := range map[string]string{"": "  ", "1": "1 ", "#_": "  ", `\^`: "  ", "□2": " 2", "⊔\u00a0": "  ", "|a3": "|a"} {
		if first, second := Indicators(typed); string(first)+string(second) != want {
			t.Errorf("%q: %q and %q", typed, first, second)
		}
	}
}

func TestTagsAndNumbers(t *testing.T) {
	for text, want := range map[string]struct {
		isTag  bool
		number int
	}{
		"090": {true, 90}, "AzZ": {true, -1}, "20": {false, 20}, "2000": {false, 2000},
		"@00": {false, -1}, "0:0": {false, -1}, "00{": {false, -1},
	} {
		if IsTag(text) != want.isTag || Number(text) != want.number {
			t.Errorf("%q: %v, %d", text, IsTag(text), Number(text))
		}
	}
}

func TestQuoteKeepsFiftyCharacters(t *testing.T) {
	fifty := strings.Repeat("č", 50)
	if string(Quote(fifty)) != fifty || string(Quote(fifty+"x")) != fifty+"…" {
		t.Errorf("%s and %s", Quote(fifty), Quote(fifty+"x"))
	}
}
