package typed

import "testing"

func TestAppendFieldMarksWhatWouldBeMisread(t *testing.T) {
	data := func(tag string, subfields ...Subfield) Field { return dataField(tag, "", subfields) }
	for want, f := range map[string]Field{
		"001 7":                          {Tag: "001", Value: "7"},
		"001 {}## x":                     {Tag: "001", Value: "## x"},
		"008 a{U+00A0}b":                 {Tag: "008", Value: "a\u00a0b"},
		"000 {}00000nz  a2200000n  4500": {Tag: "000", Value: "00000nz  a2200000n  4500"},
		"250 ## $aa\u00a0b{U+000A}":      data("250", Subfield{'a', "a\u00a0b\n"}),
		"250 ## $a{U+2011}{U+200B}":      data("250", Subfield{'a', "\u2011\u200b"}),
		"250 ## ${U+0430}x":              data("250", Subfield{'а', "x"}),
		"250 ## $a*(x.)*{}":              data("250", Subfield{'a', "*(x.)*"}),
		"250 ## $ax{}$30元":               data("250", Subfield{'a', "x"}, Subfield{'3', "0元"}),
		"300 ## $ax {}$320":              data("300", Subfield{'a', "x "}, Subfield{'3', "20"}),
		"400 ## $5{}е":                   data("400", Subfield{'5', "е"}),
		"400 ## $5{}e - x":               data("400", Subfield{'5', "e - x"}),
	} {
		if got := string(AppendField(nil, &f, false)); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
	spaced := data("250", Subfield{'a', " x"}, Subfield{'x', " y"})
	if got := string(AppendField(nil, &spaced, true)); got != "250 ## $a{} x$x y" {
		t.Errorf("a first space that is data: %q", got)
	}
}

func TestAnOrdinaryValueIsWrittenAsItIs(t *testing.T) {
	for value, want := range map[string]bool{
		"": true, "Čuk, Àna (1950-)": true, "~ɏ ": true,
		" a": false, "e - x": false, "e – x": false, "е": false, "$": false, "{": false,
		"a\tb": false, "a\x7f": false, "a\u00a0b": false, "a\xff": false, "ɐ": false,
	} {
		if got := isOrdinary(value); got != want {
			t.Errorf("%q: %t", value, got)
		}
	}
}
