package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// The markers stand in private places. The first is always private, and each other under a setting.
const (
	alwaysPrivate = "zqalways"
	inBiography   = "zqbiography" // hidden by private
	inSource      = "zqsource"    // shown by public
	inVariant     = "zqvariant"   // hidden by hide_suppressed
)

// birthdays are ways to write one. None of its day and month may get out.
var (
	birthdays     = []string{"19750314", "1975-03-14", "14.03.1975", "14 March 1975", "[1975-03-14?]", "14/03/1975"}
	birthdayMarks = []string{"19750314", "1975-03", "14.03", "14 march", "14/03"}
)

// A markedDialect has the start of a record, and fields that hold markers.
// They take the id, a name, the id of another record and a birthday as %[1]s to %[4]s.
type markedDialect struct {
	start, biography, source string
	fields                   []string
}

var markedDialects = []markedDialect{
	{
		start: "LDR 00000nz  a2200000n  4500\n001 %[1]s\n100 1# $6880-01$a%[2]s\n", biography: "678", source: "670",
		fields: []string{
			"667 ## $a" + alwaysPrivate, "880 ## $6667-00$a" + alwaysPrivate, "950 ## $a" + alwaysPrivate,
			"361 0# $6880-02$a" + alwaysPrivate + "\n880 ## $6361-02$a" + alwaysPrivate,
			"856 4# $uhttps://example.org/$x" + alwaysPrivate, "700 17 $aOther$9" + alwaysPrivate + " text$2x",
			"046 ## $f%[4]s", "880 ## $6046-00$f%[4]s", "548 ## $a%[4]s-$4datx", "548 ## $a%[4]s-$94:datx",
			"678 0# $a" + inBiography, "880 0# $6678-00$a" + inBiography,
			"670 ## $a" + inSource, "880 ## $6670-00$a" + inSource,
			"400 1# $wnnna$a" + inVariant, "500 1# $0%[3]s$aA colleague",
		},
	},
	{
		start: "ID=%[1]s\n001 ## $an$bx$ca\n200 #1 $a%[2]s\n", biography: "340", source: "810",
		fields: []string{
			"830 ## $a" + alwaysPrivate, "992 ## $a" + alwaysPrivate, "400 #1 $aOther$9" + alwaysPrivate + " text",
			"440 ## $1200 1$aOther$1830  $a" + alwaysPrivate, "740 ## $1200 1$aOther$1230  $aWorks$1992  $a" + alwaysPrivate,
			"190 1# $a%[4]s", "340 ## $a" + inBiography, "540 ## $1200 1$aOther$1340  $a" + inBiography,
			"810 ## $a" + inSource, "740 ## $1200 1$aOther$1810  $a" + inSource,
			"400 #1 $5z0$a" + inVariant, "500 #1 $3%[3]s$aA colleague",
		},
	},
}

// A markedExport is some random records. Each has its number in its id and its name.
type markedExport []string

func newMarkedExport(random *rand.Rand, dialect markedDialect) (export markedExport) {
	const records = 6
	for n := range records {
		record := dialect.start
		for _, field := range dialect.fields {
			if random.IntN(2) == 0 {
				record += field + "\n"
			}
		}
		other := fmt.Sprint("zqid", random.IntN(records))
		export = append(export, strings.NewReplacer("%[1]s", fmt.Sprint("zqid", n), "%[2]s", fmt.Sprint("Zqname", n),
			"%[3]s", other, "%[4]s", birthdays[random.IntN(len(birthdays))]).Replace(record))
	}
	return export
}

// tonight damages, suppresses or leaves out a few records. It returns the markers of the suppressed ones.
func (export markedExport) tonight(random *rand.Rand) (text string, markers []string) {
	for n, record := range export {
		switch fate := random.IntN(9); {
		case n == 0 || fate > 3:
			text += record + "\n"
		case fate == 0:
			text += record + "STA ## $aSUPPRESSED\n\n"
			markers = append(markers, fmt.Sprint("zqname", n))
		case fate < 3:
			text += record + "40 #1 $aMistyped\n\n"
		}
	}
	return text, markers
}

