package privacy

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

func lines(fields []marc.Field) string {
	var all []string
	for _, f := range fields {
		line := f.Tag + " " + f.Value
		if len(f.Subfields) > 0 {
			line += strings.ReplaceAll(string([]rune{f.Ind1, f.Ind2}), " ", "#") + " "
		}
		for _, s := range f.Subfields {
			line += "$" + string(s.Code) + s.Value
		}
		all = append(all, line)
	}
	return strings.Join(all, "\n")
}

// source takes the dialect and then the settings, as in "marc21 -375 +670$a hide".
func source(t *testing.T, setup, text string) Source {
	t.Helper()
	words := strings.Fields(setup)
	var s Settings
	for _, word := range words[1:] {
		switch word[0] {
		case '-':
			s.Private = append(s.Private, word[1:])
		case '+':
			s.Public = append(s.Public, word[1:])
		default:
			s.HideSuppressed = true
		}
	}
	policy, err := NewPolicy(s)
	if err != nil {
		t.Fatal(err)
	}
	return Source{Record: testrecord.Record(text), Dialect: schema.Named(words[0]), Policy: policy}
}

// A publicCase has in want the public fields, or "=" if all are.
type publicCase struct{ setup, fields, want string }

// expectPublic puts the context before each case's fields, and wants all of that to be public.
func expectPublic(t *testing.T, context string, cases []publicCase) {
	t.Helper()
	for _, c := range cases {
		if c.want == "=" {
			c.want = c.fields
		}
		s := source(t, c.setup, context+c.fields)
		got, want := lines(s.Public().Fields), strings.TrimSuffix(context+c.want, "\n")
		if got != want {
			t.Errorf("%s\n%s\ngot:\n%s\nwant:\n%s", c.setup, c.fields, got, want)
		}
		if after := lines(s.Record.Fields); after != context+c.fields {
			t.Errorf("the record was changed to\n%s", after)
		}
	}
}

func TestFieldsAndSubfields(t *testing.T) {
	expectPublic(t, "", []publicCase{
		{"marc21", "001 1\n100 1# $aA\n678 ## $aB", "="},
		{"marc21", "009 x\n375 ## $aA\n520 ## $aB\n590 ## $aC\n667 ## $aD\nCAT ## $aE", ""},
		{"marc21 +009 +375 +590 +cat", "009 x\n375 ## $aA\n590 ## $aC$XD$9E\nCAT ## $aE", "="},
		{"marc21 +590", "590 ## $aC$бD$\x7fE", "590 ## $aC$\x7fE"},
		{"marc21 +670$a +009$a", "009 x\n670 ## $bB$aA$bC\n670 ## $bD", "670 ## $aA"},
		{"marc21 +67X -670$b -675", "670 ## $aA$bB\n673 ## $aC\n675 ## $aD", "670 ## $aA\n673 ## $aC"},
		{"marc21 +670$a -67X", "670 ## $aA", ""},
		{"marc21 -0XX -100$D", "001 1\n005 2020\n100 1# $aA$dB$DC", "001 1\n100 1# $aA"},
		{"marc21", "856 4# $xA$uB$XC$9D$0E$5F$бG", "856 4# $uB$0E$5F"},
		{"marc21 +856", "856 4# $uB$xA", "856 4# $uB"},
		{"marc21 +856$x", "856 4# $uB$xA", "="},
		{"marc21", "361 0# $aA\n361 1# $aB\n361 ## $aC\n678 0# $aD", "361 1# $aB\n361 ## $aC\n678 0# $aD"},
		{"marc21 +361", "361 0# $aA", "="},
		{"comarc", "000 ## $aClerk$x12", "000 ## $x12"},
	})
}

