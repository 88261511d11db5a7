package search

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

const fuller = "; 667 ## $ax; 680 ## $iA note; 680 ## $iAnother"

func TestOrderOfResults(t *testing.T) {
	t.Parallel()
	// Wherever two records are told apart by a rule, the loser is the fuller one or files first.
	s := standalone(t, "en", numbered(
		"100 1# $aAdams, James"+fuller,
		"100 1# $aJames, Henry",
		"100 1# $aAbel, Jameson"+fuller,
		"100 1# $aJamesbury, Al"+fuller,
		"100 1# $aAaron, Tom; 400 1# $aJames, Tom"+fuller,
		"100 0# $aJames,$d1566-1625"+fuller,
		"100 0# $aJacob; 400 0# $aJames",
		"100 0# $aJames",
		"100 1# $aBell, Ana",
		"100 1# $aBell, Zoe"+fuller,
		"100 1# $aBell, Eva",
		"150 ## $aRefugee camps"+fuller,
		"150 ## $aRefugees",
		"151 ## $aParis (Tex.)",
		"110 2# $aParis Opera"+fuller,
	))
	wantResults(t, s, map[string]string{
		"james": "James | James > Jacob | James, 1566-1625 | James, Henry | Adams, James | Jamesbury, Al | " +
			"Abel, Jameson | James, Tom > Aaron, Tom",
		"bell":        "Bell, Zoe | Bell, Ana | Bell, Eva",
		"henry james": "James, Henry",
		"refugee":     "Refugees | Refugee camps",
		"refugees":    "Refugees | Refugee camps [respelt]",
		"paris":       "Paris (Tex.) | Paris Opera",
		"bell bell":   "Bell, Zoe [near] | Bell, Ana [near] | Bell, Eva [near]",
	})
	if got := searchAll(t, s, query{Text: "paris", Entity: "body"})[0].String(); got != "Paris Opera" {
		t.Errorf("of bodies: %s", got)
	}
}

func TestTitlesRankAmongEqualHits(t *testing.T) {
	t.Parallel()
	in := input(t, numbered(
		"100 1# $aBell, Ana"+fuller, "100 1# $aBell, Eva", "100 1# $aBell, Zoe", "100 1# $aBell, Zora"+fuller,
		"100 1# $aGraham, Bell", "100 0# $aBell",
	))
	in.Titles = func(n int) int { return []int{0, 10, 11, 10, 5000, 0}[n] }
	wantResults(t, index(t, in), map[string]string{
		"bell": "Bell | Bell, Zoe | Bell, Zora | Bell, Eva | Bell, Ana | Graham, Bell",
	})
}

func TestEndings(t *testing.T) {
	t.Parallel()
	records := numbered(
		"150 ## $aLibraries", "150 ## $aTax", "150 ## $aAnimaux", "150 ## $aWomen", "150 ## $aTorture",
		"150 ## $aChild", "100 1# $aSmith, Adam", "100 1# $aBrown, Tom", "150 ## $aUse", "151 ## $aCosta Rica",
		"100 1# $aGrieg, Edvard; 374 ## $aComposer", "150 ## $aActrices", "100 1# $aKosovel, Ivan",
		"150 ## $aSpies", "150 ## $aPies",
	)
	wantResults(t, standalone(t, "en", records), map[string]string{
		"library":         "Libraries [respelt]",
		"spy":             "Spies [respelt]",
		"py":              "",
		"taxes":           "Tax [respelt]",
		"animal":          "Animaux [respelt]",
		"woman":           "Women [respelt]",
		"tortured":        "Torture [respelt]",
		"children":        "Child [respelt]",
		"composers":       "Grieg, Edvard [described]",
		"grieg composers": "Grieg, Edvard [helped]",
		"adams":           "Smith, Adam [near]",
		"browning":        "",
		"rice":            "",
		"acteur":          "",
		"ivana kosovela":  "Kosovel, Ivan [near]",
	})
	wantResults(t, standalone(t, "fr", records), map[string]string{"acteur": "Actrices [respelt]"})
}

