// Package localefile takes the files that users edit, however an editor saved them. It gives
// their plain text, or for a locale's TOML the texts by their keys, or the line that is at fault.
package localefile

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// A Fault is a line of a file that cannot be read. Package message words it,
// and cannot be imported here, since it reads its own texts with this package.
type Fault struct {
	Key  string // of the message
	File string
	Line int
	Err  error // the TOML parser's own words; may be nil
}

func (f *Fault) Error() string { return f.File + ": " + f.Key }

// Decode returns a file as plain UTF-8 with Unix line ends. name is for the fault.
func Decode(name string, data []byte) (string, *Fault) {
	data, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	text := strings.ReplaceAll(string(data), "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	if err != nil || !utf8.ValidString(text) {
		line := firstLine(text, func(line string) bool { return !utf8.ValidString(line) })
		return "", &Fault{Key: "file.not-utf-8", File: name, Line: line}
	}
	return text, nil
}

// ReadAll returns the texts of all the TOML files in a folder, by keys such as
// "table.name". A nil fsys and a missing folder have none.
func ReadAll(fsys fs.FS, folder string) (map[string]string, error) {
	texts := map[string]string{}
	if fsys == nil {
		return texts, nil
	}
	entries, err := fs.ReadDir(fsys, folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, e := range entries {
		// Editors and macOS leave hidden files beside the real ones.
		if name := e.Name(); path.Ext(name) == ".toml" && name[0] != '.' {
			if err := read(fsys, folder+"/"+name, texts); err != nil {
				return nil, err
			}
		}
	}
	return texts, nil
}

// read adds the texts of one file to texts.
func read(fsys fs.FS, name string, texts map[string]string) error {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return err
	}
	text, fault := Decode(name, data)
	if fault != nil {
		return fault
	}
	parsed, err := Parse(name, text)
	maps.Copy(texts, parsed)
	return err
}

// Parse returns the texts of one TOML file. An error is a [*Fault].
func Parse(name, text string) (map[string]string, error) {
	var tables map[string]any
	if err := toml.Unmarshal([]byte(text), &tables); err != nil {
		return nil, syntaxFault(name, text, err)
	}
	for key, value := range tables {
		if _, isText := value.(string); isText {
			return nil, &Fault{Key: "file.locale-no-table", File: name, Line: lineOf(key, text)}
		}
	}
	texts := map[string]string{}
	if key := flatten("", tables, texts); key != "" {
		return nil, &Fault{Key: "file.locale-not-text", File: name, Line: lineOf(key, text)}
	}
	return texts, nil
}

// syntaxFault places an error of the TOML parser. It names a no-break space as the cause, since that cannot be seen.
func syntaxFault(name, text string, err error) *Fault {
	fault := &Fault{Key: "file.locale-syntax", File: name, Line: 1, Err: err}
	if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
		fault.Line, _ = syntax.Position()
	}
	lines := strings.Split(text, "\n")
	if fault.Line <= len(lines) && hasStrayNoBreakSpace(lines[fault.Line-1]) {
		fault.Key = "file.no-break-space"
	}
	return fault
}

// hasStrayNoBreakSpace reports whether a line has such a space outside its quoted text. Inside, French needs them.
func hasStrayNoBreakSpace(line string) bool {
	const quotes, noBreakSpaces = `"'`, "\u00a0\u202f"
	opening := strings.IndexAny(line, quotes)
	closing := strings.LastIndexAny(line, quotes)
	outside := line
	if opening >= 0 {
		outside = line[:opening]
	}
	if closing > opening {
		outside += line[closing:]
	}
	return strings.ContainsAny(outside, noBreakSpaces)
}

// lineOf returns the number of the first line that sets a key.
func lineOf(key, text string) int {
	return firstLine(text, func(line string) bool {
		name, _, _ := strings.Cut(line, "=")
		return strings.Trim(name, " \t\"'") == key
	})
}

// firstLine returns the number of the first line that matches, counted from 1. It is 1 if none does.
func firstLine(text string, matches func(line string) bool) int {
	return max(1, 1+slices.IndexFunc(strings.Split(text, "\n"), matches))
}

// WithoutForm returns the key of the message that a plural form belongs to: "site.records" for
// "site.records.few". A key such as "label.other" is a whole one, and stays.
func WithoutForm(key string) string {
	for _, form := range []string{".one", ".two", ".few", ".other"} {
		if whole, ok := strings.CutSuffix(key, form); ok && strings.Contains(whole, ".") {
			return whole
		}
	}
	return key
}

// flatten adds the values of nested tables to texts, under dotted keys.
// It stops at a value that is no text, and returns that value's name.
func flatten(prefix string, table map[string]any, texts map[string]string) (wrong string) {
	for name, value := range table {
		switch v := value.(type) {
		case string:
			texts[prefix+name] = v
		case map[string]any:
			if wrong := flatten(prefix+name+".", v, texts); wrong != "" {
				return wrong
			}
		default:
			return name
		}
	}
	return ""
}
