// Package carried holds the settings that a published copy of the workbench carries, as JSON in its page.
package carried

// Settings are those of the site that the copy is published with.
// A copy may be older than the program that writes them, so members are only ever added.
type Settings struct {
	Language  string   `json:"language"`
	Style     string   `json:"style"`
	RulesOff  []string `json:"rulesOff"`
	HasSite   bool     `json:"hasSite"`
	Templates []byte   `json:"templates"` // a zip archive, or nil

	Private        []string `json:"private"`
	Public         []string `json:"public"`
	HideSuppressed bool     `json:"hideSuppressed"`
}
