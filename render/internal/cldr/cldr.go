// Package cldr takes the code of a language, country or script, and gives its name in a built-in locale.
//
// The names are those of Unicode's CLDR, as golang.org/x/text/language/display has them. A program that imports
// that package carries them in every language, which would take the workbench's file past its limit.
// So this package's test writes those that we need to the folder names, with the flag -update.
package cldr

import (
	"embed"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

//go:embed names
var files embed.FS

// tables holds a map for each locale that has been asked for.
var tables sync.Map

// Name returns the name of a language ("sl"), country ("SI") or script ("Latn") in a locale.
// It falls back to English, and then returns "".
func Name(locale, code string) string {
	if name := table(locale)[code]; name != "" {
		return name
	}
	return table("en")[code]
}

// ParseCountry reads any of a country's codes. ok is false for a region that is no country.
func ParseCountry(code string) (region language.Region, ok bool) {
	region, err := language.ParseRegion(code)
	isKosovo := region.String() == "XK" // a code for private use, which IsCountry refuses
	return region, err == nil && (region.IsCountry() || isKosovo)
}

// Country is Name for any of a country's codes. It returns "" for a region that is no country.
func Country(locale, code string) string {
	region, ok := ParseCountry(code)
	// For a country that is gone, CLDR would name one of its successors.
	if !ok || region.Canonicalize() != region {
		return ""
	}
	return Name(locale, region.String())
}

// table returns the names of a locale by their codes.
func table(locale string) map[string]string {
	if locale == "bs" { // x/text has no Bosnian names
		locale = "hr"
	}
	if names, known := tables.Load(locale); known {
		return names.(map[string]string)
	}
	text, _ := files.ReadFile("names/" + locale + ".tsv") // a user's own locale has none
	names := map[string]string{}
	for line := range strings.Lines(string(text)) {
		code, name, _ := strings.Cut(strings.TrimSpace(line), "\t")
		names[code] = name
	}
	tables.Store(locale, names)
	return names
}
