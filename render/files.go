package render

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"kazalka/templates"
)

// files are the built-in templates, overlaid with the user's own if there are any.
type files struct{ own fs.FS }

func (f files) read(name string) (string, error) {
	if f.own != nil {
		if text, err := readText(f.own, name); !errors.Is(err, fs.ErrNotExist) {
			return text, err
		}
	}
	return readText(templates.FS, name)
}

func (f files) glob(pattern string) []string {
	names, _ := fs.Glob(templates.FS, pattern) // fails only on a malformed pattern
	if f.own != nil {
		own, _ := fs.Glob(f.own, pattern)
		names = append(names, own...)
	}
	// Editors and macOS leave hidden files beside the real ones.
	names = slices.DeleteFunc(names, func(name string) bool { return strings.Contains("/"+name, "/.") })
	slices.Sort(names)
	return slices.Compact(names)
}

func readText(fsys fs.FS, name string) (string, error) {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return "", err
	}
	return DecodeText(name, data)
}

// DecodeText returns a template, settings or Markdown file as plain UTF-8 with
// Unix line ends, however a Windows editor saved it. name is for the error.
func DecodeText(name string, data []byte) (string, error) {
	data, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	text := strings.ReplaceAll(strings.ReplaceAll(string(data), "\r\n", "\n"), "\r", "\n")
	if !utf8.ValidString(text) {
		line := 1 + slices.IndexFunc(strings.Split(text, "\n"), func(l string) bool { return !utf8.ValidString(l) })
		return "", fmt.Errorf("%s:%d: the file is not in UTF-8; save it again with the encoding UTF-8", name, line)
	}
	return text, nil
}
