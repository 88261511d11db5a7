package typed

import "testing"

func TestCodesTypedInCyrillic(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"200 #1 $аЦрњански$бМилош$сп$ф1893",
			"200 #1 $aЦрњански$bМилош$cп$f1893",
			"cyrillic-code cyrillic-code cyrillic-code cyrillic-code",
		},
		{"410 00 $aЛ$gМ$хД$хИ", "410 00 $aЛ$gМ$hД$xИ", "cyrillic-code cyrillic-code"},
		{
			"200 #1 аЦрњански бМилош ф1893\n400 #1 |аПутник",
			"200 #1 $aЦрњански$bМилош$f1893\n400 #1 $aПутник",
			"cyrillic-code cyrillic-code",
		},
		{"230 ## $aС$сОп. 1", "230 ## $aС$sОп. 1", "cyrillic-code"},
		{"500 #1 $5ххх\u0435$7цб$9срп$aе", "500 #1 $5xxxe$7cb$9srp$aе", "cyrillic-code cyrillic-code cyrillic-code"},
		{"550 ## $5х$aА\n500 #1 $5с$aБ", "550 ## $5h$aА\n500 #1 $5c$aБ", "cyrillic-code cyrillic-code"},
		{"001 ## $aн$bх", "001 ## $an$bx", "cyrillic-code cyrillic-code"},
	})
}
