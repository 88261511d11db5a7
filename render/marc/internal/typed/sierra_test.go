package typed

import "testing"

func TestSierra(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"Sierra": {
			input: "LEADER " + smithLeader + " \n001    12 \n008    " + smith008 + "\n010    n  79000001 \n046    |f1900|g1980 \n100 1  Smith, Ann,|d1900-1980 \n400 0  al-Anna \n" +
				"430  0 1984 and after \n510 2  |wr|iEmployer:|a3M Company \n670    Her Poems of the northern coast, and of other places,\n       1984 edition:|btitle page (costs $20) \n" +
				"LEADER " + smithLeader + "\n150    Oaks\n550    |wg\n       |aTrees",
			want: "001 12\n008 " + smith008 + "\n" + smith + "\n\n" + oaks, leader: smithLeader,
		},
		"Sierra, wrapped at a number": {
			input: "150    Oaks|xAge\n680    Trees of over\n       900 years.",
			want:  "150 ## $aOaks$xAge\n680 ## $aTrees of over 900 years.",
		},
		"Sierra, staff's view": {
			input: "o 001    12\na 100 1  Smith, Ann,|d1900-1980\ne 400 1  Jones",
			want:  "001 12\n100 1# $aSmith, Ann,$d1900-1980\n400 1# $aJones",
		},
		"Sierra, UNIMARC": {
			input: "100    20060808aslvy50      ba0\n200  1 Novak|bAna\n400  1 |5k|aKos|bAna",
			want:  novak,
		},
		"groups joined to the tags": {
			input: "o001    12\na100 1  Smith, Ann,|d1900-1980\ne400 1  Jones",
			want:  "001 12\n100 1# $aSmith, Ann,$d1900-1980\n400 1# $aJones",
		},
		"groups and indicators joined": {
			input: "a1001 Smith,|d1900\ne4001 Jones",
			want:  "100 1# $aSmith,$d1900\n400 1# $aJones",
		},
		"groups with every code": {
			input: "a100 1  |aSmith,|d1900\ne400 1  |aJones",
			want:  "100 1# $aSmith,$d1900\n400 1# $aJones",
		},
		"a wrapped line like a group": {
			input: "150    Oaks|xAge\n680    As in,\nf1900 x",
			want:  "150 ## $aOaks$xAge\n680 ## $aAs in, f1900 x",
		},
	})
}
