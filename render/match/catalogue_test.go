package match

import (
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// expectFields matches each field in a record of its own, which has the title given.
func expectFields(t *testing.T, m *Matcher, title string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		catalogue, err := m.Catalogue(t.Context(), typed(title+"\n"+c[0]+"\n"), CatalogueOptions{})
		if err != nil {
			t.Errorf("%s: %v", c[0], err)
			continue
		}
		match := slices.Collect(catalogue.Matches())[0]
		got := brief(match)
		if match.Matched != "" {
			got += " as " + match.Matched
		}
		if got != c[1] {
			t.Errorf("%s: %s, want %s", c[0], got, c[1])
		}
	}
}

func TestFieldsOfUNIMARC(t *testing.T) {
	expectFields(t, matcherOf(t, typed(comarc), authority.Privacy{}), "200 1# $aNaslov", [][2]string{
		{"700 #1 $aCankar$bIvan$f1876-1918$4070$pUniverza$9slv", "authorised 1"},
		{"702 #1 $aCankar,$bIvan,$f1876-1918.", "authorised 1"},
		{"701 #1 $aSaveljev$bIvan", "variant 1"},
		{"700 #1 $aCankar$bIvan", "probable 1"},
		{"710 02 $aMerkur", "authorised 19"},
		{"607 ## $aMerkur", "authorised 18"},
		{"606 ## $aMerkur", "missing ?18 ?19"},
		{"710 01 $aSlovenija", "authorised 32"},
		{"710 02 $aSlovenija", "missing ?32"},
		{"604 ## $aCankar, Ivan, 1876-1918$tHlapci", "authorised 31"},
		{"604 ## $1700#1$aCankar$bIvan$f1876-1918$4070$150010$aHlapci$xKritike", "authorised 31 as Cankar, Ivan, 1876-1918. Hlapci"},

		// Non-sort marks.
		{"600 #1 $a¬al-¬Farabi$bAbu$xBiografije", "authorised 35 as al-Farabi, Abu"},
		{"606 ## $aP ≠ NP$xZgodovina", "authorised 36 as P ≠ NP"},

		// Subdivisions.
		{"606 ## $aUmetnost$xZgodovina", "authorised 20"},
		{"606 ## $aUmetnost$xZgodovina$z19. st.$wUčbeniki", "authorised 20 as Umetnost -- Zgodovina"},
		{"606 ## $aUmetnost$ySlovenija", "authorised 21 as Umetnost"},
		{"606 ## $aGlasba$xZgodovina", "missing"},
		{"606 ## $aGlasba$321$xUmetnost", "missing"},
		{"600 #1 $aNovak$bJanez$xBiografije", "ambiguous ?2 ?3 as Novak, Janez"},

		// Thesauri.
		{"606 ## $aČebele$2SGC", "authorised 17"},
		{"606 ## $aČebele$2lc", "probable 17"},
		{"606 ## $aUmetnost$2lc", "authorised 21"},
		{"606 ## $317$aOse$2sgc", "outdated 17"},
		{"606 ## $317$aOse$2lc", "missing"},
		{"606 ## $321$aOse$2lc", "probable 21"},
		{"606 ## $321$aC++$2lc", "authorised 22"},

		// Links.
		{"700 #1 $330$aDvojnik$bLuka", "authorised 30"},
		{"700 #1 $aDvojnik$bLuka$9029", "authorised 29"},
		{"700 #1 $32$aNovak$bJanez", "outdated 2"},
		{"700 #1 $326$aRus$bEva", "outdated 26"},
		{"700 #1 $31$aSaveljev$bIvan", "outdated 1"},
		{"700 #1 $37$aDekliška$bAna", "outdated 7"},
		{"700 #1 $31$aCankar$bIvan$f1876-1919", "outdated 1"},
		{"700 #1 $31$aCankar$bIvan$f1950-2000", "missing ?1"},
		{"700 #1 $32$aNovak$bJanez$czdravnik$f1960-", "authorised 3"},
		{"700 #1 $37$aČuk$bMarko", "ambiguous ?7 ?4"},
		{"700 #1 $37$aNovak$bJanez", "ambiguous ?7 ?2 ?3"},
		{"700 #1 $321$aNeznan$bRok", "missing"},
		{"700 #1 $34$aNeznan$bRok$97", "ambiguous ?4 ?7"},
		{"700 #1 $3777$aČuk$bMarko", "authorised 4"},
		{"700 #1 $311$aKdorkoli$bIvo", "outdated 1"},
		{"700 #1 $312$aNovak$bIvan", "ambiguous ?2 ?3"},
		{"700 #1 $312$aNovak$bJanez$f1900-1950", "authorised 2"},
		{"700 #1 $315$aČuk$bM.", "probable 4"},
		{"700 #1 $315$aNeznan$bRok", "probable 4"},
		{"700 #1 $313$aIzbrisan$bJože", "missing"},
		{"700 #1 $323$aSkrivni$bPeter", "missing"},
		{"700 #1 $338$aSkrivni$bPeter", "missing"},
		{"700 #1 $313$aSkrivni$bPeter", "authorised 24"},
		{"600 #1 $37$aČuk$bMarko$xBiografije", "ambiguous ?7 ?4"},
		{"600 #1 $37$aDekliška$bAna$xBiografije", "outdated 7"},
		{"606 ## $320$aUmetnost$xPreteklost", "outdated 20"},
		{"606 ## $321$aC++$xZgodovina$2lc", "authorised 22 as C++"},
		{"700 #1 $334$aTretji$bVid", "missing"},
		{"700 #1 $334$aDrugi$bVid", "authorised 34~2"},
		{"606 ## $321$aUmetnost$317$xČebele", "authorised 21 as Umetnost"},
	})
}

