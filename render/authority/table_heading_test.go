package authority_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

// everyLetter is a field's text with each subfield from $a to $z.
func everyLetter() (subfields string) {
	for code := 'a'; code <= 'z'; code++ {
		subfields += fmt.Sprintf("$%cText", code)
	}
	return subfields
}

// shape gives a heading's pattern and entity, the codes of the parts that it has marks for, and those of its subdivisions.
func shape(h authority.Heading) string {
	var parts, subdivisions string
	for _, p := range h.Parts {
		if p.Unlisted {
			continue
		} else if p.Subdivision {
			subdivisions += string(p.Code)
		} else {
			parts += string(p.Code)
		}
	}
	return fmt.Sprintf("%s %s %s %s", h.Pattern, h.Entity, parts, subdivisions)
}

// shapes reads the subfields as a heading, a variant, a related and a parallel heading.
func shapes(t *testing.T, d authority.Dialect, tag, subfields string) (all []string) {
	t.Helper()
	text := tag + " ## " + subfields
	for _, block := range "457" {
		text += fmt.Sprintf("\n%c%s ## %s%c", block, tag[1:], subfields, block)
	}
	r := checktest.Read(t, d, text).Record(0)
	all = append(all, shape(r.Heading))
	for _, tracings := range [][]authority.Tracing{r.Variants, r.Related, r.Parallel} {
		if len(tracings) != 1 {
			t.Fatalf("%s %s: a field gives %d headings", d, tag, len(tracings))
		}
		all = append(all, shape(tracings[0].Heading))
	}
	return all
}

func TestHeadingTypesOfUNIMARCAndCOMARC(t *testing.T) {
	both := []authority.Dialect{comarc, unimarc}
	for _, c := range []struct {
		dialects             []authority.Dialect
		tag, subfields, want string
	}{
		{both, "200", everyLetter(), "person person abgcdf jxyz"},
		{both, "210", everyLetter(), "body body abcdefgh jxyz"},
		{both, "215", everyLetter(), "term place a jxyz"},
		{both, "220", everyLetter(), "family family acdf jxyz"},
		{both, "230", everyLetter(), "title work abhiklmnqrsuw jxyz"},
		{both, "240", everyLetter(), "name-title work at jxyz"},
		{both, "243", everyLetter(), "name-title work abcefilnt jxyz"},
		{both, "250", everyLetter(), "term topic a jxyz"},
		{both, "280", everyLetter(), "term genre a jxyz"},
		{both[1:], "216", everyLetter(), "family other acf jxyz"},
		{both[1:], "217", "$aA$bB$gG", "plain other abg "},
		{both[1:], "223", everyLetter(), "person person abc jxyz"},
		{both[1:], "231", "$aA$cC$dD$eE$fF$hH$iI$kK$qQ$rR$sS$uU", "work work acdefhikrsu "},
		{both[1:], "232", everyLetter(), "work work acdefhiklmnorsuvw jxyz"},
		{both[1:], "241", "$aA$tT$cC$dD$qQ", "name-title work atcd "},
		{both[1:], "242", everyLetter(), "name-title work acdefhiklmnorstuvw jxyz"},
		{both[1:], "245", everyLetter(), "name-title work at jxyz"},
		{both[1:], "260", "$aA$bB$cC$dD$oO", "plain place abcdo "},
	} {
		for _, d := range c.dialects {
			for i, got := range shapes(t, d, c.tag, c.subfields) {
				if got != c.want {
					t.Errorf("%s %c%s: %q, want %q", d, "2457"[i], c.tag[1:], got, c.want)
				}
			}
		}
	}
	if got := shape(checktest.Read(t, unimarc, "235 0# $aWorks$eSelections").Record(0).Heading); got != "title work ae " {
		t.Errorf("235: %q", got)
	}
}

func TestHeadingTypesOfMARC21(t *testing.T) {
	const noTitle = "$aA$bB$cC$dD$eE$fF$gG$hH$iI$jJ$kK$lL$mM$nN$oO$pP$qQ$rR$sS$uU$vV$wnnnn$xX$yY$zZ"
	for _, c := range [][3]string{
		{"100", noTitle, "marc21-person person abcdfghjklmnopqrs vxyz"},
		{"110", noTitle, "marc21-body body abcdfghklmnoprs vxyz"},
		{"111", noTitle, "marc21-body body acdefghklmnopqrs vxyz"},
		{"130", strings.Replace(everyLetter(), "$wText", "", 1), "marc21-title work adfghklmnoprst vxyz"},
		{"147", noTitle, "marc21-body topic acdg vxyz"},
		{"148", noTitle, "marc21-term topic a vxyz"},
		{"150", noTitle, "marc21-term topic abg vxyz"},
		{"151", noTitle, "marc21-term place ag vxyz"},
		{"155", noTitle, "marc21-term genre a vxyz"},
		{"162", "$aA$eE$iI$wnnnn$xX", "marc21-term topic a x"},
		{"100", "$aA$tT", "marc21-person work at "},
		{"110", "$aA$tT", "marc21-body work at "},
		{"111", "$aA$tT", "marc21-body work at "},
	} {
		for i, got := range shapes(t, marc21, c[0], c[1]) {
			if got != c[2] {
				t.Errorf("%c%s: %q, want %q", "1457"[i], c[0][1:], got, c[2])
			}
		}
	}
	if got := shape(checktest.Read(t, marc21, "180 ## $xX$vV$yY$zZ").Record(0).Heading); got != "plain topic  xvyz" {
		t.Errorf("180: %q", got)
	}
	if got := checktest.Read(t, marc21, "100 3# $aMedici family").Entity(0); got != authority.Family {
		t.Errorf("100 with the first indicator 3 names a %s", got)
	}
}

func TestFieldsThatAreAndAreNotTracings(t *testing.T) {
	if r := withHeading(t, marc21, "788 #0 $isubdivision$aHistory"); len(r.Parallel)+len(r.Related)+len(r.Variants) != 0 {
		t.Error("MARC 21's 788 is read as a heading")
	}
	for d, want := range map[authority.Dialect]int{comarc: 1, unimarc: 0, marc21: 0} {
		if got := len(withHeading(t, d, "950 ## $aUnlinked").Related); got != want {
			t.Errorf("%s: 950 gives %d related headings, want %d", d, got, want)
		}
	}
}

func TestPlainLetters(t *testing.T) {
	for letters, want := range map[string]string{
		"đ ð ł ø ß æ œ þ ı ħ ŧ ŋ ə ς": "d d l o ss ae oe th i h t n e σ",
		"Đ Ð Ł Ø Æ Œ Þ Ħ Ŧ Ŋ Ə":       "d d l o ae oe th h t n e",
		"а б в г ґ д ђ е є ж з ѕ и і": "a b v g g d d e je z z dz i i",
		"й ј к л љ м н њ о п р с т ћ": "j j k l lj m n nj o p r s t c",
		"у ф х ц ч џ ш щ ъ ы э ю я":   "u f h c c dz s sc a y e ju ja",
		"Гоголь Ольга":                "gogol olga",
		"Č Ć Š Ž ë ѓ ќ ї":             "c c s z e g k i",
		"Đurić Djurić Ђурић":          "duric duric duric",
		"O'a O’a O‘a O`a O´a Oʻa O-a": "oa oa oa oa oa oa o a",
	} {
		if got := authority.Fold(letters); got != want {
			t.Errorf("%q folds to %q, want %q", letters, got, want)
		}
	}
}
