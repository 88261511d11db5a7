package store

import (
	"reflect"
	"strconv"
	"strings"
	"testing"

	"kazalka/render/marc"
)

func TestARecordComesOutAsItWentIn(t *testing.T) {
	var s Store
	var records []marc.Record
	var slots []Slot
	for n := range 300 { // enough for several chunks, with one record that is larger than its chunk
		note := strings.Repeat("č", n)
		if n == 7 {
			note = strings.Repeat("č", 10_000)
		}
		m := marc.Record{
			Leader: "00000nz",
			Place:  marc.Place{File: "file " + strconv.Itoa(n/100), Line: 10 * n, Record: n + 1, Offset: int64(n - 1)},
			Fields: []marc.Field{
				{Tag: "001", Value: "x", Line: 10 * n},
				{Tag: "100", Ind1: '1', Ind2: ' ', Subfields: []marc.Subfield{{Code: 'a', Value: "Kos"}, {Code: 'б'}}},
				{Tag: "680", Line: 10*n + 2, Subfields: []marc.Subfield{{Code: 'i', Value: note}}},
			}[:3-n%7%3],
		}
		records = append(records, m)
		slots = append(slots, s.Put(strconv.Itoa(n), n%3, &m))
	}
	var b Buffer
	for n, slot := range slots {
		id, dialect := s.Get(slot, &b)
		if id != strconv.Itoa(n) || s.ID(slot) != id || dialect != n%3 || !reflect.DeepEqual(b.Record, records[n]) {
			t.Fatalf("record %d comes out as %s, %d, %+v", n, id, dialect, b.Record)
		}
	}
}
