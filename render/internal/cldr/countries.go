package cldr

import "strings"

// CountryNames returns the name of every country in every built-in locale.
func CountryNames() (names []string) {
	locales, _ := files.ReadDir("names") // it is embedded
	for _, file := range locales {
		for code, name := range table(strings.TrimSuffix(file.Name(), ".tsv")) {
			if isRegion := len(code) == 2 && code == strings.ToUpper(code); isRegion {
				names = append(names, name)
			}
		}
	}
	return names
}
