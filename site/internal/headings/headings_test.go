package headings_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/sitetest"
)

func kin(t *headings.Table, n int32, kin authority.Kin) string {
	var names []string
	for _, form := range t.Links(t.Kin(n, kin)) {
		names = append(names, form.Heading)
	}
	return strings.Join(names, "|")
}

func TestWhichBodyTheFirstRecordIsEnteredUnder(t *testing.T) {
	for _, c := range []struct{ why, records, want string }{
		{"UNIMARC", "210 02 $aZoo$bShop\n\n210 02 $aZoo", "Zoo"},
		{"MARC 21", "110 2# $aZoo.$bShop\n\n110 2# $aZoo", "Zoo"},
		{"the nearest", "110 2# $aZoo.$bShop.$bTill\n\n110 2# $aZoo\n\n110 2# $aZoo.$bShop", "Zoo. Shop"},
		{"past one that is missing", "110 2# $aZoo.$bShop.$bTill\n\n110 2# $aZoo", "Zoo"},
		{"with its qualifier", "210 02 $aZoo$cIg$bShop\n\n210 02 $aZoo\n\n210 02 $aZoo$cIg", "Zoo (Ig)"},
		{"a qualifier is no unit", "210 02 $aZoo$cIg\n\n210 02 $aZoo", ""},
		{"a government", "110 1# $aPeru.$bArmy\n\n151 ## $aPeru", "Peru"},
		{"a body before a place", "110 1# $aPeru.$bArmy\n\n151 ## $aPERU\n\n110 1# $aPeru", "Peru"},
		{"a government in UNIMARC", "210 01 $aOrange$bMairie\n\n215 ## $aOrange", "Orange"},
		{"perhaps a government", "210 ## $aOrange$bMairie\n\n215 ## $aOrange", "Orange"},
		{"a firm is no town", "210 02 $aOrange$bLabs\n\n215 ## $aOrange", ""},
		{"nor in MARC 21", "110 2# $aOrange.$bLabs\n\n151 ## $aOrange", ""},
		{"the parent's second heading", "210 02 $aZOO$bShop\n\n210 02 $aTiergarten\n210 02 $7ba$aZoo", "Tiergarten"},
		{"its own second heading", "210 02 $aTiergarten$bLaden\n210 02 $7ba$aZoo$bShop\n\n210 02 $aZoo", "Zoo"},
		{"an 880", "110 2# $a动物园$b商店\n\n110 2# $6880-01$aZoo\n880 2# $6110-01$a动物园", "Zoo"},
		{"not another file's heading", "210 02 $aZoo$bShop\n\n210 02 $aTiergarten\n710 02 $aZoo", ""},
		{
			"the nearest by any heading",
			"210 02 $aZoo$bLaden$bKasse\n210 02 $7ba$aZoo$bShop$bTill\n\n210 02 $aZoo\n\n210 02 $aZoo$bShop",
			"Zoo. Shop",
		},
		{"Serbian in two scripts", "210 02 $aMuzej Čačak$bArhiv\n\n210 02 $aМузеј Чачак", "Музеј Чачак"},
		{"not its own namesake", "210 02 $aMuzej$bArhiv\n\n210 02 $7cb$aМузеј\n210 02 $7ba$aMuzej", "Muzej"},
		{"not under itself", "210 02 $aZoo$bShop\n210 02 $7ba$aZoo", ""},
		{"a symbol counts", "210 02 $aRadio+$bSport\n\n210 02 $aRadio", ""},
		{"so does a sharp", "210 02 $aF#$bBoard\n\n210 02 $aF\n\n210 02 $aF#", "F#"},
		{"and a diacritic", "210 02 $aČuk$bUprava\n\n210 02 $aCuk", ""},
		{"punctuation does not", "210 02 $aL’Arche (Ig).$bShop\n\n210 02 $aL'Arche$cIg", "L'Arche (Ig)"},
		{"a unit is no qualifier", "210 02 $aZoo$bIg$bShop\n\n210 02 $aZoo$cIg", ""},
		{"a qualifier at the end", "210 02 $aZoo$bShop$cIg\n\n210 02 $aZoo\n\n210 02 $aZoo$cIg", "Zoo (Ig)"},
		{"which may be the unit's", "210 02 $aZoo$bShop$cIg\n\n210 02 $aZoo\n\n210 02 $aZoo$cBled", "Zoo"},
		{"as an embassy's is", "210 01 $aLuxembourg$bAmbassade$cBelgique\n\n210 01 $aLuxembourg$cBelgique", ""},
		{"and a meeting's place", "110 2# $aParty.$bCongress$c(Ig)\n\n110 2# $aParty (Ig)", ""},
		{"16 levels up", "210 02 $aZoo" + strings.Repeat("$bShop", 16) + "\n\n210 02 $aZoo", "Zoo"},
		{"but no more", "210 02 $aZoo" + strings.Repeat("$bShop", 17) + "\n\n210 02 $aZoo", ""},
		{"a meeting", "111 2# $aGames.$eJury\n\n111 2# $aGames", "Games"},
		{"a topic is no body", "110 2# $aZoo.$bShop\n\n150 ## $aZoo", ""},
		{"a subject is no unit", "110 2# $aZoo.$bShop$xHistory\n\n110 2# $aZoo", ""},
		{"namesakes", "001 1\n110 2# $aZoo.$bShop\n\n001 2\n110 2# $aZoo\n\n001 3\n110 2# $aZoo", ""},
		{"a deleted one", "210 02 $aZoo$bShop\n\nID=2\n001 ## $ad\n210 02 $aZoo", ""},
		{"a reference record", "210 02 $aZoo$bShop\n\nID=2\n001 ## $an$by\n210 02 $aZoo", ""},
		{"once, if a link says it too", "110 2# $aZoo.$bShop\n510 2# $wt$aZoo\n\n110 2# $aZoo", "Zoo"},
		{"beside a link", "110 2# $aZoo.$bShop\n510 2# $wt$aCity\n\n110 2# $aZoo\n\n110 2# $aCity", "City|Zoo"},
	} {
		table := sitetest.New(t, c.records, address.Pages).Headings
		if got := kin(table, 0, authority.Parent); got != c.want {
			t.Errorf("%s: %q, want %q", c.why, got, c.want)
		}
		for _, parent := range table.Kin(0, authority.Parent) {
			if !table.IsKin(parent, authority.Subordinate, 0) || table.IsKin(parent, authority.Parent, 0) {
				t.Errorf("%s: it must be a subordinate of record %d", c.why, parent)
			}
		}
	}
}

