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
