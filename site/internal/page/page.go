// Package page writes the pages and data files of a site. A template's name and its data go in, and a
// file comes out. It also makes the frame of each page: what its head, header and footer show.
package page

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"sync"
	"unicode"

	"kazalka/render"
)

// Completer is the script that adds to each page what only scripts use. It goes before all others, and
// is no template, since the scripts of every release need it.
//
//go:embed complete.js
var Completer string

// CompleterWords are the keys of the locale's words that Completer says.
var CompleterWords = []string{"site.search", "site.copy", "site.marcxml"}

// A Folder is somewhere to write. Write must be safe for concurrent use, and must not keep data.
type Folder interface {
	Write(path string, data []byte) error
}

// Below returns the folder in out whose path is prefix, which is empty or ends in a slash.
func Below(out Folder, prefix string) Folder { return subfolder{out, prefix} }

type subfolder struct {
	out    Folder
	prefix string
}

func (s subfolder) Write(path string, data []byte) error { return s.out.Write(s.prefix+path, data) }

// A Writer writes pages in one language. It is safe for concurrent use.
type Writer struct {
	Out      Folder
	Renderer *render.Renderer // its links lead from any page below the root to a record
	Frames   *Frames
}

// buffers spares a build from making one for each of millions of files.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

// Write writes the page that a template makes of data.
func (w *Writer) Write(path, template string, data any) (err error) {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer, err = w.Renderer.Page((*buffer)[:0], template, data)
	if err != nil {
		return err
	}
	return w.Out.Write(path, *buffer)
}

// WriteData is WriteJSON of a value.
func WriteData(out Folder, name string, value any) error {
	encoded, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return WriteJSON(out, name, encoded)
}

// WriteJSON writes JSON as the script name.js, which a page can load even from disk.
func WriteJSON(out Folder, name string, encoded []byte) error {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = fmt.Appendf((*buffer)[:0], "kazalkaLoaded(%q,%s)\n", name, encoded)
	return out.Write(name+".js", *buffer)
}

// CommonLetters lists the small letters of Latin, Greek, Cyrillic, Hebrew and Arabic beyond ASCII.
// Data files tell the scripts how each is folded and filed.
func CommonLetters() (letters []string) {
	for r := rune(0x80); r < 0x800; r++ {
		if unicode.ToLower(r) == r && unicode.IsLetter(r) {
			letters = append(letters, string(r))
		}
	}
	return letters
}
