package authority_test

import (
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
)

// fate says what becomes of a field.
func fate(r *authority.Record, tag string) string {
	hasTag := func(n authority.Note) bool { return n.Tag == tag }
	fates := []string{"private"}
	if r.Public().Field(tag) != nil {
		fates[0] = "public"
	}
	if slices.ContainsFunc(r.Notes, hasTag) {
		fates = append(fates, "note")
	}
	if slices.ContainsFunc(r.StaffNotes(), hasTag) {
		fates = append(fates, "staff note")
	}
	return strings.Join(fates, " ")
}

func TestWhatBecomesOfEachTag(t *testing.T) {
	for _, c := range []struct {
		dialect    authority.Dialect
		want, tags string
	}{
		{comarc, "public note", "300 305 310 320 330 340 356"},
		{comarc, "private staff note", "810 815 820 825 830 835 836"},
		{comarc, "private", "802 886 899 900 911 915 916 990 991 992 999 CAT"},
		{comarc, "public", "010 035 101 102 106 120 152 675 686 801 856 950"},
		{unimarc, "public note", "300 305 310 320 330 340 356"},
		{unimarc, "private staff note", "810 815 820 822 825 830 835 836"},
		{unimarc, "private", "802 886 899 900 950 999 CAT"},
		{unimarc, "public", "010 035 101 102 106 120 152 675 676 686 801 856"},
		{marc21, "public note", "260 360 663 664 665 666 678 680 682"},
		{marc21, "private staff note", "667 670 675"},
		{marc21, "private", "371 883 884 885 900 950 999 CAT"},
		{marc21, "public", "010 024 035 040 368 370 372 373 374 377 856"},
	} {
		for tag := range strings.FieldsSeq(c.tags) {
			if got := fate(withHeading(t, c.dialect, tag+" ## $aText$bText$uText"), tag); got != c.want {
				t.Errorf("%s %s: %q, want %q", c.dialect, tag, got, c.want)
			}
		}
	}
}

func TestTheStaffNoteOfAnAddressIsPrivate(t *testing.T) {
	for _, d := range []authority.Dialect{comarc, unimarc, marc21} {
		r := withHeading(t, d, "856 4# $uhttp://example.org/$xSecret$zOpen")
		if f := r.Public().Field("856"); f.Subfield('x') != "" || f.Subfield('z') != "Open" {
			t.Errorf("%s: the public 856 is %v", d, f)
		}
		if r.MARC.Field("856").Subfield('x') != "Secret" {
			t.Errorf("%s: the record as read has lost its $x", d)
		}
	}
}

func TestSubfieldsOfNotesThatNameHeadings(t *testing.T) {
	for _, c := range []struct {
		dialect    authority.Dialect
		note, want string // a phrase that links stands in brackets
	}{
		{comarc, "305 0# $aOther$bOther", "Other [Other]"},
		{comarc, "310 0# $aOther$bOther", "Other [Other]"},
		{comarc, "300 0# $aOther", "Other"},
		{unimarc, "305 0# $aOther$bOther", "Other [Other]"},
		{unimarc, "310 0# $aOther$bOther", "Other [Other]"},
		{unimarc, "320 ## $aOther", "Other"},
		{marc21, "260 ## $iOther$aOther", "Other [Other]"},
		{marc21, "360 ## $iOther$aOther", "Other [Other]"},
		{marc21, "663 ## $aOther$bOther", "Other [Other]"},
		{marc21, "663 ## $aOther$bOther$tWork", "Other [Other Work]"},
		{marc21, "664 ## $aOther$bOther", "Other [Other]"},
		{marc21, "664 ## $aOther$bOther$tWork", "Other [Other Work]"},
		{marc21, "665 ## $aOther", "Other"},
		{marc21, "666 ## $aOther", "Other"},
		{marc21, "678 ## $aOther$bOther", "Other ; Other"},
		{marc21, "680 ## $iOther$aOther", "Other [Other]"},
		{marc21, "682 ## $iOther$aOther", "Other [Other]"},
	} {
		records := "250 ## $aOwn\n" + c.note + "\n\n250 ## $aOther"
		if c.dialect == marc21 {
			records = "150 ## $aOwn\n" + c.note + "\n\n150 ## $aOther\n\n100 0# $aOther$tWork"
		}
		got := ""
		for _, note := range typed(t, c.dialect, records).Record(0).Notes {
			for _, p := range note.Phrases {
				if p.Target != "" {
					p.Text = "[" + p.Text + "]"
				}
				got += p.Before + p.Text
			}
		}
		if got != c.want {
			t.Errorf("%s %s: %q, want %q", c.dialect, c.note, got, c.want)
		}
	}
}
