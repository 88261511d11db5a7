package ownpages

import (
	"os"
	"path"
	"slices"
	"strings"

	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/export"
	"kazalka/site/internal/page"
)

// Copies puts the library's pictures and other files into a site, each once.
type Copies struct {
	out    page.Folder
	copied map[string]bool
}

// NewCopies copies into out.
func NewCopies(out page.Folder) *Copies { return &Copies{out, map[string]bool{}} }

// Logo copies the picture in that file, and returns its path in the site. For no file it returns "".
// The file is read only if data, its content, is nil.
func (c *Copies) Logo(file string, data []byte) (logo string, err error) {
	if file == "" {
		return "", nil
	}
	if data == nil {
		data, err = os.ReadFile(file)
	}
	if err == nil {
		logo, err = c.writePicture("logo"+path.Ext(file), data)
	}
	if err != nil {
		return "", message.New("site.logo", "cause", err)
	}
	return logo, nil
}

func (c *Copies) writePicture(name string, data []byte) (string, error) {
	ending := strings.ToLower(path.Ext(name))
	if !slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp"}, ending) {
		return "", message.New("site.no-picture", "name", name)
	}
	return c.copyFile("pictures/", name, data)
}

// copyFile puts a file of the library's own into a folder of the site, and returns its address.
func (c *Copies) copyFile(folder, name string, data []byte) (string, error) {
	switch export.Judge(name, data) {
	case export.Records:
		return "", message.New("rebuild.export-linked", "name", name)
	case export.Closed:
		return "", message.New("rebuild.archive-linked", "name", name)
	}
	// The full stop makes the name unsafe, and so it gets the hash.
	target := folder + address.SafeName(strings.TrimSuffix(name, path.Ext(name))+".", address.Digest(name+string(data)))
	ending := strings.ToLower(path.Ext(name))
	if len(ending) > 1 && strings.Trim(ending[1:], "abcdefghijklmnopqrstuvwxyz0123456789") == "" {
		target += ending
	}
	if c.copied[target] {
		return target, nil
	}
	c.copied[target] = true
	return target, c.out.Write(target, data)
}
