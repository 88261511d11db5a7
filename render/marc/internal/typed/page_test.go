package typed

import "testing"

func TestPagesOfAPDF(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"210 02 $aMuzej\n12\n410 02 $aM\n- 13 -\nStran 14 od 20\n137\n410 02 $aK",
			"210 02 $aMuzej\n410 02 $aM\n410 02 $aK",
			"skipped-text skipped-text skipped-text skipped-text",
		},
		{"210 02 $aUniverza v\n\n12\n\nLjubljani", "210 02 $aUniverza v Ljubljani", "skipped-text"},
		{"210 02 $aMuzej\n12\nPriročnik\n410 02 $aM", "210 02 $aMuzej\n410 02 $aM", "skipped-text skipped-text"},
		{
			"210 02 $aMuzej\n\fPriročnik\n410 02 $aM\nNormativna kontrola 13",
			"210 02 $aMuzej\n410 02 $aM",
			"skipped-text skipped-text",
		},
		{
			"210 02 $aUniverza v\nVaje\n1\nLjubljani\n410 02 $aUL\nVaje\n2",
			"210 02 $aUniverza v Ljubljani\n410 02 $aUL",
			"skipped-text skipped-text skipped-text skipped-text",
		},
		{
			"200 #1 $aCankar\nNormativna kontrola\n47\n400 #1 $aT\n123\n400 #1 $aU\n200-3\n© IZUM, 2018",
			"200 #1 $aCankar\n400 #1 $aT\n400 #1 $aU",
			"skipped-text skipped-text skipped-text skipped-text skipped-text",
		},
		{
			"300 0# $aPisal je in\n\n47\n\nCOMARC/A – priročnik\n\nživel.",
			"300 0# $aPisal je in živel.",
			"skipped-text skipped-text",
		},
		{"210 12 $aDnevi$d\n19", "210 12 $aDnevi$d 19", ""},
		{"210 02 $aMuzej\n210 COMARC/A\n410 02 $aM", "210 02 $aMuzej\n410 02 $aM", "skipped-text"},
		{"410 02 $aMuzej\n300\n410 02 $aM", "410 02 $aMuzej\n410 02 $aM", "skipped-text"},
		{"300 0# $aGlej str.\n12", "300 0# $aGlej str. 12", "joined-line"},
	})
}
