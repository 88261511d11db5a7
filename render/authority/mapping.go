package authority

import (
	"strings"

	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/internal/schema"
)

// readMapping reads a 7XX. Only an equivalent is also a parallel heading.
func (in *interpreter) readMapping(f *privacy.Field) {
	t := Tracing{Heading: in.heading(f), byIDs: true}
	// These codes say that the link is not to be displayed.
	if control := subfield(&f.Field, f.Row, schema.TracingControl); len(t.Parts) == 0 || control != "" && control[0] >= 'a' && control[0] <= 'c' {
		return
	}
	t.readLinks(&f.Field, f.Row)
	m := Mapping{Heading: t.Heading, Match: in.match(f), URL: identity.URIOfLinks(t.links)}
	if in.Mappings = append(in.Mappings, m); m.Match == ExactMatch || m.Match == CloseMatch {
		in.addParallel(t)
	}
}

// match takes a relationship that it does not know for no equivalence, since = would then be a guess.
func (in *interpreter) match(f *privacy.Field) Match {
	match := CloseMatch
	for _, s := range f.Subfields {
		if f.Row.Meaning(s.Code) != schema.Designator {
			continue
		}
		value := strings.TrimSpace(s.Value)
		switch code := in.schema.Designator(value); {
		case code != nil && code.Mapping != "":
			return Match(code.Mapping)
		case code != nil && kinNamed(code.Kin) == Broader:
			return BroaderMatch
		case code != nil && kinNamed(code.Kin) == Narrower:
			return NarrowerMatch
		case value != "" && !isDigits(value): // a relator code repeats the heading's own
			match = RelatedMatch
		}
	}
	return match
}

// addParallel leaves out a form that the entry has already.
func (in *interpreter) addParallel(t Tracing) {
	if in.parallels == nil {
		in.parallels = map[string]bool{in.Heading.bareText(): true}
	}
	if text := t.bareText(); !in.parallels[text] {
		in.parallels[text], in.Parallel = true, append(in.Parallel, t)
	}
}

// bareText is the heading's text less the marks between its parts, which a cataloguer may type or not.
func (h *Heading) bareText() string {
	bare := make([]byte, 0, 128)
	for _, text := range h.texts(make([]string, 0, 8)) {
		parted := true
		for _, c := range []byte(text) {
			switch c {
			case ' ', ',', '.', ';', ':', '(', ')':
				parted = true
			default:
				if parted && len(bare) > 0 {
					bare = append(bare, ' ')
				}
				bare, parted = append(bare, c), false
			}
		}
	}
	return string(bare)
}
