// Package charset decodes the character sets of MARC files, and tells them apart.
//
// A file's bytes go into [Decoder.Open], which turns any UTF-16 into UTF-8. A format's
// reader cuts the result into lines, records or elements, and gives each to
// [Decoder.Decode]. UTF-8 comes out, and at the end a warning if a set was guessed.
package charset

import (
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"kazalka/render/message"
)

// A Set is a character set. Decode gives U+FFFD for a byte that it lacks.
type Set struct {
	Name   string
	Decode func(string) string

	// toUTF8 is set where even tags and delimiters cannot be read until the whole stream is decoded.
	toUTF8 func(io.Reader) io.Reader
}

// The sets that callers treat apart. UTF-16 is turned into UTF-8 as a stream,
// before any text is decoded here.
var (
	UTF8    = &Set{Name: "utf-8", Decode: validUTF8}
	UTF16   = &Set{Name: "utf-16", Decode: validUTF8}
	MARC8   = &Set{Name: "marc-8", Decode: decodeMARC8}
	ISO5426 = &Set{Name: "iso-5426", Decode: decodeISO5426}
)

func validUTF8(s string) string { return strings.ToValidUTF8(s, "\ufffd") }

var (
	windows1250 = codePage("windows-1250", charmap.Windows1250)
	windows1251 = codePage("windows-1251", charmap.Windows1251)
	windows1252 = codePage("windows-1252", charmap.Windows1252)
	windows1253 = codePage("windows-1253", charmap.Windows1253)
	latin2      = codePage("iso-8859-2", charmap.ISO8859_2)
	isoCyrillic = codePage("iso-8859-5", charmap.ISO8859_5)
	cp852       = codePage("cp852", charmap.CodePage852)
	cp866       = codePage("cp866", charmap.CodePage866)
	koi8r       = codePage("koi8-r", charmap.KOI8R)
)

// codePages are detected. They stand in the order in which a tie between them is decided.
var codePages = []*Set{windows1250, windows1252, windows1251, latin2, isoCyrillic, windows1253, cp852, cp866, koi8r}

func codePage(name string, page *charmap.Charmap) *Set {
	return &Set{Name: name, Decode: func(s string) string {
		out := make([]byte, 0, len(s)+len(s)/4)
		for i := range len(s) {
			r := page.DecodeByte(s[i])
			if r == utf8.RuneError && (s[i] == 0x88 || s[i] == 0x89) { // UNIMARC's non-sort marks
				r = rune(s[i]) + 0x10
			}
			out = utf8.AppendRune(out, r)
		}
		return string(out)
	}}
}

// aliases are keyed by [plainName]. Files that are called Latin-1 are in Windows-1252, which adds to it.
var aliases = map[string]*Set{
	"utf16le": UTF16, "utf16be": UTF16, "ucs2": UTF16, "unicode": UTF16,
	"utf8bom": UTF8, "utf8sig": UTF8, "65001": UTF8,
	"ansel": MARC8, "iso88591": windows1252, "latin1": windows1252, "latin2": latin2, "koi8": koi8r,
}

var (
	lessPunctuation = strings.NewReplacer("-", "", "_", "", " ", "")
	numberedPage    = regexp.MustCompile(`^(?:windows|win|ms|ibm|dos|oem)?(?:cp|codepage)?0*(\d+)$`)
)

// plainName spells a name in one way: "CP 1250" and "windows-1250" are both "1250".
func plainName(name string) string {
	return numberedPage.ReplaceAllString(lessPunctuation.Replace(strings.ToLower(name)), "$1")
}

func detectedSets() []*Set {
	return slices.Concat([]*Set{UTF8, UTF16}, codePages, []*Set{MARC8, ISO5426})
}

// detectedSet returns nil for a set that must be named to be read.
func detectedSet(name string) *Set {
	plain := plainName(name)
	for _, set := range detectedSets() {
		if plain == plainName(set.Name) {
			return set
		}
	}
	return aliases[plain]
}

// Named finds a set by any usual spelling of its name.
func Named(name string) (*Set, error) {
	if set := detectedSet(name); set != nil {
		return set, nil
	}
	if set := registeredSet(name); set != nil {
		return set, nil
	}
	return nil, message.New("charset.unknown", "name", message.Quote(name), "names", namesOf(detectedSets()))
}

func namesOf(sets []*Set) string {
	names := make([]string, len(sets))
	for i, set := range sets {
		names[i] = set.Name
	}
	return strings.Join(names, ", ")
}
