package marc

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// typedTexts give what is read, if that differs from the input, and the
// warnings other than that of inferred subfields.
var typedTexts = []struct{ input, want, warnings string }{
	// Delimited fields.
	{"ID=12\n001 ## $an$bx\n210 02 $aX", "000 12\n001 ## $an$bx\n210 02 $aX", ""},
	{"300 0# $aCosts $20, or US$5.50 or $ 3$2x", "300 0# $aCosts {dollar}20, or US{dollar}5.50 or {dollar} 3$2x", ""},
	{"500 #1 $5z|xxx$aX", "", ""},
	{"241 ## $1200#1$aCankar$1231##$aHlapci", "", ""},
	{"250 ## $aChant ** Etude ** <b>x</b> &amp;", "", ""},
	{"210 02 ǂǂaMuzej", "210 02 $aMuzej", ""},
	{"100 1  $aName", "100 1# $aName", ""},
	{"200\t\t1\t$aName", "200 #1 $aName", ""},
	{"443 ul $aZDA", "443 #1 $aZDA", ""},
	{"=100  1\\$aKe{dollar}ha {eacute}{bsol}", "100 1# $aKe{dollar}ha é\\", ""},
	{"210 02 $aMuzej 410 02 $aMK", "", "run-in-field"},

	{"300 0# $aJavno 830 ## $aZasebno$bx", "300 0# $aJavno\n830 ## $aZasebno$bx", "run-in-field"},
	{"CONOR.SI-ID 7830883\n200 #1 $aTwain\nCONOR.BG-ID: 12\n200 #1 $aВазов\nSGC-ID=3\n250 ## $aPsi", "000 7830883\n200 #1 $aTwain\n\n000 12\n200 #1 $aВазов\n\n000 3\n250 ## $aPsi", ""},

	// Typing and copying.
	{"200 #1 $аЦрњански$бМилош$сп$ф1893", "200 #1 $aЦрњански$bМилош$cп$f1893", "cyrillic-code cyrillic-code cyrillic-code cyrillic-code"},
	{"410 00 $aЛ$gМ$хД$хИ", "410 00 $aЛ$gМ$hД$xИ", "cyrillic-code cyrillic-code"},
	{"200 #1 аЦрњански бМилош ф1893\n400 #1 |аПутник", "200 #1 $aЦрњански$bМилош$f1893\n400 #1 $aПутник", "cyrillic-code cyrillic-code"},
	{"230 ## $aС$сОп. 1", "230 ## $aС$sОп. 1", "cyrillic-code"},
	{"500 #1 $5ххх\u0435$7цб$9срп$aе", "500 #1 $5xxxe$7cb$9srp$aе", "cyrillic-code cyrillic-code cyrillic-code"},
	{"550 ## $5х$aА\n500 #1 $5с$aБ", "550 ## $5h$aА\n500 #1 $5c$aБ", "cyrillic-code cyrillic-code"},
	{"001 ## $aн$bх", "001 ## $an$bx", "cyrillic-code cyrillic-code"},
	{"200 #1 $ aCankar$ bIvan$ cpisatelj", "200 #1 $aCankar$bIvan$cpisatelj", "space-after-delimiter space-after-delimiter space-after-delimiter"},
	{"300 0# $aFive US$ a year", "300 0# $aFive US{dollar} a year", ""},
	{"200 #1 $a Cankar $b Ivan\n400 #1 $5 e $a Trošan", "200 #1 $aCankar$bIvan\n400 #1 $5e$aTrošan", ""},
	{"\u200e200\u200b #1 $\u200baCan\u00adkar\u2069$f1876\x1e1918$cav\x1ftor\u2011ica", "200 #1 $aCankar$f1876-1918$cavtor-ica", ""},
	{"200 #1 $aمی\u200cخواهم", "", ""},
	{"\u200f400 1# $\u200eaطاهره\u200e$b\u200eA", "400 1# $aطاهره\u200e$bA", ""},
	{"210 02 $aGoriški mu\u00ad\nzej", "210 02 $aGoriški muzej", ""},
	{"210 02 \x1faMuzej\x1fcKotor\x1e", "210 02 $aMuzej$cKotor", ""},

	// Pages of a PDF.
	{"210 02 $aMuzej\n12\n410 02 $aM\n- 13 -\nStran 14 od 20\n137\n410 02 $aK", "210 02 $aMuzej\n410 02 $aM\n410 02 $aK", "skipped-text skipped-text skipped-text skipped-text"},
	{"210 02 $aUniverza v\n\n12\n\nLjubljani", "210 02 $aUniverza v Ljubljani", "skipped-text"},
	{"210 02 $aMuzej\n12\nPriročnik\n410 02 $aM", "210 02 $aMuzej\n410 02 $aM", "skipped-text skipped-text"},
	{"210 02 $aMuzej\n\fPriročnik\n410 02 $aM\nNormativna kontrola 13", "210 02 $aMuzej\n410 02 $aM", "skipped-text skipped-text"},
	{"210 02 $aUniverza v\nVaje\n1\nLjubljani\n410 02 $aUL\nVaje\n2", "210 02 $aUniverza v Ljubljani\n410 02 $aUL", "skipped-text skipped-text skipped-text skipped-text"},
	{"200 #1 $aCankar\nNormativna kontrola\n47\n400 #1 $aT\n123\n400 #1 $aU\n200-3\n© IZUM, 2018", "200 #1 $aCankar\n400 #1 $aT\n400 #1 $aU", "skipped-text skipped-text skipped-text skipped-text skipped-text"},
	{"300 0# $aPisal je in\n\n47\n\nCOMARC/A – priročnik\n\nživel.", "300 0# $aPisal je in živel.", "skipped-text skipped-text"},
	{"210 12 $aDnevi$d\n19", "210 12 $aDnevi$d 19", ""},

	// Where records end.
	{"210 02 $aA\n410 02 $aB\n210 02 $aC", "210 02 $aA\n410 02 $aB\n\n210 02 $aC", ""},
	{"200 #1 $aA\n\n210 02 $aB\n\n410 02 $aC\n\n410 02 $aD", "200 #1 $aA\n\n210 02 $aB\n410 02 $aC\n410 02 $aD", ""},
	{"001 1\n100 1# $aSmith\n001 2\n100 1# $aJones", "001 1\n100 1# $aSmith\n\n001 2\n100 1# $aJones", ""},
	{"210 02 $aA\n410 02 $aB\n100 ## $ba\n150 ## $ay\n210 02 $aC", "210 02 $aA\n410 02 $aB\n\n100 ## $ba\n150 ## $ay\n210 02 $aC", ""},
	{"210 02 $aA\nID=2\n210 02 $aB", "210 02 $aA\n\n000 2\n210 02 $aB", ""},
	{"210 02 $aA\nCOBISS.SI-ID 1\n\n210 02 $aB\nCOBISS.SI-ID 2", "210 02 $aA\n000 1\n\n210 02 $aB\n000 2", ""},
	{"ID=1\nLDR x\n210 02 $aA\nID=2\nLDR x\n210 02 $aB", "000 1\n210 02 $aA\n\n000 2\n210 02 $aB", ""},
	{"210 02 $aMuzej\n210 02 $aArhiv", "210 02 $aMuzej\n\n210 02 $aArhiv", "second-heading"},
	{"200 #1 $7ba$aAndrić\n200 #1 $7ca$aАндрић", "", ""},
	{"200 #1 $aAndrić\n200 #1 $aАндрић", "", ""},
	{"200 #1 $7ba$aA\n400 #1 $aB\n200 #1 $7ba$aC", "200 #1 $7ba$aA\n400 #1 $aB\n\n200 #1 $7ba$aC", ""},
	{"001 1\n\n200 #1 $7ba$aA\n\n200 #1 $7ca$aА", "001 1\n200 #1 $7ba$aA\n200 #1 $7ca$aА", ""},
	{"150 ## $aDogs\n\n260 ## $aPets", "150 ## $aDogs\n260 ## $aPets", ""},
	{"210 02 $aA\n410 02 $aB\n\n410 02 $aC", "210 02 $aA\n410 02 $aB\n410 02 $aC", "blank-line"},

	// Wrapped lines and other text.
	{"210 02 $aAvstro-\nogrska banka\n$cDunaj", "210 02 $aAvstro-ogrska banka$cDunaj", ""},
	{"200 #1 $aCankar$f1876-\n1918$cpisatelj", "200 #1 $aCankar$f1876-1918$cpisatelj", ""},
	{"210 02 $aArts,\nand so $cKent", "210 02 $aArts, and so $cKent", ""},
	{"410 02 $5d\n$aMK", "410 02 $5d$aMK", ""},
	{"210 02 $aUniverza v\n\nLjubljani", "210 02 $aUniverza v Ljubljani", ""},
	{"300 0# $aPraznuje\n100 let obstoja", "300 0# $aPraznuje 100 let obstoja", "joined-line"},
	{"210 02 $aMuzej\nDrugi zgled", "210 02 $aMuzej Drugi zgled", "joined-line"},
	{"210 02 $aMuzej\n\nIzpis\nje tak", "210 02 $aMuzej", "skipped-text skipped-text"},
	{"210 NAZIV KORPORACIJE\n\n210 02 $aMuzej", "210 02 $aMuzej", "skipped-text"},
	{"ID=1\nMuzej\n210 02 $aMuzej", "000 1\n210 02 $aMuzej", "skipped-text"},

	// Remarks, and qualifiers that look like them.
	{"210 02 aMuzej cKotor (Primer iz naše baze.)", "210 02 $aMuzej$cKotor", "skipped-remark"},
	{"210 02 aMuzej (Prva vrsta. V njej je ime (kratko), ki\nga poznamo vsi od nekdaj.)", "210 02 $aMuzej", "skipped-remark"},
	{"210 02 $aMuzej\n(Primer iz naše baze.)", "210 02 $aMuzej", "skipped-remark"},
	{"210 02 $aMuzej *(Primer.)*", "210 02 $aMuzej", "skipped-remark"},
	{"210 02 $aMuzej (Primer iz naše baze.)", "", ""},
	{"210 02 aLaboratory c(University of Calif.)", "210 02 $aLaboratory$c(University of Calif.)", ""},
	{"210 02 a Museum c (Museum of the arts.)", "210 02 $aMuseum$c(Museum of the arts.)", ""},
	{"210 02 aMuzej (Sv. Jurij ob Ščavnici, Slov.)", "210 02 $aMuzej (Sv. Jurij ob Ščavnici, Slov.)", ""},
	{"300 0# aOd 1950 (Prej se je imenoval drugače.)", "300 0# $aOd 1950 (Prej se je imenoval drugače.)", ""},

	// The manual's notation.
	{"510 02 36209123 5a aUniverza v Mariboru bInstitut c1990-1992", "510 02 $36209123$5a$aUniverza v Mariboru$bInstitut$c1990-1992", ""},
	{"510 02 3<nnn> 5a aPedagoška akademija", "510 02 $3<nnn>$5a$aPedagoška akademija", ""},
	{"410 01 2 lc 3 sh 87004621 5 n 8 eng a Društvo v Rimu c Rim", "410 01 $2lc$3sh 87004621$5n$8eng$aDruštvo v Rimu$cRim", ""},
	{"210 12 aParty c(Kent). d(72 <sup>nd</sup> ; f1972 ; eYork)", "210 12 $aParty$c(Kent).$d(72nd ;$f1972 ;$eYork)", ""},
	{"210 02 aAvrora ckrižarka", "210 02 $aAvrora$ckrižarka", ""},
	{"210 02 aZoo and de la c(Los Angeles, Calif.)", "210 02 $aZoo and de la$c(Los Angeles, Calif.)", ""},
	{"| 100 | □□ | <b>ba</b> cslv <b>gba</b> |", "100 ## $ba$cslv$gba", ""},
	{"443 Ul 8slv aZDA tUstava\n(1791)", "443 #1 $8slv$aZDA$tUstava (1791)", ""},
	{"200 #1 aCankar bIvan f1876-1918 cumetnik", "200 #1 $aCankar$bIvan$f1876-1918$cumetnik", ""},
	{"200  1 aNovak bAna cslikarka f1950- 4070", "200 #1 $aNovak$bAna$cslikarka$f1950-$4070", ""},
	{"200 #1 a Novak b Ana r 00123", "200 #1 $aNovak$bAna$r00123", ""},
	{"215\t\taLjubljana xzgodovina z20. st.", "215 ## $aLjubljana$xzgodovina$z20. st.", ""},
	{"41002 5d aMK", "410 02 $5d$aMK", ""},
	{"001 an bx cb", "001 ## $an$bx$cb", ""},
	{"250 ## a slikarstvo y Slovenija", "250 ## $aslikarstvo$ySlovenija", ""},
	{"215 ## a Castilla y León", "215 ## $aCastilla y León", ""},
	{`210 02 aSlužba eUprava bOddelek za iPhone in mRNA b"Delo" c[Kranj]`, `210 02 $aSlužba eUprava$bOddelek za iPhone in mRNA$b"Delo"$c[Kranj]`, ""},
	{"200⊔1aCevc bEmilijan r02122\n3000⊔aPsevdonimi\n400⊔15e aRošte bVlado", "200 #1 $aCevc$bEmilijan$r02122\n300 0# $aPsevdonimi\n400 #1 $5e$aRošte$bVlado", ""},
	{"200⊔1aMcDonaldbAnnf1920-\n51002362091235aaMuzejcKotor", "200 #1 $aMcDonald$bAnn$f1920-\n510 02 $36209123$5a$aMuzej$cKotor", ""},
	{"100⊔⊔ba cslv gba\n21002aMuzej\n410025d aMK", "100 ## $ba$cslv$gba\n210 02 $aMuzej\n410 02 $5d$aMK", ""},
	{"200 ⊔0 aMarija Luiza cfrancoska cesarica f1791-1847", "200 #0 $aMarija Luiza$cfrancoska cesarica$f1791-1847", ""},
	{"500 ⊔0 aFranc dII cavstrijski cesar\n520 ⊔⊔ aHabsburžani cvladarska rodbina", "500 #0 $aFranc$dII$cavstrijski cesar\n520 ## $aHabsburžani$cvladarska rodbina", ""},
	{"200 ⊔0 aJanez od Križa csveti ccerkveni učitelj", "200 #0 $aJanez od Križa$csveti$ccerkveni učitelj", ""},
	{"210 02 aDruštvo cvetličarjev in cestarjev", "210 02 $aDruštvo cvetličarjev in cestarjev", ""},
	{"250 ## aKmetijstvo xekonomski vidik jbibliografije", "250 ## $aKmetijstvo$xekonomski vidik$jbibliografije", ""},
	{"210 02 aMuzej $cKotor", "210 02 $aMuzej$cKotor", ""},
	{"210 02 <strong>a</strong> Johnson &amp; <<The >>Son", "210 02 $aJohnson & <<The >>Son", ""},
}

