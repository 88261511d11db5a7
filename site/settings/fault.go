package settings

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"kazalka/render/message"
	"kazalka/site"
)

// Word processors put these in. TOML allows them only inside quotation marks.
const (
	noBreakSpaces     = "\u00a0\u2007\u202f"
	typographicQuotes = "“”„«»‘’"
)

// quotedText matches a TOML string or comment, in which any character may stand.
var quotedText = regexp.MustCompile(`"[^"]*"|'[^']*'|#.*`)

// explain turns an error of the TOML decoder into one that names the line and says what to do.
func explain(name, text string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		return unknownSetting(name, &unknown.Errors[0])
	}
	syntax, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return message.New("settings.syntax", "place", name, "cause", err)
	}
	number, _ := syntax.Position()
	if lines := strings.Split(text, "\n"); number <= len(lines) {
		unquoted := quotedText.ReplaceAllString(lines[number-1], "")
		switch {
		case strings.ContainsAny(unquoted, typographicQuotes):
			err = message.New("settings.typographic-quotes")
		case strings.ContainsAny(unquoted, noBreakSpaces):
			return message.New("file.no-break-space", "file", name, "line", number)
		}
	}
	return message.New("settings.syntax", "place", fmt.Sprintf("%s:%d", name, number), "cause", err)
}

// unknownSetting tells a misspelt key from one that was added at the end of the file, and so fell into a table.
func unknownSetting(file string, fault *toml.DecodeError) error {
	line, _ := fault.Position()
	key := fault.Key()
	known := keysOf[File]()
	if len(key) > 2 && key[0] == "translations" {
		if slices.Contains(known, key[2]) {
			table := key[0] + "." + key[1]
			return message.New("settings.misplaced", "file", file, "line", line, "name", key[2], "table", table)
		}
		known = keysOf[site.Translation]()
	}
	return message.New("settings.unknown", "file", file, "line", line,
		"name", strings.Join(key, "."), "names", strings.Join(known, ", "))
}

// keysOf lists the keys of the TOML table that fills a T.
func keysOf[T any]() (keys []string) {
	for field := range reflect.TypeFor[T]().Fields() {
		keys = append(keys, cmp.Or(field.Tag.Get("toml"), strings.ToLower(field.Name)))
	}
	return keys
}
