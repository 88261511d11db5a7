package render

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// factsOf writes out the facts of the first record, with each code in brackets and each target after an arrow.
func factsOf(r *Renderer, file *authority.File) string {
	var lines []string
	for _, f := range must(r.Entry(file.Record(0))).Facts {
		var values []string
		for _, v := range f.Values {
			text := joinWith(" / ", joinWith(" ", v.Scheme, v.Text), v.Remark)
			if v.Code != "" {
				text += " [" + v.Code + "]"
			}
			values = append(values, joinWith(" → ", text, v.Target))
		}
		lines = append(lines, f.Label+": "+strings.Join(values, "; "))
	}
	return strings.Join(lines, " | ")
}

func TestFacts(t *testing.T) {
	const person, unimarcPerson = "100 1# $aNovak, Ana\n", unimarcData + "200 #1 $aNovak$bAna\n"
	r := must(New(Options{Language: "en"}))
	for records, want := range map[string]string{
		person + "046 ## $f1915-09-28$g20000203\n370 ## $aBled$bPiran$cSlovenia$eKoper$fTrieste$gIzola\n\n001 b\n151 ## $aBled\n\n001 c\n150 ## $aPiran": "" +
			"Born: 28 September 1915 [1915-09-28] | Place of birth: Bled → b | Died: 3 February 2000 [2000-02-03] | Place of death: Piran | " +
			"Country: Slovenia | Residence or seat: Koper | Place of origin: Izola | Associated place: Trieste",
		person + "372 ## $aOptics$aSound\n373 ## $aOld name$0u1$s1950$t1960\n374 ## $aPoets\n377 ## $aslv$aund$lKajkavian\n\n001 u1\n110 2# $aUniversity": "" +
			"Occupation: Poets | Field: Optics; Sound | Affiliation: Old name / 1950–1960 → u1 | Language: Slovenian [sl]; Kajkavian",
		person + "368 ## $cSaints$dDame\n378 ## $qAna Marija\n672 #0 $aPoems :$ba choice$f1950\n856 4# $uhttp://a.example/$zHome": "" +
			"Fuller name: Ana Marija | Title: Dame | Designation: Saints | Titles: Poems : a choice / 1950 | Links: Home",
		person + "046 ## $f-0383$g-0321~$2edtf":     "Born: 384 BC [-0383] | Died: about 322 BC",
		person + "046 ## $s1950-02-31$t[1960,1961]": "Active from: February 1950 [1950-02] | Active until: 1960 or 1961",
		"110 2# $aClub\n046 ## $q1901$r1950\n368 ## $aChoirs$bCities\n043 ## $ae-xv---$cXA-SI$cXA-DE-BY$cZZ": "" +
			"Kind: Choirs; Cities | Established: 1901 [1901] | Ended: 1950 [1950] | Country: Slovenia [SI]; Germany [DE]",
		"130 #0 $aSong\n046 ## $k1990$l1992\n380 ## $aOperas":                                 "Kind: Operas | Created: 1990 [1990] | Completed: 1992 [1992]",
		"100 3# $aMedici\n376 ## $aDynasty$cDukes":                                            "Title: Dukes | Kind: Dynasty",
		"151 ## $aBled\n034 ## $dW0753600$eW0753600$fS0391800$gS0391800\n034 ## $dE001$fN001": "Coordinates: -39.3000, -75.6000 [-39.3000,-75.6000]",
		"151 ## $aFiji\n034 ## $d+176.0$e-178.0$fS01230.0$g-021.5":                            "Coordinates: -17.0000, 179.0000 [-17.0000,179.0000]",
		"150 ## $aOaks\n677 ## $aTrees\n050 #0 $aQK1\n053 #0 $aQK2$bQK3$cBotany\n060 #0 $aW1\n065 ## $a18$2yso\n080 ## $a582\n082 04 $a583\n083 04 $a584": "" +
			"Definition: Trees | Classification: LCC QK1; LCC QK2–QK3 / Botany; NLM W1; yso 18; UDC 582; DDC 583; DDC 584",
		person + "548 ## $a1749-1832$4datl$wr\n548 ## $a28.08.1749-22.03.1832$4datx$wr\n548 ## $a1770-$4datw\n550 ## $aKuratorin$gMuseum$4beru$wr\n550 ## $aDr.$4akad\n" +
			"550 ## $aRecht$4stud\n551 ## $aRom$4ortg$wr$0r\n551 ## $aBonn$4orts\n551 ## $aUlm$4ortw\n551 ## $aParis$4ortx\n\n001 r\n151 ## $aRoma": "" +
			"Title: Dr. | Born: 28 August 1749 [1749-08-28] | Place of birth: Rom → r | Died: 22 March 1832 [1832-03-22] | Place of death: Bonn | " +
			"Active from: 1770 [1770] | Occupation: Kuratorin (Museum) | Field: Recht | Place of activity: Ulm | Associated place: Paris",
		"130 #0 $aWerther\n548 ## $a1774$4datj\n548 ## $a1772$4dats\n548 ## $a18. Jh.$wr": "Created: 1772 [1772] | Published: 1774 [1774] | Dates: 18. Jh.",
		"110 2# $aVerein\n548 ## $a1900-1950$4datb":                                       "Established: 1900 [1900] | Ended: 1950 [1950]",
		unimarcPerson + "101 ## $afre\n102 ## $aFR$aXX$aYU\n103 ## $a 18210113 $b 1880    ?$c 1850$d 187.\n301 ## $aRouen$bCroisset": "" +
			"Born: 13 January 1821 [1821-01-13] | Place of birth: Rouen | Died: 1880? | Place of death: Croisset | Active from: 1850 [1850] | " +
			"Active until: between 1870 and 1879 | Country: France [FR]; YU [YU] | Language: French [fr]",
		unimarcPerson + "340 ## $aLife$cPoet$dVerse$pAcademy\n640 1# $dRouen$f 18210113\n640 2# $f 1880\n640 3# $aItaly$f 1850$i 1860": "" +
			"Born: 13 January 1821 [1821-01-13] | Place of birth: Rouen | Died: 1880 [1880] | Active from: 1850 [1850] | Active until: 1860 [1860] | " +
			"Occupation: Poet | Field: Verse | Affiliation: Academy | Place of activity: Italy",
		unimarcData + "210 02 $aClub\n103 ## $a 1901$b 1950\n150 ## $ad\n676 ## $a750\n680 ## $aN1\n686 ## $a780$cMusique$2Note de regroupement": "" +
			"Kind: local government body [local-body] | Established: 1901 [1901] | Ended: 1950 [1950] | Classification: DDC 750; LCC N1; 780 / Musique",
		unimarcPerson + "104 ## $a#1803#####$b#1869#####": "Born: 1803 [1803] | Died: 1869 [1869]",
		unimarcData + "210 02 $aClub\n640 1# $dRouen$f#19461128#\n640 2# $dCaen$f#1958#####": "" +
			"Established: 28 November 1946 [1946-11-28] | Place of establishment: Rouen | Ended: 1958 [1958] | Place of closure: Caen",
		person + "046 ## $s15$t[1601..]":                                               "Active from: 16th century | Active until: 1601 or later",
		"151 ## $aCrater\n034 ## $dE0313000$fN0083000$zMoon":                           "Coordinates: 8.5000, 31.5000 (Moon)",
		unimarcData + "200 #1 $aNovak\n640 1# $aSI$dIg":                                "Place of birth: Slovenia [SI]; Ig",
		unimarcData + "231 ## $aSong\n104 ## $a 1990$b 1992":                           "Created: 1990 [1990] | Completed: 1992 [1992]",
		unimarcData + "215 ## $aBled\n123 ## $de0140600$ee0140600$fn0462100$gn0462100": "Coordinates: 46.3500, 14.1000 [46.3500,14.1000]",
		"001 ## $an$bx$ca\n101 ## $ascr\n102 ## $asvn$asrb\n190 11 $a1876$b05$c10\n191 11 $a1918\n200 #1 $aCankar\n675 ## $a821": "" +
			"Born: 10 May 1876 [1876-05-10] | Died: 1918 [1918] | Country: Slovenia [SI]; Serbia [RS] | Language: Serbian [sr] | Classification: UDC 821",
	} {
		if got := factsOf(r, read(records)); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", records, got, want)
		}
	}
}

