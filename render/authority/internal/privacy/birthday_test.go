package privacy

import "testing"

func TestOfALivingPersonsBirthOnlyTheYearIsPublic(t *testing.T) {
	expectPublic(t, "100 1# $aTessel\n", []publicCase{
		{"marc21", "046 ## $f1975\n046 ## $f197X\n046 ## $f[1975,1976]\n046 ## $f19\n046 ## $fXXXX", "="},
		{"marc21", "046 ## $f1975-03-14$s1999-01-02$2edtf", "046 ## $f1975$s1999-01-02$2edtf"},
		{"marc21", "046 ## $f19750314$f14.03.1975$f14 March 1975$f14/03/1975$f1975-21", "046 ## $f1975$f1975$f1975$f1975$f1975"},
		{"marc21", "046 ## $f[1975-03-14,1976-03-14]$f1975-03~", "046 ## $f[1975,1976]$f1975~"},
		{"marc21", "046 ## $f14031975$f750314$f14.03.75$fXXXX-03-14$fthe Ides of March$f2307$f1975-02-30$2edtf", ""},
		{"marc21", "046 ## $k19750314$q19750314", "046 ## $k1975$q1975"},
		{"marc21", "046 ## $f19750314$vCV (14 March)$vHer CV$d14$82", "046 ## $f1975$vHer CV$82"},
		{"marc21", "046 ## $f1975$vBorn 14 March 1975$vHer CV", "046 ## $f1975$vHer CV"},
		{"marc21", "046 ## $s1999$vCV of 2020", "="},
		{"marc21", "046 ## $f150305$f1975/03$f197503", "046 ## $f1975"},
		{"marc21", "548 ## $a1961-$4datl$9v:geb. 23.07.1961", "548 ## $a1961-$4datl"},
		{"marc21", "046 19750314", ""},
		{"marc21", "046 ## $f1975/1203$f1975/1975$2edtf", "046 ## $f1975/1975$2edtf"},
		{"marc21", "046 ## $f1975-0314", "046 ## $f1975"},
		{"marc21", "548 ## $a1975-0314$4datl", "548 ## $a1975-$4datl"},
		{"marc21", "880 ## $6046-00$f19750314", "880 ## $6046-00$f1975"},
		{"marc21 +046", "046 ## $f19750314", "="},
		{"marc21 +046$f", "046 ## $f19750314", "="},
		{"marc21 +046$v", "046 ## $f19750314$vCV 2020", "046 ## $f1975$vCV 2020"},

		{"marc21", "548 ## $a23.07.1961-$4datx$9v:am 23.7.$9Z:1961", "548 ## $a1961-$4datx$9Z:1961"},
		{"marc21", "548 ## $a23.07.1961-$94:datx", "548 ## $a1961-$94:datx"},
		{"marc21", "548 ## $a23.07.1961\n448 ## $a1961-07\n748 ## $aXX.07.1961-XX.XX.XXXX", "548 ## $a1961\n448 ## $a1961-\n748 ## $a1961-XX.XX.XXXX"},
		{"marc21", "548 ## $a23.07.-$4datx$iLebensdaten\n548 ## $a07-1961", ""},
		{"marc21", "548 ## $aca. 1961 -$4datl\n548 ## $a01.02.1990-03.04.1995$4datz\n548 ## $a?-1995", "="},
	})
	expectPublic(t, "200 #1 $aNovak\n", []publicCase{
		{"unimarc", "103 ## $a 1961     \n103 ## $a 19..      ....", "="},
		{"unimarc", "103 ## $a 19610723 $c 19990102\n104 ## $a#19610723?", "103 ## $a 1961$c 19990102\n104 ## $a 1961    ?"},
		{"unimarc", "103 ## $a23.07.1961\n103 ## $a 1961      July", "103 ## $a 1961\n103 ## $a 1961"},
		{"unimarc", "103 ## $a23071961\n103 ## $a    0723", ""},
		{"unimarc", "640 1# $aPlace 1$f19610723$i19610724\n640 ## $f19610723", "640 1# $aPlace 1$f 1961$i 1961\n640 ## $f 1961"},
		{"unimarc", "640 1# $dParis 14$f 1961$g23 juillet", "640 1# $dParis 14$f 1961"},
		{"unimarc", "640 3# $f19990102\n640 4# $f19990102", "="},
		{"comarc", "190 11 $a1961$b07$c23\n190 11 $a23.07.1961\n190 11 $b07$c23\n190 11 $a61", "190 11 $a1961\n190 11 $a1961"},
		{"comarc +190$b", "190 11 $a1961$b07$c23", "190 11 $a1961$b07"},
	})
}

