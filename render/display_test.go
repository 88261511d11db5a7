package render

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
)

const unimarcData = "100 ## $a20010101aengy50      ba0\n"

func TestHeadingsLoseNoText(t *testing.T) {
	renderers := map[string]*Renderer{"cobiss": must(New(Options{})), "afnor": must(New(Options{Style: "afnor"}))}
	for _, c := range [][]string{
		// The style, the heading, then fields that must all give it.
		{"cobiss", "Paris, Texas", "215 ## $aParis$bTexas", "215 ## $aParis,$bTexas", "151 ## $aParis$bTexas"},
		{"cobiss", "IZUM (Maribor), foo. Knjižnica", "210 02 $aIZUM$cMaribor$qfoo$bKnjižnica"},
		{"afnor", "Novak, Ana (1900-1980), foo", "200 #1 $aNovak$bAna$f1900-1980$qfoo"},
		{"cobiss", "Gorki, M. (Maksim), 1868-1936", "200 #1 $aGorki$bM.$f1868-1936$gMaksim", "200 #1 $aGorki$gMaksim$bM.$f1868-1936"},
		{"cobiss", "River song (film ; 1990). English. Text", "232 ## $aRiver song$cfilm$d1990$mEnglish$nText"},
		{"cobiss", "Novak, Ana. River song. French. Text", "242 #1 $3w1$aNovak, Ana$tRiver song$mFrench$nText",
			"242 ## $1200#1$aNovak$bAna$1232##$aRiver song$mFrench$nText", "242 ## $aNovak, Ana$1232##$aRiver song$mFrench$nText"},
		{"cobiss", "Portugal. Tratados, etc. Rússia, 1798", "243 #1 $aPortugal$tTratados, etc.$eRússia$f1798"},
		{"cobiss", "Medici (family ; Firenze ; 1400-1737)", "220 ## $aMedici$cfamily$dFirenze$f1400-1737"},
		{"cobiss", "Local, One", "219 ## $aLocal$bOne", "040 ## $aXX\n199 ## $aLocal$bOne"},
		{"cobiss", "Neustadt (Region)", "151 ## $aNeustadt$9g:Region$9v:Remark", "151 ## $aNeustadt$gRegion"},
		{"cobiss", "Verein e.V. (Berlin)", "110 2# $aVerein e.V.$gBerlin"},
		{"cobiss", "France. Treaties, etc. Poland, 1948 Mar. 2", "110 1# $aFrance.$tTreaties, etc.$gPoland,$d1948 Mar. 2"},
		{"cobiss", "Olympic Games, 11th, Berlin, 1936", "111 2# $aOlympic Games,$n11th,$cBerlin,$d1936"},
		{"cobiss", "Rossi, Mario <1900-1980>", "200 #1 $aRossi$b, Mario$f <1900-1980>"},
		{"afnor", "Rossi, Mario <1900-1980>", "200 #1 $aRossi$b, Mario$f <1900-1980>"},
		{"cobiss", "Convegno <3. ; 1990 ; Roma>", "210 12 $aConvegno$d <3. ;$f1990 ;$eRoma>", "210 12 $aConvegno$d<3.$f1990$eRoma>"},
		{"cobiss", "a < b (sign)", "210 02 $aa < b$csign"},
		{"cobiss", "حداد، سمير، 1900-1980", "100 1# $aحداد، سمير،$d1900-1980", "100 1# $aحداد، سمير،\u200f$d1900-1980،", "200 #1 $aحداد$b، سمير،$f1900-1980"},
		{"cobiss", "魯迅，1881-1936", "100 1# $a魯迅，$d1881-1936"},
		{"cobiss", "図書館（東京）", "210 02 $a図書館$c（東京）"},
	} {
		for _, field := range c[2:] {
			if got := must(renderers[c[0]].Entry(read(field).Record(0))).Heading; got != c[1] {
				t.Errorf("%s in %s: %q, want %q", field, c[0], got, c[1])
			}
		}
	}
}

// displays returns the entries and then the references of records, with | for a line break.
func displays(t *testing.T, r *Renderer, records string) (entries, refs string) {
	t.Helper()
	file := read(records)
	var all []*Entry
	for n := range file.Len() {
		all = append(all, must(r.Entry(file.Record(n))))
		entries += must(r.Text(all[n]))
	}
	for _, ref := range r.References(all...) {
		refs += must(r.Text(ref))
	}
	if diff := cmp.Diff(refs, references(r, file)); diff != "" {
		t.Errorf("a few references differ from a list's:\n%s", diff)
	}
	return strings.ReplaceAll(entries, "\n", "|"), strings.ReplaceAll(refs, "\n", "|")
}