func TestALibrarysOwnTextInSubfield9(t *testing.T) {
	expectPublic(t, "", []publicCase{
		{"comarc", "400 #1 $aA$9eng\n400 #1 $aA$9und\n500 #1 $aA$9123", "="},
		{"comarc", "400 #1 $aA$9Her own words$9qq$9123$9a1c$90y", "400 #1 $aA"},
		{"comarc +400$9", "400 #1 $aA$9Her own words", "="},
		{"comarc +835", "835 ## $9123$9see 12$9ask", "835 ## $9123"},
		{"unimarc", "400 #1 $aA$90y$9 0 #$9123456$9fre", "="},
		{"unimarc", "400 #1 $aA$9Anna$9 0 #y\n300 ## $aA$9123", "400 #1 $aA\n300 ## $aA"},
		{"marc21", "500 1# $aA$9v:Vater$94:bezf$9123", "="},
		{"marc21", "500 1# $aA$9x:ill$9very ill$9v", "500 1# $aA"},
	})
}

func TestAn880IsAsPrivateAsItsPartner(t *testing.T) {
	expectPublic(t, "", []publicCase{
		{"marc21", "880 1# $6100-01/(N$aA\n880 1# $6400-02", "="},
		{"marc21", "880 ## $6667-01$aA\n880 ## $6590-00$aB\n880 ## $aC\n880 ## $6880-01$aD\n880 ## $6CAT-01$aE", ""},
		{"marc21", "880 ## $6678-01$6667-01$aA", ""},
		{"marc21", "880 4# $6856-01$xA\n880 4# $6856-02$uB$xA", "880 4# $6856-02$uB"},
		{"marc21 -880", "880 1# $6100-01$aA", ""},
		{"marc21 -100", "880 1# $6100-01$aA", ""},
		{"marc21 -100$d -880$c", "880 1# $6100-01$aA$cB$dC\n400 1# $aA$cB", "880 1# $6100-01$aA\n400 1# $aA$cB"},
		{"marc21 +670$a", "880 ## $6670-01$aA$bB", "880 ## $6670-01$aA"},

		{"marc21", "361 0# $6880-01$aA\n880 ## $6361-01$aB", ""},
		{"marc21", "880 1# $6361-1$aB\n361 0# $6880-01$aA", ""},
		{"marc21", "880 0# $6361-00$aB", ""},
		{"marc21", "361 0# $aA\n880 ## $6361-07$aB\n880 ## $6361$aC", ""},
		{"marc21", "361 0# $aA\n880 ## $6361-00$aB", "880 ## $6361-00$aB"},
		{"marc21", "361 0# $6880-01$aA\n361 1# $6880-02$aB\n880 ## $6361-02$aC", "361 1# $6880-02$aB\n880 ## $6361-02$aC"},
		{"marc21", "361 0# $6880-01$aA\n361 1# $6880-01$aB\n880 ## $6361-01$aC", "361 1# $6880-01$aB"},
		{"marc21 hide", "400 1# $6880-01$wnnna$aA\n880 1# $6400-01$aB", ""},
		{"marc21 hide", "400 0# $6880-01$aA\n880 1# $6400-01$aB", "="},
	})
	public := source(t, "marc21 -500$i", "500 1# $6880-01$iSecret$wa$aA\n880 1# $6500-01$aB\n880 1# $6500-02$aC").AppendPublic(nil, nil)
	if f := public[1]; f.Tag != "500" || !f.OtherScript || f.Index != 1 || lines([]marc.Field{*f.Original}) != "500 1# $6880-01$wa$aA" {
		t.Errorf("the paired 880 is %+v", f)
	}
	if public[0].Original != nil || public[2].Original != nil {
		t.Error("a field with no partner has one")
	}
	public = source(t, "marc21", "500 1# $6880-01$aA"+strings.Repeat("\n880 1# $6500-01$aB", 21)).AppendPublic(nil, nil)
	if public[20].Original == nil || public[21].Original != nil {
		t.Error("just twenty 880s may share a partner")
	}
}

func TestSuppressedTracings(t *testing.T) {
	expectPublic(t, "", []publicCase{
		{"marc21", "400 1# $wnnna$aA", "="},
		{"marc21 hide", "400 1# $wnnna$aA\n400 1# $wnnnD$aB\n400 1# $wnh$aC", ""},
		{"marc21 hide", "400 1# $wnnnn$aA\n400 1# $wnna$aB\n400 1# $wh$aC\n500 1# $wnnna$aD", "="},
		{"unimarc hide", "400 #1 $5z0$aA\n400 #1 $5z$aB\n400 #1 $5zx$aC", "400 #1 $5z$aB\n400 #1 $5zx$aC"},
	})
	public := source(t, "marc21", "500 1# $wnnna$aA\n500 1# $aB\n700 1# $wnnna$aC").AppendPublic(nil, nil)
	if !public[0].Suppressed || public[1].Suppressed || public[2].Suppressed {
		t.Errorf("%+v", public)
	}
}

