package privacy

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// Settings are a library's own choice of what the public sees. authority.Privacy describes them.
type Settings struct {
	Private, Public       []string
	HideSuppressed        bool
	ShowSuppressedRecords bool
}

// A choice is what a library says of a field or subfield.
type choice uint8

const (
	leftToSchema choice = iota
	madePublic
	madePublicInPart // some of its subfields are named
	madePrivate
)

// A Policy is Settings that can be looked up. A nil Policy leaves all to the schema.
type Policy struct {
	settings Settings
	choices  map[schema.Place]choice
}

// NewPolicy returns nil for the zero Settings. It reports a name that is misspelt, stands in both lists,
// or cannot be private.
func NewPolicy(s Settings) (*Policy, error) {
	if len(s.Private)+len(s.Public) == 0 && !s.HideSuppressed && !s.ShowSuppressedRecords {
		return nil, nil
	}
	p := &Policy{settings: s, choices: map[schema.Place]choice{}}
	for _, name := range s.Public {
		if err := p.makePublic(name); err != nil {
			return nil, err
		}
	}
	// These come last, since private wins.
	for _, name := range s.Private {
		if err := p.makePrivate(name); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func (p *Policy) makePublic(name string) error {
	pattern, code, err := parseName(name)
	if err != nil {
		return err
	}
	if slices.Contains(p.settings.Private, name) {
		return message.New("privacy.both", "name", name)
	}
	for _, tag := range tagsOf(pattern) {
		p.choices[schema.Place{Tag: tag, Code: code}] = madePublic
		if field := (schema.Place{Tag: tag}); p.choices[field] == leftToSchema {
			p.choices[field] = madePublicInPart
		}
	}
	return nil
}

func (p *Policy) makePrivate(name string) error {
	pattern, code, err := parseName(name)
	if err != nil {
		return err
	}
	if holdsID(pattern) {
		return message.New("privacy.id", "name", name)
	}
	for _, tag := range tagsOf(pattern) {
		if !holdsID(tag) { // a range may span the id
			p.choices[schema.Place{Tag: tag, Code: code}] = madePrivate
		}
	}
	return nil
}

var fieldName = regexp.MustCompile(`^\s*([0-9A-Za-z]{3})\s*(?:\$([0-9A-Za-z]))?\s*$`)

// parseName reads a name such as "67X" or "340$c". The code of a whole field is 0.
func parseName(name string) (pattern string, code rune, err error) {
	parts := fieldName.FindStringSubmatch(name)
	if parts == nil {
		return "", 0, message.New("privacy.misspelt", "name", name)
	}
	if parts[2] != "" {
		code = unicode.ToLower(rune(parts[2][0]))
	}
	return strings.ToUpper(parts[1]), code, nil
}

// tagsOf spells out a range, in which X stands for any digit.
func tagsOf(pattern string) (tags []string) {
	before, after, hasX := strings.Cut(pattern, "X")
	isLocalTag := strings.Trim(pattern, "0123456789X") != ""
	if !hasX || isLocalTag {
		return []string{pattern}
	}
	for _, digit := range "0123456789" {
		tags = append(tags, tagsOf(before+string(digit)+after)...)
	}
	return tags
}

func holdsID(tag string) bool {
	row := schema.COMARC().Field(tag)
	return row != nil && (row.Value == schema.ID || row.Value == schema.SystemID)
}

// Settings returns what the policy was made from.
func (p *Policy) Settings() Settings {
	if p == nil {
		return Settings{}
	}
	return p.settings
}

func (p *Policy) field(tag string) choice { return p.subfield(tag, 0) }

func (p *Policy) subfield(tag string, code rune) choice {
	if p == nil {
		return leftToSchema
	}
	return p.choices[schema.Place{Tag: strings.ToUpper(tag), Code: unicode.ToLower(code)}]
}

// Hides reports whether the library has made a subfield private, alone or with its field.
func (p *Policy) Hides(place schema.Place) bool {
	return p.field(place.Tag) == madePrivate || p.subfield(place.Tag, place.Code) == madePrivate
}

// shows reports whether the library has made a subfield public, alone or with its field.
func (p *Policy) shows(tag string, code rune) bool {
	return p.field(tag) == madePublic || p.subfield(tag, code) == madePublic
}
