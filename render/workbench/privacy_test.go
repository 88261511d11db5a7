package workbench

import (
	"strings"
	"testing"

	"kazalka/render/authority"
)

// copied returns the workbench that runs inside a copy made with o.
func copied(t *testing.T, o Options) *Workbench {
	t.Helper()
	page, err := Copy([]byte(`<script type="application/json" id="site-settings">{}</script>`), o)
	if err != nil {
		t.Fatal(err)
	}
	o, err = OptionsOfCopy(settingsElement.FindSubmatch(page)[1])
	if err != nil {
		t.Fatal(err)
	}
	return New(o)
}

func TestEachPrivacySettingCountsAlone(t *testing.T) {
	const typed = "200 #1 $aKos$bAna\n340 ## $aBiography\n400 #1 $5z0$aSuppressed\n830 ## $aCataloguers"
	for _, c := range []struct {
		privacy authority.Privacy
		want    string
	}{
		{authority.Privacy{}, "Biography Suppressed"},
		{authority.Privacy{HideSuppressed: true}, "Biography"},
		{authority.Privacy{Private: []string{"340"}}, "Suppressed"},
		{authority.Privacy{Public: []string{"830"}}, "Biography Suppressed Cataloguers"},
	} {
		o := Options{Privacy: c.privacy}
		for name, w := range map[string]*Workbench{"served": New(o), "copied": copied(t, o)} {
			text := ask[display](t, w, "display?dialect=comarc", typed).Text
			var shown []string
			for _, word := range []string{"Biography", "Suppressed", "Cataloguers"} {
				if strings.Contains(text, word) {
					shown = append(shown, word)
				}
			}
			if got := strings.Join(shown, " "); got != c.want {
				t.Errorf("%s with %+v shows %q, want %q", name, c.privacy, got, c.want)
			}
		}
	}
}

func TestACopyKeepsLanguageStyleAndRules(t *testing.T) {
	const typed = "210 07 $aMuzej$cKotor\n410 02 $5d$aM"
	o := Options{RulesOff: []string{"wrong-indicator"}}
	o.Render.Language = "sl"
	o.Render.Style = "afnor"
	d := ask[display](t, copied(t, o), "display?messages=en", typed+"\n\n200 #1 $aKos$bAna$f1900-1980")
	contains(t, d.Text, "Glej", "Kos, Ana (1900-1980)")
	if len(d.Marks) > 0 {
		t.Errorf("a rule that is off gives %+v", d.Marks)
	}
	if _, err := OptionsOfCopy([]byte(`{"templates": "AAAA"}`)); err == nil {
		t.Error("damaged templates are accepted")
	}
}
