package ownpages

import (
	"errors"
	"io/fs"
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
	text = cssComment.ReplaceAllString(text, "")
	if cssImport.MatchString(text) { // browsers heed it only at the top of a sheet, where ours stands
		return "", message.New("site.css-import", "file", file)
	}
	var faults []error
	text = cssURL.ReplaceAllStringFunc(text, func(written string) string {
		target := strings.Trim(cssURL.FindStringSubmatch(written)[1], `"'`)
		u := relativeLink(target)
		if u == nil {
			return written
		}
		copied, err := c.copyForStyles(filepath.Dir(file), path.Clean(u.Path))
		if err != nil {
			faults = append(faults, message.New("site.css-url", "file", file, "link", u.Path, "cause", err))
		}
		return `url("` + withFragment(copied, u) + `")`
	})
	return text, errors.Join(faults...)
}

// copyForStyles copies a font or picture of a folder. It follows no link out of that, where an export may lie.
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
	if slices.Contains(fontEndings, lowerEnding(name)) {
		return c.copyFile("files/", name, data)
	}
	return c.writePicture(name, data)
}