func TestAnEmbeddedFieldIsAsPrivateAsAnywhere(t *testing.T) {
	const work = "540 ## $5a$1001n1$1200 1$aA$fB$1230  $aC"
	expectPublic(t, "", []publicCase{
		{"unimarc", work, "="},
		{"unimarc", work + "$1830  $aSecret$1999  $aSecret$1009Secret$1CAT$aSecret$1 830$aSecret$1425  $aSecret", work},
		{"comarc", "740 ## $1830  $aSecret$1200 1$aA$9Secret$XSecret$1231  $aB", "740 ## $1200 1$aA$1231  $aB"},
		{"unimarc", "300 ## $aA$1830  $aSecret\n641 ## $1120  $ab", "300 ## $aA"},
		{"unimarc", "540 ## $1200 1Secret$aA$1856  $xSecret", "540 ## $1200 1$aA"},
		{"unimarc", "540 ## $aA$1200", "="},
		{"unimarc", "500 #1 $1http://a.example/1$aA\n024 ## $1Q42$aB", "="},
		{"marc21", "500 1# $1667$aA", "="},
		{"unimarc", "856 ## $uA$1300  $aB$xSecret", "856 ## $uA$1300  $aB"},
		{"unimarc -200$f", work, "540 ## $5a$1001n1$1200 1$aA$1230  $aC"},
		{"unimarc -540$f", work, "540 ## $5a$1001n1$1200 1$aA$1230  $aC"},
		{"unimarc -230", work, "540 ## $5a$1001n1$1200 1$aA$fB"},
		{"unimarc -540$1", work, "540 ## $5a$aA$fB$aC"},
		{"unimarc +540 +540$a", "540 ## $aA$1830  $aSecret", "540 ## $aA"},
		{"unimarc +830", "540 ## $aA$1830  $aB", "="},
		{"unimarc +830$a", "830 ## $aA$1200 1$aB$bSecret", "830 ## $aA$aB"},
		{"unimarc", "540 ## $1240  $1200 1$aA$fB", "="},
		{"unimarc -240$f", "540 ## $1200 1$fA$1240  $1200 1$aA$fB", "540 ## $1200 1$fA$1240  $1200 1$aA"},
		{"unimarc -240", "540 ## $aA$1240  $1200 1$aSecret", "540 ## $aA"},
		{"unimarc hide", "540 ## $aA$1400 1$5z0$aSecret", "540 ## $aA"},
		{"unimarc", "200 #1 $aA$f1900-1980\n540 ## $1103  $a 19750314 $16401 $f19750314$16403 $f19990102",
			"200 #1 $aA$f1900-1980\n540 ## $1103  $a 1975$16401 $f 1975$16403 $f19990102"},
	})
}

func TestALocalHeadingOpensItsOwnTracings(t *testing.T) {
	s := source(t, "unimarc", "219 ## $aA\n419 ## $aB\n429 ## $aC\n919 ## $aD")
	s.LocalHeading = "219"
	if got := lines(s.Public().Fields); got != "219 ## $aA\n419 ## $aB" {
		t.Error(got)
	}
}

func TestTheNoteOnAWithdrawalIsPublicOnlyInAWithdrawnRecord(t *testing.T) {
	for withdrawn, want := range map[bool][2]int{true: {2, 0}, false: {0, 2}} {
		s := source(t, "marc21", "682 ## $iApproved\n880 ## $6682-00$iApproved")
		s.Withdrawn = withdrawn
		if got := [2]int{len(s.Public().Fields), len(s.StaffNotes())}; got != want {
			t.Errorf("withdrawn %v: %v public and staff notes", withdrawn, got)
		}
	}
}

