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
	"": 0, "dollar": '$', "lcub": '{', "rcub": '}', "bsol": '\\', "copy": '©', "reg": '®', "phono": '℗', "pound": '£', "euro": '€',
	"deg": '°', "plusmn": '±', "middot": '·', "flat": '♭', "sharp": '♯', "iquest": '¿', "iexcl": '¡', "scriptl": 'ℓ',
	"Lstrok": 'Ł', "lstrok": 'ł', "Ostrok": 'Ø', "ostrok": 'ø', "Dstrok": 'Đ', "dstrok": 'đ', "THORN": 'Þ', "thorn": 'þ',
	"AElig": 'Æ', "aelig": 'æ', "OElig": 'Œ', "oelig": 'œ', "eth": 'ð', "inodot": 'ı', "szlig": 'ß',
	"Ohorn": 'Ơ', "ohorn": 'ơ', "Uhorn": 'Ư', "uhorn": 'ư', "softsign": 'ʹ', "hardsign": 'ʺ', "mlrhring": 'ʼ', "mllhring": 'ʻ',
	"grave": 0x300, "acute": 0x301, "circ": 0x302, "tilde": 0x303, "macr": 0x304, "breve": 0x306, "dot": 0x307, "uml": 0x308,
	"diaer": 0x308, "hooka": 0x309, "ring": 0x30a, "dblac": 0x30b, "caron": 0x30c, "candra": 0x310, "commaa": 0x313, "rcommaa": 0x315,
	"rcedil": 0x31c, "dotb": 0x323, "dbldotb": 0x324, "ringb": 0x325, "commab": 0x326, "cedil": 0x327, "ogon": 0x328,
	"breveb": 0x32e, "under": 0x332, "dblunder": 0x333, "ldbltil": 0x360, "rdbltil": 0, "llig": 0x361, "rlig": 0,
}

var mnemonicPattern = regexp.MustCompile(`\{(?:U\+[0-9A-Fa-f]{4,6}|[A-Za-z]*)\}`)

// addMnemonic reads a name, a letter with a diacritic as in {eacute}, or a code as in {U+010D}.
func addMnemonic(out *charset.Composer, braced string) (known bool) {
	name := braced[1 : len(braced)-1]
	if r, ok := mnemonics[name]; ok {
		out.Add(r)
	} else if digits, ok := strings.CutPrefix(name, "U+"); ok {
		code, _ := strconv.ParseInt(digits, 16, 32)
		out.Base(rune(code))
	} else if mark := mnemonics[name[1:]]; mark >= 0x300 && mark < 0x370 {
		out.Add(mark)
		out.Base(rune(name[0]))
	} else {
		return false
	}
	return true
}

func fromMnemonics(s string) string {
	if !strings.Contains(s, "{") {
		return s
	}
	var out charset.Composer
	done := 0
	plain := func(end int) {
		for _, r := range s[done:end] {
			out.Base(r)
		}
		done = end
	}
	for _, at := range mnemonicPattern.FindAllStringIndex(s, -1) {
		if plain(at[0]); addMnemonic(&out, s[at[0]:at[1]]) {
			done = at[1]
		}
	}
	plain(len(s))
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

// appendMnemonics writes by name or number all that a line would lose. Near
// the tag, that includes every unusual space.
func appendMnemonics(dst []byte, s string, nearTag bool) []byte {
	if isPlain(s) {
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
		case r >= utf8.RuneSelf && (invisible.Is(r) || r == nonBreakingHyphen),
			r < ' ', r == '\u2028', r == '\u2029', nearTag && r != ' ' && unicode.IsSpace(r):
			dst = appendCode(dst, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

// isPlain spares ordinary Latin, Greek and Cyrillic text a look at each character.
func isPlain(s string) bool {
	const startsLatin1Sign, startsArabic = 0xc2, 0xd8
	var all byte
	for _, c := range []byte(s) {
		if all |= c; c < ' ' || c == '$' || c == '{' || c == startsLatin1Sign || c >= startsArabic {
			return false
		}
	}
	return all < utf8.RuneSelf || utf8.ValidString(s)
}
