package typed

import "testing"

func TestIRBIS(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"IRBIS": {
			input: "#410: ^AБелкин^BИ. П.\n#920: ATHRA \n#210: ^AПушкин^BА. С.^F1799-1837\n#1: 12\n#1119: 7ef4\n#410: ^AАрап\n*****\n#10: ^A0000\n#210: ^AЭрмитаж\n#920: ATHRC\n*****",
			want:  "400 #1 $aБелкин$bИ. П.\n920 ## $aATHRA\n200 #1 $aПушкин$bА. С.$f1799-1837\n001 12\n400 #0 $aАрап\n\n010 ## $a0000\n210 ## $aЭрмитаж\n920 ## $aATHRC", warnings: "skipped-text",
		},
		"a space after the sign": {
			input: "# 920: ATHRA\n# 210: ^AБелкин^BИ.\n# 300: ^\n#  5: 2024\n*****",
			want:  "920 ## $aATHRA\n200 #1 $aБелкин$bИ.\n005 2024",
		},
	})
}
