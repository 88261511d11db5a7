package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A plant is a field that the public must not see. Its M is the marker.
type plant struct{ tag, subfields string }

type plantedDialect struct {
	name, start string // of a record, with %d for its number
	plants      []plant
}

func plantsIn(tags, subfields string) (all []plant) {
	for tag := range strings.FieldsSeq(tags) {
		all = append(all, plant{tag, subfields})
	}
	return all
}

func plantedDialects() []plantedDialect {
	const anyText = "aM|bM|uhttp://M.example/"
	shared := append(plantsIn("039 092 199 290 299 390 399 409 490 491 590 599 690 790 799 899 900 999 CAT cat 249 349 449 549 749 802", anyText),
		plant{"856", "uhttp://a.example/|xM"}, plant{"856", "uhttp://a.example/|XM"}, plant{"856", "uhttp://a.example/|хM"})
	unimarc := append(append(plantsIn("810 815 820 825 830 835 836 886 120 303 371 667 670 880", anyText), shared...),
		plant{"856", "uhttp://a.example/|kM|lM|mM"}, plant{"300", "aNote|9M"}, plant{"340", "aBorn|cM"}, plant{"340", "aBorn|CM"}, plant{"356", "aM"},
		plant{"400", "5z0|aM"})
	marc21 := append(append(plantsIn("371 375 667 670 673 675 681 688 883 884 885 880 300 810 830", anyText), shared...),
		plant{"046", "f1900|xM"}, plant{"361", "aOwner|xM"}, plant{"374", "aM"}, plant{"678", "aPoet|bM"}, plant{"400", "wnnna|aM"}, plant{"400", "wnh|aM"},
		plant{"880", "6667-01/(N|aM"}, plant{"880", "6590-00|aM"}, plant{"880", "6371-00|aM"}, plant{"880", "6374-00|aM"}, plant{"880", "6678-00|aPoet|bM"},
		plant{"880", "6856-00|uhttp://a.example/|xM"}, plant{"880", "6880-00|aM"}, plant{"880", "6400-00|wnnna|aM"}, plant{"400", "aSmyth|9M"})
	return []plantedDialect{
		{"comarc", `<datafield tag="001" ind1=" " ind2=" "><subfield code="a">n</subfield><subfield code="b">x</subfield></datafield>` + dataField("200", "aKos %d"),
			append(append(plantsIn("911 915 916 990 991 992 216 516", anyText), unimarc...), plant{"000", "aM"})},
		{"unimarc", dataField("100", "a20010101aengy50      ba0") + dataField("200", "aNovak %d"), append(plantsIn("950 822", anyText), unimarc...)},
		{"marc21", dataField("040", "aXX|beng") + dataField("100", "aSmith %d"), append(plantsIn("950", anyText), marc21...)},
	}
}

func dataField(tag, subfields string) string {
	text := `<datafield tag="` + tag + `" ind1=" " ind2=" ">`
	for s := range strings.SplitSeq(subfields, "|") {
		code := string([]rune(s)[0])
		text += `<subfield code="` + code + `">` + s[len(code):] + "</subfield>"
	}
	return text + "</datafield>"
}

// plantedRecords puts each plant in a record with up to three others, in any order and with markers in several scripts.
func plantedRecords(random *rand.Rand, d plantedDialect, markers []string) string {
	text := "<collection>"
	for n, p := range d.plants {
		fields := []string{fmt.Sprintf(d.start, n)}
		for range 1 + random.IntN(4) {
			fields = append(fields, dataField(p.tag, strings.ReplaceAll(p.subfields, "M", markers[random.IntN(len(markers))])))
			p = d.plants[random.IntN(len(d.plants))]
		}
		random.Shuffle(len(fields), func(i, j int) { fields[i], fields[j] = fields[j], fields[i] })
		text += "<record>" + strings.Join(fields, "") + "</record>\n"
	}
	return text + "</collection>"
}

func TestAMarkerInAPrivateFieldIsInNoPublicByte(t *testing.T) {
	// The digits stay as they are in a search index, whatever becomes of the letters.
	const digits = "73914682"
	markers := []string{"Secret" + digits, "Тајна " + digits, "秘密" + digits, digits}
	for seed, d := range plantedDialects() {
		t.Run(d.name, func(t *testing.T) {
			in, out := t.TempDir(), t.TempDir()
			records, settings, lesson := filepath.Join(in, "records.xml"), filepath.Join(in, "site.toml"), filepath.Join(in, "lesson.md")
			save := func(name, text string) {
				if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			save(records, plantedRecords(rand.New(rand.NewPCG(1, uint64(seed))), d, markers))
			save(settings, `private = ["340$c", "356", "374", "678$b"]`+"\nhide_suppressed = true\nbase_url = \"https://example.org/\"")
			var ids []string
			for _, e := range entries(t, "show", records, "--config", settings) {
				ids = append(ids, e.ID)
			}
			save(lesson, "```record id="+strings.Join(ids, ",")+"\n```")
			for i, command := range []string{
				"show", "show --format html", "show --format json", "refs", "refs --format html", "refs --format json",
				"print", "print --cards", "site --layout pages", "site --layout packed", "handout " + lesson + " --records",
			} {
				succeed(t, "", append(strings.Fields(command), records, "--config", settings, "-o", filepath.Join(out, fmt.Sprint(i, ".html")))...)
			}
			for _, name := range filesHolding(t, out, digits) {
				t.Errorf("the marker is in %s", name)
			}
			succeed(t, "", "site", records, "--staff", "-o", filepath.Join(out, "staff"))
			if got := len(filesHolding(t, out, digits)); len(ids) != len(d.plants) || got < len(d.plants) {
				t.Errorf("of %d records, %d were read, and %d files for cataloguers hold the marker", len(d.plants), len(ids), got)
			}
		})
	}
}

func filesHolding(t *testing.T, dir, text string) (names []string) {
	t.Helper()
	err := filepath.WalkDir(dir, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(name)
		if bytes.Contains(data, []byte(text)) || strings.Contains(strings.TrimPrefix(name, dir), text) {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func TestABuildNamesWhatItWithholds(t *testing.T) {
	_, said, exit := execute("100 1# $aSmith\n590 ## $aOne\n590 ## $aTwo\n667 ## $aStaff\n999 ## $aThree", "site", "-", "--strict", "-o", t.TempDir())
	if want := "note: local or unknown fields are not published: 590 (2), 999 (1); "; exit != 0 || !strings.Contains(said, want) {
		t.Errorf("exit %d:\n%s", exit, said)
	}
}
