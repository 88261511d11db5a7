//go:build !js

package charset

import (
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/runes"
	"golang.org/x/text/transform"
)

// unregistered are usual names that neither IANA nor the web's standard lists, keyed by [plainName].
var unregistered = map[string]encoding.Encoding{
	"932": japanese.ShiftJIS, "936": simplifiedchinese.GBK, "949": korean.EUCKR, "950": traditionalchinese.Big5,
	"macroman": charmap.Macintosh, "maccyrillic": charmap.MacintoshCyrillic,
	"latin7": charmap.ISO8859_13, "latin9": charmap.ISO8859_15,
	"utf32":   utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	"utf32le": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	"utf32be": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
}

// registeredSet finds any set of golang.org/x/text, or returns nil.
func registeredSet(name string) *Set {
	found := findEncoding(name)
	if found == nil || found == encoding.Replacement {
		return nil
	}
	if usual, err := ianaindex.MIME.Name(found); err == nil {
		name = usual
	}
	if set := detectedSet(name); set != nil {
		return set
	}
	name = strings.ToLower(name)
	page, isPage := found.(*charmap.Charmap)
	isUTF32 := strings.HasPrefix(plainName(name), "utf32")
	hasShiftStates := found == japanese.ISO2022JP || found == simplifiedchinese.HZGB2312
	switch {
	case isPage && page.DecodeByte('A') == 'A':
		return codePage(name, page)
	case isPage, isUTF32, hasShiftStates: // these are EBCDIC, or use the bytes of ASCII for other characters
		return &Set{Name: name, Decode: validUTF8, toUTF8: func(in io.Reader) io.Reader {
			return transform.NewReader(in, transform.Chain(found.NewDecoder(), runes.Map(ebcdicLineEnd)))
		}}
	}
	return &Set{Name: name, Decode: func(s string) string {
		decoded, _ := found.NewDecoder().String(s) // it gives U+FFFD, and no error
		return decoded
	}}
}

func ebcdicLineEnd(r rune) rune {
	const nextLine = 0x85
	if r == nextLine {
		return '\n'
	}
	return r
}

func findEncoding(name string) encoding.Encoding {
	plain := plainName(name)
	if found, ok := unregistered[plain]; ok {
		return found
	}
	for _, family := range [][]encoding.Encoding{
		charmap.All, japanese.All, korean.All, simplifiedchinese.All, traditionalchinese.All,
	} {
		for _, each := range family {
			if plainName(fmt.Sprint(each)) == plain {
				return each
			}
		}
	}
	if found, _ := htmlindex.Get(name); found != nil && found != encoding.Replacement {
		return found
	}
	found, _ := ianaindex.IANA.Encoding(name)
	return found
}
