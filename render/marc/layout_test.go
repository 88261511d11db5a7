package marc

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

// The same three records, as each system shows them.
const (
	smithLeader = "00000cz  a2200000n  4500"
	smith008    = "800702n| acannaabn          |a aaa"
	smith       = "010 ## $an  79000001\n046 ## $f1900$g1980\n100 1# $aSmith, Ann,$d1900-1980\n400 0# $aal-Anna\n430 #0 $a1984 and after\n" +
		"510 2# $wr$iEmployer:$a3M Company\n670 ## $aHer Poems of the northern coast, and of other places, 1984 edition:$btitle page (costs {dollar}20)"
	oaks  = "150 ## $aOaks\n550 ## $wg$aTrees"
	novak = "100 ## $a20060808aslvy50      ba0\n200 #1 $aNovak$bAna\n400 #1 $5k$aKos$bAna"
)

// layouts give a text, its fields, the leader of its first record, and its warnings.
var layouts = map[string]struct{ input, want, leader, warnings string }{
	"Connexion, copied": {
		input: "010  n  79000001\n046  ǂf 1900 ǂg 1980\n1001 Smith, Ann, ǂd 1900-1980\n4000 al-Anna\n430 01984 and after\n" +
			"5102 ǂw r ǂi Employer: ǂa 3M Company\n670  Her Poems of the northern coast, and of other places,\n1984 edition: ǂb title page (costs $20)\n\n" +
			"150  Oaks\n550  ǂw g ǂa Trees",
		want: smith + "\n\n" + oaks,
	},
	"Connexion, printed": {
		input: "ARN 2051\nRec stat d   Entered 19800702   Replaced 20110305071520.0\nType z   Upd status a   Enc lvl n   Source\nSer num n  Name a  Subdiv tp n  Rules z\n" +
			"010    n  79000001\n046    ǂf 1900 ǂg 1980\n100 1  Smith, Ann, ǂd 1900-1980\n400 0  al-Anna\n430  0 1984 and after\n" +
			"510 2  ǂw r ǂi Employer: ǂa 3M Company\n670    Her Poems of the northern coast, and of other\nplaces, 1984 edition: ǂb title page (costs $20)\n" +
			"ARN 2052\nRec stat n\n150    Oaks\n550    ǂw g ǂa Trees",
		want: "000 2051\n" + smith + "\n\n000 2052\n" + oaks, leader: "00000dz  a2200000n  4500",
	},
	"Connexion, with tabs": {input: "100\t1\t\tSmith, Ann, ‡d 1900-1980\n430\t\t0\tPoems", want: "100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems"},
	"Connexion, collapsed": {
		input: "040 DLC ǂb eng\n100 1 Smith, Ann, ǂd 1900-1980\n430 0 Poems\n667 Not the poet.",
		want:  "040 ## $aDLC$beng\n100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems\n667 ## $aNot the poet.",
	},
	"Connexion, with dollars":  {input: "1001 Smith, Ann, $d 1900-\n4001 Jones, Ann", want: "100 1# $aSmith, Ann,$d1900-\n400 1# $aJones, Ann", warnings: "implied-code"},
	"Connexion, no delimiter":  {input: "110 2  3M Company\n410 2  Three M", want: "110 2# $a3M Company\n410 2# $aThree M", warnings: "implied-code"},
	"Connexion, a field added": {input: "1001 Smith, ǂd 1900-\n4001 Jones\n400 1# $aKos$d1900-", want: "100 1# $aSmith,$d1900-\n400 1# $aJones\n400 1# $aKos$d1900-"},
	"Sierra": {
		input: "LEADER " + smithLeader + " \n001    12 \n008    " + smith008 + "\n010    n  79000001 \n046    |f1900|g1980 \n100 1  Smith, Ann,|d1900-1980 \n400 0  al-Anna \n" +
			"430  0 1984 and after \n510 2  |wr|iEmployer:|a3M Company \n670    Her Poems of the northern coast, and of other places,\n       1984 edition:|btitle page (costs $20) \n" +
			"LEADER " + smithLeader + "\n150    Oaks\n550    |wg\n       |aTrees",
		want: "001 12\n008 " + smith008 + "\n" + smith + "\n\n" + oaks, leader: smithLeader,
	},
	"Sierra, wrapped at a number": {input: "150    Oaks|xAge\n680    Trees of over\n       900 years.", want: "150 ## $aOaks$xAge\n680 ## $aTrees of over 900 years."},
	"Sierra, staff's view":        {input: "o 001    12\na 100 1  Smith, Ann,|d1900-1980\ne 400 1  Jones", want: "001 12\n100 1# $aSmith, Ann,$d1900-1980\n400 1# $aJones"},
	"Sierra, UNIMARC":             {input: "100    20060808aslvy50      ba0\n200  1 Novak|bAna\n400  1 |5k|aKos|bAna", want: novak},
	"Koha": {
		input: "LDR " + smithLeader + "\n001     12\n008     " + smith008 + "\n010    _an  79000001\n046    _f1900\n       _g1980\n100 1  _aSmith, Ann,\n       _d1900-1980\n" +
			"400 0  _aal-Anna\n430  0 _a1984 and after\n510 2  _wr\n       _iEmployer:\n       _a3M Company\n" +
			"670    _aHer Poems of the northern coast, and of other places,\n1984 edition:\n       _btitle page (costs $20)\n" +
			"LDR " + smithLeader + "\n150    _aOaks\n550    _wg\n       _aTrees",
		want: "001 12\n008 " + smith008 + "\n" + smith + "\n\n" + oaks, leader: smithLeader,
	},
	"Koha, UNIMARC":   {input: "100    _a20060808aslvy50      ba0\n200  1 _aNovak\n       _bAna\n400  1 _5k\n       _aKos\n       _bAna", want: novak},
	"Koha, collapsed": {input: "200 1 _aNovak\n_bAna\n856 4 _uhttp://x.si/a _b_c", want: "200 #1 $aNovak$bAna\n856 4# $uhttp://x.si/a _b_c"},
	"Aleph's view": {
		input: "FMT\tAU\nLDR\t-----cz--a22-----n--4500\n008\t800702n|-acannaabn----------|a-aaa\n010\t|a n  79000001\n046\t|f 1900 |g 1980\n1001\t|a Smith, Ann, |d 1900-1980\n4000\t|a al-Anna\n" +
			"430 0\t|a 1984 and after\n5102\t|w r |i Employer: |a 3M Company\n670\t|a Her Poems of the northern coast, and of other places,\n1984 edition: |b title page (costs $20)\n" +
			"CAT\t|a BATCH |c 20010101\nSYS\t000000001\nFMT\tAU\nLDR\t-----cz--a22-----n--4500\n001\tph1\n150\t|a Oaks\n550\t|w g |a Trees\nSYS\t000000002",
		want: "000 000000001\nFMT AU\n008 " + smith008 + "\n" + smith + "\nCAT ## $aBATCH$c20010101\nSYS {}000000001\n\nFMT AU\n001 ph1\n" + oaks + "\nSYS {}000000002", leader: "     cz  a22     n  4500",
	},
	"Aleph's view, deleted": {input: "FMT AU\n200 1 |a Novak |b Ana\nSTA |a DELETED", want: "FMT AU\n200 #1 $aNovak$bAna\nSTA ## $aDELETED", leader: "00000dx   2200000   450 "},
	"Aleph's export, deleted": {
		input: "000000001 LDR   L 00000cz^^a2200000n^^4500\n000000001 DEL   L $$aY", want: "000 000000001\nDEL ## $aY", leader: "00000dz  a2200000n  4500",
	},
	"Aleph's export, another status": {input: "000000001 001   L 1\n000000001 STA   L $$aPROVISIONAL", want: "001 1\nSTA ## $aPROVISIONAL"},
	"Aleph's export, hidden":         {input: "000000001 001   L 1\n000000001 STA   L $$aSUPPRESSED", want: "001 1\nSTA ## $aSUPPRESSED"},
	"VuFind": {
		input: "00000cx  a22000003  450 \n001 a\n100 # # $a 20060808aslvy50      ba0\n200 # 1 $a Novak  $b Ana\n400 # 1 $5 k  $a Kos  $b Ana\n00000cx  a22000003  450 \n250 # # $a Hrasti",
		want:  "001 a\n" + novak + "\n\n250 ## $aHrasti", leader: "00000cx  a22000003  450 ",
	},
	"VuFind's table": {
		input: "LEADER\t00000cz a2200000n 4500\n001\t12\n100\t1\t\t|a Smith, Ann,  |d 1900-1980 \n430\t\t0\t|a Poems\n550\t\t\t|w g\n|a Trees",
		want:  "001 12\n100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems\n550 ## $wg$aTrees", leader: smithLeader,
	},
	"Alma": {
		input: "LDR\t00000cz##a2200000n##4500\n008\t800702n|#acannaabn##########|a#aaa\n150\t__ |a Oaks\n550\t__ |w g |a Trees\n680\t__ |i Either | or",
		want:  "008 " + smith008 + "\n" + oaks + "\n680 ## $iEither | or", leader: smithLeader,
	},
	"Alma's editor": {input: "150\t\t$$a Oaks\n550\t\t$$w g $$a Trees", want: oaks},
	"Primo":         {input: "leader\t" + smithLeader + "\n001\t12\n150\t##$aOaks\n550\t##$wg$aTrees", want: "001 12\n" + oaks, leader: smithLeader},
	"FOLIO": {
		input: "LEADER " + smithLeader + "\n\t001\t12\n\t100\t1  \t‡a Smith, Ann, ‡d 1900-1980 \n\t430\t  0\t‡a Poems \n\t672\t  0\t$a Poems $2 x \n\t999\tf f\t‡s 1 ‡i 2 ",
		want:  "001 12\n100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems\n672 #0 $aPoems$2x\n999 ff $s1$i2", leader: smithLeader,
	},
	"leader as 000": {input: "000 " + smithLeader + "\n" + oaks + "\n000 " + smithLeader + "\n" + oaks, want: oaks + "\n\n" + oaks, leader: smithLeader},
	"Symphony": {
		input: "*** DOCUMENT BOUNDARY ***\nFORM=PERSONAL\n.000. |az n 0cza\n.001. |a12\n.008. |a" + smith008 + "\n.010.   |an  79000001\n.046.   |f1900|g1980\n.100. 1 |aSmith, Ann,|d1900-1980\n" +
			".400. 0 |aal-Anna\n.430.  0|a1984 and after\n.510. 2 |wr|iEmployer:\n|a3M Company\n.670.   |aHer Poems of the northern coast, and of other places,\n1984 edition:|btitle page (costs $20)\n" +
			".1003. |a77\n*** DOCUMENT BOUNDARY ***\nFORM=TOPICAL\n.150.   |aOaks\n.550.   |wg|aTrees",
		want: "001 12\n008 " + smith008 + "\n" + smith + "\n\n" + oaks, leader: smithLeader, warnings: "skipped-text",
	},
	"IRBIS": {
		input: "#410: ^AБелкин^BИ. П.\n#920: ATHRA \n#210: ^AПушкин^BА. С.^F1799-1837\n#1: 12\n#1119: 7ef4\n#410: ^AАрап\n*****\n#10: ^A0000\n#210: ^AЭрмитаж\n#920: ATHRC\n*****",
		want:  "400 #1 $aБелкин$bИ. П.\n920 ## $aATHRA\n200 #1 $aПушкин$bА. С.$f1799-1837\n001 12\n400 #0 $aАрап\n\n010 ## $a0000\n210 ## $aЭрмитаж\n920 ## $aATHRC", warnings: "skipped-text",
	},
	"spreadsheet": {
		input: "sep=;\nPolje;Indikatorja;Podpolja\n1;;7\n210;02;$aGoriški muzej$cNova Gorica\n300;0#;\"$aPrva vrstica;\n830 druga \"\"vrstica\"\"\"\n;;\n1;##;$an$bx\n200;1;$aCankar$bIvan",
		want:  "001 7\n210 02 $aGoriški muzej$cNova Gorica\n300 0# $aPrva vrstica; 830 druga \"vrstica\"\n\n001 ## $an$bx\n200 #1 $aCankar$bIvan",
	},
	"spreadsheet, commas": {
		input: "\"LDR\",\"\",\"\",\"" + smithLeader + "\"\n\"100\",\"1\",\"\",\"$aSmith, Ann,$d1900-\"\n430,,0,$aPoems, old and new",
		want:  "100 1# $aSmith, Ann,$d1900-\n430 #0 $aPoems, old and new", leader: smithLeader,
	},
	"spreadsheet, padded":       {input: "1, , 7\n210, 02, \"$aMuzej, stari\"\n, , \n200, #1, $aKos", want: "001 7\n210 02 $aMuzej, stari\n\n200 #1 $aKos"},
	"spreadsheet, tabs":         {input: "210\t2\t$aMuzej\t$cKotor\t\n410\t'01\t\"$a\"\"M\"\"\"\t\t", want: "210 02 $aMuzej$cKotor\n410 01 $a\"M\"", warnings: "lost-zero"},
	"spreadsheet, remarks":      {input: "Vaje;;;\n210;02;$aMuzej;preveri!\n410;02;$a MK;", want: "210 02 $aMuzej\n410 02 $a MK", warnings: "skipped-text skipped-cell"},
	"spreadsheet, numbered":     {input: "1,150,,$a Oaks\n1,550,,$w g $a Trees\n2,550,,$a Elms", want: oaks + "\n\n550 ## $aElms"},
	"spreadsheet, the manual's": {input: "210;02;aMuzej cKotor\n410;02;5d aMK", want: "210 02 $aMuzej$cKotor\n410 02 $5d$aMK", warnings: "inferred-subfields"},
}

