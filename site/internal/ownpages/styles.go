package ownpages

import (
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/message"
)

var (
	cssComment = regexp.MustCompile(`(?s)/\*.*?\*/`)
	cssImport  = regexp.MustCompile(`(?i)@import\b`)
	cssURL     = regexp.MustCompile(`(?i)\burl\(\s*("[^"]*"|'[^']*'|[^)]*?)\s*\)`)
)

var fontEndings = []string{".woff2", ".woff", ".ttf", ".otf"}

// Styles reads the library's file of CSS for site.css, and copies the pictures and fonts that it names.
// For no file it returns "".
func (c *Copies) Styles(file string) (string, error) {
	if file == "" {
		return "", nil
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return "", message.New("site.css-unreadable", "cause", err)
	}
	text, err := render.DecodeText(file, data)
	if err != nil {
		return "", err
	}
	if text = cssComment.ReplaceAllString(text, ""); cssImport.MatchString(text) { // browsers heed it only at the top
		return "", message.New("site.css-import", "file", file)
	}
	text = cssURL.ReplaceAllStringFunc(text, func(written string) string {
		u, fault := url.Parse(strings.Trim(cssURL.FindStringSubmatch(written)[1], `"'`))
		if fault != nil || u.Scheme != "" || u.Host != "" || u.Path == "" || u.Path[0] == '/' {
			return written
		}
		copied, fault := c.copyForStyles(filepath.Dir(file), path.Clean(u.Path))
		if fault != nil {
			err = errors.Join(err, message.New("site.css-url", "file", file, "link", u.Path, "cause", fault))
		}
		return `url("` + (&url.URL{Path: copied, Fragment: u.Fragment}).String() + `")`
	})
	return text, err
}

// copyForStyles follows no link out of the folder, where an export may lie.
func (c *Copies) copyForStyles(dir, name string) (string, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return "", err
	}
	defer func() { _ = root.Close() }() // it was only read
	data, err := fs.ReadFile(root.FS(), name)
	if err != nil {
		return "", err
	}
	if slices.Contains(fontEndings, strings.ToLower(path.Ext(name))) {
		return c.copyFile("files/", name, data)
	}
	return c.writePicture(name, data)
}
