package handout

import (
	"errors"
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
		return c.placeholder(written, c.lineAt(n.Pos()))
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

// placeholder prints a box for a picture that is not found, if the caller has asked for that.
func (c *conversion) placeholder(name string, line int) ([]byte, error) {
	if c.missingPicture == nil {
		return nil, c.fault(line, message.New("handout.no-picture", "name", name))
	}
	words := c.missingPicture(name)
	c.warn(line, "missing-picture", errors.New(words))
	return fmt.Appendf(nil, `<span class="missing-picture">%s</span>`, html.EscapeString(words)), nil
}
