// Package paper has what handouts, lists and bulletins share. It turns a picture's
// file into an address that holds the picture, and a page into one whose dates do not break.
package paper

import (
	"encoding/base64"
	"html/template"
	"io/fs"
	"path"
	"strings"

	"kazalka/render/message"
)

// pictureTypes has the media type of each kind of picture, by the ending of its name.
var pictureTypes = map[string]string{
	".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".webp": "webp", ".svg": "svg+xml",
}

func pictureType(name string) string { return pictureTypes[strings.ToLower(path.Ext(name))] }

// ReadPicture reads a picture from a folder, which may be nil. A file of any other kind is not found.
func ReadPicture(folder fs.FS, name string) (data []byte, found bool) {
	if folder == nil || pictureType(name) == "" {
		return nil, false
	}
	data, err := fs.ReadFile(folder, path.Clean(name))
	return data, err == nil
}

// Embedded returns an address that holds the picture itself.
func Embedded(name string, data []byte) string {
	return "data:image/" + pictureType(name) + ";base64," + base64.StdEncoding.EncodeToString(data)
}

// Logo returns an address that holds the named picture. With no name there is no logo, and no error.
func Logo(folder fs.FS, name string) (template.URL, error) {
	if name == "" {
		return "", nil
	}
	data, found := ReadPicture(folder, name)
	if !found {
		return "", message.New("handout.no-logo", "name", name)
	}
	return template.URL(Embedded(name, data)), nil
}