func TestWhatShowsThatAPersonIsDead(t *testing.T) {
	for _, c := range []struct {
		dialect, birth string
		frees, keeps   []string
	}{
		{"marc21", "046 ## $f19610804",
			[]string{
				"100 1# $aA$d1961-2020", "100 1# $aA$dd. 2020", "046 ## $g2020", "046 ## $g[2019,2020]", "370 ## $bBled",
				"548 ## $a1961-2020$4datl", "551 ## $aBonn$94:orts", "110 2# $aClub", "100 3# $aFamily", "130 #0 $aSong",
				"046 ## $g1961", "046 ## $g../2020", "100 1# $aA$d1971-2020", "100 1# $aA$d1950-2020", "100 1# $aA$d19..-2020",
				"370 ## $bLivingston", "370 ## $bČrna na Koroškem", "370 ## $b東京", "370 ## $bBled\n370 ## $b?",
			},
			[]string{
				"100 1# $aA$d1961-", "100 1# $aA$c(Mayor, 1998-2006)", "100 1# $aA$dactive 1990-2005", "100 1# $aA$xCOVID-19",
				"400 1# $aA$d1961-2020", "500 1# $aA$d1900-1980", "046 ## $g9999", "046 ## $g2999", "046 ## $gunknown", "046 ## $t2020",
				"370 ## $b?", "370 ## $bUnknown", "370 ## $bxx", "370 ## $aBled", "548 ## $a1990-2005$4datw", "551 ## $aBonn$4ortg",
				"551 ## $aBonn", "100 1# $aA$d1850-", "100 1# $aA$tSong", "100 1# $aA\n110 2# $aClub", "999 ## $g2020",
				"046 ## $g1960", "046 ## $g0001", "046 ## $g[2020..]", "100 1# $aA$d1972-2020", "100 1# $aA$d1340-1400",
				"046 ## $f1950\n046 ## $g1955", "370 ## $bN/A", "370 ## $b[s.l.]", "370 ## $bstill living", "370 ## $bneznano",
				"370 ## $bНепознато", "370 ## $b[Place not identified]", "370 ## $bInconnues",
			}},
		{"unimarc", "103 ## $a 19610804 ",
			[]string{"200 #1 $aA$f1961-2020", "103 ## $b 2020", "103 ## $a 1961      2020", "104 ## $b 2020", "301 ## $bBled", "640 2# $dBled",
				"640 2# $f 2020", "240 ## $aA$tSong"},
			[]string{"200 #1 $aA$f1961-....", "200 #1 $aA$c1998-2006", "103 ## $b ....", "640 1# $dBled", "301 ## $aA$1301  $bBled",
				"223 ## $aA"}},
		{"comarc", "190 11 $a1961$b08$c04", []string{"191 11 $a2020"}, []string{"191 11 $b05", "191 11 $a19", "191 11 $a1900"}},
		{"marc21", "046 ## $f03840804", []string{"100 1# $aA$d1950-\n046 ## $g2020"}, []string{"100 1# $aA$d1950-\n046 ## $g0450"}},
		{"marc21", "046 ## $fAugust the 4th", []string{"100 1# $aA$d1998-2006", "046 ## $g-0322"}, []string{"046 ## $g[2006..]"}},
		{"marc21", "046 ## $f18500804", []string{"100 1# $aA"}, []string{"100 1# $aA$d1950-"}},
		{"marc21", "046 ## $fAugust the 4th", []string{"100 1# $aA$d1850-"}, []string{"100 1# $aA"}},
		{"marc21", "046 ## $k19610804", []string{"100 1# $aA$tSong"}, []string{"100 1# $aA"}},
		{"marc21", "548 ## $a04.08.1961", []string{"100 1# $aA$tSong"}, []string{"100 1# $aA"}},
	} {
		for isPublic, others := range map[bool][]string{true: c.frees, false: c.keeps} {
			for _, other := range others {
				public := source(t, c.dialect, c.birth+"\n"+other).Public().Fields
				if got := len(public) > 0 && lines(public[:1]) == c.birth; got != isPublic {
					t.Errorf("%s beside %s: public is %v", c.birth, other, got)
				}
			}
		}
	}
}

func TestNoBirthsLeavesOutOnlyTheDataFieldsThatMayHoldOne(t *testing.T) {
	s := source(t, "marc21", "100 1# $aNovak\n046 ## $f19750314$Xx\n374 ## $aPoets\n548 ## $a14.03.1975-$4datx")
	s.NoBirths = true
	var omitted Omissions
	got := lines(s.RecordOf(s.AppendPublic(nil, &omitted)).Fields)
	if want := "100 1# $aNovak\n374 ## $aPoets\n548 ## $a1975-$4datx"; got != want {
		t.Errorf("got\n%s", got)
	}
	if len(omitted.Unknown) != 1 || omitted.Unknown[0] != "046$X" {
		t.Errorf("unknown: %q", omitted.Unknown)
	}
}
