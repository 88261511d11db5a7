package fields

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
	"kazalka/render/internal/schema"
)

func TestEntityOf(t *testing.T) {
	for line, want := range map[string]string{
		"marc21 100 1# $aA": "person", "marc21 100 3# $aA": "family", "marc21 100 3# $aA$tB": "work", "marc21 110 3# $aA": "body",
		"unimarc 200 3# $aA$tB": "person",
	} {
		if f, row, _ := testrecord.Field(line); EntityOf(f, row, row.Kind.Entity) != want {
			t.Errorf("%s is no %s", line, want)
		}
	}
}

func TestEmbedded(t *testing.T) {
	f, row, d := testrecord.Field("unimarc 540 ## $5a$1001x$1200 1$aA$bB$1225  $aC$1290  $aD$120")
	var got []string
	for _, inner := range Embedded(f, row) {
		got = append(got, fmt.Sprintf("%s:%d:%v", inner.Tag, len(inner.Subfields), EmbeddedRow(d, inner.Tag) != nil))
	}
	if want := "540:1:true 001:0:false 200:2:true 225:1:true 290:1:false :0:false"; strings.Join(got, " ") != want {
		t.Error(got)
	}
}

func TestFindingByMeaning(t *testing.T) {
	m := testrecord.Record("LDR 00000d\n001 7\n040 ## $cB\n040 ## $aA\n880 1# $6100-01/(N$aC")
	d := schema.MARC21()
	tag, number := Linkage(&m.Fields[3])
	got := []string{Value(m, d, schema.ID), Value(m, d, schema.Agency), Value(m, d, schema.Rules), tag, number,
		string([]byte{LeaderAt(m, 5), LeaderAt(m, 6), Block("500"), Block("5a0") + '-', Block("50") + '-'})}
	if want := "7|A||100|01|d 5--"; strings.Join(got, "|") != want {
		t.Errorf("%q", got)
	}
	for line, want := range map[string]string{"$4what$4ortg": "birth-place", "$94:datx": "birth-date", "$9v:datx": "", "$idatx": ""} {
		fact := ""
		if code := Designator(testrecord.Field("marc21 548 ## " + line)); code != nil {
			fact = code.Fact
		}
		if fact != want {
			t.Errorf("%s: %q", line, fact)
		}
	}
}