// randomSettings returns their text, and the markers that they hide.
func randomSettings(random *rand.Rand, dialect markedDialect) (text string, hidden []string) {
	text = []string{"languages = ['sl']\n", "languages = ['sl', 'en']\n", "languages = ['en', 'fr']\n"}[random.IntN(3)]
	if random.IntN(2) == 0 {
		text += "private = ['" + dialect.biography + "']\n"
		hidden = append(hidden, inBiography)
	}
	if random.IntN(3) == 0 {
		text += "hide_suppressed = true\n"
		hidden = append(hidden, inVariant)
	}
	if random.IntN(3) == 0 {
		text += "public = ['" + dialect.source + "']\n"
	} else {
		hidden = append(hidden, inSource)
	}
	return text + "base_url = 'https://example.org/'", hidden
}

func wantNoMarker(t *testing.T, outputs map[string]string, markers []string) {
	t.Helper()
	for name, text := range outputs {
		text = strings.ToLower(name + text)
		for _, marker := range slices.Concat(markers, birthdayMarks, []string{alwaysPrivate}) {
			if strings.Contains(text, marker) {
				t.Fatalf("%s is in %s", marker, name)
			}
		}
	}
}

func TestNoSequenceOfRebuildsLetsAMarkerOut(t *testing.T) {
	seeds, nights := 24, 20
	if testing.Short() {
		seeds, nights = 2, 10
	}
	for seed := range seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			random, dialect := rand.New(rand.NewPCG(uint64(seed), 23)), markedDialects[seed%len(markedDialects)]
			export := newMarkedExport(random, dialect)
			p := published{t, filepath.Join(t.TempDir(), "public"), filepath.Join(t.TempDir(), "export")}
			var kept []string // the markers that the folder's settings hide
			for night := range nights {
				text, suppressed := export.tonight(random)
				settings, hidden := randomSettings(random, dialect)
				flags := []string{"", "", "", "--layout pages", "--layout packed", "--staff"}[random.IntN(6)]
				if night > 0 && random.IntN(4) == 0 {
					hidden = append(slices.Clone(kept), inSource)
				} else {
					flags += " " + p.config(settings)
				}
				_, said, _ := execute("", append([]string{"site", p.put(p.export, text), "-o", p.dir}, strings.Fields(flags)...)...)
				t.Logf("night %d: %s\n%s\n%s", night, flags, settings, said)
				if strings.Contains(said, "cannot be kept in another layout") {
					continue
				}
				kept = hidden
				files := p.files()
				if !strings.Contains(strings.Join(slices.Collect(maps.Values(files)), ""), "Zqname0") {
					t.Fatal("nothing is published")
				}
				if !strings.Contains(flags, "--staff") {
					wantNoMarker(t, files, slices.Concat(hidden, suppressed))
				}
			}
			wantNoMarkerInDisplays(p, export, random, dialect)
		})
	}
}

// wantNoMarkerInDisplays runs the other commands whose output a library publishes.
func wantNoMarkerInDisplays(p published, export markedExport, random *rand.Rand, dialect markedDialect) {
	text, suppressed := export.tonight(random)
	settings, hidden := randomSettings(random, dialect)
	p.dir = filepath.Join(p.TempDir(), "printed")
	earlier := p.put("earlier", strings.Replace(export[0], "Zqname0", "Earlier", 1))
	outputs := map[string]string{}
	for _, command := range []string{
		"show", "show --format json", "show --format html", "show --format csv", "refs", "diff --format json " + earlier,
		"diff -o " + filepath.Join(p.dir, "bulletin.html") + " " + earlier, "print -o " + filepath.Join(p.dir, "list.html"),
	} {
		outputs[command], _, _ = execute("", strings.Fields(command+" "+p.put(p.export, text)+" "+p.config(settings))...)
	}
	maps.Copy(outputs, p.files())
	wantNoMarker(p.T, outputs, slices.Concat(hidden, suppressed))
}