func TestWhatEntriesAndReferencesSay(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	for name, c := range map[string][3]string{
		"another script": {
			"100 1# $6880-01$aPetrov\n400 1# $6880-02$wnnna$aPetroff\n510 2# $6880-03$wb$aClub\n667 ## $6880-04$aStaff\n880 1# $6100-01/(N$aПетров\n" +
				"880 1# $6400-02/(N$aПетрофф\n880 2# $6510-03/(N$aКлуб\n880 ## $6667-04/(N$aТайна\n880 ## $6590-00$aСвоё",
			"Petrov|= Петров|< Petroff|< Петрофф|<< Club (later heading)|<< Клуб (later heading)|",
			"Club|See also under the earlier heading: >> Petrov|Клуб|See also under the earlier heading: >> Petrov|",
		},
		"references lead to the run's script": {
			"200 #1 $7ca$aКинг\n200 #1 $7ba$aKing\n400 #1 $aBachman\n400 #1 $aKing\n\n200 #1 $aLee\n400 #1 $aBachman",
			"Кинг|= King|< Bachman|< King|Lee|< Bachman|", "Bachman|> King|> Lee|",
		},
		"a parallel stands once": {
			"151 ## $aBelarus\n751 #7 $aBelarus.$2a\n751 #7 $aWeißrussland$2b\n751 #7 $aWeißrussland$2c\n751 #7 $aEurope$4BM\n781 #0 $zBelarus$zMinsk",
			"Belarus|= Weißrussland|", "",
		},
		"local fields": {"100 1# $aSmith\n491 ## $aOne\n590 ## $aTwo\n799 ## $aThree\n299 ## $aFour", "Smith|", ""},
		"a local heading has its own tracings": {
			"219 ## $aOwn\n419 ## $aOther\n519 ## $aKin\n429 ## $aNot its own", "Own|< Other|<< Kin|", "Kin|>> Own|Other|> Own|",
		},
		"implied phrases": {
			"150 ## $aAa\n260 ## $aBb\n\n150 ## $aCc\n360 ## $isubdivision$aCc\n680 ## $iScope",
			"Aa|See: Bb|Cc|See also: subdivision Cc|Scope|", "Aa|See: Bb|Cc|See also: subdivision Cc|",
		},
		"textual references": {
			"200 #1 $aAa\n300 0# $aNote\n305 0# $aSee also$bBb\n\n200 #1 $aCc\n500 #1 $aAa", "Aa|Note|See also Bb|Cc|<< Aa|", "Aa|See also Bb|>> Cc|",
		},
		"a history reference": {"110 2# $aAa\n665 ## $aThe name was changed.", "Aa|The name was changed.|", "Aa|The name was changed.|"},
		"a final full stop": {
			"150 ## $aBb\n450 ## $aXx.\n450 ## $aBb.\n\n150 ## $aCc\n450 ## $aXx\n450 ## $aXx.\n\n150 ## $aAa\n450 ## $aXx.",
			"Bb|< Xx.|< Bb.|Cc|< Xx|< Xx.|Aa|< Xx.|", "Xx|> Aa|> Bb|> Cc|",
		},
		"a French lead-in": {
			"210 02 $aAa\n510 02 $5a$0Avant 1999, voir$aBb\n510 02 $5xxxq$01990-....$aCc\n500 #1 $5h|xxx$0A pour membre$p1990-1995$aDd\n801 #3 $aFR",
			"Aa|<< Avant 1999, voir : Bb|<< Cc (larger corporate body's name, 1990-....)|<< A pour membre : Dd (1990-1995)|",
			"Bb|See also under later name: >> Aa|Cc|>> Aa|Dd|>> Aa|",
		},
		"codes for persons": {
			"230 ## $aAa\n500 #1 $5i$aBb\n\n210 02 $aCc\n500 #1 $5e$aDd\n500 #1 $5h$aEe", "Aa|<< Bb|Cc|<< Dd (pseudonym)|<< Ee|", "Bb|>> Aa|Dd|>> Cc|Ee|>> Cc|",
		},
		"agents and kin of a work": {
			unimarcData + "231 ## $aAa\n501 #1 $5xxxxa$oISNI 1$aBb$4070\n512 02 $5xxxxb$aCc\n531 ## $5xxd$aDd\n531 ## $pHas as parody$aEe",
			"Aa|<< Bb (author)|<< Cc (contributor)|<< Dd (preceding work)|<< Ee (Has as parody)|",
			"Bb|>> Aa|Cc|>> Aa|Dd|See also the succeeding work: >> Aa|Ee|>> Aa|",
		},
		"labels read true after the heading": {
			"200 #1 $aAa\n510 02 $5xxxl$aBb\n510 02 $5xxxn$aCc\n510 02 $5xxxt$aDd\n\n100 1# $aEe.$tOpera\n500 1# $wf$aFf.$tNovel",
			"Aa|<< Bb (body or family that the person belongs to)|<< Cc (founded entity)|<< Dd (owned entity)|Ee. Opera|<< Ff. Novel (literary source)|",
			"Bb|>> Aa|Cc|>> Aa|Dd|>> Aa|Ff. Novel|See also the musical composition based on this work: >> Ee. Opera|",
		},
		"the GND's exact relation": {
			"100 1# $aAa\n400 1# $aBb$9v:ADB\n500 1# $aCc$wr$iFamilie$9v:Vater\n510 2# $aDd$wr$iAffiliation$9v:Direktorin$9Z:1990-\n530 #0 $aEe$wr$iWerk$9v:Bearbeitet als",
			"Aa|< Bb|<< Cc (Vater)|<< Dd (Affiliation: Direktorin, 1990-)|<< Bearbeitet als: Ee|", "Bb|> Aa|Cc|>> Aa|Dd|>> Aa|Ee|>> Aa|",
		},
		"hierarchy by designator": {
			"110 2# $aAa\n510 2# $wr$iHierarchical superior:$aBb\n510 2# $wr$4http://rdaregistry.info/Elements/a/P50010$aCc",
			"Aa|<< Bb (Hierarchical superior)|<< Cc (subordinate body)|",
			"Bb|See also under the subordinate body: >> Aa|Cc|See also under the parent body: >> Aa|",
		},
		"only an id": {
			"001 1\n210 02 $aAa\n510 02 $32$5a\n510 02 $39\n\n001 2\n210 02 $aBb$cBled",
			"Aa|<< Bb (Bled) (earlier name)|<< [9]|Bb (Bled)|", "Bb (Bled)|See also under later name: >> Aa|",
		},
		"one successor": {
			"LDR 00000dz  a2200000n  4500\n150 ## $aOld\n682 ## $iSee$aNew$0(X)1$aOther$0(X)2", "Old|This record has been deleted.|See New ; Other|> New|> Other|", "",
		},
	} {
		if entries, refs := displays(t, r, c[0]); entries != c[1] || refs != c[2] {
			t.Errorf("%s:\ngot  %s\nwant %s\ngot  %s\nwant %s", name, entries, c[1], refs, c[2])
		}
	}
}

