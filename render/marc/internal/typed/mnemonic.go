package typed

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/invisible"
	"kazalka/render/marc/internal/charset"
)

// nothing is the mnemonic for no character. It keeps apart what would be
// misread together.
const nothing = "{}"

// mnemonics are MarcEdit's names for characters. A diacritic stands before its letter.
var mnemonics = map[string]rune{
	"": 0, "dollar": '$', "lcub": '{', "rcub": '}', "bsol": '\\', "copy": '©', "reg": '®', "phono": '℗',
	"pound": '£', "euro": '€', "deg": '°', "plusmn": '±', "middot": '·', "flat": '♭', "sharp": '♯',
	"iquest": '¿', "iexcl": '¡', "scriptl": 'ℓ',

	"Lstrok": 'Ł', "lstrok": 'ł', "Ostrok": 'Ø', "ostrok": 'ø', "Dstrok": 'Đ', "dstrok": 'đ',
	"THORN": 'Þ', "thorn": 'þ', "AElig": 'Æ', "aelig": 'æ', "OElig": 'Œ', "oelig": 'œ',
	"eth": 'ð', "inodot": 'ı', "szlig": 'ß', "Ohorn": 'Ơ', "ohorn": 'ơ', "Uhorn": 'Ư', "uhorn": 'ư',
	"softsign": 'ʹ', "hardsign": 'ʺ', "mlrhring": 'ʼ', "mllhring": 'ʻ',

	"grave": 0x300, "acute": 0x301, "circ": 0x302, "tilde": 0x303, "macr": 0x304, "breve": 0x306, "dot": 0x307,
	"uml": 0x308, "diaer": 0x308, "hooka": 0x309, "ring": 0x30a, "dblac": 0x30b, "caron": 0x30c, "candra": 0x310,
	"commaa": 0x313, "rcommaa": 0x315, "rcedil": 0x31c, "dotb": 0x323, "dbldotb": 0x324, "ringb": 0x325,
	"commab": 0x326, "cedil": 0x327, "ogon": 0x328, "breveb": 0x32e, "under": 0x332, "dblunder": 0x333,

	// Of a mark that spans two letters, Unicode needs only the left half.
	"ldbltil": 0x360, "rdbltil": 0, "llig": 0x361, "rlig": 0,
}

var mnemonicPattern = regexp.MustCompile(`\{(?:U\+[0-9A-Fa-f]{4,6}|[A-Za-z]*)\}`)

// addMnemonic reads a name, a letter with a diacritic as in {eacute}, or a code as in {U+010D}.
func addMnemonic(out *charset.Composer, braced string) (known bool) {
	name := braced[1 : len(braced)-1]
	if r, ok := mnemonics[name]; ok {
		out.Add(r)
		return true
	}
	if digits, ok := strings.CutPrefix(name, "U+"); ok {
		code, _ := strconv.ParseInt(digits, 16, 32)
		out.Base(rune(code))
		return true
	}
	mark := mnemonics[name[1:]]
	if !unicode.Is(unicode.Mn, mark) {
		return false
	}
	out.Add(mark)
	out.Base(rune(name[0]))
	return true
}

// fromMnemonics puts characters in place of the mnemonics that are known.
func fromMnemonics(s string) string {
	if !strings.Contains(s, "{") {
		return s
	}
	var out charset.Composer
	addText := func(text string) {
		for _, r := range text {
			out.Base(r)
		}
	}
	done := 0
	for _, at := range mnemonicPattern.FindAllStringIndex(s, -1) {
		start, end := at[0], at[1]
		addText(s[done:start])
		if !addMnemonic(&out, s[start:end]) {
			addText(s[start:end])
		}
		done = end
	}
	addText(s[done:])
	return out.String()
}

func unknownMnemonic(s string) string {
	for _, braced := range mnemonicPattern.FindAllString(s, -1) {
		if !addMnemonic(new(charset.Composer), braced) {
			return braced
		}
	}
	return ""
}

func appendCode(dst []byte, r rune) []byte { return fmt.Appendf(dst, "{U+%04X}", r) }

// appendMnemonics appends a text, with a name or number for each character that a reader would lose.
// nearTag says that it follows the tag, where unusual spaces and all direction marks are taken for layout.
func appendMnemonics(dst []byte, s string, nearTag bool) []byte {
	if needsNoMnemonic(s) {
		return append(dst, s...)
	}
	var marks markKeeper
	for _, r := range s {
		switch {
		case marks.keeps(r) && !nearTag:
			dst = utf8.AppendRune(dst, r)
		case r == '$':
			dst = append(dst, "{dollar}"...)
		case r == '{':
			dst = append(dst, "{lcub}"...)
		case isLostInALine(r), nearTag && r != ' ' && unicode.IsSpace(r):
			dst = appendCode(dst, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

// isLostInALine reports whether a reader takes a character for a line end, leaves it out, or replaces it.
func isLostInALine(r rune) bool {
	return r < ' ' || r == '\u2028' || r == '\u2029' || r == nonBreakingHyphen || invisible.Is(r)
}

// needsNoMnemonic recognises ordinary Latin, Greek and Cyrillic text by its bytes, so that it can be copied whole.
func needsNoMnemonic(s string) bool {
	const startsLatin1Sign, startsArabic = 0xc2, 0xd8
	for _, c := range []byte(s) {
		if c < ' ' || c == '$' || c == '{' || c == startsLatin1Sign || c >= startsArabic {
			return false
		}
	}
	return utf8.ValidString(s)
}
