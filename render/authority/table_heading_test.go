package authority_test

import (
	"fmt"
	"testing"

	"kazalka/render/authority"
)

// everyLetter is a field's text with each subfield from $a to $z.
func everyLetter() (subfields string) {
	for code := 'a'; code <= 'z'; code++ {
		subfields += fmt.Sprintf("$%cText", code)
	}
	return subfields
}

// shape gives a heading's pattern and entity, the codes of its parts, and those of its subdivisions.
func shape(h authority.Heading) string {
	var parts, subdivisions string
	for _, p := range h.Parts {
		if p.Subdivision {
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
		text += fmt.Sprintf("\n%c%s ## %s", block, tag[1:], subfields)
	}
	r := typed(t, d, text).Record(0)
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
	const anyLetter = "abcdefghiklmnopqrstuvw"
	both := []authority.Dialect{comarc, unimarc}
	for _, c := range []struct {
		dialects  []authority.Dialect
		tag, want string
	}{
		{both, "200", "person person abcdfg jxyz"},
		{both, "210", "body body abcdefgh jxyz"},
		{both, "215", "term place a jxyz"},
		{both, "220", "family family acf jxyz"},
		{both, "230", "title work ahiklmnqrsuw jxyz"},
		{both, "240", "name-title work at jxyz"},
		{both, "243", "name-title work at jxyz"},
		{both, "250", "term topic a jxyz"},
		{both, "280", "term genre a jxyz"},
		{both[1:], "216", "plain other " + anyLetter + " jxyz"},
		{both[1:], "231", "plain work " + anyLetter + " jxyz"},
		{both[1:], "232", "plain work " + anyLetter + " jxyz"},
		{both[1:], "241", "name-title work at jxyz"},
		{both[1:], "242", "name-title work at jxyz"},
		{both[1:], "245", "name-title work at jxyz"},
		{both[1:], "260", "plain place " + anyLetter + " jxyz"},
	} {
		for _, d := range c.dialects {
			for i, got := range shapes(t, d, c.tag, everyLetter()) {
				if got != c.want {
					t.Errorf("%s %c%s: %q, want %q", d, "2457"[i], c.tag[1:], got, c.want)
				}
			}
		}
	}
	if got := shape(typed(t, unimarc, "235 0# $aWorks$eSelections").Record(0).Heading); got != "plain work ae " {
		t.Errorf("235: %q", got)
	}
}

func TestHeadingTypesOfMARC21(t *testing.T) {
	const noTitle = "$aA$bB$cC$dD$eE$fF$gG$hH$iI$jJ$kK$lL$mM$nN$oO$pP$qQ$rR$sS$uU$vV$wnnnn$xX$yY$zZ"
	for _, c := range [][3]string{
		{"100", noTitle, "marc21-person person abcdfghjklmnopqrs vxyz"},
		{"110", noTitle, "marc21-body body abcdfghklmnoprs vxyz"},
		{"111", noTitle, "marc21-body body acdefghklmnopqrs vxyz"},
		{"130", everyLetter(), "marc21-title work adfghklmnoprst vxyz"},
		{"147", noTitle, "marc21-body topic acdg vxyz"},
		{"148", noTitle, "marc21-term topic a vxyz"},
		{"150", noTitle, "marc21-term topic abg vxyz"},
		{"151", noTitle, "marc21-term place ag vxyz"},
		{"155", noTitle, "marc21-term genre a vxyz"},
		{"162", "$aA$eE$iI$wnnnn", "plain other a "},
		{"180", "$xX$vV$yY$zZ", "plain other  xvyz"},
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
	if got := typed(t, marc21, "100 3# $aMedici family").Entity(0); got != authority.Family {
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