func TestATemplateWithoutLeadInsGetsThemAsLabels(t *testing.T) {
	own := fstest.MapFS{"entry.tmpl": {Data: []byte("{{range .Related}}{{.Heading}} [{{.Label}}]{{end}}")}}
	if got, _ := displays(t, must(New(Options{Templates: own})), "210 02 $aAa\n500 #1 $0A pour membre :$aBb\n801 #3 $aFR"); got != "Bb [A pour membre]|" {
		t.Error(got)
	}
}

func TestLanguageTags(t *testing.T) {
	for c, want := range map[[2]string]string{
		{"Andrić", "sr-Cyrl"}: "sr-Latn", {"Андрић", "sr-Latn"}: "sr-Cyrl", {"ঠাকুর", "bn"}: "bn", {"Thakur", "bn"}: "bn-Latn", {"Cankar", "sl"}: "sl",
		{"Cankar", ""}: "", {"Цанкар", ""}: "und-Cyrl", {"魯迅", "zh"}: "zh", {"魯迅", "fr"}: "fr-Hani", {"ᚠᚢᚦ", "sv"}: "sv", {"1984", "en"}: "en",
	} {
		if got := LanguageTag(c[0], c[1]); got != want {
			t.Errorf("%q: %q, want %q", c, got, want)
		}
	}
}
