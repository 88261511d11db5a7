package typed

import "testing"

func TestListsAndTables(t *testing.T) {
	checkTexts(t, []textCase{
		{"- 001 7\n• 210 02 $aMuzej\n> 410 02 $aM", "001 7\n210 02 $aMuzej\n410 02 $aM", ""},
		{
			"| 001 | | 7 |\n|---|---|---|\n| 200 | | 1 | $aKos |\n| 400 | 1 | | $aK |\n| 500 | 1 | $aK |",
			"001 7\n200 #1 $aKos\n400 1# $aK\n500 #1 $aK",
			"",
		},
		{"<tr><td>210</td><td>02</td><td>$aMuzej</td></tr>\n</table>", "210 02 $aMuzej", ""},
		{"`210 02 $aMuzej`\n**410** 02 **$a**M", "210 02 $aMuzej\n410 02 $aM", ""},
		{"210 02 <b>a</b>Goriški<br>muzej", "210 02 $aGoriški muzej", ""},
	})
}
