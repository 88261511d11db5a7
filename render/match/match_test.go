package match

import (
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

func typed(records string) *marc.Reader { return marc.NewReader(strings.NewReader(records), "typed") }

func matcherOf(t testing.TB, src *marc.Reader, privacy authority.Privacy) *Matcher {
	t.Helper()
	file, err := authority.Read(src, authority.Options{Privacy: privacy})
	if err != nil {
		t.Fatal(err)
	}
	return matcherFor(t, file)
}

func matcherFor(t testing.TB, file *authority.File) *Matcher {
	t.Helper()
	r, err := render.New(render.Options{Census: file.Census()})
	if err != nil {
		t.Fatal(err)
	}
	m, err := New(t.Context(), file, r, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// brief writes a match as its result, its id, and each candidate's id after a question mark.
func brief(m Match) string {
	text := strings.TrimSpace(string(m.Result) + " " + m.ID)
	for _, c := range m.Candidates {
		text += " ?" + c.ID
	}
	return text
}

// records takes a record a line: its id and its fields, parted by bars.
func records(lines string) string {
	var text strings.Builder
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		text.WriteString("ID=" + strings.ReplaceAll(strings.TrimSpace(line), " | ", "\n") + "\n\n")
	}
	return text.String()
}

var comarc = records(`
	1 | 001 ## $an$bx$ca | 200 #1 $aCankar$bIvan$f1876-1918 | 400 #1 $aSaveljev$bIvan | 400 #0 $aTrošan
	2 | 200 #1 $aNovak$bJanez$f1900-1950 | 400 #1 $aNovak$bJ. | 400 #1 $aKovač$bAna
	3 | 200 #1 $aNovak$bJanez$czdravnik$f1960- | 400 #1 $aNovak$bJ. | 400 #1 $aZupan$bTone
	4 | 200 #1 $aČuk$bMarko
	5 | 200 #1 $aCuk$bMarko
	6 | 200 #1 $7ba$aAndrić$bIvo$f1892-1975 | 200 #1 $7cb$aАндрић$bИво$f1892-1975
	7 | 200 #1 $aKovač$bAna
	8 | 200 #1 $aZupan$bTone$f1930-
	9 | 200 #1 $aThomas$bMartin
	10 | 190 11 $a1920 | 191 11 $a1980 | 200 #1 $aHribar$bMira
	11 | 001 ## $ad$bx$ca$x1 | 200 #1 $aCankar$bIvo | 400 #1 $aSkrit$bIvo
	12 | 001 ## $ar$bx$ca$x2,3 | 200 #1 $aNovak$bIvan
	13 | 001 ## $ad$bx$ca | 200 #1 $aIzbrisan$bJože
	14 | 001 ## $ad$bx$ca$x11 | 200 #1 $aCankar$bI.
	15 | 001 ## $ar$bx$ca$x4,999 | 200 #1 $aČuk$bM.
	16 | 001 ## $an$by$cj | 250 ## $aPčele | 310 1# $aGlej$bČebele
	17 | 152 ## $bsgc | 250 ## $aČebele | 450 ## $aMedonosne čebele
	18 | 215 ## $aMerkur
	19 | 210 02 $aMerkur
	20 | 250 ## $aUmetnost$xZgodovina
	21 | 250 ## $aUmetnost
	22 | 250 ## $aC++
	23 | 200 #1 $aSkrivni$bPeter | STA ## $aSUPPRESSED
	24 | 200 #1 $aSkrivni$bPeter | 400 #1 $5z0$aTajni$bPeter
	25 | 200 #1 $aRus$bEva
	26 | 200 #1 $aRus$bEva$f1970-
	27 | 200 #0 $aLudvik$dXIV$cfrancoski kralj$f1638-1715
	28 | 230 ## $a1984
	29 | 200 #1 $aDvojnik$bLuka
	30 | 200 #1 $aDvojnik$bLuka
	31 | 240 ## $aCankar, Ivan, 1876-1918$tHlapci
	32 | 215 ## $aSlovenija
	33 | 250 ## $aC*-algebre
	34 | 200 #1 $aPrvi$bVid
	34 | 200 #1 $aDrugi$bVid
	35 | 200 #1 $a¬al-¬Farabi$bAbu
	36 | 250 ## $aP ≠ NP
	37 | 215 ## $aΡόδος
	38 | 001 ## $ad$bx$ca$x23 | 200 #1 $aSkrivni$bP.`)

func TestName(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	for _, c := range [][2]string{
		{"Cankar, Ivan, 1876-1918", "authorised 1"},
		{"CANKAR, Ivan (1876 – 1918).", "authorised 1"},
		{"Can\u00adkar,Ivan, 1876--1918", "authorised 1"},
		{"Cankar, Ivan", "probable 1"},
		{"Ivan Cankar", "probable 1"},
		{"Цанкар, Иван", "probable 1"},
		{"Cankar, Ivan, pisatelj", "probable 1"},
		{"Ivan Cankar (pisatelj)", "probable 1"},
		{"Saveljev, Ivan", "variant 1"},
		{"Trošan", "variant 1"},
		{"Андрић, Иво, 1892-1975", "authorised 6"},
		{"Cankar", "missing"},
		{"", "missing"},
		{"--", "missing"},

		// Dates.
		{"Cankar, Ivan, 1876-", "probable 1"},
		{"Cankar, Ivan (1918)", "probable 1"},
		{"Cankar, Ivan, 1876-1919", "missing ?1"},
		{"Cankar, Ivan, -1876", "missing ?1"},
		{"Saveljev, Ivan, 1876-1918", "probable 1"},
		{"Saveljev, Ivan, 1950-", "missing ?1"},
		{"Zupan, Tone, 1930-....", "authorised 8"},
		{"Zupan, Tone, 1930", "probable 8 ?3"},
		{"Hribar, Mira, 1920-1980", "probable 10"},
		{"Hribar, Mira, 1921-", "missing ?10"},
		{"Hribar, Mira, -1981", "missing ?10"},
		{"1984", "authorised 28"},
		{"1984-", "missing"},

		// Namesakes.
		{"Novak, Janez", "ambiguous ?2 ?3"},
		{"Janez Novak (1900)", "probable 2 ?3"},
		{"Novak, Janez, zdravnik", "probable 3 ?2"},
		{"Novak, Janez, zdravnik, 1960-", "authorised 3"},
		{"Novak, Janez (1960- ; zdravnik)", "authorised 3"},
		{"Novak, J.", "ambiguous ?2 ?3"},
		{"Dvojnik, Luka", "ambiguous ?29 ?30"},
		{"Rus, Eva", "authorised 25 ?26"},
		{"Eva Rus", "ambiguous ?25 ?26"},
		{"Eva Rus, 1970-", "probable 26 ?25"},
		{"Kovač, Ana", "authorised 7 ?2"},
		{"Zupan, Tone", "ambiguous ?3 ?8"},
		{"Merkur", "ambiguous ?18 ?19"},

		// Letters and marks.
		{"Čuk, Marko", "authorised 4"},
		{"C\u030cuk, Marko", "authorised 4"},
		{"Cuk, Marko", "authorised 5"},
		{"Marko Čuk", "probable 4 ?5"},
		{"Чук, Марко", "ambiguous ?4 ?5"},
		{"Andric, Ivo, 1892-1975", "probable 6"},
		{"Thomas, Martin", "authorised 9"},
		{"Thomas Martin", "probable 9"},
		{"Thomas?, Martin", "probable 9"},
		{"Ludvik XIV (francoski kralj ; 1638-1715)", "authorised 27"},
		{"Ludvik XIV", "probable 27"},
		{"Cankar-Ivan, 1876-1918", "probable 1"},
		{"Medonosne-čebele", "probable 17"},
		{"al-Farabi, Abu", "authorised 35"},
		{"<<al->>Farabi, Abu", "authorised 35"},
		{"P ≠ NP", "authorised 36"},
		{"P NP", "probable 36"},
		{"ΡΌΔΟΣ", "authorised 37"},
		{"c++", "authorised 22"},
		{"C", "missing"},
		{"C-algebre", "probable 33"},
		{"Umetnost--Zgodovina", "authorised 20"},
		{"Umetnost - Zgodovina", "authorised 20"},
		{"Umetnost—Zgodovina", "authorised 20"},
		{"Umetnost zgodovina", "missing"},
		{"Umetnost, slikarstvo, kiparstvo", "missing"},

		// Records that are not for use.
		{"Cankar, Ivo", "outdated 1"},
		{"Cankar, I.", "outdated 1"},
		{"Ivo Cankar", "probable 1"},
		{"Skrit, Ivo", "missing"},
		{"Novak, Ivan", "ambiguous ?2 ?3"},
		{"Čuk, M.", "probable 4"},
		{"Izbrisan, Jože", "missing"},
		{"Pčele", "probable 17"},
		{"Skrivni, Peter", "authorised 24"},
	} {
		if got := brief(m.Name(c[0])); got != c[1] {
			t.Errorf("%q: %s, want %s", c[0], got, c[1])
		}
	}
}

func TestKindsNarrowAName(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	for kind, want := range map[authority.Entity]string{
		authority.Place: "authorised 18", authority.Body: "authorised 19", authority.Person: "missing ?18 ?19",
	} {
		if got := brief(m.Name("Merkur", kind)); got != want {
			t.Errorf("%s: %s, want %s", kind, got, want)
		}
	}
}

func TestWhatIsPrivateTakesNoPart(t *testing.T) {
	for _, c := range []struct {
		privacy    authority.Privacy
		name, want string
	}{
		{authority.Privacy{}, "Tajni, Peter", "variant 24"},
		{authority.Privacy{HideSuppressed: true}, "Tajni, Peter", "missing"},
		{authority.Privacy{Private: []string{"400"}}, "Trošan", "missing"},
		{authority.Privacy{Private: []string{"190", "191"}}, "Hribar, Mira, 1921-", "probable 10"},
		{authority.Privacy{ShowSuppressedRecords: true}, "Skrivni, Peter", "ambiguous ?23 ?24"},
	} {
		if got := brief(matcherOf(t, typed(comarc), c.privacy).Name(c.name)); got != c.want {
			t.Errorf("%q with %+v: %s, want %s", c.name, c.privacy, got, c.want)
		}
	}
}

func TestYearsCompare(t *testing.T) {
	for _, c := range []struct {
		a, b          string
		same, differs bool
	}{
		{"1900-1950", "", false, false},
		{"1900-1950", "1900-1950", true, false},
		{"1900-1950", "1900-", true, false},
		{"1900-1950", "-1950", true, false},
		{"1900-1950", "1900-1951", true, true},
		{"1900-1950", "1901-1951", false, true},
		{"1900-1950", "1950", true, false},
		{"1900-1950", "1925", false, true},
		{"1900-", "-1950", false, false},
		{"1900-", "-1899", false, true},
		{"1900-", "-2021", false, true},
		{"0427?-0348?", "427-348", true, false},
		{"1900-1950 -- 1920-1930", "1900-1950", true, false},
	} {
		a, b := parseName("x, "+c.a).years, parseName("x, "+c.b).years
		for _, pair := range [][2]years{{a, b}, {b, a}} {
			if same, differs := pair[0].compare(pair[1]); same != c.same || differs != c.differs {
				t.Errorf("%s and %s: same %v, differs %v", c.a, c.b, same, differs)
			}
		}
	}
}

func TestALongListOfNamesakesIsCut(t *testing.T) {
	m := matcherOf(t, typed(strings.Repeat("200 #1 $aNovak$bJanez$f1900-\n\n", 120)), authority.Privacy{})
	if rivals, near := m.Name("Novak, Janez"), m.Name("Novak, Janez, 1950-"); len(rivals.Candidates) != 100 || len(near.Candidates) != 5 {
		t.Errorf("%d rivals and %d near ones", len(rivals.Candidates), len(near.Candidates))
	}
}
