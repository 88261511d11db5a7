package authority_test

import (
	"testing"

	"kazalka/render/authority/internal/checks/checktest"
)

func TestALaterFieldForNumbersGivesNoID(t *testing.T) {
	for _, tag := range []string{"017", "033"} {
		if got := checktest.Read(t, unimarc, tag+" ## $a42$2x\n250 ## $aBees").ID(0); got != "h4d72100f4caf" {
			t.Errorf("%s gives the id %s", tag, got)
		}
	}
}

func TestALinkWithAnAgencyFindsAMARC21RecordThatNamesNone(t *testing.T) {
	if got := checktest.Read(t, marc21, "001 a1\n150 ## $aBees\n\n001 b2\n150 ## $aWasps\n550 ## $0(Any)a1$aApis").Record(1).Related[0].Target; got != "a1" {
		t.Errorf("it leads to %q", got)
	}
}
