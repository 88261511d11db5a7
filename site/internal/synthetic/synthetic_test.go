package synthetic

import (
	"bytes"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

func TestTheRecordsCanBeReadAndAreLinked(t *testing.T) {
	for fields, f := range map[int]File{10: {Records: 60, Hub: 30}, 30: {Records: 60, Hub: 30, Full: true}} {
		var first, second bytes.Buffer
		if f.WriteISO2709(&first) != nil || f.WriteISO2709(&second) != nil || first.String() != second.String() {
			t.Fatal("one seed must give the same bytes")
		}
		file, err := authority.Read(marc.NewReader(&first, "test"), authority.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if file.Len() != 60 || len(file.Backlinks(0)) < 30 || len(f.Record(1).Fields) != fields {
			t.Errorf("%d records of %d fields, and %d links to the hub", file.Len(), len(f.Record(1).Fields), len(file.Backlinks(0)))
		}
		if file.Entity(10) != authority.Body || file.Entity(11) != authority.Person || file.Record(59).Related[0].Target != ID(58) {
			t.Error("every tenth record must be a body, and most persons must come in pairs")
		}
	}
}
