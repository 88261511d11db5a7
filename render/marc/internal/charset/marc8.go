package charset

import (
	_ "embed"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:embed tables.txt
var tableText string

// tables holds the characters of each set by their codes.
var tables = sync.OnceValue(func() map[string]map[int]rune {
	sets := map[string]map[int]rune{"B": {}}
	for code := 0x21; code < 0x7f; code++ {
		sets["B"][code] = rune(code)
	}
	for line := range strings.Lines(tableText) {
		if line[0] == '#' {
			continue
		}
		row := strings.SplitN(strings.TrimSpace(line), " ", 3)
		code, _ := strconv.ParseInt(row[1], 16, 32)
		characters, _ := strconv.Unquote(row[2])
		if sets[row[0]] == nil {
			sets[row[0]] = map[int]rune{}
		}
		for i, r := range []rune(characters) {
			sets[row[0]][int(code)+i] = r
		}
	}
	// The second halves of the two marks that span two letters. Unicode needs only the first.
	sets["E"][0x6c], sets["E"][0x7b], sets["5426"][0xde], sets["5426"][0xdf] = 0, 0, 0, 0
	return sets
})

// A Composer puts diacritics, which MARC writes before their letter, after it.
type Composer struct{ text, marks []byte }

// Add appends a character. Zero adds nothing.
func (c *Composer) Add(r rune) {
	switch {
	case r == 0:
	case unicode.Is(unicode.Mn, r) && r != 0x670: // MARC-8's superscript alef follows its letter
		c.marks = utf8.AppendRune(c.marks, r)
	case r < ' ': // a diacritic does not cross into the next subfield
		c.text, c.marks = append(append(c.text, c.marks...), byte(r)), c.marks[:0]
	default:
		c.Base(r)
	}
}

// Base appends a character that stays where it is, even if it is a diacritic.
func (c *Composer) Base(r rune) {
	c.text, c.marks = append(utf8.AppendRune(c.text, r), c.marks...), c.marks[:0]
}

func (c *Composer) String() string { return string(c.text) + string(c.marks) }

func character(set map[int]rune, code int) rune {
	if r, ok := set[code]; ok {
		return r
	}
	return utf8.RuneError
}

var (
	escape    = regexp.MustCompile(`^\x1b(?:([gbps])|\$?([(,)-])?!?([1-4BENQSgbp]))`)
	reference = regexp.MustCompile(`^&#x([0-9A-Fa-f]{2,6});`)
	controls  = map[int]rune{0x88: 0x98, 0x89: 0x9c, 0x8d: 0x200d, 0x8e: 0x200c}
)

func decodeMARC8(s string) string {
	const eastAsian = "1" // the one set of three bytes a character
	var out Composer
	sets, working := tables(), [2]string{"B", "E"} // for the lower and the upper half of the bytes
	for len(s) > 0 {
		c, size := s[0], 1
		switch set := working[c>>7]; {
		case c == 0x1b:
			m := escape.FindStringSubmatch(s[:min(len(s), 6)])
			switch {
			case m == nil:
				out.Add(utf8.RuneError)
				m = []string{"\x1b"}
			case m[2] == ")" || m[2] == "-":
				working[1] = m[3]
			default:
				working[0] = strings.Replace(m[1], "s", "B", 1) + m[3]
			}
			size = len(m[0])
		case c <= ' ':
			if out.Add(rune(c)); c != ' ' { // each subfield starts afresh
				working = [2]string{"B", "E"}
			}
		case c >= 0x80 && c <= 0xa0:
			out.Add(character(controls, int(c)))
		case set == eastAsian && len(s) >= 3:
			out.Add(character(sets[set], int(c&0x7f)<<16|int(s[1]&0x7f)<<8|int(s[2]&0x7f)))
			size = 3
		case c == '&' && reference.MatchString(s[:min(len(s), 10)]):
			m := reference.FindStringSubmatch(s)
			code, _ := strconv.ParseInt(m[1], 16, 32)
			out.Base(rune(max(code, ' ')))
			size = len(m[0])
		default:
			out.Add(character(sets[set], int(c&0x7f)))
		}
		s = s[size:]
	}
	return out.String()
}

func decodeISO5426(s string) string {
	var out Composer
	set := tables()["5426"]
	for i := range len(s) {
		if s[i] < utf8.RuneSelf {
			out.Add(rune(s[i]))
		} else {
			out.Add(character(set, int(s[i])))
		}
	}
	return out.String()
}
