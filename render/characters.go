package render

import (
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"

	"kazalka/render/message"
)

// characterFunctions replace the functions of Sprig that count bytes, and so cut Č in half. len is
// among them, since templates give its result to the others. On ASCII they do what Sprig's do.
var characterFunctions = map[string]any{
	"len":        length,
	"trunc":      truncate,
	"substr":     substring,
	"abbrev":     func(width int, text string) string { return abbreviate(0, width, text) },
	"abbrevboth": abbreviate,
	"initials":   initials,
	"nospace":    func(text string) string { return strings.Join(strings.Fields(text), "") },
	"wrap":       func(width int, text string) string { return wrap(width, "\n", false, text) },
	"wrapWith":   func(width int, mark, text string) string { return wrap(width, mark, true, text) },
}

// characters splits a text as a reader would: a letter keeps its accents.
func characters(text string) (all []string) {
	for state := -1; text != ""; {
		var character string
		character, text, _, state = uniseg.FirstGraphemeClusterInString(text, state)
		all = append(all, character)
	}
	return all
}

func length(value any) (int, error) {
	switch v := reflect.Indirect(reflect.ValueOf(value)); v.Kind() {
	case reflect.String:
		return uniseg.GraphemeClusterCount(v.String()), nil
	case reflect.Array, reflect.Slice, reflect.Map:
		return v.Len(), nil
	}
	return 0, message.New("template.no-length")
}

// truncate keeps the first characters, or for a negative count the last.
func truncate(count int, text string) string {
	all := characters(text)
	if count < 0 {
		return strings.Join(all[max(0, len(all)+count):], "")
	}
	return strings.Join(all[:min(count, len(all))], "")
}

// substring takes a negative end for the end of the text.
func substring(start, end int, text string) string {
	all := characters(text)
	if end < 0 || end > len(all) {
		end = len(all)
	}
	return strings.Join(all[min(max(start, 0), end):end], "")
}

// abbreviate shortens a text to width characters, dots included. The character at offset is among them.
func abbreviate(offset, width int, text string) string {
	const dots = "..."
	all := characters(text)
	room := width - len(dots)
	isTooNarrow := room < 1 || offset > 0 && room <= len(dots)
	if isTooNarrow || len(all) <= width {
		return text
	}
	offset = min(offset, len(all)-room)
	if offset <= len(dots)+1 { // dots at the start would save nothing
		return strings.Join(all[:room], "") + dots
	}
	return dots + abbreviate(0, room, strings.Join(all[offset:], ""))
}

func initials(text string) string {
	var out strings.Builder
	for word := range strings.FieldsFuncSeq(text, unicode.IsSpace) {
		first, _, _, _ := uniseg.FirstGraphemeClusterInString(word, -1)
		out.WriteString(first)
	}
	return out.String()
}

// wrap puts the mark in place of a space, so that no line has more than width characters.
// A longer word stays whole, unless breakWords is set.
func wrap(width int, mark string, breakWords bool, text string) string {
	if mark == "" {
		mark = "\n"
	}
	width = max(width, 1)
	var out strings.Builder
	rest := characters(text)
	for len(rest) > width {
		if rest[0] == " " {
			rest = rest[1:]
			continue
		}
		end, next := lineEnd(rest, width, breakWords)
		if end < 0 {
			break
		}
		out.WriteString(strings.Join(rest[:end], "") + mark)
		rest = rest[next:]
	}
	return out.String() + strings.Join(rest, "")
}

// lineEnd returns where the first line of a text ends and the second starts. end is -1 if it cannot be broken.
func lineEnd(text []string, width int, breakWords bool) (end, next int) {
	for space := width; space >= 0; space-- {
		if text[space] == " " {
			return space, space + 1
		}
	}
	if breakWords {
		return width, width
	}
	space := slices.Index(text, " ")
	return space, space + 1
}
