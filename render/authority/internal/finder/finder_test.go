package finder

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority/internal/identity"
)

// fill reads each record as words: its id, then =spelling, +claim (with its spellings parted by /),
// #heading, and - if it is withdrawn. A record with an earlier one's id replaces that.
func fill(records ...string) *Finder {
	x := New()
	var inUse []bool
	for _, record := range records {
		words := strings.Fields(record)
		n := x.ByID(words[0])
		if n == None {
			n = len(inUse)
			inUse = append(inUse, true)
			x.AddID(words[0], n)
		} else {
			x.Forget(n)
		}
		inUse[n] = !slices.Contains(words, "-")
		var numbers identity.Numbers
		for _, word := range words[1:] {
			switch text := word[1:]; word[0] {
			case '=':
				numbers.Spellings = append(numbers.Spellings, text)
			case '+':
				numbers.Claims = append(numbers.Claims, identity.Claim{Spellings: strings.Split(text, "/")})
			case '#':
				x.AddHeading(x.HeadingKey([]byte(text), 1), n)
			case '~':
				x.AddClash(n)
			}
		}
		x.AddNumbers(numbers, words[0], n)
	}
	x.Finish(func(n int) bool { return inUse[n] })
	return x
}

func TestResolve(t *testing.T) {
	for _, c := range []struct {
		name, records, ids, heading string
		self                        int
		want                        string
	}{
		{"an id", "a, b #x", "a", "x", None, "0 false"},
		{"an id in another spelling", "a, b", "B", "", None, "1 false"},
		{"a later id of the link", "a, b", "z b", "", None, "1 false"},
		{"a spelling", "a, b =s", "s", "", None, "1 false"},
		{"a spelling that two have", "a =s, b =s", "s", "", None, "-1 false"},
		{"the record itself", "a #x", "a", "x", 0, "-1 false"},
		{"a heading", "a, b #x #x", "z", "x", None, "1 false"},
		{"a heading that two have", "a #x, b #x", "", "x", None, "-1 false"},
		{"of which one is the record itself", "a #x, b #x", "", "x", 0, "1 false"},
		{"a repeated id and a heading", "a ~, a~2 #x", "a", "x", None, "1 false"},
		{"a repeated id alone", "a ~, a~2", "a", "x", None, "0 false"},
		{"a former number wins over the heading", "a +z, b #x", "z", "x", None, "0 true"},
		{"an id wins over a former number", "a +z, b", "z b", "", None, "1 false"},
		{"the record's own former number", "a +z", "z", "", 0, "-1 false"},
		{"a disputed number", "a +z, b +z, c #x", "z", "x", None, "2 false"},
		{"a number disputed in another spelling", "a +y/z, b +z", "y", "", None, "-1 false"},
		{"what an update dropped", "a =s +z #x, a", "s z", "x", None, "-1 false"},
		{"a dispute that an update ended", "a +z, b +z, a", "z", "", None, "1 true"},
	} {
		x := fill(strings.Split(c.records, ",")...)
		link := x.AppendLink(nil, strings.Fields(c.ids), x.HeadingKey([]byte(c.heading), 1))
		if got := fmt.Sprint(x.Resolve(link, c.self)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestAHeadingIsFoundByItsOwnKindOrByAny(t *testing.T) {
	x := fill("a #x", "b #x", "c #x", "d #x", "e #x", "f #y")
	for entity, want := range map[uint8]string{1: "[0 1 2 3 4]", 0: "[]", 2: "[]", AnyEntity: "[0 1 2 3 4]"} {
		if got := fmt.Sprint(slices.Collect(x.WithHeading(x.HeadingKey([]byte("x"), entity)))); got != want {
			t.Errorf("kind %d: got %s, want %s", entity, got, want)
		}
	}
}

func TestWhoHasTakenOverANumber(t *testing.T) {
	for records, want := range map[string]string{ // the claimant of z, whether it is disputed, and against record 0
		"a +z":               "0 false {-1 -1}",
		"a":                  "-1 false {-1 -1}",
		"a +z, b +z":         "-1 true {-1 1}",
		"a +z, z":            "-1 true {1 -1}",
		"a +z, b =z":         "-1 true {1 -1}",
		"a +z, z -":          "0 false {-1 -1}",
		"a +z, b +z, z -":    "-1 true {-1 1}",
		"a +z, b +z -":       "0 false {-1 -1}",
		"a +z -, b +z -":     "-1 true {-1 1}",
		"a +z +b -, b +z -":  "0 false {-1 -1}",
		"a +z, z -, z":       "-1 true {1 -1}",
		"a +z, b +y, z =y -": "-1 false {-1 -1}",
	} {
		x := fill(strings.Split(records, ",")...)
		if got := fmt.Sprint(x.Claimant("Z"), x.IsDisputed("Z"), x.Dispute([]string{"z"}, 0)); got != want {
			t.Errorf("%s: got %s, want %s", records, got, want)
		}
	}
}

func TestTheRecordThatADeletionNames(t *testing.T) {
	ids := []string{"n 1", "007", "08", "008", "9", "09", "5", "6"}
	x := fill()
	for n, id := range ids {
		x.AddID(id, n)
	}
	d := NewDeletions(func(n int) string { return ids[n] })
	d.NoteHarvested("oai:x:names/5", 6)
	for identifier, want := range map[string]int{
		"oai:x:n1": 0, "oai:x:7": 1, "oai:x:08": 2, "oai:x:8": None, "oai:x:9": 4, "oai:x:0009": None,
		"oai:x:names/5": 6, "oai:x:5": None, "oai:x:names/06": 7, "oai:x:biblio/6": None,
	} {
		if got := d.Named(identifier, x, len(ids)); got != want {
			t.Errorf("%s: got %d, want %d", identifier, got, want)
		}
	}
}
