package authority

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/marc"
)

func broken(t *testing.T, records string, o CheckOptions) string {
	t.Helper()
	f, err := Read(marc.NewReader(strings.NewReader(records), "test"), Options{KeepHeadless: true})
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, finding := range f.Check(o) {
		if len(names) == 0 || names[len(names)-1] != finding.Rule {
			names = append(names, finding.Rule)
		}
	}
	return strings.Join(names, " ")
}

func TestEachRuleFailsAndPasses(t *testing.T) {
	const a, b = "001 1\n210 02 $aA\n", "\n\n001 2\n210 02 $aB\n"
	extract := a
	for i := range 11 {
		extract += fmt.Sprintf("510 02 $39%d$aX\n", i)
	}
	cases := map[string][2]string{
		"missing-heading":      {"001 1\n410 02 $aX", "001 ## $ad\n410 02 $aX"},
		"unknown-field":        {a + "411 02 $aX", a + "491 02 $aX\n992 ## $qX"},
		"repeated-field":       {a + "210 02 $aB", "210 02 $7ba$aA\n210 02 $7cb$aБ\n710 02 $8eng$aC\n710 02 $8fre$aD"},
		"repeated-tracing":     {a + "410 02 $aX\n410 02 $aX", a + "410 02 $9eng$aX\n410 02 $9ger$aX"},
		"wrong-indicator":      {a + "443 #0 $aX$tY", a + "443 #2 $aX$tY\n440 99 $aX$tY"},
		"missing-subfield":     {a + "410 02 $bX", a + "410 02 $aX$bY"},
		"unknown-subfield":     {a + "510 02 $8eng$aX", a + "410 02 $8eng$aX\n415 ## $aX$qY"},
		"repeated-subfield":    {"243 #1 $aZDA$tUstava\n440 #1 $8slv$aFrance$aZDA$tDeklaracija", a + "410 12 $aX$bY$bZ$eP$eQ"},
		"unknown-relation":     {a + "510 02 $5xxxeg$aX", a + "510 02 $5xxxz$aX"},
		"unknown-language":     {a + "410 02 $9slovene$aX", a + "410 02 $9scr$8und$aX"},
		"unknown-script":       {a + "410 02 $7cy$aX", a + "410 02 $7cb$aX"},
		"bad-isni":             {"010 ## $a0000000121666378\n210 02 $aA", "010 ## $a0000 0001 2166 6379\n210 02 $aA"},
		"mixed-script":         {"210 02 $aМaтица", "210 02 $aМатица XX, Wi-Fi-мрежа"},
		"eth-for-dstroke":      {"200 #1 $aÐurić", "200 #1 $aĐurić$bSigurður"},
		"garbled-text":         {"200 #1 $aTroĹˇan$bPeter", "200 #1 $aTrošan$bPeter$f1850?-1900"},
		"name-form":            {"200 #0 $aAndrić$bIvo", "200 #1 $aAndrić$bIvo"},
		"impossible-dates":     {"200 #1 $aAndrić$bIvo$f1975-1892", "200 #1 $aAndrić$bIvo$f1892-1975"},
		"withheld-birth":       {"046 ## $f14.03.75\n100 1# $aTessel", "046 ## $f14.03.1975\n100 1# $aTessel"},
		"suppressed-record":    {a + "999 ff $t1", a + "999 ff $t0"},
		"duplicate-id":         {a + "\n001 1\n210 02 $aB", a + b},
		"duplicate-heading":    {a + "\n001 2\n210 02 $aa.", a + "\n001 2\n250 ## $aA"},
		"variant-is-heading":   {a + "410 02 $aB" + b, a + "410 02 $5n$aA\n410 02 $aB$cX" + b},
		"missing-target":       {a + "510 02 $39$aX" + b, a + "510 02 $3<nnn>$aX\n410 02 $2lc$39$aX" + b},
		"deleted-target":       {a + "510 02 $32$aB\n\nID=2\n001 ## $ad\n210 02 $aB", a + "510 02 $32$aB" + b},
		"merged-target":        {a + "510 02 $39$aX" + b + "035 ## $z9", a + "510 02 $32$aB" + b + "035 ## $z9"},
		"disputed-number":      {a + "035 ## $z2" + b, a + "035 ## $z9" + b},
		"stale-heading":        {a + "510 02 $32$aOld" + b, a + "510 02 $32$aB." + b + "500 #0 $33$aC$csaint$f1033\n\n001 3\n200 #0 $aC$f1033$csaint"},
		"missing-return-link":  {a + "510 02 $5xxxq$aB" + b, "150 ## $aAa\n550 ## $wg$aBb\n\n150 ## $aBb"},
		"contradictory-return": {a + "510 02 $5a$aB" + b + "510 02 $5a$aA", a + "510 02 $5a$aB" + b + "510 02 $5b$aA"},
		"broader-loop":         {"150 ## $aAa\n550 ## $wg$aBb\n\n150 ## $aBb\n550 ## $wg$aCc\n\n150 ## $aCc\n550 ## $wg$aAa", a + "510 02 $5g$aB" + b + "510 02 $5h$aA"},
		"links-leave-file":     {extract + b, a},
	}
	for rule := range checks.Rules {
		c := cases[rule]
		got := [3]string{broken(t, c[0], CheckOptions{}), broken(t, c[1], CheckOptions{}), broken(t, c[0], CheckOptions{Off: []string{rule}})}
		if got != [3]string{rule} {
			t.Errorf("%s: failing, passing and switched off give %q", rule, got)
		}
	}
}

func BenchmarkReadAndCheck(b *testing.B) {
	const records = 5000
	var text strings.Builder
	for n := range records {
		other := (7*n + 1) % records
		fmt.Fprintf(&text, "001 n  8%07d\n003 DLC\n010 ## $an  8%07[1]d\n", n)
		if n%5 == 0 {
			fmt.Fprintf(&text, "035 ## $z(DLC)no 8%07d\n", n)
		}
		fmt.Fprintf(&text, "100 1# $aKos %d, Ana,$d1900-1980\n400 1# $aKos %[1]d, A.\n", n)
		fmt.Fprintf(&text, "500 1# $aKos %d, Ana,$d1900-1980$0(DLC)n  8%07[1]d\n\n", other)
	}
	for b.Loop() {
		f, err := Read(marc.NewReader(strings.NewReader(text.String()), "test"), Options{KeepHeadless: true})
		if err != nil {
			b.Fatal(err)
		}
		for _, finding := range f.Check(CheckOptions{}) {
			b.Fatal(finding)
		}
	}
}