func TestTypedText(t *testing.T) {
	for _, c := range typedTexts {
		got := read(c.input)
		warnings := slices.DeleteFunc(got.warnings, func(e *Error) bool { return e.Kind == "inferred-subfields" })
		if c.want == "" {
			c.want = c.input
		}
		if got.fields() != c.want || len(got.faults) > 0 || kinds(warnings) != c.warnings {
			t.Errorf("%q: %q, faults %v, warnings %v", c.input, got.fields(), got.faults, warnings)
		}
	}
}

func TestMistypedFieldIsAnError(t *testing.T) {
	for _, line := range []string{
		"41O 02 aMK", "4l0 02 5d aMK", "41 02 a MK", "4100 02 aMK", "l10 02 $aMK", "4OO #1 $aMK", "41 02 $5d$aMK", "02 $aMK", "$aMK",
		"410 02 MK", "410 MK", "410", "410 021 $aMK", "410,02,$aMK", "410 9 fre a CEI", "glej 410 02 $aMK",
	} {
		for _, gap := range []string{"\n", "\n\n"} {
			got := read("210 02 $aMuzej" + gap + line)
			if len(got.faults) != 1 || got.faults[0].Place.Line != 1+len(gap) {
				t.Errorf("%q after %q: %q, faults %v", line, gap, got.fields(), got.faults)
			}
		}
	}
}

