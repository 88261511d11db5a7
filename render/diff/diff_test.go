package diff_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/diff"
	"kazalka/render/marc"
)

func compare(t *testing.T, old, new string) string {
	t.Helper()
	r, err := render.New(render.Options{Language: "en"})
	if err != nil {
		t.Fatal(err)
	}
	var snapshots []*diff.Snapshot
	for _, records := range []string{old, new} {
		file, err := authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{})
		if err != nil {
			t.Fatal(err)
		}
		s, err := diff.Take(t.Context(), file, r, nil)
		if err != nil {
			t.Fatal(err)
		}
		snapshots = append(snapshots, s)
	}
	changes, err := diff.Compare(snapshots[0], snapshots[1])
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, c := range changes {
		lines = append(lines, fmt.Sprint(c.ID, " ", c.Kind, " ", c.OldHeading, ">", c.Heading, c.RemovedLines, c.AddedLines))
	}
	return strings.Join(lines, "; ")
}

func TestKindsOfChange(t *testing.T) {
	const inUse, deleted = "ID=1\n210 02 $aOne\n", "ID=1\n001 ## $ad\n210 02 $aOne\n"
	for _, c := range [][3]string{
		{deleted, inUse, "1 added >One[] []"},
		{inUse, "ID=1\n001 ## $ad", "1 withdrawn >One[] []"},
		{inUse, "ID=1\n001 ## $ad\n210 02 $aUno", "1 withdrawn One>Uno[] []"},
		{"ID=2\n210 02 $aTwo", deleted, "1 withdrawn >One[] []; 2 removed >Two[] []"},
		{deleted, deleted + "410 02 $aNo longer published", ""},
		{inUse + "410 02 $aX", inUse + "410 02 $aX\n410 02 $aX", "1 other >One[] [< X]"},
		{inUse + "410 02 $0See:$aX", inUse + "410 02 $0Use:$aX", "1 other >One[X: See:] [X: Use:]"},
		{inUse, inUse + "010 ## $a0000000121666379", "1 other >One[] [ISNI: 0000000121666379]"},
		{inUse + "801 #0 $bA$c20200101", inUse + "801 #0 $bA$c20200101\n801 #2 $bB$c20240101", ""},
		{inUse + "\n" + inUse + "410 02 $aX", inUse + "410 02 $aY\n\n" + inUse, "1 other >One[< X] [< Y]"},
		{"210 02 $aC\u030cop", "210 02 $aČop", ""},
	} {
		if got := compare(t, c[0], c[1]); got != c[2] {
			t.Errorf("%q to %q: %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestChangesAreFoundInEveryBlock(t *testing.T) {
	var old, new strings.Builder
	for n := range 1000 {
		fmt.Fprintf(&old, "001 %d\n210 02 $aClub %d\n\n", n, n)
		m, name := 999-n, "Club"
		if m == 0 || m == 255 || m == 256 || m == 257 || m == 999 {
			name = "Society"
		}
		fmt.Fprintf(&new, "001 %d\n210 02 $a%s %d\n\n", m, name, m)
	}
	const want = "0 heading Club 0>Society 0[] []; 255 heading Club 255>Society 255[] []; 256 heading Club 256>Society 256[] []; " +
		"257 heading Club 257>Society 257[] []; 999 heading Club 999>Society 999[] []"
	if got := compare(t, old.String(), new.String()); got != want {
		t.Error(got)
	}
}
