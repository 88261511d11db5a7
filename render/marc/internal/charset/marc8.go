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

// The sets of MARC-8 are named by the character that selects them.
const (
	basicLatin    = "B"
	extendedLatin = "E"
	eastAsian     = "1" // the one set of three bytes a character
)

// tables holds the characters of each set by their codes.
var tables = sync.OnceValue(func() map[string]map[int]rune {
	sets := map[string]map[int]rune{basicLatin: {}}
	for code := 0x21; code < 0x7f; code++ {
		sets[basicLatin][code] = rune(code)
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
	sets[extendedLatin][0x6c], sets[extendedLatin][0x7b] = 0, 0
	sets["5426"][0xde], sets["5426"][0xdf] = 0, 0
	return sets
})

// A Composer puts diacritics, which MARC writes before their letter, after it.
type Composer struct{ text, marks []byte }

// Add appends a character. Zero adds nothing.
func (c *Composer) Add(r rune) {
	switch {
	case r == 0:
		return
	case unicode.Is(unicode.Mn, r) && r != 0x670: // MARC-8's superscript alef follows its letter
		c.marks = utf8.AppendRune(c.marks, r)
	case r < ' ': // a diacritic does not cross into the next subfield
		c.flushMarks()
		c.text = append(c.text, byte(r))
	default:
		c.Base(r)
	}
}

// Base appends a character that stays where it is, even if it is a diacritic.
func (c *Composer) Base(r rune) {
	c.text = utf8.AppendRune(c.text, r)
	c.flushMarks()
}

func (c *Composer) flushMarks() {
	c.text = append(c.text, c.marks...)
	c.marks = c.marks[:0]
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

// workingSets are the sets of MARC-8 that the lower and the upper half of the bytes stand for.
type workingSets [2]string

var initialSets = workingSets{basicLatin, extendedLatin}

// shift obeys the escape sequence with which s starts, and returns its length, or 0 if it is none.
func (w *workingSets) shift(s string) (size int) {
	const longest = 6
	m := escape.FindStringSubmatch(s[:min(len(s), longest)])
	if m == nil {
		return 0
	}
	shortForm, half, set := m[1], m[2], m[3]
	switch {
	case shortForm == "s":
		w[0] = basicLatin
	case shortForm != "":
		w[0] = shortForm
	case half == ")" || half == "-":
		w[1] = set
	default:
		w[0] = set
	}
	return len(m[0])
}

func decodeMARC8(s string) string {
	const longestReference = len("&#x10FFFF;")
	var out Composer
	sets := tables()
	working := initialSets
	for len(s) > 0 {
		c := s[0]
		set := working[c>>7]
		size := 1
		switch {
		case c == 0x1b:
			size = working.shift(s)
			if size == 0 {
				out.Add(utf8.RuneError)
				size = 1
			}
		case c == ' ':
			out.Add(' ')
		case c < ' ': // each subfield starts afresh
			out.Add(rune(c))
			working = initialSets
		case c >= 0x80 && c <= 0xa0:
			out.Add(character(controls, int(c)))
		case set == eastAsian && len(s) >= 3:
			out.Add(character(sets[set], int(c&0x7f)<<16|int(s[1]&0x7f)<<8|int(s[2]&0x7f)))
			size = 3
		case c == '&' && reference.MatchString(s[:min(len(s), longestReference)]):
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
