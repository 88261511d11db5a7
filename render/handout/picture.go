package handout

import (
	"encoding/base64"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"kazalka/render/message"
)

var pictureTypes = map[string]string{
	".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".webp": "webp", ".svg": "svg+xml",
}

// picture reads only from the document's folder, so that no page asks anything of another server.
func (m *Markdown) picture(address string) (string, error) {
	name, err := url.PathUnescape(address)
	if err != nil { // the % is the name's own
		name = address
	}
	data, found := readPicture(m.Pictures, name)
	switch {
	case !found:
		return "", message.New("handout.no-picture", "name", address)
	case m.Picture != nil:
		return m.Picture(address, data)
	}
	return embedded(name, data), nil
}

func pictureType(name string) string { return pictureTypes[strings.ToLower(path.Ext(name))] }

func readPicture(folder fs.FS, name string) (data []byte, found bool) {
	if folder == nil || pictureType(name) == "" {
		return nil, false
	}
	data, err := fs.ReadFile(folder, path.Clean(name))
	return data, err == nil
}

// embedded returns an address that holds the picture itself.
func embedded(name string, data []byte) string {
	return "data:image/" + pictureType(name) + ";base64," + base64.StdEncoding.EncodeToString(data)
}
