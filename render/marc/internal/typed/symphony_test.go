package typed

import "testing"

func TestSymphony(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"Symphony": {
			input: "*** DOCUMENT BOUNDARY ***\nFORM=PERSONAL\n.000. |az n 0cza\n.001. |a12\n.008. |a" + smith008 + "\n.010.   |an  79000001\n.046.   |f1900|g1980\n.100. 1 |aSmith, Ann,|d1900-1980\n" +
				".400. 0 |aal-Anna\n.430.  0|a1984 and after\n.510. 2 |wr|iEmployer:\n|a3M Company\n.670.   |aHer Poems of the northern coast, and of other places,\n1984 edition:|btitle page (costs $20)\n" +
				".1003. |a77\n*** DOCUMENT BOUNDARY ***\nFORM=TOPICAL\n.150.   |aOaks\n.550.   |wg|aTrees",
			want: "001 12\n008 " + smith008 + "\n" + smith + "\n\n" + oaks, leader: smithLeader, warnings: "skipped-text",
		},
	})
}
