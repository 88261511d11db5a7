package authority_test

import (
	"testing"

	"kazalka/render/authority/internal/checks/checktest"
)

func TestALinkFindsAnAddressInAnySpelling(t *testing.T) {
	for _, link := range []string{"http://example.org/7/", "https://example.org/7", "(uri)http://EXAMPLE.org/7"} {
		file := checktest.Read(t, marc21, "110 2# $aOwn\n510 2# $0"+link+"$aOld\n\n001 a\n024 7# $ahttp://example.org/7$2uri\n110 2# $aNew")
		if got := file.Record(0).Related[0].Target; got != "a" {
			t.Errorf("%s leads to %q", link, got)
		}
	}
}

func TestTheDateOfChangeIsADay(t *testing.T) {
	for recorded, want := range map[string]string{
		"20241231101500.0": "2024-12-31", "20241301101500.0": "", "20240001101500.0": "", "20240132101500.0": "", "00000000000000.0": "",
	} {
		if got := withHeading(t, marc21, "005 "+recorded).Changed; got != want {
			t.Errorf("%s: %q, want %q", recorded, got, want)
		}
	}
}
