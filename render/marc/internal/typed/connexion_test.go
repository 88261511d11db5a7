package typed

import "testing"

func TestConnexion(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"Connexion, copied": {
			input: "010  n  79000001\n046  ǂf 1900 ǂg 1980\n1001 Smith, Ann, ǂd 1900-1980\n4000 al-Anna\n430 01984 and after\n" +
				"5102 ǂw r ǂi Employer: ǂa 3M Company\n670  Her Poems of the northern coast, and of other places,\n1984 edition: ǂb title page (costs $20)\n\n" +
				"150  Oaks\n550  ǂw g ǂa Trees",
			want: smith + "\n\n" + oaks,
		},
		"Connexion, printed": {
			input: "ARN 2051\nRec stat d   Entered 19800702   Replaced 20110305071520.0\nType z   Upd status a   Enc lvl n   Source\nSer num n  Name a  Subdiv tp n  Rules z\n" +
				"010    n  79000001\n046    ǂf 1900 ǂg 1980\n100 1  Smith, Ann, ǂd 1900-1980\n400 0  al-Anna\n430  0 1984 and after\n" +
				"510 2  ǂw r ǂi Employer: ǂa 3M Company\n670    Her Poems of the northern coast, and of other\nplaces, 1984 edition: ǂb title page (costs $20)\n" +
				"ARN 2052\nRec stat n\n150    Oaks\n550    ǂw g ǂa Trees",
			want: "000 2051\n" + smith + "\n\n000 2052\n" + oaks, leader: "00000dz  a2200000n  4500",
		},
		"Connexion, with tabs": {
			input: "100\t1\t\tSmith, Ann, ‡d 1900-1980\n430\t\t0\tPoems",
			want:  "100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems",
		},
		"Connexion, collapsed": {
			input: "040 DLC ǂb eng\n100 1 Smith, Ann, ǂd 1900-1980\n430 0 Poems\n667 Not the poet.",
			want:  "040 ## $aDLC$beng\n100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems\n667 ## $aNot the poet.",
		},
		"Connexion, with dollars": {
			input: "1001 Smith, Ann, $d 1900-\n4001 Jones, Ann",
			want:  "100 1# $aSmith, Ann,$d1900-\n400 1# $aJones, Ann", warnings: "implied-code",
		},
		"Connexion, no delimiter": {
			input: "110 2  3M Company\n410 2  Three M",
			want:  "110 2# $a3M Company\n410 2# $aThree M", warnings: "implied-code",
		},
		"Connexion, a field added": {
			input: "1001 Smith, ǂd 1900-\n4001 Jones\n400 1# $aKos$d1900-",
			want:  "100 1# $aSmith,$d1900-\n400 1# $aJones\n400 1# $aKos$d1900-",
		},
	})
}