func TestAnEventOfCOMARCIsATitle(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	expectFields(t, m, "001 ## $an$bu$cd\n200 0# $aPredavanje", [][2]string{{"700 #1 $aČuk$bMarko", "authorised 4"}})
}

func TestFieldsOfMARC21(t *testing.T) {
	const lcsh = "008 200101n| azannaabn          |a aaa      \n"
	file := "001 n1\n003 DLC\n010 ## $an1$zn  79000009\n100 1# $aTwain, Mark,$d1835-1910\n\n" +
		"001 n2\n003 DLC\n100 1# $aTwain, Mark,$d1835-1910.$tWorks\n\n" +
		"001 s3\n003 DLC\n" + lcsh + "150 ## $aCooking\n450 ## $aCookery\n\n" +
		"001 m4\n003 DLC\n040 ## $fmesh\n150 ## $aCooking\n\n" +
		"001 5\n150 ## $aBees\n\n" +
		"001 n6\n003 DLC\n151 ## $aFrance\n\n" +
		"001 s7\n003 DLC\n180 ## $xHistory\n\n" +
		"001 n8\n003 DLC\n100 3# $aMedici\n\n" +
		"001 n9\n003 DLC\n130 #0 $aPenguin classics\n\n" +
		"001 n10\n003 DLC\n111 2# $aOlympic Games$n(11th :$d1936 :$cBerlin)\n"
	expectFields(t, matcherOf(t, typed(file), authority.Privacy{}), "245 10 $aTitle", [][2]string{
		{"100 1# $aTwain, Mark,$d1835-1910,$eauthor.$4aut", "authorised n1"},
		{"700 1# $iContainer of (work):$aTwain, Mark,$d1835-1910.$tWorks.", "authorised n2"},
		{"700 1# $aTwain, Mark,$d1835-1910.$tLetters.$0(DLC)n1", "missing ?n1"},
		{"100 1# $aClemens, Samuel.$0(DLC)n1", "outdated n1"},
		{"100 1# $aClemens, Samuel.$0http://id.loc.gov/authorities/names/n1", "outdated n1"},
		{"100 1# $aClemens, Samuel.$0(DLC)n 79000009", "outdated n1"},
		{"100 1# $aClemens, Samuel.$0(DE-588)n1", "missing"},
		{"650 #0 $aCooking.", "authorised s3"},
		{"650 #2 $aCooking.", "authorised m4"},
		{"650 #4 $aCooking.", "ambiguous ?s3 ?m4"},
		{"650 #7 $aCookery.$2fast", "probable s3"},
		{"650 #0 $aCookery$zFrance.", "variant s3 as Cookery"},
		{"650 #0 $aWasps.$0(OCoLC)5", "probable 5"},
		{"650 #4 $aWasps.$95", "outdated 5"},
		{"650 #4 $aWasps$xBees.$0(X)77$95", "probable 5"},
		{"650 #0 $aHistory.", "probable s7"},
		{"710 1# $aFrance.", "authorised n6"},
		{"600 30 $aMedici.", "authorised n8"},
		{"600 00 $aMedici.", "missing ?n8"},
		{"830 #0 $aPenguin classics ;$v12.$x1234-5678", "authorised n9"},
		{"711 2# $aOlympic Games$n(11th :$d1936 :$cBerlin),$jauthor.", "authorised n10"},
		{"711 2# $aOlympic Games$n(11th :$d1940 :$cBerlin)", "missing ?n10"},
	})
}

