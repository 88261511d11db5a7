package garbled

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestSpoiledText(t *testing.T) {
	for _, c := range []struct {
		text  string
		cause Cause
		want  string
	}{
		{"TroĹˇan", WrongSet, "Trošan"},
		{"Tro┼ían", WrongSet, "Trošan"},
		{"TroÅ¡an", WrongSet, "Trošan"},
		{"Tro≈°an", WrongSet, "Trošan"},
		{"TroÃ…Â¡an", WrongSet, "Trošan"},
		{"TroÄąË‡an", WrongSet, "Trošan"},
		{"KovaÄŤ, Žiga", WrongSet, "Kovač, Žiga"},
		{"KovaÄ\u008d", WrongSet, "Kovač"},
		{"AndriÄ‡", WrongSet, "Andrić"},
		{"Ĺ olar", WrongSet, "Šolar"},
		{"Å olar, Å½iga", WrongSet, "Šolar, Žiga"},
		{"MoliÃ¨re", WrongSet, "Molière"},
		{"MĂĽller", WrongSet, "Müller"},
		{"1892â€“1975", WrongSet, "1892–1975"},
		{"РђРЅРґСЂРёС›", WrongSet, "Андрић"},
		{"ÐŸÑƒÑˆÐºÐ¸Ð½", WrongSet, "Пушкин"},
		{"╨Я╤Г╤И╨║╨╕╨╜", WrongSet, "Пушкин"},
		{"Î\u009dÎ¯ÎºÎ¿Ï‚", WrongSet, "Νίκος"},
		{"cΓ΄te", WrongSet, "côte"},
		{"B©ơhler, J©œrg", WrongSet, "Bühler, Jörg"},
		{"Ren©♭", WrongSet, "René"},
		{"©♭cole ©Łrabe", WrongSet, "école árabe"},
		{"For©®t", WrongSet, "Forêt"},
		{"Tro¿Łan, Kova♯\u200d", WrongSet, "Trošan, Kovač"},
		{"Andri♯, Ivo", Lost, ""},
		{"Wa¿sa", Lost, ""},
		{"¬von¬ MĂĽller", WrongSet, "¬von¬ Müller"},
		{"Â¬vonÂ¬ MÃ¼ller", WrongSet, "¬von¬ Müller"},
		{"¬ernigoj, ¬rtomir", WrongSet, "Černigoj, Črtomir"},
		{"Ïóøêèí", WrongSet, "Пушкин"},
		{"Ďóřęčí", WrongSet, "Пушкин"},
		{"рХЫЛЙО", WrongSet, "Пушкин"},
		{"Gori¹ki muzej", WrongSet, "Goriški muzej"},
		{"Wa³êsa", WrongSet, "Wałęsa"},
		{"Kovaиeviж", WrongSet, "Kovačević"},
		{"Kovaèeviæ", WrongSet, "Kovačević"},
		{"Ra&#269;unalni", Escaped, "Računalni"},
		{"Ra&#x10D;unalni", Escaped, "Računalni"},
		{"Ra&amp;#269;unalni", Escaped, "Računalni"},
		{"Tro&scaron;an", Escaped, "Trošan"},
		{`Ra\u010dunalni`, Escaped, "Računalni"},
		{"Ra%C4%8Dunalni", Escaped, "Računalni"},
		{"Raˇcunalni", LooseAccent, "Računalni"},
		{"Raˇ cunalni", LooseAccent, "Računalni"},
		{"Racˇunalni", LooseAccent, "Računalni"},
		{"ˇZiˇzek", LooseAccent, "Žižek"},
		{"Andri´c", LooseAccent, "Andrić"},
		{"M¨uller", LooseAccent, "Müller"},
		{"Garc´ıa", LooseAccent, "García"},
		{"Tro?an", Lost, ""},
		{"TRO?AN", Lost, ""},
		{"?olar", Lost, ""},
		{"Tro??an", Lost, ""},
		{"??????, ???", Lost, ""},
		{"Tro\ufffdan", Lost, ""},
		{"Troï¿½an", Lost, ""},
	} {
		if got, _ := Find(c.text, Context{}); got != (Finding{c.cause, c.want}) {
			t.Errorf("%q: %+v, want %v and %q", c.text, got, c.cause, c.want)
		}
	}
}

