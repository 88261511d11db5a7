package schema

import (
	"fmt"
	"strings"
)

// Usage is what the agencies of a format do across its fields. The checks hold a record to it.
type Usage struct {
	// StrictEntryElement lists the access points, by the last two digits of their tags,
	// in which a missing or second $a is an error.
	StrictEntryElement []string
	TitleAlone         bool // a work with no author may be traced by $t alone
	SubdivisionsAlone  bool // a topic may have subdivisions and no $a

	Extended         bool // agencies add fields, subfields and indicators of their own
	FillCharacter    bool // an indicator that was not determined may be |
	IDInHeading      bool // systems write the record's own id in its heading, as a link
	NarrowerOptional bool // a broader term need not link back
	LocalLanguage    bool // the subfield with the meaning Language is each library's own
	AgencyInLinks    bool // a link has its agency before the id, even where the record names none

	Unlisted     []string          // how the tags start of which the table may lack some
	ByPosition   []string          // how the tags start whose data is coded by position
	GiveNoID     []string          // the tags whose numbers never stand for a missing id
	MergeMarks   []string          // the words that say, in a subfield with the meaning MergeMark, that a number was taken over
	OwnLanguages map[string]string // BCP 47 tags, by the codes that mean another language than elsewhere
}

func (d *Dialect) readUsage(row []string) error {
	u := &d.Usage
	key, words := row[0], strings.Fields(row[1])
	lists := map[string]*[]string{
		"strict $a": &u.StrictEntryElement, "unlisted": &u.Unlisted, "by position": &u.ByPosition, "give no id": &u.GiveNoID,
		"merge marks": &u.MergeMarks,
	}
	habits := map[string]*bool{
		"title alone": &u.TitleAlone, "subdivisions alone": &u.SubdivisionsAlone, "extended": &u.Extended,
		"narrower optional": &u.NarrowerOptional, "local language": &u.LocalLanguage, "agency in links": &u.AgencyInLinks,
		"fill character": &u.FillCharacter, "id in heading": &u.IDInHeading,
	}
	switch {
	case lists[key] != nil:
		*lists[key] = words
	case habits[key] != nil && row[1] == "yes":
		*habits[key] = true
	case key == "own languages":
		u.OwnLanguages = readPairs(words)
	default:
		return fmt.Errorf("%q cannot be %q", key, row[1])
	}
	return nil
}

// readPairs reads words such as "a=person".
func readPairs(words []string) map[string]string {
	pairs := make(map[string]string, len(words))
	for _, word := range words {
		key, value, _ := strings.Cut(word, "=")
		pairs[key] = value
	}
	return pairs
}

func startsWithAny(tag string, starts []string) bool {
	for _, start := range starts {
		if strings.HasPrefix(tag, start) {
			return true
		}
	}
	return false
}

// Lacks reports whether the dialect surely has no such field: the tag has no row, is not local,
// and its block is known whole.
func (d *Dialect) Lacks(tag string) bool {
	return d.Field(tag) == nil && !d.IsLocal(tag) && !startsWithAny(tag, d.Usage.Unlisted)
}

// IsCodedByPosition reports whether each character of a field has its own meaning, so that blanks count.
func (d *Dialect) IsCodedByPosition(f *Field) bool {
	return f.Role == Data && startsWithAny(f.Tag, d.Usage.ByPosition) && f.Meaning('a') != Rules
}
