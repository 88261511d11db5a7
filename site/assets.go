package site

import (
	"encoding/json"
	"regexp"
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/look"
	"kazalka/site/internal/ownpages"
	"kazalka/site/internal/page"
	"kazalka/site/internal/search"
	"kazalka/templates"
)

// styleSheets and scripts are the files of the templates that make site.css and site.js, in order.
var (
	styleSheets = []string{
		"entry.css",
		"print/blocks.css",
		"site/frame.css",
		"site/browse.css",
		"site/record.css",
		"site/search.css",
		"site/site.css", // last, so that what a library has added to its copy wins
	}
	scripts = slices.Concat([]string{"site/data.js", "site/address.js"}, search.Scripts, []string{
		"site/results.js",
		"site/offers.js",
		"site/search.js",
		"site/start-from.js",
		"site/copy.js",
		"site/long-groups.js",
		"site/marcxml.js",
		"site/frame.js",
	})
)

// writeStyles writes the one style sheet of all languages: ours, then the library's colour, then its own rules.
func writeStyles(out page.Folder, editions []*edition, copies *ownpages.Copies, o Options) error {
	text, err := editions[0].renderer.JoinAssets(styleSheets...)
	if err != nil {
		return err
	}
	if o.Colour != "" {
		colour, _ := look.ParseColour(o.Colour) // the Options were validated
		text += colour.CSS()
	}
	extra, err := copies.Styles(o.ExtraCSS)
	if err != nil {
		return err
	}
	for _, e := range editions[1:] { // a library's own frame.html may look for it there
		if err := out.Write(e.Folder+"site.css", []byte("@import \"../site.css\";\n")); err != nil {
			return err
		}
	}
	return out.Write("site.css", []byte(text+extra))
}

// scriptData is what site.js is told of its site, as window.kazalkaData.
type scriptData struct {
	search.Settings
	Words      map[string]string `json:"words"`
	Packed     bool              `json:"packed"`
	Packs      int               `json:"packs"` // in a folder
	SearchRoot string            `json:"searchRoot"`
}

// scriptWords are the keys of the locale's words that the scripts say.
var scriptWords = []string{
	"site.results", "site.no_results", "site.did_you_mean", "site.search_failed", "entry.see", "entry.id",
	"search.see", "search.near", "search.only_near", "search.in_index",
	"site.copied", "site.more", "record.address", "record.copy_address",
}

// writeScript writes site.js. ownSearch is false if the search index is that of the first language.
func (e *edition) writeScript(all *shared, ownSearch bool) error {
	data := e.scriptData(all)
	if !ownSearch {
		data.SearchRoot = e.ToShared()
	}
	encoded, err := json.Marshal(data)
	if err != nil {
		return err
	}
	text, err := joinScripts(e.renderer)
	if err != nil {
		return err
	}
	hasOtherPacks := data.Packed && data.Packs != address.UsualPacks/address.Folders
	if hasOtherPacks && hasFirstScripts(e.renderer) {
		text = otherPacks + text
	}
	text = "'use strict';\nwindow.kazalkaData = " + string(encoded) + ";\n" + withoutComments(page.Completer+search.Unpacker) + text
	return e.pages.Out.Write("site.js", []byte(text))
}

func (e *edition) scriptData(all *shared) scriptData {
	var languages []string
	for _, language := range all.Languages {
		languages = append(languages, language.Tag)
	}
	words := map[string]string{}
	for _, key := range slices.Concat(scriptWords, page.CompleterWords) {
		words[key] = e.renderer.Word(key)
	}
	for _, entity := range authority.Entities() {
		words[string(entity)] = e.renderer.Word("entity." + string(entity))
	}
	return scriptData{
		Settings: search.NewSettings(all.searchParts, languages),
		Words:    words,
		Packed:   e.Layout == address.Packed,
		Packs:    e.PacksInAFolder(),
	}
}

// joinScripts leaves out the comments, which are a quarter of what a reader would download. It does so
// only if no script is edited, since in a library's own a line of a text may look like a comment.
func joinScripts(r *render.Renderer) (string, error) {
	text, err := r.JoinAssets(scripts...)
	if err != nil {
		return "", err
	}
	var builtIn []byte
	for _, name := range scripts {
		script, err := templates.FS.ReadFile(name)
		if err != nil {
			return "", err
		}
		builtIn = append(builtIn, script...)
	}
	if text != string(builtIn) {
		return text, nil
	}
	return withoutComments(text), nil
}

// withoutComments removes the comments that have their lines to themselves.
func withoutComments(script string) string {
	return regexp.MustCompile(`(?m)^ *(//.*|/\*([^*]|\*+[^*/])*\*+/)\n`).ReplaceAllString(script, "")
}

// hasFirstScripts reports whether the library has edited a script of the first release, and so uses all
// of those. They know of one language only, and a script that came later reads as empty.
func hasFirstScripts(r *render.Renderer) bool {
	later, err := r.Asset("site/frame.js")
	return err == nil && later == ""
}

// otherPacks leads the first release's scripts, which count on 8 packs a folder, to the packs that the site has.
const otherPacks = `recordURL = (amongEight => record => {
  const hash = [...record.slice(2)].reduce((sum, c) => Math.imul(sum ^ c.charCodeAt(0), 0x01000193), 0x811c9dc5);
  return amongEight(record).replace(/\d(?=\.html#)/, (hash >>> 16) % kazalkaData.packs);
})(recordURL);
`