func TestKinAreInFilingOrder(t *testing.T) {
	for _, count := range []int{3, 20} {
		records := "001 top\n250 ## $aTop\n"
		for i := count; i > 0; i-- {
			records += fmt.Sprintf("\n250 ## $aT %d\n550 ## $5g$3top$aTop\n", i)
		}
		table := sitetest.New(t, records, address.Pages).Headings
		if got := kin(table, 0, authority.Narrower); !strings.HasPrefix(got, "T 1|T 2|T 3") {
			t.Error(got)
		}
	}
}

func TestALinkHasTheRecordsOwnHeadingInTheSitesLanguageOrScript(t *testing.T) {
	for fields, want := range map[string]string{
		"200 #1 $8frerus$aПушкин\n200 #1 $8frefre$aPouchkine\n200 #1 $8freeng$aPushkin": "Pushkin",
		"200 #1 $8frefre$aPouchkine\n200 #1 $8freeng$aPushkin":                          "Pushkin",
		"200 #1 $8freeng$aPushkin\n200 #1 $8freeng$aPooshkin":                           "Pushkin",
		"200 #1 $8frerus$aПушкин\n200 #1 $8frefre$aPouchkine\n200 #1 $aPuškin":          "Pouchkine",
		"200 #1 $8freeng$aПушкин\n200 #1 $8frerus$aPuškin":                              "Puškin",
		"200 #1 $8frerus$aПушкин\n700 #1 $8freeng$aPushkin":                             "Пушкин",
	} {
		table := sitetest.New(t, "001 6208099\n"+fields, address.Pages).Headings
		if link := table.Link(0); link.Heading != want || link.URL != "../../records/wm/6208099.html" {
			t.Errorf("%s: %+v, want %s", fields, link, want)
		}
	}
}
