package handout

import (
	"fmt"
	"html"
	"net/url"

	"github.com/yuin/goldmark/ast"

	"kazalka/render/internal/paper"
	"kazalka/render/message"
)

// image prints a picture. It reads only from the document's folder, so that no page asks anything of another server.
func (c *conversion) image(n *ast.Image) ([]byte, error) {
	written := unescape(n.Destination)
	name, err := url.PathUnescape(written)
	if err != nil { // the % is the name's own
		name = written
	}
	data, found := paper.ReadPicture(c.Pictures, name)
	if !found {
		return nil, c.fault(c.lineAt(n.Pos()), message.New("handout.no-picture", "name", written))
	}
	var address string
	if c.Picture == nil {
		address = paper.Embedded(name, data)
	} else {
		address, err = c.Picture(written, data)
		if err != nil {
			return nil, c.fault(c.lineAt(n.Pos()), err)
		}
	}
	out := fmt.Appendf(nil, `<img src="%s" alt="%s"`, html.EscapeString(address), html.EscapeString(c.plainText(n)))
	if len(n.Title) > 0 {
		out = fmt.Appendf(out, ` title="%s"`, html.EscapeString(unescape(n.Title)))
	}
	return append(out, '>'), nil
}
