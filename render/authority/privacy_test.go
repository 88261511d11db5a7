package authority_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

func readWith(p authority.Privacy, records string) (*authority.File, error) {
	return authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{Privacy: p})
}

func TestTheLibrarysOwnChoice(t *testing.T) {
	const record = "100 1# $aSmith, J.,$d1950-\n375 ## $amale\n400 1# $6880-01$wnnna$aSmyth\n590 ## $aLocal\n670 ## $aBook$bPage\n" +
		"678 ## $aPoet$bIll\n856 4# $uhttp://a.example/$xSecret\n880 1# $6400-01$aСмит\n880 ## $6678-00$aПоэт$bБолен\n"
	const byDefault = "100ad 4006wa 678ab 856u 8806a 8806ab; Poet ; Ill, Поэт ; Болен"
	list := strings.Fields
	for _, c := range []struct {
		privacy authority.Privacy
		want    string // the public fields with their codes, and the notes
	}{
		{authority.Privacy{}, byDefault},
		{authority.Privacy{Public: list("856 100")}, byDefault},
		{authority.Privacy{Private: list("678$b 100$D 856")}, "100a 4006wa 678a 8806a 8806a; Poet, Поэт"},
		{authority.Privacy{Private: list("6XX 400")}, "100ad 856u; "},
		{authority.Privacy{Private: list("880")}, "100ad 4006wa 678ab 856u; Poet ; Ill"},
		{authority.Privacy{Private: list("678$a 678$b 0XX")}, "100ad 4006wa 856u 8806a; "},
		{authority.Privacy{HideSuppressed: true}, "100ad 678ab 856u 8806ab; Poet ; Ill, Поэт ; Болен"},
		{authority.Privacy{Public: list("375 590 670$a 856$x"), Private: list("678")}, "100ad 375a 4006wa 590a 670a 856ux 8806a; Local, Book"},
		{authority.Privacy{Public: list("67X"), Private: list("670$b 678")}, "100ad 4006wa 670a 856u 8806a; Book"},
	} {
		file, err := readWith(c.privacy, record)
		if err != nil {
			t.Fatal(err)
		}
		var fields, notes []string
		for _, f := range file.Record(0).Public().Fields {
			for _, s := range f.Subfields {
				f.Tag += string(s.Code)
			}
			fields = append(fields, f.Tag)
		}
		for _, n := range file.Record(0).Notes {
			notes = append(notes, n.String())
		}
		if got := strings.Join(fields, " ") + "; " + strings.Join(notes, ", "); got != c.want {
			t.Errorf("%+v:\ngot  %s\nwant %s", c.privacy, got, c.want)
		}
	}
}

func TestAPrivateFieldGivesNoIDLinkOrDate(t *testing.T) {
	file, err := readWith(authority.Privacy{Private: []string{"035", "500", "005"}},
		"005 20200101\n035 ## $a(XX)secret\n100 1# $aSmith\n500 1# $aJones\n\n001 2\n100 1# $aJones")
	if err != nil {
		t.Fatal(err)
	}
	if r := file.Record(0); strings.Contains(r.ID, "secret") || r.Changed != "" || len(file.Backlinks(1)) > 0 {
		t.Errorf("id %s, changed %q, links %v", r.ID, r.Changed, file.Backlinks(1))
	}
}

func TestFaultsInTheLibrarysChoice(t *testing.T) {
	for want, p := range map[string]authority.Privacy{
		`"37" names no field`:                        {Private: []string{"37"}},
		`"375, 340" names no field`:                  {Public: []string{"375, 340"}},
		`"375" is named as private and as public`:    {Private: []string{"375"}, Public: []string{"375"}},
		`"001" holds the id`:                         {Private: []string{"001"}},
		"private hides the heading of this record; ": {Private: []string{"100"}},
	} {
		if _, err := readWith(p, "100 1# $aSmith"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestWhatIsWithheldUnaskedIsCounted(t *testing.T) {
	file, err := readWith(authority.Privacy{Private: []string{"591"}},
		"100 1# $aSmith\n590 ## $aA\n590 ## $aB\n591 ## $aC\n667 ## $aD\n520 ## $aE\n035 ## $a1$9F\n880 ## $6599-00$aG\n880 ## $aH")
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(file.Census().Withheld); got != "map[035$9:1 520:1 590:2 599:1 880:1]" {
		t.Error(got)
	}
}

func TestPrivateSubfields(t *testing.T) {
	for _, c := range []struct {
		dialect      authority.Dialect
		tag, private string
	}{
		{marc21, "046", "xX9"}, {marc21, "361", "xX9"}, {marc21, "856", "xX9"}, {marc21, "857", "xX9"}, {marc21, "400", "X9"},
		{unimarc, "856", "klmxX9"}, {comarc, "856", "klmxX9"}, {unimarc, "400", "X9"},
	} {
		heading := map[bool]string{true: "110", false: "210"}[c.dialect == marc21]
		r := fromFields(t, c.dialect, authority.Privacy{}, field(heading, "aOwn"), field(c.tag, "aText", "kText", "lText", "mText", "xText", "XText", "9A remark"))
		got := ""
		for _, code := range "aklmxX9" {
			if r.Public().Field(c.tag).Subfield(code) == "" {
				got += string(code)
			}
		}
		if got != c.private {
			t.Errorf("%s %s: %q are private, want %q", c.dialect, c.tag, got, c.private)
		}
	}
	if got := withHeading(t, marc21, "361 0# $aPrivate\n361 1# $aOpen").Public().Field("361").Subfield('a'); got != "Open" {
		t.Errorf("361 with the first indicator 0: %q", got)
	}
	r := fromFields(t, comarc, authority.Privacy{}, field("000", "aStaff name", "x12"), field("210", "aOwn"))
	if got := fmt.Sprintf("%s %q", r.ID, r.Public().Field("000").Subfields); got != `12 [{'x' "12"}]` {
		t.Error(got)
	}
}