func TestLayouts(t *testing.T) {
	for name, c := range layouts {
		for variant, input := range map[string]string{
			"": c.input, "CRLF": "\ufeff" + strings.ReplaceAll(c.input, "\n", "\r\n") + "\r\n",
			"no-break spaces": strings.ReplaceAll(c.input, "  ", "\u00a0\u00a0"),
			"direction marks": "\u202a" + strings.ReplaceAll(c.input, "\n", "\u202c\n\u202a") + "\u202c",
		} {
			if strings.HasPrefix(name, "Aleph's export") && variant != "" {
				continue
			}
			got := read(input)
			if got.fields() != c.want || len(got.faults) > 0 || kinds(got.warnings) != c.warnings {
				t.Errorf("%s %s: %q, faults %v, warnings %v", name, variant, got.fields(), got.faults, got.warnings)
				break
			} else if got.records[0].Leader != c.leader {
				t.Errorf("%s %s: the leader is %q", name, variant, got.records[0].Leader)
			}
		}
	}
}

func TestLayoutInACodePage(t *testing.T) {
	got := read(in(charmap.Windows1250, "2001 Šolar ‡b Žiga\n4001 Kovačič ‡b Žiga"))
	if want := "200 1# $aŠolar$bŽiga\n400 1# $aKovačič$bŽiga"; got.fields() != want {
		t.Errorf("%q, faults %v", got.fields(), got.faults)
	}
}

