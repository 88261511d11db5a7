package diff

import (
	"strings"

	"kazalka/render/authority"
)

// A merge is a number that a record has taken over.
type merge struct {
	number   formerNumber
	survivor Successor
}

// A formerNumber is what a merged record was known by.
type formerNumber struct {
	spelling string
	isID     bool // it was the record's id, and not its number in another system
}

// spelling evens out case, blanks and leading zeros, in which a cancelled number may differ from the number.
func spelling(number string) string {
	return strings.TrimLeft(strings.ToLower(strings.ReplaceAll(number, " ", "")), "0")
}

// mergesInto lists the numbers that record n has taken over.
func mergesInto(file *authority.File, n int, heading string) (merges []merge) {
	add := func(number string, isID bool) {
		merges = append(merges, merge{
			number:   formerNumber{spelling: strings.Clone(spelling(number)), isID: isID},
			survivor: Successor{Heading: strings.Clone(heading), Target: strings.Clone(file.ID(n))},
		})
	}
	for _, id := range file.FormerIDs(n) {
		add(id, true)
	}
	for _, number := range file.FormerNumbers(n) {
		if strings.Trim(number, "0123456789 ") != "" { // a bare number could be of any system
			add(number, false)
		}
	}
	return merges
}

// survivors has the record that took over each number.
type survivors map[formerNumber]Successor

func (s *Snapshot) survivors() survivors {
	all := survivors{}
	for _, b := range s.blocks {
		for _, m := range b.merges {
			all[m.number] = m.survivor
		}
	}
	return all
}

// of returns the record that has taken over a record's id, or else its number in another system.
// A library that keeps copies of an agency's records under its own ids learns of a merge only by the latter.
func (s survivors) of(id string, d *display) (survivor Successor, found bool) {
	if survivor, found := s[formerNumber{spelling: spelling(id), isID: true}]; found {
		return survivor, true
	}
	for _, data := range d.fields {
		for _, number := range unpackField(data, d.dialect).systemNumbers() {
			if survivor, found := s[formerNumber{spelling: spelling(number)}]; found {
				return survivor, true
			}
		}
	}
	return Successor{}, false
}
