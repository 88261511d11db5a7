package browse

import (
	"encoding/hex"
	"errors"
	"slices"
	"strings"

	"kazalka/site/internal/page"
)

func hexKey(key string) string { return hex.EncodeToString([]byte(key)) }

// writeStartFrom writes what the "start from" box needs to file typed text:
// the key of each letter, and the last key of each page.
func (x *Index) writeStartFrom(out page.Folder) error {
	keys := map[string]string{}
	spellings := strings.Fields(strings.ReplaceAll(x.renderer.Word("locale.alphabet"), "=", " "))
	plainLatin := strings.Split("abcdefghijklmnopqrstuvwxyz", "")
	for _, letter := range slices.Concat(page.CommonLetters(), spellings, plainLatin) {
		keys[letter] = hexKey(x.renderer.Alphabet().LetterKey(letter))
	}
	err := page.WriteData(out, "browse/letters", keys)
	for _, s := range x.sections {
		var pages [][2]string
		for _, p := range s.pages {
			pages = append(pages, [2]string{hexKey(x.lastKey(p)), p.path})
		}
		err = errors.Join(err, page.WriteData(out, "browse/"+s.name+"/pages", pages))
	}
	return err
}
