package render

import "testing"

func TestPunctuation(t *testing.T) {
	comma := func(text string) string { return after(", ", text) }
	stop := func(text string) string { return after(". ", text) }
	dash := func(text string) string { return after(" -- ", text) }
	place := func(text string) string { return inside("place", "(", " ; ", ")", text) }
	date := func(text string) string { return inside("date", " [", "-", "]", text) }
	for _, c := range []struct{ why, output, want string }{
		{"no mark at the start", comma("Aa") + comma("Bb"), "Aa, Bb"},
		{"no bracket at the start", place("Aa") + comma("Bb"), "Aa, Bb"},
		{"a typed mark is not doubled", comma("Aa,") + comma(", Bb"), "Aa, Bb"},
		{"a typed mark wins", comma("Aa :") + comma("Bb"), "Aa : Bb"},
		{"also at the start of the next", comma("Aa") + comma("; Bb"), "Aa ; Bb"},
		{"but not over a subdivision's dash", comma("Aa,") + dash("Bb"), "Aa -- Bb"},
		{"a wide mark brings its space", comma("魯迅，") + comma("1881"), "魯迅，1881"},
		{"a full stop is not doubled", stop("Univ.") + stop("Senat"), "Univ. Senat"},
		{"a comma follows an abbreviation", comma("D. H.") + comma("1885"), "D. H., 1885"},
		{"a last comma would dangle", comma("Aa") + comma("Bb,"), "Aa, Bb"},
		{"a last full stop stays", comma("Aa") + place("(Bb)."), "Aa (Bb)."},
		{"an empty subfield", comma("Aa") + stop("") + comma("Bb"), "Aa, Bb"},
		{"a subfield that is only a mark", comma("Aa") + stop(" ;") + comma("Bb"), "Aa; Bb"},
		{"one group shares its brackets", comma("Aa") + place("Bb") + place("Cc"), "Aa (Bb ; Cc)"},
		{"another has its own", comma("Aa") + place("Bb") + date("1990"), "Aa (Bb) [1990]"},
		{"typed parentheses give way", comma("Aa") + date("(1990)"), "Aa [1990]"},
		{"typed angles stay", comma("Aa") + place("<Bb") + place("Cc>"), "Aa <Bb ; Cc>"},
		{"an angle that closes early is text", comma("Aa") + place("<Bb> Cc"), "Aa (<Bb> Cc)"},
		{"wide brackets bring their space", comma("館") + place("（東京）"), "館（東京）"},
		{"no brackets within open ones", comma("Aa (Bb") + place("Cc)") + place("Dd"), "Aa (Bb ; Cc) (Dd)"},
		{"typed brackets replace a mark", comma("Aa") + comma("(Bb)"), "Aa (Bb)"},
		{"unless a mark was typed too", comma("Aa,") + comma("(Bb)"), "Aa, (Bb)"},
		{"or it is a subdivision", comma("Aa") + dash("(Bb)"), "Aa -- (Bb)"},
		{"an abbreviation keeps its stop", stop("Zoo") + place("Calif.") + stop("Library"), "Zoo (Calif.). Library"},
		{"a word does not", stop("Zoo") + place("London.") + stop("Library"), "Zoo (London). Library"},
		{"unless no stop follows", stop("Zoo") + place("London.") + comma("1990"), "Zoo (London.), 1990"},
		{"a template's indentation", "\n  " + comma("Aa") + "\n\t" + comma("Bb") + "\n", "Aa, Bb"},
		{"a template's own text", comma("Aa,") + place("Bb,") + "\n  or  else" + comma("Cc"), "Aa (Bb) or else, Cc"},
		{"its own brackets count", comma("Aa") + " (x" + place("Bb") + ")", "Aa (x ; Bb)"},
	} {
		if got := new(punctuator).punctuate([]byte(c.output)); got != c.want {
			t.Errorf("%s: %q, want %q", c.why, got, c.want)
		}
	}
}

func TestMARC21QualifiersGetParenthesesUnlessMarked(t *testing.T) {
	r := must(New(Options{}))
	for field, want := range map[string]string{
		"110 2# $aZoo$cBerkeley, Calif.$bLibrary": "Zoo (Berkeley, Calif.). Library",
		"111 2# $aGames$n11th":                    "Games (11th)",
		"111 2# $aGames,$n11th":                   "Games, 11th",
		"111 2# $aGames,$n(11th)":                 "Games (11th)",
		"111 2# $aGames$n11th,$d1936":             "Games (11th, 1936)",
		"111 2# $aOlympics.$n11th":                "Olympics. 11th",
		"111 2# $aOlymp.$n11th":                   "Olymp. (11th)",
		"110 2# $aAcme Inc.$gWashington.":         "Acme Inc. (Washington.)",
	} {
		if got := r.Heading(&read(field).Record(0).Heading); got != want {
			t.Errorf("%s: %q, want %q", field, got, want)
		}
	}
}
