package typed

import (
	"strings"
	"testing"
)

func TestMistypedFieldIsAnError(t *testing.T) {
	for _, line := range []string{
		"41O 02 aMK", "4l0 02 5d aMK", "41 02 a MK", "4100 02 aMK", "l10 02 $aMK", "4OO #1 $aMK", "41 02 $5d$aMK", "02 $aMK", "$aMK",
		"410 02 MK", "410 MK", "410", "410 021 $aMK", "410,02,$aMK", "410 9 fre a CEI", "glej 410 02 $aMK",
	} {
		for _, gap := range []string{"\n", "\n\n"} {
			got := read("210 02 $aMuzej" + gap + line)
			if len(got.faults) != 1 || got.faults[0].Line != 1+len(gap) {
				t.Errorf("%q after %q: %q, faults %v", line, gap, got.fields, got.faults)
			}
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
			for field := range strings.Lines(read(above + "\n" + line).fields) {
				if strings.HasPrefix(field, "300") && strings.Contains(field, "SECRET") {
					t.Errorf("%q after %.12q joins the note", line, above)
				}
			}
		}
	}
}
