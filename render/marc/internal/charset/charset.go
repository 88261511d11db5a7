// Package charset decodes the character sets of MARC files, and tells them apart.
package charset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"kazalka/render/message"
)

// A Set is a character set. Decode gives U+FFFD for a byte that it lacks.
type Set struct {
	Name    string
	Decode  func(string) string
	aliases []string
}

// The sets that callers treat apart. UTF-16 is turned into UTF-8 as a whole
// stream, before any text is decoded here.
var (
	UTF8    = &Set{"utf-8", func(s string) string { return strings.ToValidUTF8(s, "\ufffd") }, nil}
	UTF16   = &Set{"utf-16", UTF8.Decode, []string{"utf16le", "utf16be"}}
	MARC8   = &Set{"marc-8", decodeMARC8, []string{"ansel"}}
	ISO5426 = &Set{"iso-5426", decodeISO5426, nil}
)

// codePages stand in the order in which a tie between them is decided.
var codePages = []*Set{
	codePage(charmap.Windows1250, "windows-1250", "cp1250", "win1250"),
	codePage(charmap.Windows1252, "windows-1252", "cp1252", "win1252", "iso88591", "latin1"),
	codePage(charmap.Windows1251, "windows-1251", "cp1251", "win1251"),
	codePage(charmap.ISO8859_2, "iso-8859-2", "latin2"),
	codePage(charmap.ISO8859_5, "iso-8859-5"),
}

func codePage(page *charmap.Charmap, name string, aliases ...string) *Set {
	return &Set{name, func(s string) string {
		out := make([]byte, 0, len(s)+len(s)/4)
		for i := range len(s) {
			r := page.DecodeByte(s[i])
			if r == utf8.RuneError && (s[i] == 0x88 || s[i] == 0x89) { // UNIMARC's non-sort marks
				r = rune(s[i]) + 0x10
			}
			out = utf8.AppendRune(out, r)
		}
		return string(out)
	}, aliases}
}

var lessPunctuation = strings.NewReplacer("-", "", "_", "", " ", "")

// Named finds a set by any usual spelling of its name.
func Named(name string) (*Set, error) {
	plain := lessPunctuation.Replace(strings.ToLower(name))
	var names []string
	for _, set := range slices.Concat([]*Set{UTF8, UTF16}, codePages, []*Set{MARC8, ISO5426}) {
		if plain == lessPunctuation.Replace(set.Name) || slices.Contains(set.aliases, plain) {
			return set, nil
		}
		names = append(names, set.Name)
	}
	return nil, message.New("charset.unknown", "name", strconv.Quote(name), "names", strings.Join(names, ", "))
}

// A Decoder decodes the texts of one file. It chooses the set at the first text
// that is not plain ASCII, however late that comes.
type Decoder struct {
	Forced   *Set
	Declared *Set // what the file says of itself; a hint
	// Library admits MARC-8 and ISO 5426, which no text editor writes.
	Library bool
	// Ahead returns some of the bytes that follow the text being decoded.
	Ahead func() string
	// Assumed is told of a choice that the file did not declare.
	Assumed func(chosen *Set)

	legacy *Set
	rivals []*Set // legacy, and the sets that have so far given the same text
	isUTF8 bool
}

// Decode returns text as UTF-8.
func (d *Decoder) Decode(text string) (string, error) {
	set := d.Forced
	if set == nil {
		set = d.choose(text)
	}
	if set == UTF8 || set == UTF16 {
		if !utf8.ValidString(text) {
			return "", message.New("charset.not-utf-8")
		}
		return text, nil
	}
	decoded := set.Decode(text)
	if before, _, lacks := strings.Cut(decoded, "\ufffd"); lacks && !strings.Contains(text, "&#xFFFD;") {
		runes := []rune(before)
		return "", message.New("charset.no-character",
			"before", strconv.Quote(string(runes[max(0, len(runes)-20):])), "set", set.Name)
	}
	return decoded, nil
}

func (d *Decoder) choose(text string) *Set {
	escaped := d.Library && (strings.Contains(text, "\x1b") || d.Declared == MARC8 && strings.Contains(text, "&#x"))
	if d.isUTF8 && !escaped && utf8.ValidString(text) {
		return UTF8
	}
	if isASCII(text) {
		if escaped {
			return MARC8
		}
		return UTF8
	}
	// A few bytes of a code page can pass for UTF-8, but a whole record does not.
	if wide, broken := countUTF8(text); wide > broken && (d.legacy == nil || d.isUTF8 || d.Library || wide > 3) {
		if !d.isUTF8 && d.Declared != nil && d.Declared != UTF8 && d.Declared != UTF16 {
			d.Assumed(UTF8)
		}
		d.isUTF8 = true
		return UTF8
	}
	if d.legacy == nil || len(d.rivals) > 1 && !d.agree(text) {
		d.reconsider(text)
	}
	return d.legacy
}

// reconsider chooses among the sets that would have read all earlier text alike.
// Windows-1250 and ISO 8859-2 do so until the first š or ž, which may come late.
func (d *Decoder) reconsider(text string) {
	previous := cmp.Or(d.legacy, d.Declared)
	sample := text + " " + lessUTF8(d.Ahead())
	if d.legacy == nil {
		d.rivals = d.candidates(sample)
	}
	if d.legacy = d.guess(d.rivals, sample); d.legacy != previous {
		d.Assumed(d.legacy)
	}
	chosen := d.legacy.Decode(text)
	d.rivals = slices.DeleteFunc(d.rivals, func(s *Set) bool { return s.Decode(text) != chosen })
}

// agree reports whether all the rivals read text alike.
func (d *Decoder) agree(text string) bool {
	chosen := d.legacy.Decode(text)
	return !slices.ContainsFunc(d.rivals, func(s *Set) bool { return s != d.legacy && s.Decode(text) != chosen })
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func countUTF8(s string) (wide, broken int) {
	for i, r := range s {
		if r == utf8.RuneError && !strings.HasPrefix(s[i:], "\ufffd") {
			broken++
		} else if r >= utf8.RuneSelf {
			wide++
		}
	}
	return wide, broken
}

// lessUTF8 keeps the lines and fields that say something of a legacy set.
func lessUTF8(s string) string {
	var kept strings.Builder
	for piece := range strings.FieldsFuncSeq(s, func(r rune) bool { return r == '\n' || r == 0x1e }) {
		if !utf8.ValidString(piece) || strings.Contains(piece, "\x1b") {
			kept.WriteString(piece + "\x1e")
		}
	}
	return kept.String()
}
