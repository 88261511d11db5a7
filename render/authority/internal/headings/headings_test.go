package headings

import (
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
)

func TestAppendParts(t *testing.T) {
	for line, want := range map[string]string{
		"unimarc 200 #1 $5a$aA$fF$gG$bB$xX$kK$4070$c ": "a=A f=F b=B g=G --x=X ?k=K",
		"unimarc 200 #1 $aA$bB$fF$gG":                  "a=A b=B g=G f=F",
		"unimarc 200 #1 $gG$aA":                        "g=G a=A",
		"unimarc 210 02 $aA$gG$bB":                     "a=A g=G b=B",
		"marc21 151 ## $aA$9g:G$9v:V":                  "a=A g=G",
		"marc21 130 #4 $aThe Times$pThe end":           "a=The Times/Times p=The end",
		"marc21 130 #9 $aThe late Times":               "a=The late Times/Times",
		"marc21 130 #1 $a\"Times":                      "a=\"Times/Times",
		"marc21 150 #4 $aThe Times":                    "a=The Times",

		"unimarc 241 #1 $oISNI 0000 0001 0000 0007$aA$tT":                  "a=A t=T",
		"unimarc 242 #1 $oISNI0000000100000007$aA$o1990":                   "a=A o=1990",
		"unimarc 400 #1 $aA$uhttps://a.example/1$w(DE-588)118540238":       "a=A",
		"unimarc 415 ## $aA$k0000-0002-1825-009X$mFRBNF11907966$nark:/1/2": "a=A",
		"unimarc 415 ## $aA$k1990-1995$m(Paris) 1900$nViaform 2000":        "a=A ?k=1990-1995 ?m=(Paris) 1900 ?n=Viaform 2000",
		"unimarc 240 ## $ahttp://a.example$tISNI 0000 0001 0000 0007":      "a=http://a.example t=ISNI 0000 0001 0000 0007",
	} {
		f, row, _ := testrecord.Field(line)
		var got []string
		for _, p := range AppendParts(nil, f, row, false) {
			text := string(p.Code) + "=" + p.Text
			if p.Filing != p.Text {
				text += "/" + p.Filing
			}
			got = append(got, map[bool]string{true: "--"}[p.Subdivision]+map[bool]string{true: "?"}[p.Unlisted]+text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}

func TestOnlyInAFrenchRecordIsAnAtAMark(t *testing.T) {
	f, row, _ := testrecord.Field("unimarc 230 ## $aLe @monde")
	for isFrench, want := range map[bool]string{true: "Le monde", false: "Le @monde"} {
		if got := AppendParts(nil, f, row, isFrench)[0].Text; got != want {
			t.Errorf("French %v: %q", isFrench, got)
		}
	}
}

func TestAppendBare(t *testing.T) {
	var words []byte
	for _, text := range []string{"Novak, A.", "(1900-1980) ;", "", "a:b"} {
		words = AppendBare(words, text)
	}
	if got := string(words); got != "Novak A 1900-1980 a b " {
		t.Error(got)
	}
}
