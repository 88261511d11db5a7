package search

import (
	"io/fs"

	"kazalka/render/authority"
	"kazalka/site/internal/page"
	"kazalka/templates"
)

// Scripts are the templates that find and rank hits, in order. They touch no page. They need
// [Unpacker], and two names from the scripts before them: siteData and loadSearch.
var Scripts = []string{
	"site/fold.js",
	"site/words.js",
	"site/endings.js",
	"site/numbers.js",
	"site/identifier.js",
	"site/terms.js",
	"site/spelling.js",
	"site/rank.js",
	"site/match.js",
	"site/near.js",
	"site/shards.js",
	"site/plan.js",
	"site/find.js",
}

// Settings are what the scripts must be told of an index.
type Settings struct {
	Folds     map[string]string `json:"folds"` // the common letters that folding changes
	Parts     []string          `json:"parts"`
	Languages []string          `json:"languages"` // whose endings a word may have
}

// NewSettings takes what [Write] has returned, and the tags of the site's languages.
func NewSettings(parts, languages []string) Settings {
	s := Settings{Folds: map[string]string{}, Parts: parts, Languages: languages}
	for _, letter := range page.CommonLetters() {
		if folded := authority.Fold(letter); folded != letter {
			s.Folds[letter] = folded
		}
	}
	return s
}

// Engine returns a script that searches a [Standalone] index. It defines one function, which README.md describes.
func Engine() (string, error) {
	script := engineStart + Unpacker
	for _, name := range Scripts {
		text, err := fs.ReadFile(templates.FS, name)
		if err != nil {
			return "", err
		}
		script += string(text)
	}
	return script + engineEnd, nil
}

const (
	engineStart = `async function searchEngine(readFile) {
'use strict';
const siteData = JSON.parse(await readFile('settings'));
const loadedFiles = new Map();
function loadSearch(name) {
  const parse = text => JSON.parse(text, (_, data) => (data?.codes === undefined ? data : kazalkaRows(data)));
  if (!loadedFiles.has(name)) loadedFiles.set(name, Promise.resolve(readFile(name)).then(parse));
  return loadedFiles.get(name);
}
`
	engineEnd = "return {Search, roles, hitKinds};\n}\n"
)
