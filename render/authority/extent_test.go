package authority_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

const livingAndDeleted = `001 1
046 ## $f1990-05-17$2edtf
100 1# $6880-01$aNovak
400 1# $aKos
400 1# $wnnna$aHidden
500 1# $aOld
667 ## $aSecret
680 ## $iA note
700 1# $aNowak
880 1# $6100-01$aНовак

LDR 00000dz  a2200000n  4500
001 2
100 1# $aOld
374 ## $aPoets
`

func TestWhatEachExtentGives(t *testing.T) {
	options := authority.Options{Privacy: authority.Privacy{HideSuppressed: true}}
	file, err := authority.Read(marc.NewReader(strings.NewReader(livingAndDeleted), "test"), options)
	if err != nil {
		t.Fatal(err)
	}
	var r authority.Record
	for extent, want := range map[authority.Extent]string{
		authority.Whole: "1 Novak 2 1 1 1", authority.ReadOnly: "1 Novak 2 1 1 1", authority.OwnHeadings: "1 Novak 2 1 0 0",
	} {
		file.UnpackFor(authority.ReadOnly, 1, &r) // nothing of this may stay
		file.UnpackFor(extent, 0, &r)
		got := fmt.Sprint(r.ID, " ", r.Heading.Parts[0].Text, " ", len(r.Parallel), len(r.Variants), len(r.Related), len(r.Notes))
		if got != want {
			t.Errorf("extent %d: %s, want %s", extent, got, want)
		}
		public := string(marc.AppendTagged(nil, r.Public()))
		if !strings.Contains(public, "$f1990$2") || strings.Contains(public, "Secret") || r.Facts()[0].Date.Month != 0 {
			t.Errorf("extent %d: %s", extent, public)
		}
	}

	file.UnpackFor(authority.ReadOnly, 1, &r)
	if tombstone := r.Tombstone(); tombstone.Public().Field("374") != nil || len(tombstone.Facts()) > 0 {
		t.Error("a tombstone has the fields of its record")
	}
	file.Unpack(1, &r)
	r.MARC.Field("374").Tag = "667"
	if r.Public().Field("667") != nil || len(r.Facts()) > 0 {
		t.Error("a record that may be changed must be judged anew")
	}
}