func TestOmissionsAreTold(t *testing.T) {
	for _, c := range []publicCase{
		{"marc21 -591", "590 ## $aA\n591 ## $aB\n667 ## $aC\n880 ## $6599-00$aD\n880 ## $aE\n035 ## $a1$9F", "[590 599 880 035$9] [] []"},
		{"marc21", "035 ## $бA\n856 4# $бB\n678 ## $бC$AD", "[035$б 856$б 678$б 678$A] [{2 678 {1073 C}}] []"},
		{"marc21", "400 1# $aA$BB$UC$ID$\x7fE", "[400$B 400$U 400$I 400$\x7f] [{0 400 {66 B}}] []"},
		{"comarc", "400 #1 $aA$UB$9Own\n540 ## $aA$1CAT$aB$1999$aC", "[400$U 400$9 $1 999] [{0 400 {85 B}}] []"},
		{"marc21", "100 1# $aA\n046 ## $f19750314\n046 ## $fsoon", "[] [] [{2 046 {102 soon}}]"},
	} {
		var omitted Omissions
		source(t, c.setup, c.fields).AppendPublic(nil, &omitted)
		if got := fmt.Sprint(omitted.Unknown, omitted.Mistyped, omitted.Births); got != c.want {
			t.Errorf("%s: %s, want %s", c.fields, got, c.want)
		}
	}
}

func TestSuccessorsAndStaffNotes(t *testing.T) {
	const note = "305 ## $bOther\n835 ## $aWhy$bNew$312$9Ask me$934$1830  $bSecret\n999 ## $bLocal"
	for _, c := range []publicCase{
		{"unimarc", note, "835 ## $bNew$312$934"},
		{"unimarc -835$b", note, "835 ## $312$934"},
		{"unimarc -835", note, ""},
		{"comarc", "001 ## $ad$x1, 2", "001 ## $x1, 2"},
	} {
		if got := lines(source(t, c.setup, c.fields).Successors()); got != c.want {
			t.Errorf("%s: %q, want %q", c.setup, got, c.want)
		}
	}
	var tags []string
	for _, f := range source(t, "marc21 +670", "667 ## $aA\n670 ## $aB\n678 ## $aC\n590 ## $aD\n880 ## $6675-01$aE").StaffNotes() {
		tags = append(tags, f.Tag)
	}
	if got := fmt.Sprint(tags); got != "[667 675]" {
		t.Errorf("staff notes: %s", got)
	}
}

func TestMarksOfSuppression(t *testing.T) {
	for field, want := range map[string]int{
		"STA ## $aSUPPRESSED": 1, "STA ## $bx$a Suppressed ": 1, "STA SUPPRESSED": 1, "STA ## $aPROVISIONAL": -1, "STA ## $bSUPPRESSED": -1,
		"999 ff $i7$t1": 1, "999 ff $t0": -1, "999 ## $t1": -1, "942 ## $aTOPIC$n1": 1, "942 ## $n0": -1, "943 ## $n1": -1,
	} {
		if got := SuppressionMark(testrecord.Record("001 1\n" + field)); got != want {
			t.Errorf("%s: %d", field, got)
		}
	}
	staff, _ := NewPolicy(Settings{ShowSuppressedRecords: true})
	if staff.WithholdsSuppressed() || !(*Policy)(nil).WithholdsSuppressed() {
		t.Error("only staff see suppressed records")
	}
}

func TestFaultsInSettings(t *testing.T) {
	for want, s := range map[string]Settings{
		`"37" names no field`:                     {Private: []string{"37"}},
		`"375, 340" names no field`:               {Public: []string{"375, 340"}},
		`"375" is named as private and as public`: {Private: []string{"375"}, Public: []string{"375"}},
		`"001" holds the id`:                      {Private: []string{"001"}},
		`"000$x" holds the id`:                    {Private: []string{"000$x"}},
	} {
		if _, err := NewPolicy(s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if p, err := NewPolicy(Settings{}); p != nil || err != nil {
		t.Errorf("no settings give %v, %v", p, err)
	}
	expectPublic(t, "", []publicCase{{"marc21 +TXT", "TXT ## $aA\nT1T ## $aB", "TXT ## $aA"}})
}
