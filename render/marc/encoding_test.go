package marc

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// readSubfields returns the subfields of a file's headings and notes, parted by |, and all that the reader said.
func readSubfields(file, encoding, language string) (values, said string) {
	r := NewReader(iotest.HalfReader(strings.NewReader(file)), "")
	r.Encoding, r.Language = encoding, language
	var texts, messages []string
	r.Warn = func(e *Error) { messages = append(messages, e.Err.Error()) }
	for {
		record, err := r.Read()
		if err == io.EOF {
			return strings.Join(texts, "|"), strings.Join(messages, "\n")
		} else if err != nil {
			messages = append(messages, err.Error())
			continue
		}
		for _, f := range record.Fields {
			for _, s := range f.Subfields {
				if f.Tag >= "200" {
					texts = append(texts, s.Value)
				}
			}
		}
	}
}

func savedIn(set encoding.Encoding, text string) string {
	saved, err := set.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return saved
}

func bodies(names ...string) string {
	return "210 02 $a" + strings.Join(names, "\r\n\r\n210 02 $a") + "\r\n\r\n"
}

func TestEvidenceDecidesCodePage(t *testing.T) {
	ansi := func(text string) string { return savedIn(charmap.Windows1250, text) }
	for name, c := range map[string]struct{ file, language, want, set string }{
		"valid UTF-8 by accident": {ansi(bodies("ČŽP Delo")), "", "ČŽP Delo", "windows-1250"},
		"the same in Polish":      {ansi(bodies("SPÓŁKA")), "pl", "SPÓŁKA", "windows-1250"},
		"the same, before more":   {ansi(bodies("ĐŠ Rab", "Goriški muzej")), "", "ĐŠ Rab|Goriški muzej", "windows-1250"},
		"the same, after more":    {ansi(bodies("Goriški muzej", "ČŽP")), "", "Goriški muzej|ČŽP", "windows-1250"},
		"asked for Slovene":       {ansi(bodies("ČGP")), "sl", "ČGP", "windows-1250"},
		"asked for Italian":       {ansi(bodies("Roč")), "it-IT", "Roè", "windows-1252"},
		"no language":             {ansi(bodies("Roč")), "", "Roč", "windows-1250"},
		"100 beats the user":      {ansi("100 ## $ba$cslv\n" + bodies("ČGP")), "fr", "ČGP", "windows-1250"},
		"101":                     {ansi("101 ## $aita\n" + bodies("Roč")), "", "Roè", "windows-1252"},
		"040":                     {ansi("040 ## $aX$bita$cX\n" + bodies("Roč")), "", "Roè", "windows-1252"},
		"UNIMARC's 100":           {ansi("100 ## $a20200101aitay50\n" + bodies("Roč")), "", "Roè", "windows-1252"},
		"$8":                      {ansi("210 02 $8itaita$aRoč"), "", "itaita|Roè", "windows-1252"},
		"a later record":          {ansi(bodies("Roč", "Niccolň", "Universitŕ")), "", "Roè|Niccolò|Università", "windows-1252"},
		"letters beat the user":   {ansi(bodies("Kovačević")), "fr", "Kovačević", "windows-1250"},
		"a foreign name":          {ansi(bodies("Bąk")), "sl", "Bąk", "windows-1250"},
		"a Polish name":           {ansi(bodies("Bąk")), "", "Bąk", "windows-1250"},
		"an acronym":              {savedIn(charmap.Windows1251, bodies("РТС")), "", "РТС", "windows-1251"},
		"DOS":                     {savedIn(charmap.CodePage852, bodies("Goriški muzej")), "", "Goriški muzej", "cp852"},
		"Russian DOS":             {savedIn(charmap.CodePage866, bodies("Пушкин")), "", "Пушкин", "cp866"},
		"KOI8-R":                  {savedIn(charmap.KOI8R, bodies("Пушкин")), "", "Пушкин", "koi8-r"},
		"Greek":                   {savedIn(charmap.Windows1253, bodies("Σεφέρης")), "", "Σεφέρης", "windows-1253"},
	} {
		if got, said := readSubfields(c.file, "", c.language); got != c.want || said != "the text is read as "+c.set {
			t.Errorf("%s: %q, and said %q", name, got, said)
		}
	}
}

func TestTrueUTF8Stays(t *testing.T) {
	for _, names := range [][]string{
		{"Țara"}, {"Њ"}, {"Ś"}, {"kȍs"}, {"Ljubljȃna"}, {"李"}, {"Li 李"}, {"ʻAbd"}, {"α-Helix"}, {"ع"}, {"Ɗan Fodio"},
		{"Kоvac"}, {"ѿ"}, {"Ƣ"}, {"Ȏ", "Goriški muzej"}, {"Goriški muzej", "ȎP Delo"},
	} {
		for _, language := range []string{"", "sl", "pl", "ru"} {
			if got, said := readSubfields(bodies(names...), "", language); got != strings.Join(names, "|") || said != "" {
				t.Errorf("%q in language %q: %q, and said %q", names, language, got, said)
			}
		}
	}
	if got, _ := readSubfields("\ufeff"+bodies("ȎP Delo"), "", "sl"); got != "ȎP Delo" {
		t.Errorf("after a byte order mark: %q", got)
	}
	if got, said := readSubfields(bodies("Goriški \xff muzej"), "", ""); got != "" || !strings.Contains(said, "not valid UTF-8") {
		t.Errorf("damaged UTF-8: %q, and said %q", got, said)
	}
}

