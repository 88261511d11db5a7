package charset

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func TestGuess(t *testing.T) {
	slavic := []string{"Kovač", "Goriški muzej", "Žužemberk", "Đoković, Novak", "Čop, Matija", "Andrić", "Pedagoška akademija, Višja šola", "Wałęsa, Łódź", "Dvořák"}
	cyrillic := []string{"Андрић, Иво", "Матица српска", "Пушкин", "Кинг, Стивън", "Ѓорѓи Абаџиев", "Сава"}
	for page, texts := range map[*charmap.Charmap][]string{
		charmap.Windows1250: slavic, charmap.ISO8859_2: slavic, charmap.Windows1251: cyrillic, charmap.ISO8859_5: cyrillic,
		charmap.Windows1252: {"Bibliothèque nationale", "Molière", "Genève", "Müller, Jürgen", "España", "Søren Kierkegaard", "Communauté des États", "São Paulo", "Università"},
	} {
		for _, text := range texts {
			for _, library := range []bool{false, true} {
				encoded, _ := page.NewEncoder().String("210 02 $a" + text)
				d := Decoder{Library: library, Ahead: func() string { return "" }}
				if got, err := d.Decode(encoded); got != "210 02 $a"+text || d.Assumption() == nil {
					t.Errorf("%s in %v (library sets %v): %q, %v", text, page, library, got, err)
				}
			}
		}
	}
}

// compareWithYaz decodes each sample both ways. yaz drops a byte that is no
// character, where we mark it.
func compareWithYaz(t *testing.T, set *Set, yazName string, samples []string) {
	if _, err := exec.LookPath("yaz-iconv"); err != nil && os.Getenv("CI") == "" {
		t.Skip("yaz-iconv is not installed")
	}
	for batch := range slices.Chunk(samples, 64) {
		command := exec.Command("yaz-iconv", "-f", yazName, "-t", "utf8")
		command.Stdin = strings.NewReader(strings.Join(batch, ""))
		want, err := command.Output()
		if got := strings.ReplaceAll(set.Decode(strings.Join(batch, "")), "\ufffd", ""); got != string(want) || err != nil {
			t.Errorf("from %q: %q, and yaz has %q, %v", batch[0], got, want, err)
		}
	}
}

func TestMARC8AgreesWithYaz(t *testing.T) {
	var samples []string
	for _, set := range "BEgbpNQS234" {
		for code := byte(0x21); code < 0x7f; code++ {
			samples = append(samples, "\x1b("+string(set)+string([]byte{code})+"\x1b(Bx")
		}
	}
	for code := 0x80; code < 0xff; code++ {
		if code != 0xa0 {
			samples = append(samples, string([]byte{byte(code), 'x'}))
		}
	}
	samples = append(samples, "\x1b)Q\xc0\xe1\x1b)E", "\x1b)!E\xe2e", "\x1bga\x1bb1\x1bp2\x1bsx", "\x1b,Nab\x1bs", "\xe2\xe3a", "\xebi\xeca")
	compareWithYaz(t, MARC8, "marc8", samples)

	samples = nil
	var eastAsian strings.Builder
	for _, code := range slices.Sorted(maps.Keys(tables()["1"])) {
		if eastAsian.Write([]byte{byte(code >> 16), byte(code >> 8), byte(code)}); eastAsian.Len() >= 57 {
			// 64 bytes: yaz-iconv reads blocks of that size, and loses a character that spans two.
			samples = append(samples, "\x1b$1"+eastAsian.String()+"\x1b(Bx")
			eastAsian.Reset()
		}
	}
	compareWithYaz(t, MARC8, "marc8", append(samples, "\x1b$1"+eastAsian.String()))
}

func TestISO5426AgreesWithYaz(t *testing.T) {
	var samples []string
	for code := 0x20; code <= 0xff; code++ {
		if code != 0x7f { // yaz drops DEL; we pass controls on, and displays drop them
			samples = append(samples, string([]byte{byte(code), 'x'}))
		}
	}
	compareWithYaz(t, ISO5426, "iso5426", samples)
}

func TestUndefinedByteIsAnError(t *testing.T) {
	_, err := (&Decoder{Forced: MARC8}).Decode("Name \xff")
	if !strings.Contains(fmt.Sprint(err), `after "Name " is no character of marc-8`) {
		t.Error(err)
	}
}
