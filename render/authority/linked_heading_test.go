package authority

import (
	"strings"
	"testing"

	"kazalka/render/marc"
)

func TestLinksToALargeRecordCostLittle(t *testing.T) {
	text := "ID=old\n001 ## $ad$xhub\n210 02 $aOld\n\nID=linking\n210 02 $aLinking\n510 02 $3hub\n\n" +
		"ID=hub\n210 02 $aHub$b" + strings.Repeat("č", 2000) + "$bMore\n" + strings.Repeat("410 02 $aA variant\n", 2000)
	file, err := Read(marc.NewReader(strings.NewReader(text), ""), Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, link := range []Tracing{file.Record(0).Successors[0], file.Record(1).Related[0]} {
		if len(link.Parts) != 2 || link.Parts[0].Text != "Hub" || link.Parts[1].Text != strings.Repeat("č", 997)+"…" {
			t.Errorf("the link has %d parts", len(link.Parts))
		}
	}
	file.records[2].slot = file.records[0].slot // so that unpacking it again would show
	if file.Record(0).Successors[0].Parts[0].Text != "Hub" || file.Record(1).Related[0].Parts[0].Text != "Hub" {
		t.Error("the large record is unpacked for each link")
	}
}
