package render

import "testing"

func TestAFullStopEndsASentenceOnlyAfterAYearOrALongWord(t *testing.T) {
	for text, want := range map[string]bool{
		"Berkeley, Calif.": false, "London.": true, "London": false, "D.C.": false, ".": false,
		"Šišić.": false, "Šibice.": true, "Mass.": false,
		"1990.": true, "990.": false, "19901.": false, "1914-1918.": true, "St. Paul.": false,
	} {
		if got := endsSentence([]byte(text)); got != want {
			t.Errorf("%q: %v", text, got)
		}
	}
}

func TestTypedMarksComeOffBothEnds(t *testing.T) {
	for _, c := range []struct {
		text                    string
		isFirst                 bool
		leading, bare, trailing string
	}{
		{"Ana", false, "", "Ana", ""},
		{", Ana,", false, ",", "Ana", ","},
		{", Ana,", true, "", ", Ana", ","},
		{"; Bled ;", false, " ;", "Bled", " ;"},
		{": Bled :", false, " :", "Bled", " :"},
		{". Senat", false, ".", "Senat", ""},
		{".", false, ".", "", ""},
		{".NET", false, "", ".NET", ""},
		{"Calif.", false, "", "Calif.", ""},
		{"(Bled).", false, "", "(Bled)", "."},
		{"-- Art --", false, " --", "Art", " --"},
		{"-1900", false, "", "-1900", ""},
		{"19--", false, "", "19--", ""},
		{"20--", false, "", "20--", ""},
		{"--", true, "", "--", ""},
		{"، سمير،", false, "،", "سمير", "،"},
		{"魯迅，", true, "", "魯迅", "，"},
		{"Čač", false, "", "Čač", ""},
		{",", true, "", ",", ""},
		{", ;", false, ",", "", ";"},
		{"", false, "", "", ""},
	} {
		bare, leading, trailing := splitMarks([]byte(c.text), c.isFirst)
		if string(leading) != c.leading || string(bare) != c.bare || string(trailing) != c.trailing {
			t.Errorf("%q: %q, %q, %q", c.text, leading, bare, trailing)
		}
	}
}

func TestTypedBrackets(t *testing.T) {
	for _, c := range []struct {
		text        string
		leftOpen    int
		isBracketed bool
		unbracketed string
	}{
		{"Bled", 0, false, "Bled"},
		{"B", 0, false, "B"},
		{"(Bled)", 0, true, "Bled"},
		{"( Bled", 1, true, "Bled"},
		{"Bled)", -1, false, "Bled"},
		{"Bled (Slovenija)", 0, false, "Bled (Slovenija)"},
		{"(Bled (Slovenija))", 0, true, "Bled (Slovenija)"},
		{"(a) b", 0, false, "(a) b"},
		{"(a) (b)", 0, false, "(a) (b)"},
		{"<Roma>", 0, true, "Roma"},
		{"< 5", 0, false, "< 5"},
		{"5 >", 0, false, "5 >"},
		{"a<", 0, false, "a<"},
		{">", 0, false, ">"},
		{"（東京）", 0, true, "東京"},
		{"，É", 0, false, "，É"}, // these share a byte with the wide parentheses
	} {
		text := []byte(c.text)
		open, bracketed, bare := bracketsLeftOpen(text), isBracketed(text), unbracket(text)
		if open != c.leftOpen || bracketed != c.isBracketed || string(bare) != c.unbracketed {
			t.Errorf("%q: %d, %v, %q", c.text, open, bracketed, bare)
		}
	}
}
