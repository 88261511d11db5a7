package render

import (
	"context"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"kazalka/render/authority"
	"kazalka/render/internal/localefile"
	"kazalka/render/marc"
	"kazalka/templates"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(records string) *authority.File {
	return must(authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{}))
}

func TestHeadings(t *testing.T) {
	renderers := map[string]*Renderer{"cobiss": must(New(Options{})), "afnor": must(New(Options{Language: "fre"}))}
	for _, c := range [][]string{
		// The style, the heading, then fields that must all give it.
		{"cobiss", "Brutus, Marcus Junius, 85?-42 B.C.", "200 #1 $aBrutus$bMarcus Junius$f85?-42 B.C.", "200 #1 $aBrutus,$bMarcus Junius,$f85?-42 B.C.", "200 #1 $aBrutus$b, Marcus Junius$f85?-42 B.C.$r1$4070"},
		{"cobiss", "Lawrence, D. H. (David Herbert), 1885-1930", "200 #1 $aLawrence$bD. H.$gDavid Herbert$f1885-1930", "200 #1 $aLawrence,$bD. H.$g(David Herbert),$f1885-1930"},
		{"cobiss", "Napoleon I (cesar)", "200 #0 $aNapoleon$dI$c(cesar)"},
		{"afnor", "Walter, Bruno (1876-1962 ; musicien)", "200 #1 $aWalter$bBruno$cmusicien$f1876-1962", "200 #1 $aWalter,$bBruno,$f1876-1962,$cmusicien", "200 #1 $aWalter$bBruno$f(1876-1962 ;$cmusicien)"},
		{"afnor", "Louis XIV (roi de France ; 1638-1715) -- Art", "200 #0 $aLouis$dXIV$f1638-1715$croi de France$xArt"},
		{"cobiss", "Dnevi (19 ; 2001 ; Bled)", "210 12 $aDnevi$d19$f2001$eBled", "210 12 $aDnevi$d(19$f2001;$eBled", "210 12 $aDnevi (19$f2001$eBled)", "210 12 $a Dnevi $b$d19 ;$f2001$eBled)"},
		{"cobiss", "Party (Great Britain). Conference", "210 02 $aParty$cGreat Britain.$bConference", "210 02 $aParty$c(Great Britain)$bConference"},
		{"cobiss", "Zoo (Washington, D.C.). Library", "210 02 $aZoo$cWashington, D.C.$bLibrary"},
		{"cobiss", "Paris (Département ; 1964) (3)", "210 02 $aParis$cDépartement$c1964$d3", "210 02 $aParis$c(Département)$c(1964)$d(3)"},
		{"cobiss", "Lister, D.B. & Associates", "210 00 $aLister$gD.B.$h& Associates"},
		{"cobiss", "Medici (rodbina ; 1400-1737)", "220 ## $aMedici$crodbina$f1400-1737"},
		{"cobiss", "Sonate, klavir, op. 2, f-mol. Del 1, Allegro ; prir. (a ; b)", "230 ## $aSonate$rklavir$sop. 2$uf-mol$hDel 1$iAllegro$wprir.$na$nb"},
		{"cobiss", "Cankar, I. Hlapci. Angleščina", "240 ## $1200#1$aCankar$bI.$1230##$aHlapci$mAngleščina", "240 ## $aCankar, I.$tHlapci. Angleščina"},
		{"cobiss", "Slovenija -- Zgodovina -- 19--", "215 ## $aSlovenija$xZgodovina$z19--", "215 ## $aSlovenija --$xZgodovina$z19--"},
		{"cobiss", "C-- -- Syntax", "250 ## $aC--$xSyntax"},
		{"cobiss", "Go--", "250 ## $aGo--"},
		{"cobiss", "Go -- Syntax", "250 ## $aGo--$xSyntax --"},
		{"cobiss", "The Times", "230 ## $a¬The¬ Times", "230 ## $a≠The ≠Times", "230 ## $a<<The>> Times", "230 ## $a\u0098The \u009cTimes", "230 ## $a\u0088The \u0089 Times"},
		{"cobiss", "Čop", "250 ## $aC\u030cop$nb"},
		{"cobiss", "Mega (Danemark)", "216 ## $aMega$cDanemark"},
		{"afnor", "Lovelace, Ada, 1815-1852", "100 1# $aLovelace, Ada$d1815-1852$eauthor", "100 1# $aLovelace, Ada,$d1815-1852,"},
		{"cobiss", "King, S. (Stephen), 1947- It. French", "100 1# $aKing, S.$qStephen$d1947-$tIt$lFrench", "100 1# $aKing, S.$q(Stephen),$d1947-$tIt.$lFrench"},
		{"cobiss", "Congress (3rd : 1990 : Paris)", "111 2# $aCongress$n3rd$d1990$cParis", "111 2# $aCongress$n(3rd :$d1990 :$cParis)"},
		{"cobiss", "History -- Sources", "180 ## $xHistory$vSources"},
	} {
		for _, field := range c[2:] {
			if got := must(renderers[c[0]].Entry(read(field).Record(0))).Heading; got != c[1] {
				t.Errorf("%s in %s: %q, want %q", field, c[0], got, c[1])
			}
		}
	}
}

