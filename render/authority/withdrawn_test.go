package authority

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/marc"
)

func successorIDs(r *Record) (ids []string) {
	for _, s := range r.Successors {
		ids = append(ids, s.Target)
	}
	return ids
}

func deletedChain(length int) string {
	var records strings.Builder
	for n := range length {
		fmt.Fprintf(&records, "ID=%d\n001 ## $ad$x%d\n250 ## $aOld\n\n", n+1, n+2)
	}
	return fmt.Sprintf("%sID=%d\n250 ## $aNew", &records, length+1)
}

func TestAChainOfAnyLengthIsFollowedToItsEnd(t *testing.T) {
	f := read(t, deletedChain(1000))
	for _, n := range []int{0, 500, 999} {
		if got := fmt.Sprint(successorIDs(f.Record(n))); got != "[1001]" {
			t.Errorf("record %d leads to %s", n, got)
		}
	}
}

func TestALoopOfSuccessorsLeadsNowhere(t *testing.T) {
	f := read(t, "ID=1\n001 ## $ad$x2\n\nID=2\n001 ## $ad$x3\n\nID=3\n001 ## $ad$x2\n\nID=4\n001 ## $ar$x1,5\n\nID=5\n250 ## $aNew")
	for n, want := range []string{"[]", "[]", "[]", "[5]"} {
		if got := fmt.Sprint(successorIDs(f.Record(n))); got != want {
			t.Errorf("record %d leads to %s, want %s", n, got, want)
		}
	}
}

func TestAWideSplitIsNotCopiedToEachRecordThatLeadsToIt(t *testing.T) {
	records, ids := "ID=1\n001 ## $ad$x2\n\n", ""
	for n := range 300 {
		records, ids = records+fmt.Sprintf("ID=%d\n250 ## $aT%d\n\n", n+3, n), ids+fmt.Sprint(n+3, ",")
	}
	f := read(t, records+"ID=2\n001 ## $ar$x"+ids)
	if first, split := successorIDs(f.Record(0)), f.Record(301).Successors; fmt.Sprint(first) != "[2]" || len(split) != 300 {
		t.Errorf("the deleted record leads to %v, and the split one to %d records", first, len(split))
	}
}

func BenchmarkChainOfDeletedRecords(b *testing.B) {
	records := deletedChain(10_000)
	for b.Loop() {
		f, err := Read(marc.NewReader(strings.NewReader(records), "test"), Options{})
		if err != nil {
			b.Fatal(err)
		}
		for n := range f.Len() {
			f.Record(n)
		}
	}
}

func TestTombstone(t *testing.T) {
	r := read(t, "LDR 00000dz  a2200000n  4500\n001 a\n005 20200101\n024 7# $a0000000121666379$2isni\n100 1# $aOld, A.\n400 1# $aOther, A.\n"+
		"500 1# $aNew, A.\n678 ## $aBorn in Bled\n682 ## $iReplaced by$aNew, A.\n700 17 $aAlt, A.\n\n001 b\n100 1# $aNew, A.").Record(0).Tombstone()
	const want = "LDR 00000dz  a2200000n  4500\n001 a\n100 1# $aOld, A.\n682 ## $iReplaced by$aNew, A.\n"
	if got := string(marc.AppendTagged(nil, r.Public())); got != want {
		t.Errorf("got:\n%s", got)
	}
	if got := fmt.Sprint(len(r.Variants), len(r.Related), len(r.Parallel), len(r.Identifiers), r.Notes, successorIDs(r)); got != "0 0 0 0 [Replaced by New, A.] [b]" {
		t.Error(got)
	}
}

func TestOnlyADayThatExistsIsADateOfChange(t *testing.T) {
	for fields, want := range map[string]string{
		"005 20230231120000.0": "", "005 20240229": "2024-02-29", "005 20230229": "", "005 20230431": "", "005 20231301": "", "005 20230100": "",
		"005 20230231\n801 #0 $c20200105": "2020-01-05", "005 20190101\n801 #0 $c20200105": "2020-01-05",
	} {
		if got := read(t, "210 02 $aX\n"+fields).Record(0).Changed; got != want {
			t.Errorf("%q: %q, want %q", fields, got, want)
		}
	}
}
