package manifest

import (
	"slices"
	"strings"

	"kazalka/render/authority"
)

// PrivacyRules numbers the built-in rules of what is private. Raise it in a release whose rules or
// schema hide more than the last one's, so that no page of a damaged record outlives the change.
const PrivacyRules = 1

// A Protection is what decided which fields a site shows.
type Protection struct {
	Rules int `json:"rules"` // PrivacyRules of the program that built the site; 0 if they hid less than any of those
	// Staff says that the site shows every field. The settings below then wait for the next public build.
	Staff          bool     `json:"staff,omitempty"`
	Private        []string `json:"private,omitempty"`
	Public         []string `json:"public,omitempty"`
	HideSuppressed bool     `json:"hide_suppressed,omitempty"`
	// ShowSuppressedRecords has no setting, but a Go program can read a file so.
	ShowSuppressedRecords bool `json:"show_suppressed_records,omitempty"`
}

// NewProtection returns that of a site that this program builds.
func NewProtection(privacy authority.Privacy, staff bool) Protection {
	return Protection{
		Rules:          PrivacyRules,
		Staff:          staff,
		Private:        normalNames(privacy.Private),
		Public:         normalNames(privacy.Public),
		HideSuppressed: privacy.HideSuppressed,

		ShowSuppressedRecords: privacy.ShowSuppressedRecords,
	}
}

// normalNames spells each name of a field or subfield in one way, as in 67X and 340$c, and sorts them.
func normalNames(names []string) (normal []string) {
	for _, name := range names {
		tag, code, isSubfield := strings.Cut(strings.Join(strings.Fields(name), ""), "$")
		name = strings.ToUpper(tag)
		if isSubfield {
			name += "$" + strings.ToLower(code)
		}
		normal = append(normal, name)
	}
	slices.Sort(normal)
	return slices.Compact(normal)
}

// Kept returns the settings that stay in force in a build without a settings file.
// Public is not among them, since going without it publishes nothing.
func (p Protection) Kept() authority.Privacy {
	return authority.Privacy{Private: p.Private, HideSuppressed: p.HideSuppressed}
}

// MayShowMoreThan reports whether a page that was made under p may show something that other hides.
func (p Protection) MayShowMoreThan(other Protection) bool {
	if other.Staff {
		return false
	}
	showsMoreRecords := p.ShowSuppressedRecords && !other.ShowSuppressedRecords
	return p.Staff || showsMoreRecords || p.Rules != other.Rules || len(p.Reveals(other)) > 0
}

// Reveals names the fields and subfields that the settings of p make public, wholly or in part, and
// those of other do not. Variants whose reference is suppressed are named by their setting, hide_suppressed.
func (p Protection) Reveals(other Protection) (names []string) {
	for _, name := range other.Private {
		if !anyCovers(p.Private, name) {
			names = append(names, name)
		}
	}
	for _, name := range p.Public {
		if !anyCovers(other.Public, name) && !anyCovers(p.Private, name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	if other.HideSuppressed && !p.HideSuppressed {
		names = append(names, "hide_suppressed")
	}
	return slices.Compact(names)
}

func anyCovers(names []string, name string) bool {
	return slices.ContainsFunc(names, func(wider string) bool { return covers(wider, name) })
}

// covers reports whether wider names all that name does, as 67X covers 670, and 670 covers 670$a.
func covers(wider, name string) bool {
	widerTag, widerCode, _ := strings.Cut(wider, "$")
	tag, code, _ := strings.Cut(name, "$")
	if widerCode != "" && widerCode != code {
		return false
	}
	if !isDigitsOrX(widerTag) || !isDigitsOrX(tag) || len(widerTag) != len(tag) {
		return widerTag == tag
	}
	for i := range len(tag) {
		if widerTag[i] != 'X' && widerTag[i] != tag[i] {
			return false
		}
	}
	return true
}

// isDigitsOrX tells a tag in which X stands for any digit from a local one, such as EXT.
func isDigitsOrX(tag string) bool { return strings.Trim(tag, "0123456789X") == "" }