func references(r *Renderer, file *authority.File) (text string) {
	for _, ref := range must(r.List(context.Background(), file, ListOptions{})).Items() {
		if ref == nil {
			continue
		}
		text += must(r.Text(ref))
	}
	return text
}

func TestEntriesAndReferences(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	for name, c := range map[string]struct{ records, entries, references string }{
		"suppressed":    {"200 #1 $aAa\n400 #1 $5z0$aBb\n400 #1 $aAa", "Aa\n< Bb\n< Aa\n", ""},
		"unknown code":  {"200 #1 $aAa\n500 #1 $5xxxeg$aBb", "Aa\n<< Bb\n", "Bb\n>> Aa\n"},
		"UNIMARC $0":    {"200 #1 $aAa\n500 #1 $0For novels see:$5e$aBb", "Aa\n<< Bb (pseudonym)\n", "Bb\nFor novels see: >> Aa\n"},
		"French $0":     {"210 02 $aAa\n500 #1 $0A pour membre : $aBb\n801 #3 $aFR", "Aa\n<< A pour membre : Bb\n", "Bb\n>> Aa\n"},
		"Sudoc's agent": {"210 02 $aAa\n500 #1 $5x|xlx$aBb", "Aa\n<< Bb (member (is member of))\n", "Bb\n>> Aa\n"},
		"MARC 21 $i": {
			"110 2# $aAa\n510 2# $wr$iSuccessor:$aBb\n510 2# $wi$iSee also:$aCc\n510 2# $wa$aDd\n548 ## $a1900$wr$iDates\n670 ## $aPrivate",
			"Aa\n<< Bb (Successor)\n<< Cc\n<< Dd (earlier heading)\n",
			"Bb\nSee also under the earlier heading: >> Aa\nCc\nSee also: >> Aa\nDd\nSee also under the later heading: >> Aa\n",
		},
		"merged": {
			"250 ## $aCc\n550 ## $aXx\n\n250 ## $aBb\n450 ## $aXx\n450 ## $aXx\n\n001 ## $an$by\n250 ## $aXx\n310 1# $aUse$bAa$bBb",
			"Cc\n<< Xx\nBb\n< Xx\n< Xx\nXx\nUse Aa ; Bb\n", "Xx\nUse Aa ; Bb\n> Bb\n>> Cc\n",
		},
		"deleted through a chain": {
			"ID=1\n001 ## $ad$x2\n250 ## $aAa\n450 ## $aZz\n\nID=2\n001 ## $ar$x3,9,1\n\nID=3\n250 ## $aCc",
			"Aa\nThis record has been deleted.\n> Cc\n> 9\n< Zz\n[2]\nThis record has been split.\n> Cc\n> 9\nCc\n", "",
		},
	} {
		file, text := read(c.records), ""
		var entries []*Entry
		for n := range file.Len() {
			entries = append(entries, must(r.Entry(file.Record(n))))
			text += must(r.Text(entries[n]))
		}
		few := ""
		for _, ref := range r.References(entries...) {
			few += must(r.Text(ref))
		}
		if diff := cmp.Diff([]string{c.entries, c.references, c.references}, []string{text, references(r, file), few}); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestFiling(t *testing.T) {
	for _, c := range [][]string{
		{"sl", "$a2 dni", "$a10 dni", "$aCvet", "$aČaj", "$aĆup", "$aDžep", "$aDžul", "$aĐak", "$aLjub", "$aLuka", "$aSvet", "$aŠal", "$aZid", "$aŽar", "$aΩμέγα", "$aАна", "$aЯн", "$a歌"},
		{"sl", "$aNovak", "$aNovak$bAna", "$aNovak, Bor", "$aNovak$bŽiga", "$aNovak Kos$bAna", "$anovak-Lah$bAna", "$aNovakovič"},
		{"en", "$aOates", "$aO'Brien", "$aØdegaard", "$aOffer", "$a≠The ≠Old", "$aStrasse 9", "$aStraße 11"},
		{"fr", "$aEau", "$aÉcole", "$aEden", "$aŒuvre", "$aOfficier"},
		{"bs", "$aDvor", "$aDžep", "$aĐak", "$aLuka", "$aLJUBAV", "$aNula", "$aNjiva"},
		{"sr-Latn", "$aAna", "$aБор", "$aCvet", "$aИнјекција", "$aInterni", "$aLuka", "$aЉубав"},
		{"sr-Cyrl", "$aAna", "$aВук", "$aGora", "$aЖито", "$aLjubav", "$aCvet", "$aШал"},
		{"mk", "$aДом", "$aЃорѓи", "$aЕвропа", "$aЌе", "$aУм", "$aAna"},
		{"sq", "$aCuk", "$aÇaj", "$aDua", "$aDhe", "$aEz", "$aËm"},
	} {
		records := "200 #1 $aX\n"
		for _, form := range slices.Backward(c[1:]) {
			records += "400 #1 " + form + "\n"
		}
		r, file := must(New(Options{Language: c[0]})), read(records)
		want := ""
		for _, v := range slices.Backward(must(r.Entry(file.Record(0))).Variants) {
			want += v.Heading + "\n> X\n"
		}
		if diff := cmp.Diff(want, references(r, file)); diff != "" {
			t.Errorf("%s:\n%s", c[0], diff)
		}
	}
}

func TestLanguageOfARun(t *testing.T) {
	for _, c := range []struct{ asked, records, want string }{
		{"slv", "210 02 $aX", "sl"}, {"srp", "210 02 $aX", "sr-Latn"}, {"sr_cyrl", "210 02 $aX", "sr-Cyrl"}, {"en-GB", "210 02 $aX", "en"},
		{"mac", "210 02 $aX", "mk"}, {"alb", "210 02 $aX", "sq"}, {"hrv", "210 02 $aX", "hr"}, {"bos", "210 02 $aX", "bs"},
		{"", "210 02 $aX", "sr-Latn"}, {"", "110 2# $aXx", "en"}, {"", "040 ## $bfin\n110 2# $aXx", "en"},
		{"", "100 ## $csrp$gcb\n210 02 $aX", "sr-Cyrl"}, {"", "100 ## $cscr\n210 02 $aX", "sr-Latn"},
		{"", "100 ## $cslv\n210 02 $aX\n\n100 ## $chrv\n210 02 $aY", "hr"}, // a tie
		{"", "100 ## $cslv\n210 02 $aX\n\n100 ## $chrv\n210 02 $aY\n\n100 ## $cslv\n210 02 $aZ", "sl"},
		{"", "100 ## $a19831219afrey50      ba0\n210 02 $aX", "fr"},
	} {
		if got := must(New(Options{Language: c.asked, Census: read(c.records).Census()})).Language(); got != c.want {
			t.Errorf("%q with %q: %s, want %s", c.asked, c.records, got, c.want)
		}
	}
}

func TestNoLocaleLacksAKey(t *testing.T) {
	keys := func(tag string) []string {
		words := must(localefile.ReadAll(templates.FS, "locales/"+tag))
		// A new fact may do with its English label until someone translates it.
		maps.DeleteFunc(words, func(key, text string) bool { return text == "" || strings.HasPrefix(key, "fact.") })
		return slices.Sorted(maps.Keys(words))
	}
	for _, tag := range must(New(Options{})).Languages() {
		if diff := cmp.Diff(keys("en"), keys(tag)); diff != "" {
			t.Errorf("%s:\n%s", tag, diff)
		}
	}
}

func TestTemplatesSavedOnWindows(t *testing.T) {
	utf16 := []byte{0xff, 0xfe}
	for _, c := range "* {{.Heading}}\r\n" {
		utf16 = append(utf16, byte(c), 0)
	}
	for _, data := range [][]byte{[]byte("\ufeff* {{.Heading}}\r\n"), utf16} {
		r := must(New(Options{Templates: fstest.MapFS{"entry.tmpl": {Data: data}}}))
		if got := must(r.Text(must(r.Entry(read("210 02 $aX").Record(0))))); got != "* X\n" {
			t.Errorf("%q gives %q", data, got)
		}
	}
	for text, want := range map[string]string{"\n\x9a": "entry.tmpl:2: the file is not in UTF-8", `{{env "HOME"}}`: `"env" not defined`} {
		if _, err := New(Options{Templates: fstest.MapFS{"entry.tmpl": {Data: []byte(text)}}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestFaultsInALocaleAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"[label]\nacronym\u00a0= 'x'":  "locales/sl/own.toml:2: the line has a no-break space",
		"[label]\nacronym = 'x\u00a0:": `each line must read key = "text"`,
		"# ours\nacronym = 'x'":        "locales/sl/own.toml:2: this text belongs to no table",
		"[label]\n\nacronym = 7":       "locales/sl/own.toml:3: this value is no text",
	} {
		_, err := New(Options{Language: "sl", Templates: fstest.MapFS{"locales/sl/own.toml": {Data: []byte(text)}}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAUsersDefinitionWinsAndOthersStay(t *testing.T) {
	own := `{{define "site-end"}}{{end}}{{define "link"}}[{{template "form" .}}]{{end}}`
	r := must(New(Options{Templates: fstest.MapFS{"entry.html": {Data: []byte(own)}}}))
	for name, want := range map[string]string{"site-end": "", "link": "[X]"} {
		if got := must(r.Page(nil, name, Form{Heading: "X"})); string(got) != want {
			t.Errorf("%s gives %q", name, got)
		}
	}
}

// The other files of a locale are read too late for these.
func TestRelationsAndTheAlphabetAreInEntries(t *testing.T) {
	l := must(New(Options{})).locale
	for key := range l.allWords() {
		table, _, _ := strings.Cut(key, ".")
		if _, ok := l.entryWords[key]; !ok && slices.Contains([]string{"label", "see", "see_also", "locale"}, table) {
			t.Errorf("%s belongs in entries.toml", key)
		}
	}
}