func TestFactsAreInTheRunsLanguage(t *testing.T) {
	file := read("001 ## $an$bx$ca\n101 ## $ager\n102 ## $aaut\n190 11 $a1876$b05$c10\n200 #1 $aNovak$f1876-1918")
	for language, want := range map[string]string{
		"sl":      "Datum rojstva: 10. maj 1876 [1876-05-10] | Država: Avstrija [AT] | Jezik: nemščina [de]",
		"sr-Cyrl": "Датум рођења: 10. мај 1876. [1876-05-10] | Држава: Аустрија [AT] | Језик: немачки [de]",
		"fr":      "Naissance: 10 mai 1876 [1876-05-10] | Pays: Autriche [AT] | Langue: allemand [de]",
	} {
		if got := factsOf(must(New(Options{Language: language})), file); got != want {
			t.Errorf("%s: %s", language, got)
		}
	}
}

func TestEveryFactHasALabel(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	inFields := regexp.MustCompile(`(?:@|fact=|fact=[a-z-]+/)([a-z-]+)`)
	inOrder := regexp.MustCompile(`(?m)^([a-z-]+) `)
	for file, names := range map[string]*regexp.Regexp{"comarc": inFields, "unimarc": inFields, "marc21": inFields, "facts": inOrder} {
		for _, m := range names.FindAllStringSubmatch(string(must(os.ReadFile("internal/schema/"+file+".txt"))), -1) {
			if name := m[1]; name != "summary" && name != "event" && r.Word("fact."+name) == "" {
				t.Errorf("%s has no label in locales/en/facts.toml", name)
			}
		}
	}
}

