package charset

import (
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/message"
)

// A Decoder decodes the texts of one file: its lines, records or elements. Each
// may be in another set than the last, since files are appended to.
type Decoder struct {
	Forced   *Set
	Declared *Set   // what the file says of itself; a hint
	Language string // that the user asked for; a hint
	// Library admits MARC-8 and ISO 5426, which no text editor writes.
	Library bool
	// Ahead returns some of the bytes that follow the text being decoded.
	Ahead func() string

	head      string // how the file starts
	hasMark   bool   // it starts with a byte order mark
	hasUTF16  bool
	hasUTF8   bool // some text beyond ASCII was read as UTF-8
	inUTF8    bool // so was the last such text
	hasLegacy bool // some text, read or ahead, is not UTF-8
	looks     int  // how often Ahead was called
	guesser   *guesser
}

// Decode returns text as UTF-8.
func (d *Decoder) Decode(text string) (string, error) {
	valid := utf8.ValidString(text)
	set := d.Forced
	if set == nil {
		set = d.choose(text, valid)
	} else if d.hasUTF16 && valid {
		set = UTF8
	}
	if set == UTF8 || set == UTF16 {
		if !valid {
			return "", message.New("charset.not-utf-8")
		}
		return text, nil
	}
	decoded := set.Decode(text)
	before, _, lacksCharacter := strings.Cut(decoded, "\ufffd")
	if lacksCharacter && !strings.Contains(text, "&#xFFFD;") { // MARC-8 can write U+FFFD on purpose
		const quoted = 20 // characters
		runes := []rune(before)
		before = string(runes[max(0, len(runes)-quoted):])
		return "", message.New("charset.no-character", "before", message.Quote(before), "set", set.Name)
	}
	return decoded, nil
}

// choose returns the set of the file's next text. valid says whether the text is valid UTF-8.
func (d *Decoder) choose(text string, valid bool) *Set {
	first := firstHighByte(text)
	switch {
	case first < 0 && d.hasMARC8Escape(text):
		return MARC8
	case first < 0, valid && d.inUTF8 && showsUTF8(text[first:]):
		return UTF8
	}
	d.inUTF8 = d.isUTF8(text, valid)
	if d.inUTF8 {
		d.hasUTF8 = true
		return UTF8
	}
	d.hasLegacy = true
	return d.guessing().choose(text)
}

// hasMARC8Escape reports whether a text of ASCII stands for other characters, by a change of set or by their numbers.
func (d *Decoder) hasMARC8Escape(text string) bool {
	if !d.Library || d.hasUTF16 {
		return false
	}
	return strings.Contains(text, "\x1b") || d.Declared == MARC8 && strings.Contains(text, "&#x")
}

func (d *Decoder) guessing() *guesser {
	if d.guesser == nil {
		d.guesser = newGuesser(d)
	}
	return d.guesser
}

// legacySets are the sets other than UTF-8 that have been chosen, in order.
func (d *Decoder) legacySets() []*Set {
	if d.guesser == nil {
		return nil
	}
	return d.guesser.used()
}

// ahead is Ahead, until a file has taken so many looks that more would slow it down.
func (d *Decoder) ahead() string {
	const mostLooks = 200
	d.looks++
	if d.looks > mostLooks {
		return ""
	}
	return d.Ahead()
}

// Assumption says what was chosen that the file did not declare, or is nil. Ask when the file has been read.
func (d *Decoder) Assumption() error {
	sets := d.legacySets()
	if d.hasUTF16 {
		sets = slices.Insert(sets, 0, UTF16)
	} else if d.hasUTF8 {
		sets = slices.Insert(sets, 0, UTF8)
	}
	switch {
	case len(sets) > 1:
		return message.New("charset.mixed", "sets", namesOf(sets))
	case len(sets) == 0, sets[0] == d.Declared, sets[0] == UTF16:
		return nil
	case sets[0] == UTF8 && (d.Declared == nil || d.Declared == UTF16):
		return nil
	case d.Declared != nil:
		return message.New("charset.not-as-declared", "set", sets[0].Name, "declared", d.Declared.Name)
	}
	return message.New("charset.assumed", "set", sets[0].Name)
}

// firstHighByte returns the index of the first byte beyond ASCII, or -1.
func firstHighByte(s string) int {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return i
		}
	}
	return -1
}