func TestOtherTextIsNoLayout(t *testing.T) {
	for _, text := range []string{
		"code;name\n100;Ljubljana\n200;Maribor", "100,20,3.5\n200,10,4.5", "#1: first\n#2: second", "Prices\n\nApples and pears\nPlums\n100 1 Each",
	} {
		if got := read(text); len(got.faults) != 1 || got.faults[0].Err != errNoRecords {
			t.Errorf("%q: %q, faults %v", text, got.fields(), got.faults)
		}
	}
}

func TestMistypedPrivateFieldJoinsNoPublicOne(t *testing.T) {
	const public = "$aA public note that is long enough to have been wrapped, and ends in a comma,"
	for _, above := range []string{
		"200 #1 $aNovak\n300 0# " + public, "200 # 1 $a Novak $b Ana\n300 0 # $a " + public[2:], "200  1 Novak ǂb Ana\n300 0  " + public[2:],
		"200  1 _aNovak\n       _bAna\n300 0  _a" + public[2:], "200;#1;$aNovak\n300;0#;" + public, ".200.  1|aNovak\n.300. 0 |a" + public[2:],
		"#200: ^ANovak\n#300: ^A" + public[2:],
	} {
		for _, line := range []string{
			"83O ## $aSECRET", "83О ## $аSECRET", "8З0 ## aSECRET", "830 has a SECRET", "830 SECRET", "830: SECRET", "830. SECRET", "830-SECRET", "(830) SECRET",
			"8 30 ## $aSECRET", "83 ## $aSECRET", "83 ## SECRET", "8300 ## $aSECRET", "#830 ## $aSECRET", "## $aSECRET", "830## SECRET", "830#$aSECRET", "83O SECRET",
			"  830 ## SECRET", "830 ##$ aSECRET", "830 ## &aSECRET", "830 ## aSECRET", "992 has a SECRET", "590: SECRET", "$aSECRET", "|aSECRET", "83O;##;$aSECRET",
			"83 $aSECRET", "83O ## $aIt is\na SECRET", "83O    _aIt is\n       _bSECRET", ".83O.   |aSECRET", ".830   |aIt is\n|bSECRET", "#83O: ^ASECRET", "830 ^ASECRET",
			"\x1b[32m830\x1b[0m SECRET",
		} {
			r := NewReader(strings.NewReader(above+"\n"+line), "in")
			r.SkipField = func(*Error) {}
			for _, record := range drain(r).records {
				for _, f := range record.Fields {
					if text := string(appendField(nil, &f, false)); f.Tag == "300" && strings.Contains(text, "SECRET") {
						t.Errorf("%q after %.12q joins the note", line, above)
					}
				}
			}
		}
	}
}

func TestEmbeddedFieldsOfMarcXchange(t *testing.T) {
	const record = `<record><datafield tag="540" ind1=" " ind2=" "><subfield code="5">a</subfield>
		<embeddeddata>
			<controlfield tag="001">w1</controlfield>
			<datafield tag="200" ind1=" " ind2="1"><subfield code="a">Cankar</subfield><subfield code="b">Ivan</subfield></datafield>
		</embeddeddata>
		<embeddeddata><datafield tag="230"><subfield code="a">Hlapci</subfield></datafield></embeddeddata>
		</datafield><datafield tag="830"><subfield code="a">Note</subfield></datafield></record>`
	if got := read(record); got.fields() != "540 ## $5a$1001w1$1200 1$aCankar$bIvan$1230  $aHlapci\n830 ## $aNote" || len(got.warnings) > 0 {
		t.Errorf("%q, faults %v, warnings %v", got.fields(), got.faults, got.warnings)
	}
	if got := read(strings.Replace(record, "</embeddeddata>", "", 2) + museumXML); len(got.faults) != 1 || got.fields() != museum {
		t.Errorf("unclosed: %q, faults %v", got.fields(), got.faults)
	}
}
