package render

import (
	"os"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// FuzzDisplay takes any text through linking, checking, display and filing.
func FuzzDisplay(f *testing.F) {
	for record := range strings.SplitSeq(string(must(os.ReadFile("../testdata/sample.txt"))), "\n\n") {
		f.Add(record)
	}
	f.Add("001 1\n003 X\n035 ## $a(DE-588)1\n130 #4 $aThe (Ⱥ),$n(1 :$d2).\n530 #0 $wr$0(X)1$iOn:$aB\n663 ## $aSee$bA$tB\n682 ## $0)$aB")
	f.Add("001 1\n100 ## $a19831219afrey50      ba0\n240 ## $1200#1$a@A$1230##$a<<B>> c\n500 #1 $0x$5x|xlx$8frefre$aC;\n801 #3 $aFR$c20200101")
	renderers := []*Renderer{must(New(Options{Language: "sr-Cyrl", Staff: true})), must(New(Options{Language: "fr"}))}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := authority.Read(marc.NewReader(strings.NewReader(text), "in"), authority.Options{KeepHeadless: true, Fail: func(*marc.Error) {}})
		if err != nil {
			return
		}
		for _, finding := range file.Check(authority.CheckOptions{}) {
			if finding.Severity == "" {
				t.Errorf("an unknown rule: %v", finding)
			}
		}
		for _, r := range renderers {
			for line := range must(r.List(t.Context(), file, ListOptions{})).Items() {
				entry := must(r.Text(must(r.Entry(file.Record(line.Record)))))
				if line.Heading == "" || r.Alphabet().Letter(line.Key) == "" || strings.ContainsAny(entry, elementStart+argumentEnd+elementEnd) {
					t.Errorf("%q files under %q, in %q", line.Heading, r.Alphabet().Letter(line.Key), entry)
				}
			}
		}
	})
}