func TestAPersonsQualifiersTakePlurals(t *testing.T) {
	t.Parallel()
	wantResults(t, standalone(t, "en", numbered(
		"100 1# $aKos, Ana$c(Sculptor)", "100 1# $aHill, Tom,$cBishop", "100 1# $aBaker, Eva", "100 1# $aOrr, Earl",
		"100 1# $aD'Abbot, Luc",
	)), map[string]string{
		"sculptors":     "Kos, Ana (Sculptor) [respelt]",
		"kos sculptors": "Kos, Ana (Sculptor) [respelt]",
		"bishops":       "Hill, Tom, Bishop [respelt]",
		"bakers":        "Baker, Eva [near]",
		"earls":         "Orr, Earl [near]",
		"abbots":        "D'Abbot, Luc [near]",
	})
}

func TestPluralsAndArticlesOfOtherLanguages(t *testing.T) {
	t.Parallel()
	records := numbered("250 ## $aКнига", "250 ## $aBibliotekat")
	wantResults(t, standalone(t, "bg", records), map[string]string{"книгите": "Книга [respelt]"})
	wantResults(t, standalone(t, "sq", records), map[string]string{"bibliotekës": "Bibliotekat [respelt]"})
}

func TestSlovenianAndSerbianCases(t *testing.T) {
	t.Parallel()
	records := numbered(
		"200 #1 $aCankar$bIvan", "200 #1 $aKobilca$bIvana", "200 #1 $aPrešeren$bFrance", "200 #1 $aAndrić$bIvo",
		"210 02 $aOsnovna šola Ivana Cankarja", "250 ## $aSlovenci", "250 ## $aПисци", "250 ## $aBiblioteka",
		"200 #1 $aNovak$bAnja", "215 ## $aNovi Sad", "250 ## $aGrad",
		"200 #1 $aSeliškar$bTone", "210 02 $aZveza društev", "250 ## $aCerkev",
	)
	for _, language := range []string{"sl", "sr-Cyrl"} {
		const school = "Osnovna šola Ivana Cankarja"
		wantResults(t, standalone(t, language, records), map[string]string{
			"Ivana Cankarja":    school + " | Cankar, Ivan [respelt]",
			"ivana":             "Kobilca, Ivana | " + school + " | Cankar, Ivan [respelt]",
			"Prešerna":          "Prešeren, France [respelt]",
			"Ивом Андрићем":     "Andrić, Ivo [respelt]",
			"ivom":              "",
			"osnovnih šolah":    school + " [respelt]",
			"Slovenec":          "Slovenci [respelt]",
			"pisac":             "Писци [respelt]",
			"biblioteci":        "Biblioteka [respelt]",
			"Novom Sadu":        "Novi Sad [respelt]",
			"Toneta Seliškarja": "Seliškar, Tone [respelt]",
			"Tonetom":           "Seliškar, Tone [respelt]",
			"društvo":           "Zveza društev [respelt]",
			"cerkve":            "Cerkev [respelt]",
			"gradovi":           "Grad [respelt]",
			"ana novak":         "Novak, Anja [near]",
		})
	}
}

