package typed

import "testing"

func TestAlephView(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"Aleph's view": {
			input: "FMT\tAU\nLDR\t-----cz--a22-----n--4500\n008\t800702n|-acannaabn----------|a-aaa\n010\t|a n  79000001\n046\t|f 1900 |g 1980\n1001\t|a Smith, Ann, |d 1900-1980\n4000\t|a al-Anna\n" +
				"430 0\t|a 1984 and after\n5102\t|w r |i Employer: |a 3M Company\n670\t|a Her Poems of the northern coast, and of other places,\n1984 edition: |b title page (costs $20)\n" +
				"CAT\t|a BATCH |c 20010101\nSYS\t000000001\nFMT\tAU\nLDR\t-----cz--a22-----n--4500\n001\tph1\n150\t|a Oaks\n550\t|w g |a Trees\nSYS\t000000002",
			want: "000 000000001\nFMT AU\n008 " + smith008 + "\n" + smith + "\nCAT ## $aBATCH$c20010101\nSYS {}000000001\n\nFMT AU\n001 ph1\n" + oaks + "\nSYS {}000000002", leader: "     cz  a22     n  4500",
		},
		"ended by SYS alone": {
			input: "1001\t|a Kos\nSYS\t000000001\n4001\t|a K\nLDR\t-----cz--a22-----n--4500\n1001\t|a Vuk",
			want:  "000 000000001\n100 1# $aKos\nSYS {}000000001\n\n400 1# $aK\n\n100 1# $aVuk",
		},
	})
}
