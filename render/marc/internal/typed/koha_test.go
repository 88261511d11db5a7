package typed

import "testing"

func TestKoha(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"Koha": {
			input: "LDR " + smithLeader + "\n001     12\n008     " + smith008 + "\n010    _an  79000001\n046    _f1900\n       _g1980\n100 1  _aSmith, Ann,\n       _d1900-1980\n" +
				"400 0  _aal-Anna\n430  0 _a1984 and after\n510 2  _wr\n       _iEmployer:\n       _a3M Company\n" +
				"670    _aHer Poems of the northern coast, and of other places,\n1984 edition:\n       _btitle page (costs $20)\n" +
				"LDR " + smithLeader + "\n150    _aOaks\n550    _wg\n       _aTrees",
			want: "001 12\n008 " + smith008 + "\n" + smith + "\n\n" + oaks, leader: smithLeader,
		},
		"Koha, UNIMARC": {
			input: "100    _a20060808aslvy50      ba0\n200  1 _aNovak\n       _bAna\n400  1 _5k\n       _aKos\n       _bAna",
			want:  novak,
		},
		"Koha, collapsed": {
			input: "200 1 _aNovak\n_bAna\n856 4 _uhttp://x.si/a _b_c",
			want:  "200 #1 $aNovak$bAna\n856 4# $uhttp://x.si/a _b_c",
		},
	})
}