func TestHyphensApostrophesAndScripts(t *testing.T) {
	t.Parallel()
	const library = " > Bibliothèque nationale"
	wantResults(t, standalone(t, "en", numbered(
		"151 ## $aDelta (Viet-Nam)", "150 ## $aCooperation", "150 ## $aChildbirth", "100 1# $aO'Neill, Eugene",
		"110 2# $aSociété de l'histoire", "110 2# $aOpéra", "110 2# $aI.Z.U.M.", "100 1# $aKost, Ana",
		"151 ## $aSri Lanka (Republic)", "100 0# $aمصطفى كامل", "100 0# $aکیوان", "100 1# $a夏目, 漱石",
		"110 2# $aBibliothèque nationale; 410 2# $a法國國家圖書館; 410 2# $a프랑스국립도서관",
		"100 1# $aRowling, Joanne Kathleen", "100 1# $aLovecraft, H. P.", "150 ## $aF-16 fighter", "150 ## $aFormation 44-2",
	)), map[string]string{
		"vietnam":        "Delta (Viet-Nam)",
		"f16":            "F-16 fighter",
		"442":            "",
		"vietn":          "Delta (Viet-Nam)",
		"viet nam":       "Delta (Viet-Nam)",
		"srilanka":       "Sri Lanka (Republic)",
		"co-operation":   "Cooperation",
		"co-oper":        "Cooperation [respelt]",
		"child birth":    "Childbirth",
		"child bir":      "",
		"kos t":          "",
		"oneill":         "O'Neill, Eugene",
		"neill":          "O'Neill, Eugene",
		"o neill eugene": "O'Neill, Eugene",
		"eugene o neill": "O'Neill, Eugene [respelt]",
		"histoire":       "Société de l'histoire",
		"l’opéra":        "Opéra [respelt]",
		"izum":           "I.Z.U.M.",
		"مصطفی کامل":     "مصطفى كامل",
		"كيوان":          "کیوان",
		"夏目漱石":           "夏目, 漱石",
		"漱石 夏目":          "夏目, 漱石",
		"圖書館":            "法國國家圖書館" + library,
		"도서관":            "프랑스국립도서관" + library,
		"JK Rowling":     "Rowling, Joanne Kathleen [helped]",
		"KJ Rowling":     "Rowling, Joanne Kathleen [near]",
		"H. P. Lovecraf": "Lovecraft, H. P.",
		"HP Lovecraft":   "Lovecraft, H. P.",
	})
}

func TestNumbers(t *testing.T) {
	t.Parallel()
	wantResults(t, standalone(t, "en", numbered(
		"100 0# $aLouis$bXIV", "100 0# $aFrançois$bIer", "150 ## $a20e siècle", "150 ## $aXVe siècle",
		"150 ## $aSecond Empire", "111 2# $aCongress$n(12)", "100 1# $aXi, Ling", "100 0# $aCharles$bVI",
		"150 ## $aWorld War II",
	)), map[string]string{
		"louis 14":             "Louis XIV",
		"louis 14th":           "Louis XIV",
		"louis fourteenth":     "Louis XIV",
		"louis 15":             "Louis XIV [near]",
		"françois 1":           "François Ier",
		"françois premier":     "François Ier",
		"XXe siècle":           "20e siècle",
		"20ème siècle":         "20e siècle",
		"15th siècle":          "XVe siècle",
		"2nd empire":           "Second Empire",
		"xii congress":         "Congress (12)",
		"second world war":     "World War II",
		"second":               "Second Empire",
		"ling 11":              "Xi, Ling [near]",
		"charles VIe":          "Charles VI",
		"vie":                  "",
		"congress 12 congress": "Congress (12) [near]",
	})
}

func TestOrdinalsOfSeveralWordsAreOneNumber(t *testing.T) {
	t.Parallel()
	wantResults(t, standalone(t, "en", numbered(
		"150 ## $aDix-septième siècle", "150 ## $aVingt et unième siècle", "150 ## $aTwenty-first century",
		"150 ## $aThirty-second regiment", "150 ## $a18e arrondissement", "150 ## $aDix commandements",
		"150 ## $aDvadeset prvi vek",
	)), map[string]string{
		"17e siècle":                  "Dix-septième siècle",
		"XVIIe siècle":                "Dix-septième siècle",
		"dix-septième":                "Dix-septième siècle",
		"dix-sept":                    "Dix-septième siècle [respelt]",
		"7e siècle":                   "",
		"21e siècle":                  "Vingt et unième siècle",
		"vingt-et-unième":             "Vingt et unième siècle",
		"21st century":                "Twenty-first century",
		"century twenty first":        "Twenty-first century",
		"1st century":                 "",
		"thirty-second regiment":      "Thirty-second regiment",
		"2nd regiment":                "",
		"dix-huitième arrondissement": "18e arrondissement",
		"dix-huitième":                "", // alone it is a word, and no number
		"commandements":               "Dix commandements",
		"21. vek":                     "Dvadeset prvi vek",
		"1. vek":                      "",
	})
}