func TestEveryLocalePutsDatesIntoWords(t *testing.T) {
	file := read("110 2# $aClub\n046 ## $q15$r[1762~,1801..]")
	for language, want := range map[string]string{
		"en": "16th century; about 1762 or 1801 or later", "fr": "XVIe siècle; vers 1762 ou 1801 ou après",
		"sl": "16. stoletje; ok. 1762 ali 1801 ali pozneje", "hr": "16. stoljeće; oko 1762 ili 1801 ili poslije",
		"bs": "16. stoljeće; oko 1762 ili 1801 ili kasnije", "sr-Latn": "16. vek; oko 1762 ili 1801 ili kasnije",
		"sr-Cyrl": "16. век; око 1762 или 1801 или касније", "mk": "XVI век; околу 1762 или 1801 или подоцна",
		"bg": "XVI век; около 1762 или 1801 или по-късно", "sq": "shekulli XVI; rreth 1762 ose 1801 ose më vonë",
	} {
		facts := must(must(New(Options{Language: language})).Entry(file.Record(0))).Facts
		if got := facts[0].Values[0].Text + "; " + facts[1].Values[0].Text; got != want {
			t.Errorf("%s: %s", language, got)
		}
	}
}

func TestAFactThatTheOrderLacksComesLast(t *testing.T) {
	var got []string
	for _, f := range must(New(Options{Language: "en"})).facts([]authority.Fact{
		{Name: "medium", Text: "piano"}, {Name: "link"}, {Name: "summary"}, {Name: "key"}, {Name: "title"},
	}) {
		got = append(got, f.Label)
	}
	if want := "Title Links medium key"; strings.Join(got, " ") != want {
		t.Errorf("got %q", got)
	}
}

