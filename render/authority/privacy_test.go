package authority_test

import (
	"errors"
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

func TestAMadeIDComesFromWhatIsPublic(t *testing.T) {
	id := func(private, record string) string {
		file, err := readWith(authority.Privacy{Private: strings.Fields(private)}, record)
		if err != nil {
			t.Fatal(err)
		}
		return file.ID(0)
	}
	bare := id("", "100 1# $aSmith")
	if id("100$d", "100 1# $aSmith$d1950-") != bare || id("", "100 1# $aSmith$d1950-") == bare {
		t.Error("only public dates may change the id")
	}
}

func TestWithheldRecords(t *testing.T) {
	const (
		club       = "001 c\n110 2# $aClub\n500 1# $0s\n\n"
		smith      = "001 s\n100 1# $aSmith$d1950-\n\n"
		suppressed = "001 s\n100 1# $aSmith\nSTA ## $aSUPPRESSED\n\n"
		deleted    = "LDR 00000dz  a2200000n  4500\n001 s\n\n"
	)
	hiding := func(name string) authority.Options {
		return authority.Options{Privacy: authority.Privacy{Private: []string{name}}}
	}
	for _, c := range []struct {
		options       authority.Options
		records, want string // the records, the withheld ones, the warnings, and the club's link
	}{
		{authority.Options{}, suppressed + club, "[c] [s] [suppressed-record s] [s]"},
		{authority.Options{Privacy: authority.Privacy{ShowSuppressedRecords: true}}, suppressed + club, "[s c] [] [] Smith"},
		{authority.Options{KeepHeadless: true}, suppressed + club, "[s c] [] [] Smith"},
		{hiding("100"), smith + club, "[c] [s] [private-heading s] [s]"},
		{hiding("100$a"), smith + club, "[c] [s] [private-heading s] [s]"},
		{hiding("100$d"), smith + club, "[s c] [] [] Smith"},
		{authority.Options{Replace: true}, smith + club + suppressed, "[c] [s] [suppressed-record s] [s]"},
		{authority.Options{Replace: true}, smith + club + suppressed + deleted, "[c] [s] [suppressed-record s] [s]"},
		{authority.Options{Replace: true}, smith + club + suppressed + smith, "[s c] [] [suppressed-record s] Smith"},
		{authority.Options{Replace: true}, suppressed + club + smith, "[c s] [] [suppressed-record s] Smith"},
	} {
		var warnings, ids []string
		c.options.Warn = func(e *marc.Error) { warnings = append(warnings, e.Kind, e.ID) }
		file, err := authority.Read(marc.NewReader(strings.NewReader(c.records), "test"), c.options)
		if err != nil {
			t.Fatal(err)
		}
		for n := range file.Len() {
			ids = append(ids, file.ID(n))
		}
		n, _ := file.Find("c")
		got := fmt.Sprintf("%v %v %v %s", ids, file.Withheld(), warnings, file.Record(n).Related[0].Parts[0].Text)
		if got != c.want || fmt.Sprint(file.Privacy()) != fmt.Sprint(c.options.Privacy) {
			t.Errorf("%q with %+v: %s, want %s", c.records, file.Privacy(), got, c.want)
		}
	}
	for r := range authority.Records(marc.NewReader(strings.NewReader(suppressed+club), "test"), authority.Options{}) {
		if r.ID != "c" {
			t.Errorf("the stream has %s", r.ID)
		}
	}
	_, err := readWith(authority.Privacy{}, suppressed)
	if !errors.Is(err, authority.ErrNoRecords) || !strings.Contains(err.Error(), "every record is suppressed") {
		t.Errorf("with nothing else: %v", err)
	}
}