func TestOrdinalsReachTo21(t *testing.T) {
	t.Parallel()
	s := standalone(t, "en", numbered("150 ## $aEra 3", "150 ## $aEra 11", "150 ## $aEra 20", "150 ## $aEra 21"))
	cases := map[string]string{}
	for heading, ordinals := range map[string][]string{
		"Era 3":  {"third", "troisième", "tretje", "trećeg"},
		"Era 11": {"eleventh", "onzième", "enajsta", "jedanaesti"},
		"Era 20": {"twentieth", "vingtième", "dvajseto", "dvajsetega", "двадесетог"},
		"Era 21": {"twenty-first", "vingt et unième", "enaindvajsetem", "dvadeset prvom"},
	} {
		for _, ordinal := range ordinals {
			cases[ordinal+" era"] = heading
		}
	}
	wantResults(t, s, cases)
}

func TestArabicAndPersianDigits(t *testing.T) {
	t.Parallel()
	records := numbered("150 ## $aقرن ۲۰", "150 ## $aقرن ١٩", "150 ## $aقرن 18")
	wantResults(t, standalone(t, "en", records), map[string]string{
		"قرن 20": "قرن ۲۰",
		"قرن ٢٠": "قرن ۲۰",
		"قرن 19": "قرن ١٩",
		"قرن ۱۸": "قرن 18",
	})
}

func TestWithAWordMissingAnotherMustBeInTheNameAsTyped(t *testing.T) {
	t.Parallel()
	wantResults(t, standalone(t, "en", numbered(
		"150 ## $aNews", "100 0# $aBede$c(Saint)", "151 ## $aViet-Nam", "150 ## $aRoyal mint museum (Wales)",
	)), map[string]string{
		"news banana":       "News [near]",
		"New York":          "",
		"bede banana":       "Bede (Saint) [near]",
		"saint-denis":       "",
		"vietnam banana":    "Viet-Nam [near]",
		"mint musem banana": "Royal mint museum (Wales) [near]",
		"mint wales banana": "",
	})
}

func TestNearMatches(t *testing.T) {
	t.Parallel()
	const shakespeare = "Shakespeare, William [near]"
	s := standalone(t, "en", numbered(
		"100 1# $aShakespeare, William", "150 ## $aUse of force", "150 ## $aMass media", "150 ## $aWars",
		"100 1# $aMarx, Karl", "151 ## $aVienna", "110 2# $aKronos Quartet", "100 1# $aKos, Milena",
		"150 ## $aParticipation", "150 ## $aRight to a fair trial",
	))
	wantResults(t, s, map[string]string{
		"Shakespear Wiliam":     shakespeare,
		"chakespeare":           shakespeare,
		"Sahkespeare":           shakespeare,
		"shakspere":             shakespeare,
		"shekesp":               shakespeare,
		"shxkxspxare":           "",
		"USA":                   "",
		"mars":                  "Marx, Karl [near]",
		"vietnam":               "",
		"party":                 "",
		"kox":                   "",
		"milena kox":            "Kos, Milena [near]",
		"Kronos string quartet": "Kronos Quartet [near]",
		"Kronos big brass band": "",
		"fair banana":           "",
		"media banana":          "",
		"mass banana":           "Mass media [near]",
		"karl banana":           "Marx, Karl [near]",
	})
	if got := searchAll(t, s, query{Text: "wiliam shakspeare"})[0].Hits[0].Mended; got != "william shakespeare" {
		t.Errorf("mended to %q", got)
	}
}

