package render_test

import (
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

func entryIn(t *testing.T, language, record string) *render.Entry {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(record), "test"), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := render.New(render.Options{Language: language})
	if err != nil {
		t.Fatal(err)
	}
	e, err := r.Entry(file.Record(0))
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestTheDirectionOfEachScript(t *testing.T) {
	for name, want := range map[string]string{
		"Матица": "und-Cyrl ltr", "Όμηρος": "und-Grek ltr", "محمد": "und-Arab rtl", "משה": "und-Hebr rtl", "ܐܦܪܝܡ": "und-Syrc rtl",
		"ދިވެހި": "und-Thaa rtl", "孔子": "und-Hani ltr", "さくら": "und-Jpan ltr", "カメラ": "und-Jpan ltr", "세종": "und-Kore ltr",
		"Մաշտոց": "und-Armn ltr", "შოთა": "und-Geor ltr", "कबीर": "und-Deva ltr", "ไทย": "und-Thai ltr", "தமிழ்": "und-Taml ltr",
	} {
		if e := entryIn(t, "en", "200 #0 $a"+name); e.Lang+" "+e.Dir != want {
			t.Errorf("%s: %s %s, want %s", name, e.Lang, e.Dir, want)
		}
	}
}

func TestCOBISSCodesChooseTheScriptOfSerbian(t *testing.T) {
	for code, want := range map[string]string{"scr": "akronim", "scc": "акроним"} {
		if got := entryIn(t, code, "210 02 $aInstitut\n410 02 $5d$aI").Variants[0].Label; got != want {
			t.Errorf("%s: %q, want %q", code, got, want)
		}
	}
}