var books = records(`
	b1 | 200 1# $aHlapci | 700 #1 $31$aCankar$bIvan$f1876-1918 | 600 #1 $aCankar$bIvan$f1876-1918 | 701 #0 $aTrošan
	b2 | 200 1# $aČrtice | 700 #1 $aCANKAR$bIvan$f1876-1918. | 606 ## $aUmetnost$ySlovenija
	b3 | 200 1# $aPisma | 700 #1 $aCankar$bIvan | 702 #1 $aNeznan$bR., | 606 ## $a≠The ≠Unknown.
	b4 | 001 ## $ad$ba | 200 1# $aIzločeno | 700 #1 $aČuk$bMarko
	b5 | 200 #1 $aNormativni$bZapis | 700 #1 $aČuk$bMarko
	b6 | 200 1# $aDrugo | 606 ## $aThe unknown`)

func TestACatalogueListsWhatNeedsWorkFirst(t *testing.T) {
	src := typed(books)
	var skipped []int
	src.Warn = func(e *marc.Error) { skipped = append(skipped, e.Place.Record) }
	catalogue, err := matcherOf(t, typed(comarc), authority.Privacy{}).Catalogue(t.Context(), src, CatalogueOptions{})
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	if err := WriteText(&got, catalogue, nil); err != nil {
		t.Fatal(err)
	}
	const want = `missing: The Unknown (2×) ← b3, b6
missing: Neznan, R. ← b3
probable: Cankar, Ivan → Cankar, Ivan, 1876-1918 [1] ← b3
variant: Trošan → Cankar, Ivan, 1876-1918 [1] ← b1
authorised: Cankar, Ivan, 1876-1918 (2×) → Cankar, Ivan, 1876-1918 [1] ← b1, b2
authorised: Umetnost -- Slovenija → Umetnost [21] ← b2
`
	if got.String() != want || !slices.Equal(skipped, []int{5}) {
		t.Errorf("skipped %v:\n%s", skipped, &got)
	}
	const summary = "Different names: 6. Authorised: 2. Variant: 1. Outdated: 0. Probable: 1. Ambiguous: 0. Missing: 2."
	if got := Summary(catalogue, nil); got != summary {
		t.Error(got)
	}
}

func TestACatalogueOfOneKindAsATable(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	catalogue, err := m.Catalogue(t.Context(), typed(books), CatalogueOptions{Kinds: []authority.Entity{authority.Topic}})
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	if err := catalogue.WriteCSV(&got, nil, ';'); err != nil {
		t.Fatal(err)
	}
	topic := m.renderer.Word("entity.topic")
	want := "\ufeffIn the catalogue;Kind;Titles;Result;Record ID;Authorised heading;Candidates;" +
		"Found without subdivisions as;Some of the records\r\n" +
		"The Unknown;" + topic + ";2;missing;;;;;b3 | b6\r\n" +
		"Umetnost -- Slovenija;" + topic + ";1;authorised;21;Umetnost;;Umetnost;b2\r\n"
	if got.String() != want {
		t.Error(got.String())
	}
}

func TestOnlyCertainMatchesCountAndATitleCountsOnce(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	titles, err := m.Titles(t.Context(), typed(books), CatalogueOptions{})
	want := make([]int, m.file.Len())
	want[0] = 2
	want[20] = 1
	if err != nil || !slices.Equal(titles, want) {
		t.Error(titles, err)
	}
}

func TestAnExportWithoutBibliographicHeadingsIsAnError(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	for _, export := range []string{
		"001 ## $an$bu\n700 #1 $aČuk$bMarko\n",
		"200 1# $aNaslov\n", "250 ## $aČebele\n710 02 $aMerkur\n", "001 ## $an$bx\n700 #1 $aČuk$bMarko\n",
	} {
		_, err := m.Titles(t.Context(), typed(export), CatalogueOptions{})
		if err == nil || !strings.Contains(err.Error(), "no bibliographic record") {
			t.Errorf("%q: %v", export, err)
		}
	}
}

func TestADamagedTitleCostsOnlyItself(t *testing.T) {
	const export = `<collection><record><datafield tag="700"><subfield code="a">Čuk</datafield></record>
		<record><datafield tag="700" ind1=" " ind2="1"><subfield code="a">Trošan</subfield></datafield></record></collection>`
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	if _, err := m.Catalogue(t.Context(), typed(export), CatalogueOptions{}); err == nil {
		t.Error("without Fail, the fault was lost")
	}
	faults := 0
	catalogue, err := m.Catalogue(t.Context(), typed(export), CatalogueOptions{Fail: func(*marc.Error) { faults++ }})
	if err != nil {
		t.Fatal(err)
	}
	if all := slices.Collect(catalogue.Matches()); faults != 1 || len(all) != 1 || all[0].Records[0] != "#2" {
		t.Errorf("%d faults: %+v", faults, all)
	}
}
