package typed

import "testing"

func TestMnemonics(t *testing.T) {
	checkTexts(t, []textCase{
		{"=100  1\\$aKe{dollar}ha {eacute}{bsol}", "100 1# $aKe{dollar}ha é\\", ""},
		{"210 02 $a{caron}s{Dstrok}{U+010D}{llig}t{rlig}s", "210 02 $ašĐčt͡s", ""},
		{"=210  02$a{no}{ecopy}", "210 02 $a{lcub}no}{lcub}ecopy}", "unknown-mnemonic"},
	})
}
