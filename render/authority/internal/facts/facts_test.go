package facts

import (
	"runtime"
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
	"kazalka/render/internal/schema"
)

// read takes a dialect and an entity, and then fields on lines of their own.
func read(text string) *Reader {
	head, lines, _ := strings.Cut(text, "\n")
	dialect, entity, _ := strings.Cut(head, " ")
	r := &Reader{Dialect: schema.Named(dialect), Entity: entity}
	for _, f := range testrecord.Record(lines).Fields {
		r.ReadField(&f, r.Dialect.Field(f.Tag))
	}
	return r
}

// written marks a date that was read with @, and a value that may name a record with >.
func written(r *Reader) string {
	var all []string
	for _, f := range r.Facts() {
		parts := []string{f.Name + ":", f.Scheme, f.Text, f.Code, f.Remark}
		if f.When.IsRead() {
			parts = append(parts, "@"+f.When.ISOYears(false))
		}
		if f.Names != "" {
			parts = append(parts, ">"+f.Names+strings.Join(f.Links, ""))
		}
		all = append(all, strings.Join(strings.Fields(strings.Join(parts, " ")), " "))
	}
	return strings.Join(all, "; ")
}

func TestReadField(t *testing.T) {
	for text, want := range map[string]string{
		"marc21 person\n374 ## $aPoets$a $aCooks$0x$s1950\n374 ## $aPoets$s1950\n373 ## $aClub$0 7$t1960": "" +
			"occupation: Poets 1950– >topic; occupation: Cooks 1950– >topic; affiliation: Club –1960 >body 7",
		"marc21 person\n672 #0 $aPoems :$ba choice$f1950\n667 ## $aStaff": "works: Poems : a choice 1950",
		"marc21 person\n375 ## $a1$a2$a0$aFemales\n377 ## $aslv$aund$aEN": "gender: male; gender: female; gender: Females; language: sl; language: en",
		"marc21 topic\n053 #0 $aQ1$bQ2$cOaks$2x\n065 ## $a18$2yso\n065 ## $a18$2a remark": "" +
			"classification: LCC Q1–Q2 Oaks; classification: yso 18; classification: 18",
		"marc21 body\n043 ## $cXA-DE-BY$cSI-061$cZZ":       "country: DE; country: SI",
		"unimarc person\n640 1# $aSI$dIg\n640 2# $aZZ$dAs": "birth-place: SI; birth-place: Ig >place; death-place: ZZ >place; death-place: As >place",
		"unimarc body\n150 ## $ad\n150 ## $ay":             "kind: local-body",

		"marc21 person\n046 ## $f-0383$gsoon$s9999$tthe 60s$2EDTF":                    "birth-date: -0383 @-0384; activity-end: the 60s",
		"marc21 person\n046 ## $f1950$f1950-05$f1950-05-03$f1950$f1950-06$f195X":      "birth-date: 1950-05-03 @1950; birth-date: 1950-06 @1950; birth-date: 195X @195X",
		"unimarc person\n103 ## $a 1821      1880$c 1850      1860":                   "birth-date: 1821 @1821; death-date: 1880 @1880; activity-start: 1850 @1850",
		"comarc person\n190 11 $a1876\n190 11 $a1876$b5$c1\n190 11 $a1876$b5$c2":      "birth-date: 1876 @1876",
		"unimarc person\n640 3# $dRome$f 1850$i 1860\n640 9# $f 1870\n640 5# $f 1880": "activity-place: Rome >place; activity-start: 1850 @1850; activity-end: 1860 @1860; dates: 1870 @1870; dates: 1880 @1880",
		"unimarc body\n640 1# $dRome$f 1850\n640 2# $dPisa":                           "start-place: Rome >place; start-date: 1850 @1850; end-place: Pisa >place",
		"unimarc work\n104 ## $a 1850$b 1860\n301 ## $aRome":                          "creation-date: 1850 @1850; completion-date: 1860 @1860; origin-place: Rome >place",
		"marc21 place\n370 ## $eUtah\n046 ## $f1850":                                  "place: Utah >place; start-date: 1850 @1850",

		"marc21 place\n034 ## $dE001\n034 ## $dW0753600$fS0391800$zEarth\n034 ## $dE001$fN001": "coordinates: -39.3000,-75.6000",
		"marc21 place\n034 ## $d+176.0$e-178.0$fS01230.0$g-021,5":                              "coordinates: -17.0000,179.0000",
		"marc21 place\n034 ## $dE0100036$eE020$fN090$gN091$zMars.":                             "coordinates: 90.0000, 15.0050 (Mars)",
		"marc21 place\n034 ## $dE181$fN001\n034 ## $dEast$fN001":                               "",
		"unimarc place\n123 ## $q-14.5$r-14.5$s46$t47":                                         "coordinates: 46.5000,-14.5000",

		"unimarc person\n300 ## $aFirst\n340 ## $aLife$bmore\n340 ## $aLater": "summary: Life ; more",
		"marc21 person\n370 ## $aBled\n678 ## $aBled (Slovenia).":             "birth-place: Bled >place",
		"marc21 person\n374 ## $aPoet\n678 ## $aPoet":                         "occupation: Poet >topic; summary: Poet",
		"unimarc body\n300 ## $aFirst\n340 ## $aLife":                         "summary: First",
		"unimarc person\n300 ## $aFirst\n340 ## $aLieu de naissance Paris":    "summary: First",
	} {
		if got := written(read(text)); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestReadPeriod(t *testing.T) {
	for _, c := range [][4]string{
		{"birth-date", "death-date", "28.08.1749-v22", "birth-date: 28.08.1749 @1749; death-date: v22 @-0022"},
		{"birth-date", "death-date", "1749-", "birth-date: 1749 @1749"},
		{"birth-date", "death-date", "1749", "dates: 1749 @1749"},
		{"publication-date", "", "1774", "publication-date: 1774 @1774"},
		{"dates", "", "1774-1776", "dates: 1774-1776 @1774/1776"},
		{"dates", "", "18. Jh.", "dates: 18. Jh."},
	} {
		r := &Reader{Entity: "person"}
		if r.ReadPeriod(c[0], c[1], c[2]); written(r) != c[3] {
			t.Errorf("%q: %s", c, written(r))
		}
	}
}

func TestWhichNotesDescribe(t *testing.T) {
	for want, notes := range map[bool][]string{
		true: {"Orchestra of 12000 players", "Founded in 1901, 1950 Paris", "Poet, painter: a life", "A group of four: two and two",
			"Choir. - 44000 Nantes", strings.Repeat("word ", 24) + "44000 Nantes",
			"Peintre", "Painter, France", "France Musique", "Rue ouverte en 1802", "Place forte, bâtie par Vauban", "Trg na Dolenjskem",
			"Banker on Wall Street", "Wall Street banker", "Abbey Road, an album", "Square", "Volcan à 35° N"},
		false: {"Adresse postale", "Ancienne adresse : Paris", "Date de création : 2005", "S'emploie en subdivision", "44000 Nantes",
			"Palazzo Rosso, I-16124 Genova", "Prečna pot 4a, 1000 Ljubljana", "Euston, London NW1 2DB", "3 bis, rue Neuve", "96 Mill Road",
			"Slovenska cesta 5", "Ulica kralja Petra 12, Niš", "Bergstraße 7",
			"France", "Italy.", "SLOVENIJA", "Србија", "Etats-Unis", "USA", "France ; Belgique", "France. Fondée en 1901",
			"Rue de l'Odéon, Paris", "Quai des Orfèvres.", "Trg republike, Ljubljana", "Mill Road, Leeds", "Slovenska cesta",
			"Bergstraße, Bonn", `E 2°20'14" / N 48°50'11"`, "Lat. 46° N, long. 14° E"},
	} {
		for _, note := range notes {
			if new(Reader).describes(note) != want {
				t.Errorf("%q: want %v", note, want)
			}
		}
	}
}

// Memory stands for time here, since it can be counted exactly.
func TestTheWorkOnALongFieldGrowsWithItsLength(t *testing.T) {
	for head, repeated := range map[string]string{
		"marc21 topic\n680 ## ": "$iSee$aOaks", "marc21 person\n678 ## ": "$aLife", "marc21 person\n374 ## ": "$aPoets$0x",
	} {
		allocated := func(count int) uint64 {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			read(head + strings.Repeat(repeated, count)).Facts()
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		}
		allocated(1) // which loads the schema
		if short, long := allocated(500), allocated(2000); long > 8*short {
			t.Errorf("%q: %d bytes for 500, and %d for 2,000", head, short, long)
		}
	}
}
