package dates

import (
	"strings"
	"testing"
)

func init() { thisYear = func() int { return 2026 } }

var english Words = func(key string) string {
	return map[string]string{
		"date.day": "{day} {month} {year}", "date.month": "{month} {year} ({number})", "date.before_christ": "{date} BC",
		"date.months": "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec", "date.seasons": "spring summer autumn winter",
		"date.about": "about {date}", "date.one_of": "{first} or {last}", "date.all_of": "{first} and {last}",
		"date.or_later": "{date} or later", "date.or_earlier": "{date} or earlier", "date.from": "from {date}",
		"date.until": "until {date}", "date.between": "between {first} and {last}",
		"date.century": "{ordinal} century", "date.ordinals": "1st 2nd 3rd",
	}[key]
}

// describe gives a value's words, a + if it says more than years, and any day that does not exist.
func describe(v Value) string {
	text := v.InWords(english)
	if v.HasDetail() {
		text += " +"
	}
	if v.NoSuchDay != "" {
		text += " !" + v.NoSuchDay
	}
	return text
}

func expect(t *testing.T, read func(string) string, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := read(text); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestParseISO(t *testing.T) {
	expect(t, func(text string) string { return describe(ParseISO(text, true)) }, map[string]string{
		"1975": "1975", " 1975-03-14 ": "14 Mar 1975 +", "19750314": "14 Mar 1975 +", "1975-12": "Dec 1975 (12) +",
		"197503": "Mar 1975 (3) +", "150003": "Mar 1500 (3) +", "149903": "", "1499-03": "Mar 1499 (3) +",
		"14990301": "1 Mar 1499 +", "1975-03-14T10:00:00Z": "14 Mar 1975 +",
		"15": "16 century", "02XX": "3rd century", "00": "1st century", "-01": "2nd century BC", "19uu": "20 century",
		"197X": "between 1970 and 1979", "-032X": "between 329 and 320 BC", "1XXX": "between 1000 and 1999", "1975-XX-XX": "1975", "1975-XX-14": "1975 +",
		"1975?": "1975?", "1975~": "about 1975", "1975%": "about 1975?", "?1975-03-~14": "about 14 Mar 1975? +",
		"-0383": "384 BC", "-0383~": "about 384 BC",
		"1975-21": "spring 1975 +", "1975-24": "winter 1975 +", "1975-26": "summer 1975 +", "1975-32": "winter 1975 +",
		"1975-33": "1975 +", "1975-41": "1975 +", "1975-42": " !1975-42", "1975-20": " !1975-20",
		"[1762,1763]": "1762 or 1763", "[1, 2]": "", "[1762, 1763,1770]": "1762, 1763 or 1770", "[1762]": "1762",
		"{1762,1763}": "1762 and 1763", "[1801..]": "1801 or later", "[..1760-12-03]": "3 Dec 1760 or earlier +",
		"[1667,1670..1672]": "1667 or between 1670 and 1672", "{1670..1672}": "1670–1672", "[..]": "", "[1762,then]": "",
		"1964/2008": "1964–2008", "1964~/2008-06": "about 1964 – Jun 2008 (6) +", "1985/..": "from 1985", "1985/": "from 1985",
		"../1985": "until 1985", "unknown/1985": "until 1985", "1985/open": "from 1985", "1985/then": "", "1975/03": "", "1975/0314": "", "then/1985": "",
		"1975-02-30": "Feb 1975 (2) + !1975-02-30", "14031975": " !14031975", "[1975-13,1976]": " !1975-13",
		"1975-00-32": "1975 + !1975-00-32", "1975-00-31": "1975 +", "1975/1976-13": " !1976-13",
		"1920-02-29": "29 Feb 1920 +", "1900-02-29": "29 Feb 1900 +", "1901-02-29": "Feb 1901 (2) + !1901-02-29",
		"0000": "", "9999": "", "196": "", "XXXX-03-14": "", "": "", "14.03.1975": "14 Mar 1975 +",
	})
	if got := describe(ParseISO("-0383", false)); got != "383 BC" {
		t.Errorf("without a year 0: %q", got)
	}
}

func TestParse(t *testing.T) {
	const day = "14 Mar 1975 +"
	expect(t, func(text string) string { return describe(Parse(text)) }, map[string]string{
		"14.03.1975": day, "14. 3. 1975.": day, "1975 March 14": day, "14 March 1975": day, "March 14th, 1975": day,
		"14. marec 1975": day, "14. ožujka 1975.": day, "14 mars 1975": day, "14. März 1975": day, "14. март 1975": day,
		"14-Mar-1975": day, "1975/03/14": day, "born Mar. 14 1975": day, "14 юли 1975": "14 Jul 1975 +",
		"1er juin 1975": "1 Jun 1975 +", "14/03/1975": "1975 +", "XX.03.1975": "Mar 1975 (3) +", "14.XX.1975": "1975 +",
		"XX.XX.1975": "1975", "03.1975": "Mar 1975 (3) +", "March 1975": "Mar 1975 (3) +", "1975, March": "Mar 1975 (3) +",
		"ca. 1975": "about 1975", "about 1975": "about 1975", "[1975?]": "1975?", "?1975": "1975?", "v384": "384 BC",
		"384 B.C.": "384 BC", "A.D. 65": "65", "19..": "20 century", "197?": "between 1970 and 1979", "850.": "850", "202.": "between 2020 and 2029", "203.": "203", "185. pr. Kr.": "185 BC", "Mayor 1975": "",
		"85?":      "85?",
		"14.03.75": "", "14 Smarch 1975": "", "after 1975": "", "1975 or so": "", "spring": "",
		strings.Repeat(" ", 195) + "1975.": "1975", strings.Repeat(" ", 196) + "1975.": "",
	})
}

func TestParseCoded(t *testing.T) {
	expect(t, func(text string) string {
		first, second := CutCoded(text)
		return describe(ParseCoded(first)) + "; " + describe(ParseCoded(second))
	}, map[string]string{
		" 19750314 ": "14 Mar 1975 +; ", "19750314": "14 Mar 1975 +; ", "#1803#####": "1803; ", " 197503   ": "Mar 1975 (3) +; ",
		" 1880    ?": "1880?; ", "1880?": "1880?; ", "-0110    ?": "110? BC; ", " 1992-    ": "1992; ", " 1975  14 ": "1975 +; ",
		" 19..     ": "20 century; ", " 19       ": "20 century; ", " 196?     ": "between 1960 and 1969; ", " 198X": "between 1980 and 1989; ",
		" 00..": "1st century; ", " 1...": "between 1000 and 1999; ", " 0...": "; ", " ....     ": "; ",
		" 18210113  18800508": "13 Jan 1821 +; 8 May 1880 +", " 1430    ? 1476    ?": "1430?; 1476?",
		" 19..      ....": "20 century; ", " 19750231 ": "Feb 1975 (2) + !19750231; ", "197503141880": "; ",
		"     0723": "; ", "..0723": "; ", "23.07.1961": "23 Jul 1961 +; ", "23 July 1961": "23 Jul 1961 +; ",
	})
}

func TestParseParts(t *testing.T) {
	expect(t, func(text string) string {
		parts := strings.Split(text, "|")
		return describe(ParseParts(parts[0], parts[1], parts[2]))
	}, map[string]string{
		"1876|05|10": "10 May 1876 +", "1876|5|": "May 1876 (5) +", "1876||": "1876", "1876?||": "1876?", "18..||": "19 century",
		"-0384||": "384 BC", "18760510||": "10 May 1876 +", "10.5.1876|06|11": "10 May 1876 +", "|05|10": "",
		"1876?|05|": "May 1876 (5)? +", "1876|02|30": "Feb 1876 (2) + !1876-02-30", "1876|13|": " !1876-13",
	})
}

func TestYearsAreWrittenAsTheyAreRead(t *testing.T) {
	expect(t, func(text string) string { return ParseISO(text, true).ISOYears(true) }, map[string]string{
		"1975-03-14": "1975", "1975-03?": "1975?", "1975-21~": "1975~", "1975-03%": "1975%", "-0383-03": "-0383", "15": "15XX",
		"-04": "-04XX", "[1975-03-14,1976-01..]": "[1975,1976..]", "{..1975-03}": "{..1975}", "1975-03/..": "1975/..",
	})
	if got := ParseISO("-0383-03", false).ISOYears(false); got != "-0383" {
		t.Errorf("without a year 0: %q", got)
	}
	expect(t, func(text string) string { return ParseCoded(text).Single().CodedYear() }, map[string]string{
		" 19750314 ": " 1975", "-01100314?": "-0110    ?", "ca. 1975": " 1975    ?", "197X": " 197.",
	})
	if got := describe(ParseISO("1975-03-14/1980-21", true).Years()); got != "1975–1980" {
		t.Errorf("Years: %q", got)
	}
	if got := []int{Parse("v384").Single().Signed(), Parse("384").Single().Signed()}; got[0] != -384 || got[1] != 384 {
		t.Errorf("Signed: %v", got)
	}
}

func TestWhatADateProves(t *testing.T) {
	expect(t, func(text string) (proves string) {
		v := Parse(text)
		if strings.HasPrefix(text, "[") {
			v = ParseISO(text, true)
		}
		_, isPast := v.PastYear()
		for i, holds := range []bool{v.IsPlausible(), isPast, v.IsLongAgo()} {
			if holds {
				proves += []string{"plausible", " past", " long ago"}[i]
			}
		}
		return proves
	}, map[string]string{
		"1900": "plausible past long ago", "1901": "plausible past", "2026": "plausible past", "2027": "", "75": "",
		"A.D. 75": "plausible past long ago", "850": "plausible past long ago", "2500 B.C.": "plausible past long ago",
		"18..": "plausible long ago", "190.": "plausible", "20..": "plausible", "[1850,1950]": "plausible past",
		"[..1850]": "plausible past long ago", "[1850..]": "plausible", "[2020,2030]": "", "1850-02-30": "", "soon": "",
		"[150105]": "", "[151205]": "", "[150005]": "plausible past long ago", "[151305]": "plausible past long ago",
	})
	if year, _ := ParseISO("[1850,1950,20XX]", true).PastYear(); year != 1950 {
		t.Errorf("the last past year is %d", year)
	}
	if end := Read("384-322 B.C.").End().Signed(); end != -322 {
		t.Errorf("the end is %d", end)
	}
}

func TestOnlyTheEndOfALifeIsADeath(t *testing.T) {
	for want, texts := range map[bool][]string{
		true: {"1950-2020", "1950-2020.", "(1950–2020)", "-2020", "....-2020", "d. 2020", "†2020", "b. 1950-d. 2020", "ca. 1950-2020?",
			"1950 May 3-2020 June 1", "03.05.1950-XX.XX.2020", "1950-05-03-2020-06-01", "384-322 B.C.", "85-42 B.C.", "1895-2020"},
		false: {"1950-", "1950", "1950-....", "19..-20..", "1950-9999", "1950-2099", "active 1990-2005", "fl. 1990-2005", "1990-fl. 2005",
			"Mayor, 1998-2006", "deloval 1990-2005", "1998-2006 (Mayor)", "COVID-19", "-19", "1975-03", "1975-03-14", "14-03-1975",
			"03-1975", "2020-1950", "1894-2020", "b. 1950", ""},
	} {
		for _, text := range texts {
			if got := Read(text).EndsInDeath(); got != want {
				t.Errorf("%q: %v", text, got)
			}
		}
	}
	expect(t, func(text string) string { return describe(Read(text).Birth()) }, map[string]string{
		"1850-": "1850", "b. 1850": "1850", "1850": "", "active 1850-": "", "-1850": "", "d. 1850": "",
	})
}

func TestCutAndLasting(t *testing.T) {
	expect(t, func(text string) string {
		first, last, isRange := Cut(text)
		if !isRange {
			return first
		}
		return first + "|" + last + "|" + describe(Lasting(first, last))
	}, map[string]string{
		"1950 - 1960": "1950|1960|1950–1960", "1950–": "1950||from 1950", "-1960": "|1960|until 1960", "-": "||", "1950": "1950",
		"v384-322": "v384|322|384 BC – 322 BC", "1914-18": "1914|18|", "1950-then": "1950|then|", "1950-05-03": "1950-05-03",
		"a-b-c": "a|b-c|", "a-z-1950": "a-z|1950|", "1950-05-03-": "1950-05-03||from 3 May 1950 +",
		strings.Repeat("x", 199) + "-": strings.Repeat("x", 199) + "||",
		strings.Repeat("x", 200) + "-": strings.Repeat("x", 200) + "-",
	})
}

func TestMeasuresOfASpan(t *testing.T) {
	for text, want := range map[string]int{
		"1900-1950": 50, "1900?-ca. 1950": 30, "18..-1950": 51, "1900-": 0, "85.-950": 865, "185.-1950": 91, "100-185.": 85, "100 B.C.-A.D. 100": 200,
		"185.-150 B.C.": 35, "1000-99": 0, "999-99": -900, "1000-100": -900, "50 B.C.-50": 100,
	} {
		if got := Read(text).FewestYears(); got != want {
			t.Errorf("%q: %d years, want %d", text, got, want)
		}
	}
	for text, want := range map[string]bool{"999-322": true, "1000-322": false, "A.D. 384-322": false, "384-322 A.D.": false} {
		if got := Read(text).MayBeBeforeChrist(); got != want {
			t.Errorf("%q may be before Christ: %v", text, got)
		}
	}
	for text, want := range map[string]bool{
		"4.5.1950-3.6.1950": false, "3.6.1950-4.5.1950": true, "3.5.1950-3.5.1950": false, "3.5.1950-1950": false, "1950-3.5.1950": false,
	} {
		if got := Read(text).IsReversed(); got != want {
			t.Errorf("%q is reversed: %v", text, got)
		}
	}
}

func TestYearsInOtherText(t *testing.T) {
	for text, want := range map[string][3]bool{
		"1893-1977": {true, true, true}, "(1950- )": {true, true, true}, "Ivan, 1893-1977": {true, false, true},
		"Apollo 11": {false, false, false}, "Expo 1970": {true, false, false}, "Ivan": {false, false, false},
	} {
		if got := [3]bool{HasYear(text), IsSpan(text), EndsWithSpan(text)}; got != want {
			t.Errorf("%q: %v", text, got)
		}
	}
}

func TestADecadeMayBeNamedFromItsFirstYearOn(t *testing.T) {
	defer func(usual func() int) { thisYear = usual }(thisYear)
	thisYear = func() int { return 2030 }
	if got := describe(Parse("203.")); got != "between 2030 and 2039" {
		t.Error(got)
	}
}