func TestSkipFieldKeepsTheRestOfARecord(t *testing.T) {
	var skipped []string
	r := NewReader(strings.NewReader("001 7\n210 02 $aMuzej\n410 02\n410 02 $aMK\n510\n\n210 Arhiv\n"), "")
	r.SkipField = func(e *Error) { skipped = append(skipped, fmt.Sprintf("%s:%d", e.ID, e.Place.Line)) }
	got := drain(r)
	if got.fields() != "001 7\n210 02 $aMuzej\n410 02 $aMK" {
		t.Errorf("read %q", got.fields())
	}
	if len(got.faults) != 1 || !strings.Contains(got.faults[0].Error(), "field 210") {
		t.Errorf("a record with no readable field gives %v", got.faults)
	}
	if !slices.Equal(skipped, []string{"7:3", "7:5"}) {
		t.Errorf("skipped %v", skipped)
	}
}

func TestProseIsNoRecordFile(t *testing.T) {
	if got := read("Notes\n\n100 of them are old.\n210 is the heading"); len(got.faults) != 1 || got.faults[0].Err != errNoRecords {
		t.Errorf("faults %v", got.faults)
	}
}

// TestManualExamples pastes the examples of each page as they stand. No code
// may be left in a value, and no remark.
func TestManualExamples(t *testing.T) {
	leftOver := regexp.MustCompile(`\b[a-z]\p{Lu}|\b[b-hjtx] |[<*|□]\W|</?[bi]>|[.:]\)$`)
	for page, want := range map[string][3]int{ // records, fields, subfields
		"210-sl.txt": {12, 12, 31}, "410-sr.txt": {9, 36, 91}, "443-sr.txt": {1, 10, 30}, "510-sr.txt": {12, 28, 71}, "710-sr.txt": {5, 18, 41},
	} {
		text, err := os.ReadFile(filepath.Join("..", "..", "..", "shared", "manual", page))
		if err != nil {
			t.Skipf("the manual is not at hand: %v", err)
		}
		_, examples, _ := strings.Cut(string(text), "PRIMERI")
		got := read(examples)
		counts := [3]int{len(got.records)}
		for _, r := range got.records {
			for _, f := range r.Fields {
				counts[1], counts[2] = counts[1]+1, counts[2]+len(f.Subfields)
				for _, s := range f.Subfields {
					if s.Value == "" || leftOver.MatchString(s.Value) {
						t.Errorf("%s:%d: $%c is %q", page, f.Line, s.Code, s.Value)
					}
				}
			}
		}
		if counts != want || len(got.faults) > 0 || strings.Count(kinds(got.warnings), "inferred-subfields") != 1 {
			t.Errorf("%s: %v, want %v; faults %v, warnings %v", page, counts, want, got.faults, kinds(got.warnings))
		}
	}
}
