package charset

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"kazalka/render/message"
)

// decodeFile reads a file line by line, and returns its text and the key of its warning.
func decodeFile(t *testing.T, d *Decoder, file string) (text, warning string) {
	t.Helper()
	opened, err := io.ReadAll(d.Open(bufio.NewReader(strings.NewReader(file)), file))
	if err != nil {
		t.Fatal(err)
	}
	rest := string(opened)
	d.Ahead = func() string { return rest }
	for line := range strings.Lines(string(opened)) {
		rest = rest[len(line):]
		decoded, err := d.Decode(line)
		if err != nil {
			decoded = "error"
		}
		text += decoded
	}
	if assumed, ok := d.Assumption().(*message.Message); ok {
		warning = assumed.Key()
	}
	return text, warning
}

func TestDecoder(t *testing.T) {
	wide := func(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	const first, second = "210 02 $aGoriški muzej\n", "410 02 $aKovač 𠮷\n"
	const ansi = "210 02 $aGori\x9aki muzej\n"
	little := wide(unicode.LittleEndian, unicode.UseBOM, second)
	for name, c := range map[string]struct {
		decoder             Decoder
		file, want, warning string
	}{
		"UTF-8":              {file: utf8Mark + first, want: first},
		"a mark in a word":   {file: "a" + utf8Mark + "b", want: "a" + utf8Mark + "b"},
		"a mark at a seam":   {file: "001 7" + utf8Mark + first, want: "001 7\n" + first},
		"UTF-16":             {file: little, want: second},
		"UTF-16, unmarked":   {file: wide(unicode.BigEndian, unicode.IgnoreBOM, second), want: second},
		"half a character":   {file: little + "x", want: second + "\ufffd"},
		"UTF-16 appended":    {file: first + little, want: first + second},
		"appended to UTF-16": {file: little + ansi, want: second + first, warning: "charset.mixed"},
		"a code page":        {file: ansi, want: first, warning: "charset.assumed"},
		"UTF-8 by accident":  {file: "210 02 $a\xc8\x8eP Delo", want: "210 02 $aČŽP Delo", warning: "charset.assumed"},
		"damaged UTF-8":      {file: "210 02 $aščž\xff", want: "error"},
		"as declared":        {decoder: Decoder{Declared: windows1250}, file: ansi, want: first},
		"not as declared":    {decoder: Decoder{Declared: MARC8}, file: first, want: first, warning: "charset.not-as-declared"},
		"forced":             {decoder: Decoder{Forced: windows1252}, file: "Kova\xe8", want: "Kovaè"},
		"asked for Slovene":  {decoder: Decoder{Language: "sl"}, file: "$aRo\xe8", want: "$aRoč", warning: "charset.assumed"},
		"stated Italian":     {file: "$cita\n$aRo\xe8", want: "$cita\n$aRoè", warning: "charset.assumed"},
		"MARC-8's escape":    {decoder: Decoder{Library: true}, file: "\x1b(NDA\x1bsDA\x1fDA", want: "даDA\x1fDA"},
		"an editor's escape": {file: "\x1b(NDA", want: "\x1b(NDA"},
	} {
		if got, warning := decodeFile(t, &c.decoder, c.file); got != c.want || warning != c.warning {
			t.Errorf("%s: %q, warning %q", name, got, warning)
		}
	}
}

func TestStatedLanguages(t *testing.T) {
	got := statedLanguages("100 ## $a20060808aslvy50\n040 ## $beng\n400 #1 $8fregre$aX$bvan Gogh$cder, x")
	if want := []string{"eng", "fre", "gre", "slv"}; !slices.Equal(got, want) {
		t.Errorf("%q, want %q", got, want)
	}
}

func TestNamed(t *testing.T) {
	for name, want := range map[string]string{
		"CP 1250": "windows-1250", "Latin1": "windows-1252", "ANSEL": "marc-8", "utf-16LE": "utf-16", "932": "shift_jis",
	} {
		if set, err := Named(name); err != nil || set.Name != want {
			t.Errorf("%s: %v, %v", name, set, err)
		}
	}
}
