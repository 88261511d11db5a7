package typed

import "testing"

func TestYaz(t *testing.T) {
	checkExports(t, map[string]layoutCase{
		"a dump": {
			input: smithLeader + "\n001 7\n100 1  $a  Kos $d 5 $ $x\n",
			want:  "001 7\n100 1# $a Kos$d5 {dollar}$x", leader: smithLeader,
		},
	})
}
