package authority

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// Privacy is a library's own choice of what the public sees. The zero Privacy follows the schema.
type Privacy struct {
	// Private and Public name fields, as in "375" or "67X", and subfields, as in
	// "340$c". Where both apply, Private wins. A field that the schema keeps for
	// cataloguers, or does not know, is shown as a note if Public names it.
	Private, Public []string
	// HideSuppressed makes a variant private if its reference is suppressed.
	HideSuppressed bool
}

// Validate reports a name that is misspelt, stands in both lists, or cannot be private.
func (p Privacy) Validate() error {
	_, err := p.compile()
	return err
}

// A choice is what a library says of a field or subfield.
type choice uint8

const (
	leftToSchema choice = iota
	madePublic
	madePublicInPart // some of its subfields are named
	madePrivate
)

// A policy is a Privacy that can be looked up. A nil policy leaves all to the schema.
type policy struct {
	choices        map[schema.Place]choice
	hideSuppressed bool
}

var fieldName = regexp.MustCompile(`^\s*([0-9A-Za-z]{3})\s*(?:\$([0-9A-Za-z]))?\s*$`)

func (p Privacy) compile() (*policy, error) {
	if len(p.Private)+len(p.Public) == 0 && !p.HideSuppressed {
		return nil, nil
	}
	c := &policy{choices: map[schema.Place]choice{}, hideSuppressed: p.HideSuppressed}
	for i, name := range slices.Concat(p.Public, p.Private) {
		parts := fieldName.FindStringSubmatch(name)
		switch {
		case parts == nil:
			return nil, message.New("privacy.misspelt", "name", name)
		case i < len(p.Public) && slices.Contains(p.Private, name):
			return nil, message.New("privacy.both", "name", name)
		}
		var code rune
		if parts[2] != "" {
			code = rune(parts[2][0] | lowerCase)
		}
		for _, tag := range tagsOf(strings.ToUpper(parts[1])) {
			place, field := schema.Place{Tag: tag, Code: code}, schema.Place{Tag: tag}
			switch {
			case i < len(p.Public):
				if c.choices[place] = madePublic; c.choices[field] == leftToSchema {
					c.choices[field] = madePublicInPart
				}
			case !holdsID(tag):
				c.choices[place] = madePrivate
			case tag == parts[1]: // a range may span it
				return nil, message.New("privacy.id", "name", name)
			}
		}
	}
	return c, nil
}

// tagsOf spells out a range, in which X stands for any digit.
func tagsOf(pattern string) (tags []string) {
	before, after, isRange := strings.Cut(pattern, "X")
	if !isRange || strings.Trim(pattern, "0123456789X") != "" {
		return []string{pattern}
	}
	for digit := '0'; digit <= '9'; digit++ {
		tags = append(tags, tagsOf(before+string(digit)+after)...)
	}
	return tags
}

func holdsID(tag string) bool {
	row := schema.COMARC().Field(tag)
	return row != nil && (row.Value == schema.ID || row.Value == schema.SystemID)
}

func (p *policy) field(tag string) choice { return p.subfield(tag, 0) }

func (p *policy) subfield(tag string, code rune) choice {
	if p == nil {
		return leftToSchema
	}
	if code >= 'A' && code <= 'Z' {
		code |= lowerCase
	}
	return p.choices[schema.Place{Tag: strings.ToUpper(tag), Code: code}]
}

// hides reports whether the library has made a subfield private, alone or with its field.
func (p *policy) hides(place schema.Place) bool {
	return p.field(place.Tag) == madePrivate || p.subfield(place.Tag, place.Code) == madePrivate
}
