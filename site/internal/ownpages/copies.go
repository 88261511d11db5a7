package ownpages

import (
	"os"
	"path"
	"regexp"
	"slices"

	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/export"
	"kazalka/site/internal/page"
)

// Copies puts the library's pictures and other files into a site, each once.
type Copies struct {
	// RefusesCatalogues keeps out files of bibliographic records, as those of authority records always are.
	RefusesCatalogues bool

	out    page.Folder
	copied map[string]bool
}

// NewCopies copies into out.
func NewCopies(out page.Folder) *Copies { return &Copies{out: out, copied: map[string]bool{}} }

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

var pictureEndings = []string{".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp"}

func (c *Copies) writePicture(name string, data []byte) (string, error) {
	if !slices.Contains(pictureEndings, lowerEnding(name)) {
		return "", message.New("site.no-picture", "name", name)
	}
	return c.copyFile("pictures/", name, data)
}

// copyFile puts a file of the library's own into a folder of the site, and returns its address.
func (c *Copies) copyFile(folder, name string, data []byte) (string, error) {
	switch verdict := export.Judge(name, data); {
	case verdict == export.Records, verdict == export.Catalogue && c.RefusesCatalogues:
		return "", message.New("rebuild.export-linked", "name", name)
	case verdict == export.Closed:
		return "", message.New("rebuild.archive-linked", "name", name)
	}
	target := folder + nameOfCopy(name, data)
	if c.copied[target] {
		return target, nil
	}
	c.copied[target] = true
	return target, c.out.Write(target, data)
}

var plainEnding = regexp.MustCompile(`^\.[a-z0-9]+$`)

// nameOfCopy is safe on every file system, and changes with the content, so that no browser shows an old copy.
func nameOfCopy(name string, data []byte) string {
	// SafeName adds the hash only to a name that it must change, and it changes one that ends in a full stop.
	safe := address.SafeName(withoutEnding(name)+".", address.Digest(name+string(data)))
	if ending := lowerEnding(name); plainEnding.MatchString(ending) {
		return safe + ending
	}
	return safe
}
