package ownpages

import (
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/message"
)

// relativeLink returns nil for a link to another site, to the server's root, or to a place in the same page.
func relativeLink(target string) *url.URL {
	u, err := url.Parse(target)
	if err != nil || u.Scheme != "" || u.Host != "" {
		return nil
	}
	if u.Path == "" || u.Path[0] == '/' {
		return nil
	}
	return u
}

// withFragment returns the link to a path, with the anchor that the original link had.
func withFragment(path string, original *url.URL) string {
	return (&url.URL{Path: path, Fragment: original.Fragment}).String()
}

func lowerEnding(name string) string { return strings.ToLower(path.Ext(name)) }

// siteEndings are those of the files that a build makes, and that a page may link to.
var siteEndings = []string{".html", ".ttl", ".xml"}

// link returns the address in the site for a link in Markdown. It may lead to
// another own page, to a file of their folder, which it copies, or to a file that the build makes.
func (c *conversion) link(target string) (string, error) {
	u := relativeLink(target)
	if u == nil {
		return target, nil
	}
	name := path.Clean(u.Path)
	ending := lowerEnding(u.Path)
	data, err := fs.ReadFile(os.DirFS(c.Dir), name)
	switch {
	case err != nil && slices.Contains(siteEndings, ending):
		return c.sitePage(target, name), nil
	case err != nil:
		return target, message.New("site.dead-link", "link", target)
	case ending == ".md" && strings.Contains(name, "/"):
		return target, message.New("site.link-to-subfolder", "link", target)
	case ending == ".md":
		plain, _ := c.splitLanguage(name)
		return withFragment(Path(plain), u), nil
	}
	copied, err := c.Copies.copyFile("files/", name, data)
	if err != nil {
		return target, err
	}
	return withFragment(c.edition.ToShared()+copied, u), nil
}

var packedRecord = regexp.MustCompile(`^records/[a-z2-7]{2}/\d\.html#id-[\w-]+$`)

// sitePage takes a link to a file that the build makes, as it is written for the first language,
// and that file's path. It returns the link for the conversion's language.
func (c *conversion) sitePage(target, name string) string {
	if c.edition.IsFirst() || strings.HasPrefix(name, "../") {
		return target
	}
	isDownload := !strings.HasSuffix(name, ".html")
	// Alphabets differ, so only the first language is sure to have the page of the index that it names.
	isBorrowedIndexPage := c.borrowed && strings.HasPrefix(name, "browse/")
	if isDownload || isBorrowedIndexPage {
		return c.edition.ToShared() + target
	}
	if packedRecord.MatchString(target) {
		return c.edition.Translate(target)
	}
	return target
}

// picture copies a picture that a page shows, and returns its address.
func (c *conversion) picture(name string, data []byte) (string, error) {
	copied, err := c.Copies.writePicture(name, data)
	return c.edition.ToShared() + copied, err
}
