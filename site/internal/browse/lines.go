package browse

import (
	"encoding/base64"
	"encoding/hex"
	"math"
	"strings"

	"kazalka/render"
)

// An indexLine is a heading, or a form that leads to one or more headings.
type indexLine struct {
	render.Form
	Key      string // in hexadecimal
	Pointers []indexPointer
}

type indexPointer struct {
	render.Form
	Phrase   string
	Parallel bool
}

// indexLines returns what a page shows for some lines of the list, and their keys in the form of appendKey.
// References that have one form are merged.
func (x *Index) indexLines(numbers []int32) (shown []indexLine, keys []byte) {
	shown = make([]indexLine, 0, len(numbers))
	pointers := make([]indexPointer, 0, len(numbers)) // of all the lines
	var previous render.Line
	var previousKey string // of the last line that is shown
	previousRefers := false
	for _, number := range numbers {
		line := x.line(number)
		target := x.headings.Link(line.Record)
		isTarget := line.Role <= render.Parallel && line.Heading == target.Heading
		joinsPrevious := !isTarget && previousRefers && sameForm(previous.Heading, line.Heading)
		previous = line
		previousRefers = !isTarget || line.Role == render.Explained

		if !joinsPrevious {
			shown = append(shown, indexLine{Form: line.Form, Key: line.Key})
			keys = appendKey(keys, previousKey, line.Key)
			previousKey = line.Key
		}
		last := &shown[len(shown)-1]
		if isTarget {
			last.Form = target
			continue
		}
		last.preferForm(line.Form)
		pointers = append(pointers, indexPointer{Form: target, Phrase: line.Phrase, Parallel: line.Role <= render.Parallel})
		last.Pointers = pointers[len(pointers)-len(last.Pointers)-1:]
	}
	spellKeysInHex(shown)
	return shown, keys
}

// spellKeysInHex turns the keys of a page's lines into hexadecimal, all at once.
func spellKeysInHex(lines []indexLine) {
	var keys []byte
	for i := range lines {
		keys = append(keys, lines[i].Key...)
	}
	rest := hex.EncodeToString(keys)
	for i := range lines {
		length := hex.EncodedLen(len(lines[i].Key))
		lines[i].Key = rest[:length]
		rest = rest[length:]
	}
}

// appendKey appends a line's filing key for page.Completer, which gives it to the scripts. Neighbouring
// keys start alike. So a key is written as the number of bytes that it shares with the one before, and
// then its other bytes, in base64. Spaces part the keys.
func appendKey(keys []byte, previous, key string) []byte {
	shared := 0
	for shared < min(len(previous), len(key), math.MaxUint8) && previous[shared] == key[shared] {
		shared++
	}
	if len(keys) > 0 {
		keys = append(keys, ' ')
	}
	var room [64]byte
	written := append(room[:0], byte(shared))
	written = append(written, key[shared:]...)
	return base64.RawURLEncoding.AppendEncode(keys, written)
}

// preferForm takes the form without a final full stop, where the line's references come from both.
func (l *indexLine) preferForm(from render.Form) {
	if l.URL == "" && len(from.Heading) < len(l.Heading) {
		l.Form = from
	}
}

// isRecordsHeading reports whether a line is the first heading of its record.
func isRecordsHeading(line render.Line) bool {
	return line.Role == render.Authorised || line.Role == render.Explained
}

// sameForm overlooks the final full stop that some cataloguers type.
func sameForm(a, b string) bool { return strings.TrimSuffix(a, ".") == strings.TrimSuffix(b, ".") }