func TestIdentifiers(t *testing.T) {
	t.Parallel()
	const rowling = " > Rowling, Joanne"
	s := standalone(t, "en", `001 n79021164
003 DLC
010 ## $an  79021164$zn  85000123
024 7# $a0000 0001 2276 2442$2isni
024 7# $aQ4242$2wikidata
035 ## $z(DE-588)1131918517
100 1# $aRowling, Joanne
374 ## $aNovelists

001 14
100 0# $aLouis

001 n80000001
010 ## $an  80000001$zn  86000777
100 1# $aFirst, Claimant

001 n80000002
010 ## $an  80000002$zn  86000777
100 1# $aOther, Claimant
`)
	cases := map[string]string{
		"ID 14": "14 > Louis", "n7902": "n79021164" + rowling, "q4242": "Q4242" + rowling,
		"4242": "", "sh79021164": "", "https://viaf.org/viaf/14": "", "de588 1": "",
		"n 86000777": "", // two records claim it
	}
	for found, texts := range map[string][]string{
		"n79021164":           {"n 79-21164", "79021164", "https://id.loc.gov/authorities/names/n79021164.html"},
		"0000 0001 2276 2442": {"0000000122762442", "isni 0000 0001 2276 2442", "http://isni.org/isni/0000000122762442"},
		"n85000123":           {"n85000123", "n  85000123", "n 85-123", "85000123", "https://lccn.loc.gov/n85000123"},
		"(DE-588)1131918517":  {"(DE-588)1131918517", "1131918517", "https://d-nb.info/gnd/1131918517"},
	} {
		for _, text := range texts {
			cases[text] = found + rowling
		}
	}
	wantResults(t, s, cases)
	if got := searchAll(t, s, query{Text: "Q4242"})[0].Hits[0]; got.Description != "Novelists" || got.Scheme != "Wikidata" {
		t.Errorf("%#v", got)
	}
}

func TestIdentifiersOfARecordThatShareTheirDigits(t *testing.T) {
	t.Parallel()
	s := standalone(t, "en", `001 T0420
024 7# $ahttp://terms.example.org/c0420$2uri
150 ## $aBees

001 77
024 7# $ahttp://terms.example.org/77$2uri
150 ## $aWasps

001 500600
024 7# $ahttp://terms.example.org/500600$2uri
150 ## $aAnts
`)
	wantResults(t, s, map[string]string{
		"T0420":                           "T0420 > Bees",
		"c0420":                           "c0420 > Bees",
		"http://terms.example.org/c0420":  "c0420 > Bees",
		"d0420":                           "",
		"http://terms.example.org/77":     "http://terms.example.org/77 > Wasps",
		"http://terms.example.org/500600": "500600 > Ants",
	})
}

func TestIdentifiersAreShownAsNumbers(t *testing.T) {
	t.Parallel()
	s := standalone(t, "en", `001 a
024 7# $a0000000122762442$2isni
024 7# $ahttp://viaf.org/viaf/9846192/$2uri
024 7# $ahttps://www.example.org/people/p12$2uri
100 1# $aKos, Ana
856 40 $uhttps://example.org/photographs/123456
`)
	for typed, want := range map[string]string{
		"0000000122762442":                       "ISNI|0000 0001 2276 2442",
		"http://viaf.org/viaf/9846192/":          "VIAF|9846192",
		"https://www.example.org/people/p12":     "example.org|p12",
		"https://example.org/photographs/123456": "|https://example.org/photographs/123456",
	} {
		hits := searchAll(t, s, query{Text: typed})[0].Hits
		if len(hits) != 1 || hits[0].Scheme+"|"+hits[0].Text != want {
			t.Errorf("%s: %#v, want %s", typed, hits, want)
		}
	}
}