func TestAppendedFiles(t *testing.T) {
	savers := map[string]encoding.Encoding{
		"UTF-8":           unicode.UTF8,
		"UTF-8, marked":   unicode.UTF8BOM,
		"ANSI":            charmap.Windows1250,
		"UTF-16":          unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16, marked":  unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16, big end": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	}
	for first, a := range savers {
		for second, b := range savers {
			for _, repeats := range []int{1, 1500} { // the second passes the end of every buffer
				if repeats > 1 && testing.Short() && first != "ANSI" && second != "UTF-16" {
					continue
				}
				names := strings.Split(strings.Repeat("Goriški muzej|", repeats)+"Žužemberk", "|")
				if pair := first + second; pair == "UTF-16UTF-16, big end" || pair == "UTF-16, big endUTF-16" {
					continue // nothing marks the change
				}
				file := savedIn(a, bodies(names...)) + savedIn(b, bodies("ČŽP Delo", "Državni zbor")) + savedIn(a, bodies("Kovač"))
				got, said := readSubfields(file, "", "")
				if want := strings.Join(names, "|") + "|ČŽP Delo|Državni zbor|Kovač"; got != want {
					t.Errorf("%s, then %s: ends in %q", first, second, got[max(0, len(got)-60):])
				}
				if hasANSI := first == "ANSI" || second == "ANSI"; strings.Contains(said, "\n") || hasANSI != (said != "") {
					t.Errorf("%s, then %s: said %.300q", first, second, said)
				}
			}
		}
	}
}

func TestSeamEndsLine(t *testing.T) {
	wide := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	const heading, note = "210 02 $aGoriški muzej", "300 0# $aМузеј 上海 𠮷\r\n"
	for name, file := range map[string]string{
		"a mark":       heading + "\ufeff" + note,
		"into UTF-16":  heading + savedIn(wide, note),
		"after UTF-16": savedIn(wide, heading) + note,
	} {
		if got, said := readSubfields(file, "", ""); got != "Goriški muzej|Музеј 上海 𠮷" || said != "" {
			t.Errorf("%s: %q, and said %q", name, got, said)
		}
	}
}

func TestTwoCodePagesInOneFile(t *testing.T) {
	latin := savedIn(charmap.Windows1250, strings.Repeat(bodies("Goriški muzej", "Kovač"), 50))
	got, said := readSubfields(latin+savedIn(charmap.Windows1251, bodies("Матица српска", "Андрић"))+latin, "", "")
	want := strings.Repeat("Goriški muzej|Kovač|", 50)
	if got+"|" != want+"Матица српска|Андрић|"+want || !strings.Contains(said, "read as windows-1250, windows-1251;") {
		t.Errorf("%q, and said %q", got, said)
	}
}

func TestNamedSets(t *testing.T) {
	for _, c := range []struct {
		names string
		set   encoding.Encoding
		text  string
	}{
		{"cp852,IBM852,852,OEM 852,dos-852", charmap.CodePage852, "Šolar"},
		{"cp850,ibm850,csPC850Multilingual", charmap.CodePage850, "Søren"},
		{"windows-1257,CP1257,win1257", charmap.Windows1257, "Čiurlionis"},
		{"iso-8859-16,ISO_8859-16,iso885916,latin10", charmap.ISO8859_16, "Țara"},
		{"iso-8859-7,greek", charmap.ISO8859_7, "Άννα"},
		{"koi8-u,KOI8U", charmap.KOI8U, "Їжак"},
		{"macintosh,mac-roman", charmap.Macintosh, "Molière"},
		{"x-mac-cyrillic,MacCyrillic", charmap.MacintoshCyrillic, "Андрић"},
		{"cp037,IBM037,ebcdic-cp-us", charmap.CodePage037, "Müller"},
		{"Shift_JIS,sjis,cp932", japanese.ShiftJIS, "村上ポ"},
		{"iso-2022-jp", japanese.ISO2022JP, "村上"},
		{"euc-kr,cp949", korean.EUCKR, "한강"},
		{"gbk,gb2312", simplifiedchinese.GBK, "鲁迅"},
		{"big5", traditionalchinese.Big5, "魯迅"},
		{"utf-32,UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "Šolar"},
		{"", utf32.UTF32(utf32.BigEndian, utf32.UseBOM), "Šolar"},
		{"utf-16,windows-1250", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "Šolar"},
	} {
		for name := range strings.SplitSeq(c.names, ",") {
			if got, said := readSubfields(savedIn(c.set, bodies(c.text)), name, ""); got != c.text || said != "" {
				t.Errorf("%s: %q, and said %q", name, got, said)
			}
		}
	}
	for _, name := range []string{"klingon", "replacement", "iso-2022-kr", "1"} {
		if CheckEncoding(name) == nil {
			t.Errorf("%s is accepted", name)
		}
	}
}

func FuzzCharacterSets(f *testing.F) {
	wide := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	f.Add(bodies("Kovač")+savedIn(wide, bodies("Šolar 上"))+savedIn(charmap.Windows1250, bodies("ČŽP", "Čop")), "sl")
	f.Add(savedIn(charmap.KOI8R, "100 ## $crus\n"+bodies("Пушкин"))+"\ufeff"+bodies("Ȏ"), "")
	f.Fuzz(func(t *testing.T, file, language string) {
		if got, _ := readSubfields(file, "", language); strings.ToValidUTF8(got, "") != got {
			t.Errorf("%q gives %q", file, got)
		}
	})
}
