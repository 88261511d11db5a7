package typed

import "testing"

func TestMarcEdit(t *testing.T) {
	checkExports(t, map[string]layoutCase{
		"a record": {
			input: "=LDR  00000cz\\\\a2200000n\\\\4500\n=008  a\\b\n=100  1\\$aKos$d1900\n=400 \\0$aK",
			want:  "008 a b\n100 1# $aKos$d1900\n400 #0 $aK", leader: smithLeader,
		},
	})
}
