// Package spelling says how likely a text is as the words of a language, by the pairs of letters in it.
//
// A text goes into [Measure], and its cost in each language comes out. A cost is in
// bits: a reading that costs one bit more than another is half as likely.
package spelling

import (
	_ "embed"
	"strings"
	"sync"
)

// A Language is one way of spelling. Languages that spell alike share one.
type Language struct {
	Codes   string // of ISO 639, in two and three letters
	Letters string // in lower case
	Locales string // the folders of translations that its pairs are counted in
}

const (
	latin    = "abcdefghijklmnopqrstuvwxyz"
	cyrillic = "абвгдежзиклмнопрстуфхцчш"
)

// Languages has an entry for each table of pairs.txt, in the same order.
var Languages = [...]Language{
	{"sl slv", latin + "čšžćđ", "sl"},
	{"hr hrv scr bs bos sr srp scc cnr sh hbs", latin + "čšžćđ", "hr bs sr@latin"},
	{"sr srp scc cnr", cyrillic + "ђјљњћџ", "sr"},
	{"mk mac mkd", cyrillic + "ѓѕјљњќџ", "mk"},
	{"bg bul", cyrillic + "йщъьюя", "bg"},
	{"sq alb sqi", latin + "çë", "sq"},
	{"en eng", latin, "en_GB"},
	{"fr fre fra", latin + "àâçéèêëîïôœùûü", "fr"},
	{"de ger deu", latin + "äöüß", "de"},
	{"it ita", latin + "àèéìòù", "it"},
	{"es spa", latin + "áéíñóúü", "es"},
	{"pt por", latin + "áàâãçéêíóôõú", "pt"},
	{"nl dut nld", latin + "éèëïö", "nl"},
	{"da dan no nor nb nob nn nno", latin + "åæøé", "da nb"},
	{"sv swe", latin + "åäöé", "sv"},
	{"fi fin", latin + "äöå", "fi"},
	{"is ice isl", latin + "áðéíóúýþæö", "is"},
	{"pl pol", latin + "ąćęłńóśźż", "pl"},
	{"cs cze ces", latin + "áčďéěíňóřšťúůýž", "cs"},
	{"sk slo slk", latin + "áäčďéíĺľňóôŕšťúýž", "sk"},
	{"hu hun", latin + "áéíóöőúüű", "hu"},
	{"ro rum ron", latin + "ăâîșț", "ro"},
	{"ru rus", cyrillic + "ёйщъыьэюя", "ru"},
	{"uk ukr", cyrillic + "ґєіїйщьюя", "uk"},
	{"el gre ell", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐ", "el"},
}

// Is reports whether a code such as "slv", "sl" or "sl-SI" names the language.
func (l Language) Is(code string) bool {
	code, _, _ = strings.Cut(strings.ReplaceAll(code, "_", "-"), "-")
	for own := range strings.FieldsSeq(l.Codes) {
		if strings.EqualFold(own, code) {
			return true
		}
	}
	return false
}

// The rows and columns of a table of pairs.
const (
	Boundary    = 0 // the start or end of a word
	Foreign     = 1 // a letter that the language lacks
	FirstLetter = 2
)

// The command in the folder count writes pairs.txt. A cost there is one character: Zero, plus StepsPerBit for each bit.
const (
	Zero        = '0'
	StepsPerBit = 3
)

//go:embed pairs.txt
var pairText string

// afterCyrillic is beyond every letter of [Languages].
const afterCyrillic = 0x500

// A table has the costs of one language.
type table struct {
	rows        []string             // the cost of each letter after each letter
	initialRows []string             // the same, after the first letter of a word
	index       [afterCyrillic]uint8 // of a letter's row and column; 0 if it has none
}

func pairCost(rows []string, before, after uint8) float32 {
	return float32(rows[before][after]-Zero) / StepsPerBit
}

var tables = sync.OnceValue(func() *[len(Languages)]table {
	var all [len(Languages)]table
	// Git may have given the file the line ends of Windows.
	for i, text := range strings.Split(strings.ReplaceAll(pairText, "\r", ""), "\n\n")[1:] {
		t := &all[i]
		for _, line := range strings.Split(strings.TrimSpace(text), "\n")[1:] {
			columns := strings.Fields(line)
			t.rows = append(t.rows, columns[1])
			t.initialRows = append(t.initialRows, columns[2])
		}
		for n, letter := range []rune(Languages[i].Letters) {
			t.index[letter] = uint8(FirstLetter + n)
		}
		t.index['ş'], t.index['ţ'] = t.index['ș'], t.index['ț'] // code pages have only the cedilla
	}
	return &all
})
