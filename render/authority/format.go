package authority

import (
	"slices"
	"strings"
)

// A format is the table of one dialect: what its tags and codes mean.
type format struct {
	headingBlock byte
	headings     map[string]headingType // by the tag's last two digits
	subdivisions string
	noHeading    string // letters that enter no heading, even of an unknown type
	// notes gives the subfields of a public note that name headings. In UNIMARC any 3XX is a note.
	notes       map[string]string
	staffNotes  [][2]string // first and last tag of each run
	privateTags []string    // beside those, and the 8XX and 9XX blocks
	scheme010   string      // whose number field 010 holds
	codes       []code
}

type headingType struct {
	pattern   string
	entity    Entity
	subfields string // the data subfields, less subdivisions
}

var unimarcHeadings = map[string]headingType{
	"00": {"person", Person, personSubfields + " g"},
	"10": {"body", Body, bodySubfields},
	"15": {"term", Place, "a"},
	"20": {"family", Family, familySubfields},
	"30": {"title", Work, "a h i k l m n q r s u w"},
	"40": {"name-title", Work, nameTitleSubfields},
	"43": {"name-title", Work, nameTitleSubfields},
	"45": {"name-title", Work, nameTitleSubfields},
	"50": {"term", Topic, "a"},
	"80": {"term", Genre, "a"},
	// Later additions to UNIMARC: the entity is known, the subfields are not.
	"31": {plainPattern, Work, ""},
	"32": {plainPattern, Work, ""},
	"35": {plainPattern, Work, ""},
	"41": {"name-title", Work, nameTitleSubfields},
	"42": {"name-title", Work, nameTitleSubfields},
	"60": {plainPattern, Place, ""},
}

// plainPattern prints a heading of a type that the tables do not know.
const plainPattern = "plain"

var unimarc = format{
	headingBlock: '2',
	headings:     unimarcHeadings,
	subdivisions: "jxyz",
	notes:        map[string]string{"305": "b", "310": "b"},
	staffNotes:   [][2]string{{"810", "836"}},
	scheme010:    "isni",
	codes:        slices.Concat(nameCodes, laterNameCodes, workCodes, agentCodes),
}

var comarc = func() format {
	f := unimarc
	f.codes = slices.Concat(nameCodes, agentCodes)
	return f
}()

const marc21TitleSubfields = " t f g h k l m n o p r s"

var marc21 = format{
	headingBlock: '1',
	headings: map[string]headingType{
		"00": {"marc21-person", Person, "a b c d j q" + marc21TitleSubfields},
		"10": {"marc21-body", Body, "a b c d" + marc21TitleSubfields},
		"11": {"marc21-body", Body, "a c d e q" + marc21TitleSubfields},
		"30": {"marc21-title", Work, "a d" + marc21TitleSubfields},
		"47": {"marc21-body", Topic, "a c d g"},
		"48": {"marc21-term", Topic, "a"},
		"50": {"marc21-term", Topic, "a b g"},
		"51": {"marc21-term", Place, "a g"},
		"55": {"marc21-term", Genre, "a"},
	},
	subdivisions: "vxyz",
	noHeading:    "eiw",
	notes:        map[string]string{"260": "a", "360": "a", "663": "bt", "664": "bt", "665": "", "666": "", "678": "", "680": "a", "682": "a"},
	staffNotes:   [][2]string{{"667", "667"}, {"670", "670"}, {"675", "675"}},
	privateTags:  []string{"371"},
	scheme010:    "lccn",
	codes:        marc21Codes,
}

func formatOf(d Dialect) *format {
	switch d {
	case COMARC:
		return &comarc
	case UNIMARC:
		return &unimarc
	case MARC21:
		return &marc21
	}
	return nil
}

func (f *format) headingType(tag string) headingType {
	if t, ok := f.headings[tag[1:]]; ok {
		return t
	}
	return headingType{plainPattern, Other, ""}
}

// admits reports whether a subfield is part of a heading of the type.
func (f *format) admits(t headingType, code rune) bool {
	if code < 'a' || code > 'z' {
		return false
	}
	if t.subfields == "" {
		return !strings.ContainsRune(f.noHeading, code)
	}
	return strings.ContainsRune(t.subfields, code) || strings.ContainsRune(f.subdivisions, code)
}

// isPrivate reports whether a field is kept from the public. Tags with letters
// are a library system's own, and often name the cataloguer.
func (f *format) isPrivate(tag string) bool {
	switch block(tag) {
	case 0:
		return true
	case '8':
		return tag != "801" && tag != "856"
	case '9':
		return tag != unlinkedRelatedTag || f != &comarc
	}
	return slices.Contains(f.privateTags, tag) || f.isStaffNote(tag)
}

// privateSubfields are kept from the public in fields that are otherwise shown.
var privateSubfields = map[string]rune{"856": 'x'}

func (f *format) isNote(tag string) bool {
	if f != &marc21 {
		return tag[0] == '3'
	}
	_, listed := f.notes[tag]
	return listed
}

func (f *format) isStaffNote(tag string) bool {
	return slices.ContainsFunc(f.staffNotes, func(run [2]string) bool { return tag >= run[0] && tag <= run[1] })
}

// successorSubfields name what replaces a withdrawn record: by heading, by id, or by a list of ids.
var successorSubfields = map[string]struct{ heading, id, ids string }{
	"001": {ids: "x"}, "682": {heading: "a", id: "0"}, "835": {heading: "b", id: "39"},
}

// unlinkedRelatedTag holds a related heading that has no record yet.
const unlinkedRelatedTag = "950"
