package authority_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
	"kazalka/render/marc"
)

// fate says what becomes of a field. A heading's text shows where it went.
func fate(r *authority.Record, tag string) string {
	hasTag := func(n authority.Note) bool { return n.Tag == tag }
	traces := func(t authority.Tracing) bool { return t.Tag == tag }
	public := slices.ContainsFunc(r.Public().Fields, func(f marc.Field) bool { return f.Tag == tag && f.Subfield('a') == "Text" })
	switch {
	case slices.ContainsFunc(r.StaffNotes(), hasTag) && !public:
		return "staff note"
	case slices.ContainsFunc(r.Notes, hasTag) && public:
		return "note"
	case slices.ContainsFunc(r.Variants, traces) && public:
		return "variant"
	case slices.ContainsFunc(r.Related, traces) && public:
		return "related"
	case slices.ContainsFunc(r.Parallel, traces) && public:
		return "parallel"
	case public:
		return "data"
	case len(r.Notes)+len(r.Variants)+len(r.Related)+len(r.Parallel) == 0:
		return "private"
	}
	return "private, and shown"
}

// A further heading is a parallel one. Every tag that is not named here is private.
var fates = map[authority.Dialect]map[string]string{
	comarc: {
		"data":       "010 017 024 035 100 101 102 106 123 128 150 152 154 160 180 190 191 192 675 686 801 856",
		"parallel":   "200 210 215 220 230 240 243 250 280 700 710 715 720 730 740 743 750 780",
		"note":       "300 305 310 320 330 340 356",
		"variant":    "400 410 415 420 430 440 443 450 480",
		"related":    "500 510 515 520 530 540 543 550 580 950",
		"staff note": "810 815 820 825 830 835 836",
	},
	unimarc: {
		"data": "010 015 017 024 033 035 036 050 051 052 061 100 101 102 103 104 106 122 123 127 128 140 145 146 150 152 154 160 180 " +
			"600 601 602 606 607 610 616 617 631 632 640 641 642 675 676 680 686 801 856",
		"parallel": "200 210 215 216 217 220 223 230 231 232 235 240 241 242 243 245 250 260 280 " +
			"700 710 715 716 717 720 723 730 731 732 740 741 742 743 745 750 760 780",
		"note":       "300 301 305 307 310 320 330 333 340 341 356 370",
		"variant":    "400 410 415 416 417 420 423 430 431 432 440 441 442 443 445 450 460 480",
		"related":    "500 501 502 510 511 512 515 516 517 520 521 522 523 530 531 532 540 541 542 543 545 550 560 580",
		"staff note": "810 815 820 822 825 830 835 836",
	},
	marc21: {
		"data": "008 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 060 065 066 070 072 073 075 080 082 083 086 087 " +
			"335 336 348 361 368 370 372 373 374 376 377 378 380 381 382 383 384 385 386 387 388 640 641 642 643 644 645 646 672 " +
			"780 781 782 785 788 856 857",
		"parallel":   "100 110 111 130 147 148 150 151 155 162 180 181 182 185 700 710 711 730 747 748 750 751 755 762",
		"note":       "260 360 663 664 665 666 677 678 680",
		"variant":    "400 410 411 430 447 448 450 451 455 462 480 481 482 485",
		"related":    "500 510 511 530 547 548 550 551 555 562 580 581 582 585",
		"staff note": "667 670 673 675 681 682 688",
	},
}

func TestWhatBecomesOfEachTag(t *testing.T) {
	for d, lists := range fates {
		wanted := map[string]string{}
		for want, tags := range lists {
			for tag := range strings.FieldsSeq(tags) {
				wanted[tag] = want
			}
		}
		heading := map[bool]string{true: "110", false: "210"}[d == marc21]
		for n := 8; n <= 999; n++ {
			tag := fmt.Sprintf("%03d", n)
			tested := field(tag, "aText")
			if tag == "245" { // with $a alone it is the title of a bibliographic record
				tested = field(tag, "aText", "tTitle")
			}
			r := fromFields(t, d, authority.Privacy{}, field(heading, "aOwn"), tested)
			if got, want := fate(r, tag), cmp.Or(wanted[tag], "private"); got != want {
				t.Errorf("%s %s: %q, want %q", d, tag, got, want)
			}
		}
	}
}

// field takes each subfield as its code and text in one string.
func field(tag string, subfields ...string) marc.Field {
	f := marc.Field{Tag: tag, Ind1: ' ', Ind2: ' '}
	for _, s := range subfields {
		f.Subfields = append(f.Subfields, marc.Subfield{Code: rune(s[0]), Value: s[1:]})
	}
	return f
}

// fromFields goes through MARCXML, in which any tag may have subfields.
func fromFields(t *testing.T, d authority.Dialect, p authority.Privacy, fields ...marc.Field) *authority.Record {
	t.Helper()
	text := "<record>"
	for _, f := range fields {
		text += `<datafield tag="` + f.Tag + `" ind1=" " ind2=" ">`
		for _, s := range f.Subfields {
			text += `<subfield code="` + string(s.Code) + `">` + s.Value + "</subfield>"
		}
		text += "</datafield>"
	}
	file, err := authority.Read(marc.NewReader(strings.NewReader(text+"</record>"), "test"), authority.Options{Dialect: d, Privacy: p})
	if err != nil {
		t.Fatalf("%v: %v", fields, err)
	}
	return file.Record(0)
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
		{marc21, "682 ## $iOther$aOther", ""}, // the record is in use
	} {
		records := "250 ## $aOwn\n" + c.note + "\n\n250 ## $aOther"
		if c.dialect == marc21 {
			records = "150 ## $aOwn\n" + c.note + "\n\n150 ## $aOther\n\n100 0# $aOther$tWork"
		}
		got := ""
		for _, note := range checktest.Read(t, c.dialect, records).Record(0).Notes {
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
