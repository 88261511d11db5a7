package tidy

import "testing"

func TestFiling(t *testing.T) {
	for text, want := range map[string]string{
		"Plain Čuk Жук": "Plain Čuk Жук|Plain Čuk Жук", " a": "a|a", "a ": "a|a", "a  b": "a b|a b", "a\tb\u00a0c": "a b c|a b c",
		"C\u030cuk": "Čuk|Čuk", "И\u0306": "Й|Й", "a\u00adb\x7f": "ab|ab", "": "|",
		"\u0098The \u009cTimes": "The Times|Times", "\u0088The \u0089Times": "The Times|Times", "The \u009cTimes": "The Times|Times",
		"≠The ≠Times": "The Times|Times", "<<The>> Times <<of>> Oz": "The Times of Oz|Times Oz",
		"¬Der¬ Zirkel": "Der Zirkel|Zirkel", "Hans ¬von¬": "Hans von|Hans", "p ¬ q": "p ¬ q|p ¬ q", "a ≠ b": "a ≠ b|a ≠ b",
	} {
		if shown, filed := Filing(text); shown+"|"+filed != want || Text(text) != shown {
			t.Errorf("%q: %q, %q", text, shown, filed)
		}
	}
}

func TestWordsThatDoNotFile(t *testing.T) {
	for _, c := range [][2]string{
		{MarkNonFiling("The Times", 4), "Times"}, {MarkNonFiling("Hē polis", 4), "polis"}, {MarkNonFiling("L'été", 3), "été"},
		{MarkNonFiling("The", 3), "The"}, {MarkNonFiling("<<A>> Times", 4), "Times"}, {MarkNonFiling("¬A¬ Times", 6), "Times"},
		{MarkBeforeAt("Le @monde"), "monde"}, {MarkBeforeAt("L'@été"), "été"}, {MarkBeforeAt("me@home"), "me@home"},
		{MarkBeforeAt("4@home"), "4@home"}, {MarkBeforeAt("Art @ home"), "Art @ home"}, {MarkBeforeAt("Art @"), "Art @"},
	} {
		if _, filed := Filing(c[0]); filed != c[1] {
			t.Errorf("%q files as %q, want %q", c[0], filed, c[1])
		}
	}
}

func TestIsDigits(t *testing.T) {
	for text, want := range map[string]bool{"09": true, "": false, "1/": false, "1:": false} {
		if IsDigits(text) != want {
			t.Errorf("%q", text)
		}
	}
}
