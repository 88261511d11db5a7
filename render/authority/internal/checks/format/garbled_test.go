package format_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
	"kazalka/render/marc"
)

func garbledTexts(file *authority.File) (findings []authority.Finding) {
	for _, finding := range file.Check(authority.CheckOptions{}) {
		if finding.Rule == "garbled-text" {
			findings = append(findings, finding)
		}
	}
	return findings
}

func TestGarbledText(t *testing.T) {
	const own = "200 #1 $aNovak$bAna\n"
	for _, c := range []struct{ fields, message, mend string }{
		{"200 #1 $aTroĹˇan$bĹ˝iga", `$a "TroĹˇan" was read in a wrong character set, and was probably "Trošan"`, "Trošan|Žiga"},
		{own + "400 #1 $aTro?an$bĹ˝iga", `$a "Tro?an" has lost letters`, ""},
		{own + "500 #1 $aAndri?$bIvo", `$a "Andri?" has lost letters`, ""},
		{"100 ## $cslv\n200 #1 $aKovaè", `$a "Kovaè" was read in a wrong character set, and was probably "Kovač"`, "Kovač"},
		{"250 ## $aRaˇcunalniki", `$a "Raˇcunalniki" has an accent beside its letter, and was probably "Računalniki"`, "Računalniki"},
		{
			own + "300 0# $aa b c Ra&#269;unalni d e f g h i",
			`$a "… Ra&#269;unalni d e f g h …" has a code in place of a character, and was probably "… Računalni d e f g h …"`,
			"a b c Računalni d e f g h i",
		},
		{"200 #1 $aNovak$bAna?$f1850?-1900\n430 ## $aQuo vadis?\n992 ## $aTro?an", "", ""},
	} {
		var messages, mended []string
		for _, finding := range garbledTexts(checktest.Read(t, comarc, c.fields)) {
			if messages = append(messages, finding.Message); finding.Severity != "warning" {
				t.Errorf("%s: severity %s", c.fields, finding.Severity)
			}
			if finding.Mend != nil {
				for _, s := range finding.Mend.Field.Subfields {
					mended = append(mended, s.Value)
				}
			}
		}
		if strings.Join(messages, "\n") != c.message || strings.Join(mended, "|") != c.mend {
			t.Errorf("%s: %q, with the mend %q", c.fields, messages, mended)
		}
	}
}

func TestRealFilesHaveNoGarbledText(t *testing.T) {
	if testing.Short() {
		t.Skip("it checks thousands of records")
	}
	for _, dialect := range []string{"marc21", "unimarc"} {
		path := filepath.Join("..", "..", "..", "..", "..", "..", "shared", "data", dialect)
		if _, err := os.Stat(path); err != nil {
			t.Skipf("no real authority files at %s", path)
		}
		file, err := authority.Read(marc.Open(path), authority.Options{KeepHeadless: true})
		if err != nil {
			t.Fatal(err)
		}
		if findings := garbledTexts(file); len(findings) > 0 {
			t.Error(findings)
		}
	}
}
