package typed

import "testing"

func TestLineEnds(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"001 7\r210 02 $aA\r\r\n410 02 $aB\r\n410 02 $aC\v410 02 $aD\u2028410 02 $aE",
			"001 7\n210 02 $aA\n410 02 $aB\n410 02 $aC\n410 02 $aD\n410 02 $aE",
			"",
		},
	})
}
