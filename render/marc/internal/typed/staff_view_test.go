package typed

import "testing"

func TestStaffView(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"VuFind": {
			input: "00000cx  a22000003  450 \n001 a\n100 # # $a 20060808aslvy50      ba0\n200 # 1 $a Novak  $b Ana\n400 # 1 $5 k  $a Kos  $b Ana\n00000cx  a22000003  450 \n250 # # $a Hrasti",
			want:  "001 a\n" + novak + "\n\n250 ## $aHrasti", leader: "00000cx  a22000003  450 ",
		},
		"VuFind's table": {
			input: "LEADER\t00000cz a2200000n 4500\n001\t12\n100\t1\t\t|a Smith, Ann,  |d 1900-1980 \n430\t\t0\t|a Poems\n550\t\t\t|w g\n|a Trees",
			want:  "001 12\n100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems\n550 ## $wg$aTrees", leader: smithLeader,
		},
		"Alma": {
			input: "LDR\t00000cz##a2200000n##4500\n008\t800702n|#acannaabn##########|a#aaa\n150\t__ |a Oaks\n550\t__ |w g |a Trees\n680\t__ |i Either | or",
			want:  "008 " + smith008 + "\n" + oaks + "\n680 ## $iEither | or", leader: smithLeader,
		},
		"Alma's editor": {input: "150\t\t$$a Oaks\n550\t\t$$w g $$a Trees", want: oaks},
		"Primo": {
			input: "leader\t" + smithLeader + "\n001\t12\n150\t##$aOaks\n550\t##$wg$aTrees",
			want:  "001 12\n" + oaks, leader: smithLeader,
		},
		"FOLIO": {
			input: "LEADER " + smithLeader + "\n\t001\t12\n\t100\t1  \t‡a Smith, Ann, ‡d 1900-1980 \n\t430\t  0\t‡a Poems \n\t672\t  0\t$a Poems $2 x \n\t999\tf f\t‡s 1 ‡i 2 ",
			want:  "001 12\n100 1# $aSmith, Ann,$d1900-1980\n430 #0 $aPoems\n672 #0 $aPoems$2x\n999 ff $s1$i2", leader: smithLeader,
		},
		"leader as 000": {
			input: "000 " + smithLeader + "\n" + oaks + "\n000 " + smithLeader + "\n" + oaks,
			want:  oaks + "\n\n" + oaks, leader: smithLeader,
		},
	})
}
