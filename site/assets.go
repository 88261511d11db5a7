package site

import (
	"encoding/json"
	"errors"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// writeAssets writes the style sheet and the script of all pages.
func writeAssets(w *page.Writer, layout address.Layout, searchParts []string) error {
	data := struct {
		Folds  map[string]string `json:"folds"`
		Words  map[string]string `json:"words"`
		Parts  []string          `json:"parts"`
		Packed bool              `json:"packed"`
	}{map[string]string{}, map[string]string{}, searchParts, layout == address.Packed}
	for _, letter := range page.CommonLetters() {
		if folded := authority.Fold(letter); folded != letter {
			data.Folds[letter] = folded
		}
	}
	for _, key := range []string{
		"site.results", "site.no_results", "site.did_you_mean", "site.copied", "site.search_failed", "entry.see", "entry.id",
	} {
		data.Words[key] = w.Renderer.Word(key)
	}
	for _, e := range authority.Entities() {
		data.Words[string(e)] = w.Renderer.Word("entity." + string(e))
	}
	encoded, err := json.Marshal(data)
	return errors.Join(err, join(w, "site.css", "", "entry.css", "print/blocks.css", "site/site.css"),
		join(w, "site.js", "'use strict';\nwindow.kazalkaData = "+string(encoded)+";\n",
			"site/data.js", "site/address.js", "site/fold.js", "site/find.js", "site/search.js",
			"site/start-from.js", "site/copy.js", "site/marcxml.js"))
}

func join(w *page.Writer, name, text string, assets ...string) error {
	for _, asset := range assets {
		part, err := w.Renderer.Asset(asset)
		if err != nil {
			return err
		}
		text += part
	}
	return w.Out.Write(name, []byte(text))
}
