package site

import (
	"encoding/hex"
	"errors"
	"strings"
)

func hexKey(key string) string { return hex.EncodeToString([]byte(key)) }

// writeStartFrom writes what the "start from" box needs to file typed text:
// the key of each letter, and the last key of each page.
func (b *builder) writeStartFrom() error {
	keys := map[string]string{}
	spellings := strings.Fields(strings.ReplaceAll(b.renderer.Word("locale.alphabet"), "=", " "))
	for _, letter := range append(append(commonLetters(), spellings...), strings.Split("abcdefghijklmnopqrstuvwxyz", "")...) {
		keys[letter] = hexKey(b.renderer.Alphabet().LetterKey(letter))
	}
	err := b.writeData("browse/letters", keys)
	for _, s := range b.sections {
		var pages [][2]string
		for _, p := range s.pages {
			pages = append(pages, [2]string{hexKey(b.list.Line(int(p.lines[len(p.lines)-1])).Key), p.path})
		}
		err = errors.Join(err, b.writeData("browse/"+s.name+"/pages", pages))
	}
	return err
}