func TestResultsLeadWithTheHeadingOfTheSite(t *testing.T) {
	t.Parallel()
	const records = "001 1\n200 #1 $7cb$aАндрић$bИво\n200 #1 $7ba$aAndrić$bIvo\n400 #1 $9ger$aAndritsch$bIvo"
	wantResults(t, standalone(t, "sr-Latn", records), map[string]string{
		"andric": "Andrić, Ivo", "andritsch": "Andritsch, Ivo > Andrić, Ivo",
	})
	wantResults(t, standalone(t, "sr-Cyrl", records), map[string]string{
		"andric": "Андрић, Иво", "andritsch": "Andritsch, Ivo > Андрић, Иво",
	})
}

func TestWithdrawnRecordsAreNotFound(t *testing.T) {
	t.Parallel()
	s := standalone(t, "en", "000 7\n001 ## $ad$bx$ca\n200 #1 $aKos$bAna\n\n000 8\n001 ## $an$bx$ca\n200 #1 $aKos$bEva")
	wantResults(t, s, map[string]string{"kos": "Kos, Eva", "7": "", "8": "8 > Kos, Eva"})
}

func TestSearchesOfALargeFileReadFewShards(t *testing.T) {
	t.Parallel()
	records := repeated(1500, "001 a%d\n200 #1 $aNovak$bJanez %[1]d\n\n001 b%[1]d\n200 #1 $aKos$bZala %[1]d") +
		"001 c\n200 #1 $aNovak$bZala\n\n001 d\n200 #1 $aNovak$bŽiga\n300 0# $aNote"
	s := standalone(t, "sl", records)
	cases := [][2]string{
		{"zala novak", "Novak, Zala"},
		{"janez novak 1499", "Novak, Janez 1499"},
		{"novak", "Novak, Žiga"},
		{"zale novaka", "Novak, Zala [respelt]"},
		{"b1499", "b1499 > Kos, Zala 1499"},
		{"novak zaxa", "Novak, Zala [near]"},
	}
	queries := []query{{Text: "janez", Pages: 1000}}
	for _, c := range cases {
		queries = append(queries, query{Text: c[0]})
	}
	results := searchAll(t, s, queries...)
	for i, got := range results[1:] {
		if first, _, _ := strings.Cut(got.String(), " | "); first != cases[i][1] || got.Shards > 4 {
			t.Errorf("%s: %s, from %d shards", cases[i][0], first, got.Shards)
		}
	}
	var numbers []int
	for _, h := range results[0].Hits {
		n, _ := s.Record(h.Address)
		numbers = append(numbers, n)
	}
	slices.Sort(numbers)
	if len(numbers) != 1500 || len(slices.Compact(numbers)) != 1500 || results[0].IsOpen {
		t.Errorf("all pages of a common word have %d hits", len(results[0].Hits))
	}
}

func TestAnOrdinalWithSpacesIsFoundInALargeFile(t *testing.T) {
	t.Parallel()
	// These fill the shards between the keys "vingt" and "vingtetunieme".
	records := repeated(3000, "001 %d\n150 ## $aVingta%04[1]d") + "001 a\n150 ## $aVingt et unième siècle"
	wantResults(t, standalone(t, "en", records), map[string]string{"vingt et unième": "Vingt et unième siècle"})
}

func TestNamesakesThatFillSeveralShardsAreAllFound(t *testing.T) {
	t.Parallel()
	s := standalone(t, "en", repeated(1200, "001 %d\n200 #0 $aAnonymous"))
	got := searchAll(t, s, query{Text: "anonymous", Pages: 1000})[0]
	if len(got.Hits) != 1200 || got.Shards != 2 {
		t.Errorf("%d hits from %d shards", len(got.Hits), got.Shards)
	}
}

