package filing

import (
	"strings"
	"testing"
)

const (
	english    = "a b c d e f g h i j k l m n o p q r s t u v w x y z"
	croatian   = "a b c č ć d dž=ǆ đ=ð e f g h i j k l lj=ǉ m n nj=ǌ o p q r s š t u v w x y z ž"
	serbian    = "а=a б=b в=v д=d е=e з=z и=i ј=j к=k л=l љ=lj м=m о=o р=r у=u ц=c ш=š"
	macedonian = "а б в г д ѓ е ж з ѕ и ј к л љ м н њ о п р с т ќ у ф х ц ч џ ш"
)

func alphabet(t *testing.T, letters string) *Alphabet {
	t.Helper()
	a, err := NewAlphabet(letters)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// keyOf takes a heading whose elements are parted by |.
func keyOf(a *Alphabet, heading string) string {
	key := a.NewKey(nil)
	for element := range strings.SplitSeq(heading, "|") {
		key.AddElement(element)
	}
	return string(key.Bytes())
}

func TestOrder(t *testing.T) {
	for _, c := range []struct{ rule, letters, headings string }{
		{"a qualifier is an element", english, "Mercury < Mercury (Planet) = Mercury|Planet < Mercury mines < Mercurys"},
		{"so is a subdivision", english, "Art--History = Art|History < Art criticism < Art-history = Art history"},
		{"element by element", english, "Novak|Ana < Novak|Zoja < Novak Kos|Ana < Novakova"},
		{"word by word", english, "New York < Newark"},
		{"no case or punctuation", english, `a b = A, B. = "A"  ;b = (a b) = |a b|`},
		{"an element's end outlasts punctuation", english, "a|b = a.|, b"},
		{"an apostrophe is silent", english, "O'Brien = O’Brien = Obrien = Oʻbrien = Oʰbrien = O˿brien < Ocean"},
		{"numbers by value", english, "0 < 2 = 002 < 9 < 10 < 10 a < 10a < 90 < a < a 9 < a 10 < a b < a9"},
		{"other Latin letters", english, "École = ecole < Łódź = lodz < Œuvre = oeuvre < Straße = strasse < Việt = viet"},
		{"compatibility forms", english, "ﬁn = fin = Ｆｉｎ"},
		{"letters with diacritics", croatian, "Cvet < Čas < Ćuk < Dan < Dz < Džep = ǅep < Đak = Ðak < Eva"},
		{"digraphs", croatian, "Lav < Luka < Ljubo = LJUBO < Mak < Nuša < Njegoš"},
		{"two scripts interfile", serbian, "Аве = Ave < Бор < Vuk < Luka < Љуба = Ljuba < Мир"},
		{"a foreign Cyrillic letter among them", serbian, "Юра = Jura < Ыл = Yl"},
		{"else each script has its run", english, "Zeta < Αλφα = αλφα < Ωμέγα < Аз < Яр < ა < 漢"},
		{"Cyrillic outside the alphabet", macedonian, "Гоце < Ѓорѓи < Ѐв = Ев < Шар < Zeta < Йод < Яр"},
		{"letters that Unicode takes apart", english, "ИЯ < Йод < Кот"},
		{"a rare letter of the alphabet", "a ḃ b", "az < ḃz < ba"},
		{"a capital whose small form is rare", english, "Ⱥ = ⱥ"},
		{"the end of the common letters", english, "a\u07fa < a\u0800"},
	} {
		a := alphabet(t, c.letters)
		previous := ""
		for group := range strings.SplitSeq(c.headings, " < ") {
			equals := strings.Split(group, " = ")
			key := keyOf(a, equals[0])
			if key <= previous {
				t.Errorf("%s: %q files too early", c.rule, equals[0])
			}
			for _, heading := range equals[1:] {
				if keyOf(a, heading) != key {
					t.Errorf("%s: %q does not file as %q", c.rule, heading, equals[0])
				}
			}
			previous = key
		}
	}
}

func TestAKeyStartsAfterWhatIsThere(t *testing.T) {
	key := alphabet(t, english).NewKey([]byte("x"))
	key.AddElement("(b a)")
	if got := string(key.Bytes()); got != "x\x05\x02\x04" {
		t.Errorf("got %q", got)
	}
}

func TestTheLetterThatAHeadingFilesUnder(t *testing.T) {
	a := alphabet(t, croatian)
	for heading, want := range map[string]string{
		"ana": "A", "žaba": "Ž", "ǆep": "Dž", "Ðak": "Đ", "École": "E", "1984": "0–9", "…": "0–9", "ωμέγα": "Ω", "яр": "Я",
		"ა": "ა", "한국": "한", "\u1100": "한", "\u1200": "\u1200", "ひらがな": "あ", "\u3400": "漢", "漢字": "漢", "\ua000": "…",
	} {
		if got := a.Letter(a.LetterKey(heading)); got != want {
			t.Errorf("%s: got %q, want %q", heading, got, want)
		}
	}
	if got := a.Letter("\xf0"); got != "Ž" {
		t.Errorf("a key of a longer alphabet files under %q", got)
	}
}

func TestAFaultyAlphabetIsRefused(t *testing.T) {
	letters := func(count int) (all string) {
		for i := range count {
			all += string(rune('一'+i)) + " "
		}
		return all
	}
	for text, want := range map[string]string{
		" ":          "an alphabet has from 1 to 249 letters, and this has 0",
		letters(250): "an alphabet has from 1 to 249 letters, and this has 250",
		letters(249): "",
		"a b=A":      `the letter "a" must`,
		"a sch":      `the letter "sch" must`,
		"a b=":       `the letter "" must`,
		"a \u0800b":  "the letter \"\u0800b\" must",
	} {
		got := ""
		if _, err := NewAlphabet(text); err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%.20q: got %q, want %q", text, got, want)
		}
	}
}

func TestFold(t *testing.T) {
	for text, want := range map[string]string{
		"Đurić, Djurić & Duric.": "duric duric duric",
		"Ђурић Љубица":           "duric ljubica",
		" (Łódź) ":               "lodz",
		"Jan Ajda":               "jan ajda",
		"O’Brien, 1950-":         "obrien 1950",
		"Việt ﬁn ㎡ ⑵":            "viet fin 2",
		"Ὅμηρος":                 "ομηροσ",
		"कि\u0800":               "कि\u0800",
		"\u06a9\u0640\u06cc":     "\u0643\u064a",
		"--":                     "",
	} {
		if got := Fold(text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
