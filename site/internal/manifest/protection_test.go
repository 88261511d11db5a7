package manifest

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
)

// protection reads "-340 +670 hide staff": private, public, hide_suppressed, and a site for staff.
func protection(text string) Protection {
	var privacy authority.Privacy
	for word := range strings.FieldsSeq(text) {
		if name, found := strings.CutPrefix(word, "-"); found {
			privacy.Private = append(privacy.Private, name)
		} else if name, found := strings.CutPrefix(word, "+"); found {
			privacy.Public = append(privacy.Public, name)
		}
	}
	privacy.HideSuppressed = strings.Contains(text, "hide")
	privacy.ShowSuppressedRecords = strings.Contains(text, "all-records")
	p := NewProtection(privacy, strings.Contains(text, "staff"))
	if strings.Contains(text, "older") {
		p.Rules--
	}
	return p
}

func TestWhatOneProtectionShowsAndAnotherHides(t *testing.T) {
	for _, c := range []struct {
		one, other, reveals string
		showsMore           bool
	}{
		{"", "", "", false},
		{"-340 +670 hide", "+670 -340 -340 hide", "", false},
		{"", "-372 -340", "340 372", true},
		{"-340", "", "", false},
		{"-340", "-340$c", "", false},
		{"-340$c", "-340", "340", true},
		{"-340$c", "-340$a", "340$a", true},
		{"-340$C", "-340$c", "", false},
		{"-34x", "-340 -341$a -34X", "", false},
		{"-34X", "-350", "350", true},
		{"-340", "-34X", "34X", true},
		{"-9XX", "-9AB", "9AB", true},
		{"-EXT", "-E1T -ext", "E1T", true},
		{"+670", "", "670", true},
		{"", "+670", "", false},
		{"+670$a", "+67X", "", false},
		{"+670", "+670$a", "670", true},
		{"+670$a -67X", "", "", false},
		{"+670", "-670", "670", true},
		{"", "hide", "hide_suppressed", true},
		{"hide", "", "", false},
		{"staff -340", "-340", "", true},
		{"", "staff -340", "340", false},
		{"staff", "staff", "", false},
		{"older", "", "", true},
		{"all-records", "", "", true},
		{"all-records", "all-records", "", false},
	} {
		one, other := protection(c.one), protection(c.other)
		if got := strings.Join(one.Reveals(other), " "); got != c.reveals {
			t.Errorf("%q reveals %q of %q, want %q", c.one, got, c.other, c.reveals)
		}
		if got := one.MayShowMoreThan(other); got != c.showsMore {
			t.Errorf("%q may show more than %q: %v", c.one, c.other, got)
		}
	}
}

func TestOnlySettingsThatHideAreKept(t *testing.T) {
	privacy := authority.Privacy{Private: []string{" 340 $C ", "67x"}, Public: []string{"590"}, HideSuppressed: true}
	kept := NewProtection(privacy, true).Kept()
	if got, want := fmt.Sprint(kept.Private, kept.Public, kept.HideSuppressed), "[340$c 67X] [] true"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
