package privacy

import (
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/marc"
)

// linkageCode is the subfield in which an 880 names the field that it stands for.
const linkageCode = '6'

// marks are what a field says of itself that holds for its 880 too.
type marks uint8

const (
	markedPrivate marks = 1 << iota
	markedSuppressed
)

// A pairKey is a tag, and the number that a field shares with its 880.
type pairKey struct{ tag, number string }

// unpaired is the number 00, by which an 880 says that it has no partner.
const unpaired = "0"

func keyOf(tag string, f *marc.Field) pairKey {
	_, number := fields.Linkage(f)
	number = strings.TrimSpace(number)
	if number == "" {
		return pairKey{tag: tag}
	}
	return pairKey{tag, "0" + strings.TrimLeft(number, "0")}
}

// pairs knows the marks of the fields that 880s may stand for.
type pairs struct {
	byKey map[pairKey]marks
	byTag map[string]marks
}

func (s Source) readPairs() *pairs {
	p := &pairs{byKey: map[pairKey]marks{}, byTag: map[string]marks{}}
	for i := range s.Record.Fields {
		f := &s.Record.Fields[i]
		row := s.rowOf(f.Tag)
		if row == nil {
			continue
		}
		var m marks
		if f.Ind1 == '0' {
			m |= markedPrivate
		}
		if givesNoReference(f, row) {
			m |= markedSuppressed
		}
		p.byTag[f.Tag] |= m
		if key := keyOf(f.Tag, f); key.number != "" {
			p.byKey[key] |= m
		}
	}
	return p
}

// standForPartner gives an 880 the tag and row of the field that its $6 names. It reports whether the library
// allows 880s at all. One that names no one field is unknown.
func (x *filter) standForPartner(f *Field) bool {
	if x.Policy.field(f.Tag) == madePrivate {
		return false
	}
	f.Row = nil
	tag, _ := fields.Linkage(&f.Field)
	if fields.Block(tag) == 0 || !linksAgree(&f.Field, tag) {
		return true
	}
	if x.pairs == nil {
		x.pairs = x.readPairs()
	}
	f.Tag = tag
	f.OtherScript = true
	if row := x.rowOf(tag); !isOtherScript(row) {
		f.Row = row
	}
	return true
}

// linksAgree reports whether every $6 of a field names the tag.
func linksAgree(f *marc.Field, tag string) bool {
	for _, s := range f.Subfields {
		if s.Code == linkageCode && !strings.Contains(s.Value, tag) {
			return false
		}
	}
	return true
}

// anyPartner reports whether a field is an 880 whose partner has the mark.
// If the link between them is broken, any field with that tag may be the partner.
func (x *filter) anyPartner(f *Field, mark marks) bool {
	if !f.OtherScript {
		return false
	}
	key := keyOf(f.Tag, &f.Field)
	m, found := x.pairs.byKey[key]
	if !found && key.number != unpaired {
		m = x.pairs.byTag[f.Tag]
	}
	return m&mark != 0
}

// mostScripts is how many 880s may share a partner. Each reads it again, so the work must have a bound.
const mostScripts = 20

// pairWithPublic gives each 880 what is public of its partner.
func (s Source) pairWithPublic(public []Field) {
	originals := map[pairKey]*marc.Field{}
	for _, f := range public {
		key := keyOf(f.Tag, &s.Record.Fields[f.Index])
		if !f.OtherScript && key.number != "" {
			original := f.Field
			originals[key] = &original
		}
	}
	scripts := map[pairKey]int{}
	for i := range public {
		f := &public[i]
		key := keyOf(f.Tag, &s.Record.Fields[f.Index])
		if f.OtherScript && scripts[key] < mostScripts {
			f.Original = originals[key]
			scripts[key]++
		}
	}
}
