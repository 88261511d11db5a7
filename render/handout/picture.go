package handout

import (
	"encoding/base64"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"kazalka/render/message"
)

var pictureTypes = map[string]string{".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".webp": "webp", ".svg": "svg+xml"}

// picture reads only from the document's folder, so that no page asks anything of another server.
func (m *Markdown) picture(address string) (string, error) {
	name, _ := url.PathUnescape(address)
	if kind := pictureTypes[strings.ToLower(path.Ext(name))]; m.Pictures != nil && kind != "" {
		if data, err := fs.ReadFile(m.Pictures, path.Clean(name)); err == nil && m.Picture != nil {
			return m.Picture(address, data)
		} else if err == nil {
			return "data:image/" + kind + ";base64," + base64.StdEncoding.EncodeToString(data), nil
		}
	}
	return "", message.New("handout.no-picture", "name", address)
}
