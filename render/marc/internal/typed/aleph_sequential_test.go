package typed

import "testing"

func TestAlephSequential(t *testing.T) {
	checkExports(t, map[string]layoutCase{
		"two records": {
			input: "000000001 LDR   L 00000cz^^a2200000n^^4500\n000000001 1001  L $$aKos $5$$d1900\n000000002 001   L 7\n000000002 150   L $$aOaks",
			want:  "000 000000001\n100 1# $aKos {dollar}5$d1900\n\n001 7\n150 ## $aOaks", leader: smithLeader,
		},
	})
}