func TestContextDecides(t *testing.T) {
	for _, c := range []struct {
		text    string
		context Context
		want    Finding
	}{
		{"Kovaè", Context{Language: "slv"}, Finding{WrongSet, "Kovač"}},
		{"Andriæ", Context{Language: "srp"}, Finding{WrongSet, "Andrić"}},
		{"Molière", Context{Language: "slv"}, Finding{}},
		{"Andri?", Context{IsSurname: true}, Finding{Cause: Lost}},
		{"Andri?, Ivo,", Context{IsSurname: true}, Finding{Cause: Lost}},
		{"Smith, John?", Context{IsSurname: true}, Finding{}},
		{"Andri?", Context{}, Finding{}},
	} {
		if got, _ := Find(c.text, c.context); got != c.want {
			t.Errorf("%q in %+v: %+v, want %+v", c.text, c.context, got, c.want)
		}
	}
}

var clean = []string{
	"Trošan, Peter", "ČŽP Delo", "SPÓŁKA", "Wałęsa", "Dvořák", "Tomáš Špidlík", "plášť", "Kőszeg", "Bibliothèque nationale",
	"Kierkegaard, Søren", "Sæter", "Guðmundsdóttir", "Niccolò", "poète", "(¹freight, noun)", "Mosè", "Å leve", "AMANHÃ É OUTRO DIA", "« ÉTÉ\u00a0»",
	"„Fuß“", "M\u0430tica", "\u041cac", "Мaтица",
	"Андрић, Иво", "рай и ад", "Ні", "МакДоналд", "Καζαντζάκης", "محفوظ، نجيب", "村上 春樹",
	"Maḥfūẓ, Najīb", "Tolʹstoĭ", "T͡Svetaeva", "ʻAbd al-Raḥmān", "Nguyễn Văn Hiếu",
	"1850?-1900", "19??", "Quo vadis?", "Kaj je to? Ne vem", "(Paris?)", "ca. 1850-????", "¿Qué?", "?-1900",
	"Β΄", "Θεόφιλος Γ΄,", "(Δ΄)", "ΙΒ΄", "Β΄-Γ΄", "Ε’", "«Τόμος Β»", "Β´", "Βʹ", "β΄",
	"Hans ¬von¬", "¬Der¬ Spiegel", "¬Der ¬Spiegel", "¬L'¬été", "¬van der¬ Berg, ¬de¬",
	"©Łukasz Nowak", "Name©®", "F♯ʹ", "C♯m", "sol♯ mineur", "©2001", "¿Por qué?",
	"O´Neill", "l´eau", "John´s", "AT&T", "R&D; x", "Q&notes;", "100%", "10 m²", "5 µm", "Nº 5", "\u0098The \u009cend",
	"https://example.org/a?b=c&amp;d=%C4%8D", "example.org/find.php?name",
}

func TestCleanText(t *testing.T) {
	for _, text := range clean {
		for _, language := range []string{"", "slv", "fre", "rus"} {
			if got, spoiled := Find(text, Context{Language: language}); spoiled {
				t.Errorf("%q in language %q: %+v", text, language, got)
			}
		}
	}
}

func FuzzFind(f *testing.F) {
	for _, text := range append([]string{"TroĹˇan", "Raˇ cunalni´", "Ra&#269;un?alni", "Ïóøêèí"}, clean...) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "")
		got, _ := Find(text, Context{Language: "slv", IsSurname: true})
		if !utf8.ValidString(got.Original) {
			t.Errorf("%q gives %q", text, got.Original)
		}
	})
}

func BenchmarkCleanText(b *testing.B) {
	for _, text := range []string{"Library of Congress", "Goriški muzej", "Kovačič, Lojze", "Матица српска"} {
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				Find(text, Context{Language: "slv"})
			}
		})
	}
}
