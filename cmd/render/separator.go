package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/table"
)

var separators = map[string]rune{"comma": ',', "semicolon": ';'}

// addSeparatorFlag is for a command that has --format csv.
func (j *job) addSeparatorFlag(c *cobra.Command) {
	const usage = "what parts the cells of csv (default: what Excel expects on this computer, or in your language)"
	addChoice(c, &j.separatorName, "separator", usage, "comma", "semicolon")
}

// separator returns what stands between the cells of a table.
func (j *job) separator() rune {
	if chosen := cmp.Or(separators[j.separatorName], systemSeparator()); chosen != 0 {
		return chosen
	}
	// Only a language that the user names tells of their computer. That of the records does not.
	r, err := render.New(render.Options{Language: cmp.Or(j.Messages, j.Language, "en"), Templates: j.ownTemplates()})
	if err != nil { // it was reported when the records were opened
		return ','
	}
	return table.Separator(r.Language())
}
