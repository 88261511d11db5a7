package browse

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"kazalka/site/internal/page"
)

// namedScripts have their names in the locales' table "script". All others are shown together.
var namedScripts = []string{
	"Latin", "Cyrillic", "Greek", "Armenian", "Hebrew", "Arabic", "Devanagari", "Bengali", "Tamil", "Thai",
	"Georgian", "Hangul", "Hiragana", "Han",
}

const otherScripts = "other"

// scriptOf returns the script of a letter of the index, or "" for the numbers.
func scriptOf(letter string) string {
	r, _ := utf8.DecodeRuneInString(letter)
	if r == '0' {
		return ""
	}
	for _, name := range namedScripts {
		if unicode.Is(unicode.Scripts[name], r) {
			return name
		}
	}
	return otherScripts
}

// groupByScript lists the section's scripts. The numbers go with the first.
func (s *section) groupByScript() {
	if s.letters[0].script == "" && len(s.letters) > 1 {
		s.letters[0].script = s.letters[1].script
	}
	for _, l := range s.letters {
		if !slices.Contains(s.scripts, l.script) {
			s.scripts = append(s.scripts, l.script)
		}
	}
	if i := slices.Index(s.scripts, otherScripts); i >= 0 {
		s.scripts = append(slices.Delete(s.scripts, i, i+1), otherScripts)
	}
}

// A Script is a row of the letter bar. In one row, Cyrillic А, В and С would pass for Latin letters.
type Script struct {
	Name    string // empty if the index has only one
	URL     string // of its first letter
	Current bool
	Letters []page.Choice
}

// Scripts returns the letters of the index of all headings, with links from the root.
func (x *Index) Scripts() []Script {
	if len(x.sections) == 0 {
		return nil
	}
	return x.scriptRows(x.sections[0], x.Letters(), nil)
}

// scriptRows sorts the links to a section's letters into a row for each script.
func (x *Index) scriptRows(s *section, letters []page.Choice, current *letter) []Script {
	rows := make([]Script, len(s.scripts))
	for i, l := range s.letters {
		row := &rows[slices.Index(s.scripts, l.script)]
		if row.URL == "" && len(rows) > 1 {
			row.Name = x.renderer.Word("script." + l.script)
			row.URL = letters[i].URL
		}
		choice := letters[i]
		choice.NewRow = false
		row.Letters = append(row.Letters, choice)
		row.Current = row.Current || l == current
	}
	return rows
}