func TestScriptsAgreeWithGo(t *testing.T) {
	t.Parallel()
	script := strings.Replace(engine(t), "return {Search,", "return {fold, splitIdentifier, Search,", 1) + `
		const [settings, folds, keys] = require(process.argv[2]);
		const each = (cases, f) => Object.fromEntries(Object.keys(cases).map(text => [text, f(text)]));
		searchEngine(() => JSON.stringify(settings)).then(e => (
			console.log(JSON.stringify([each(folds, e.fold), each(keys, text => e.splitIdentifier(text).key)]))));`
	want := []map[string]string{readTable(t, "folding.tsv"), readTable(t, "identifiers.tsv")}
	var got []map[string]string
	runNode(t, script, []any{NewSettings(nil, nil), want[0], want[1]}, &got)
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got %v\nwant %v", got, want)
	}
}

func TestScriptsFindTheWordsAndLettersThatGoDoes(t *testing.T) {
	t.Parallel()
	script := strings.Replace(engine(t), "return {Search,", "return {findingWords, splitIdentifier, Search,", 1) + `
		const [settings, texts] = require(process.argv[2]);
		searchEngine(() => JSON.stringify(settings)).then(e => console.log(JSON.stringify(
			texts.map(text => [e.findingWords(text).join(' '), e.splitIdentifier(text).letters]))));`
	cases := []struct{ text, words, letters string }{
		{"Qurʼan-Hawaiʻi", "quran hawaii quranhawaii", ""},
		{"Chefs-d’œuvre", "chefs doeuvre oeuvre chefsdoeuvre", ""},
		{"SMR01000", "smr01000", "smr"},
		{"n 79-21164", "n 79 21164", "n"},
		{"http://a.org/c010", "http a org c010", "c"},
	}
	var texts []string
	for _, c := range cases {
		texts = append(texts, c.text)
	}
	var ofScripts [][2]string
	runNode(t, script, []any{NewSettings(nil, nil), texts}, &ofScripts)
	for i, c := range cases {
		want := [2]string{c.words, c.letters}
		ofGo := [2]string{string(appendWords(nil, c.text)), identifierLetters(c.text)}
		if ofGo != want || ofScripts[i] != want {
			t.Errorf("%s: Go has %q and the scripts %q, want %q", c.text, ofGo, ofScripts[i], want)
		}
	}
}

func TestStandaloneTellsItsProgress(t *testing.T) {
	file, err := authority.Read(marc.NewReader(strings.NewReader("001 1\n200 #1 $aKos"), "test"), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := render.New(render.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var told []float64
	s, err := NewStandalone(t.Context(), file, r, func(done float64) { told = append(told, done) })
	if err != nil || !slices.IsSorted(told) || told[len(told)-1] != 1 {
		t.Fatalf("%v, %v", told, err)
	}
	_, hasSettings := s.File("settings")
	_, hasOther := s.File("other")
	if !hasSettings || hasOther {
		t.Errorf("settings: %v, other: %v", hasSettings, hasOther)
	}
}

func TestSearchesOfRealFiles(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it reads large files")
	}
	byFile := map[string][][]string{}
	for _, name := range []string{"searches.tsv", "more-searches.tsv"} {
		table, err := os.ReadFile(shared + "/cases/" + name)
		if err != nil {
			t.Skip("the real files are not here")
		}
		for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
			c := strings.Split(line, "\t")
			byFile[c[0]] = append(byFile[c[0]], c[1:])
		}
	}
	for name, cases := range byFile {
		file, err := authority.Load(shared + "/data/" + name)
		if err != nil {
			t.Fatal(err)
		}
		var queries []query
		for _, c := range cases {
			queries = append(queries, query{Text: c[0]})
		}
		for i, got := range searchAll(t, standaloneOf(t, file, render.Options{Census: file.Census()}), queries...) {
			among, _ := strconv.Atoi(cases[i][1])
			heading := cases[i][2]
			at := slices.IndexFunc(got.Hits, func(h hit) bool { return strings.HasPrefix(h.Heading, heading) })
			if at < 0 || at >= among {
				t.Errorf("%s: want %s among the first %d of %s", queries[i].Text, heading, among, got)
			}
		}
	}
}

const shared = "../../../../shared"
