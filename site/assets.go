package site

import (
	"encoding/json"
	"errors"
	"fmt"
	"unicode"

	"kazalka/render/authority"
)

// commonLetters lists the small letters of Latin, Greek, Cyrillic, Hebrew and
// Arabic beyond ASCII. The scripts get their tables for these from the Go code.
func commonLetters() (letters []string) {
	for r := rune(0x80); r < 0x800; r++ {
		if unicode.ToLower(r) == r && unicode.IsLetter(r) {
			letters = append(letters, string(r))
		}
	}
	return letters
}

func (b *builder) writeAssets() error {
	data := struct {
		Folds  map[string]string `json:"folds"`
		Words  map[string]string `json:"words"`
		Parts  []string          `json:"parts"`
		Packed bool              `json:"packed"`
	}{map[string]string{}, map[string]string{}, b.searchParts, b.layout == packedLayout}
	for _, letter := range commonLetters() {
		if folded := authority.Fold(letter); folded != letter {
			data.Folds[letter] = folded
		}
	}
	for _, key := range []string{"site.results", "site.no_results", "site.did_you_mean", "site.copied", "site.search_failed", "entry.see", "entry.id"} {
		data.Words[key] = b.renderer.Word(key)
	}
	for _, e := range authority.Entities() {
		data.Words[string(e)] = b.renderer.Word("entity." + string(e))
	}
	encoded, err := json.Marshal(data)
	return errors.Join(err, b.join("site.css", "", "entry.css", "print/blocks.css", "site/site.css"),
		b.join("site.js", "'use strict';\nwindow.kazalkaData = "+string(encoded)+";\n",
			"site/data.js", "site/address.js", "site/fold.js", "site/find.js", "site/search.js", "site/start-from.js", "site/copy.js", "site/marcxml.js"))
}

func (b *builder) join(name, text string, assets ...string) error {
	for _, asset := range assets {
		part, err := b.renderer.Asset(asset)
		if err != nil {
			return err
		}
		text += part
	}
	return b.out.Write(name, []byte(text))
}

func (b *builder) writeData(name string, data any) error {
	encoded, err := json.Marshal(data)
	if err != nil {
		return err
	}
	return b.writeScript(name, encoded)
}

// writeScript writes JSON as a script, which a page can load even from disk.
func (b *builder) writeScript(name string, data []byte) error {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = append(append(fmt.Appendf((*buffer)[:0], "kazalkaLoaded(%q,", name), data...), ")\n"...)
	return b.out.Write(name+".js", *buffer)
}