func TestGenderAndTheBirthdayOfALivingPersonAreShownOnlyIfNamed(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	const year, day = "Born: 1950 [1950]", "Born: 27 June 1950 [1950-06-27]"
	for _, c := range []struct{ record, public, byDefault, named string }{
		{"100 1# $aNovak,$d1950-\n046 ## $f1950-06-27\n375 ## $aFemales", "046 375", year, day + " | Gender: Females"},
		{"100 1# $aNovak\n046 ## $f19500627\n375 ## $a1$2iso5218", "046$f 375", year, day + " | Gender: male [male]"},
		{"100 1# $aNovak\n548 ## $a27.06.1950-$4datx$wr", "548", year, day},
		{unimarcData + "200 #1 $aNovak$f1950-....\n103 ## $a 19500627 $b ....\n120 ## $aab", "103 120", year, day + " | Gender: female [female]"},
		{unimarcData + "200 #1 $aNovak\n640 1# $f 19500627", "640", year, day},
		{"001 ## $an$bx$ca\n200 #1 $aNovak\n190 11 $a1950$b06$c27\n120 ## $ac", "190 120", year, day + " | Gender: changed [changed]"},
		{"100 1# $aNovak,$d1950-2020\n046 ## $f1950-06-27", "", day, day},
		{"100 1# $aNovak\n046 ## $f1950-06-27\n370 ## $bBled", "", day + " | Place of death: Bled", day + " | Place of death: Bled"},
		{"110 2# $aClub\n046 ## $f1950-06-27", "", "Established: 27 June 1950 [1950-06-27]", "Established: 27 June 1950 [1950-06-27]"},
	} {
		for public, want := range map[string]string{"": c.byDefault, c.public: c.named} {
			o := authority.Options{Privacy: authority.Privacy{Public: strings.Fields(public)}}
			file := must(authority.Read(marc.NewReader(strings.NewReader(c.record), "test"), o))
			download := string(marc.AppendTagged(nil, file.Record(0).Public()))
			if got := factsOf(r, file); got != want || strings.Contains(download, "27") != strings.Contains(want, "27") {
				t.Errorf("%q with %q public:\ngot  %s\nwant %s\n%s", c.record, public, got, want, download)
			}
		}
	}
}

func TestDescriptions(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	for record, want := range map[string]string{
		"100 1# $aNovak\n046 ## $f1915-09-28$g2000\n370 ## $aBled\n374 ## $aPoets$aEditors$aCooks$aPilots": "Poets, Editors, Cooks · 1915–2000 · Bled",
		"100 1# $aNovak,$d1915-\n046 ## $f1915\n372 ## $aOptics":                                           "Optics",
		unimarcData + "200 #1 $aNovak\n102 ## $aFR\n300 0# $aNote\n340 ## $aÉcrivain. - A traduit Poe":     "Écrivain · France",
		unimarcData + "210 02 $aClub$cFrance\n102 ## $aFR\n300 ## $aAdresse : Paris\n300 ## $aOrchestre de St. Malo, fondé en 1901. Dissous\n340 ## $aTosi": "" +
			"Orchestre de St. Malo, fondé en 1901",
		"150 ## $aOaks\n680 ## $i" + strings.Repeat("word ", 40):         strings.Repeat("word ", 19) + "word…",
		unimarcData + "200 #1 $aNovak\n102 ## $aFR":                      "",
		"100 1# $aNovak\n046 ## $s1850$t1870~":                           "active 1850–about 1870",
		"100 1# $aNovak\n046 ## $f1850$g19":                              "1850–?",
		"110 2# $aClub\n368 ## $aChoirs\n370 ## $e12 High Street, Leeds": "Choirs",
		"130 #0 $aSong\n046 ## $k1990\n380 ## $aOperas":                  "Operas · 1990",
		"100 1# $aNovak\n667 ## $aStaff\n375 ## $amale":                  "",
	} {
		if got := r.Description(read(record).Record(0)); got != want || must(r.Entry(read(record).Record(0))).Description != want {
			t.Errorf("%q: %q, want %q", record, got, want)
		}
	}
}

func TestAParallelHeadingNamesItsLanguageOrScript(t *testing.T) {
	e := must(must(New(Options{Language: "en"})).Entry(read(
		"200 #1 $7ba$aAndrić\n200 #1 $7cb$aАндрић\n700 #1 $9eng$aAndric\n700 #1 $9rus$aАндрич\n700 #1 $9srp$aАндрић И.\n700 #1 $aAndrich\n" +
			"700 #1 $9gre$aAntrits\n700 #1 $9tur$aآندريچ\n700 #1 $9chi$a安德里奇").Record(0)))
	var got []string
	for _, p := range e.Parallel {
		got = append(got, p.Language)
	}
	const want = "in Cyrillic script|English|Russian|Serbian, in Cyrillic script||" +
		"Greek, in Latin script|Turkish, in Arabic script|Chinese"
	if strings.Join(got, "|") != want {
		t.Errorf("got %q", got)
	}
}
