package message_test

import (
	"io/fs"
	"path"
	"regexp"
	"strings"
	"testing"

	"kazalka/render/internal/localefile"
	"kazalka/templates"
)

// usages has each locale's quotation marks, and the words that it does not use, because the
// list at the top of its entries.toml has another term. A word stands for all that start with it.
var usages = map[string]struct{ open, close, unused string }{
	"en":      {`"`, `"`, `authorized|cataloging|cataloger|cross-reference|website`},
	"sl":      {"»", "«", `značnic|razdeljen|variantn\pL+ oblik|avtoritet|napotnic|spletno mesto`},
	"sr-Latn": {"„", "“", `odrednic|usvojen|pristupnic|varijantn\pL+ oblik|autoritet|podeljen|eksport|podpolj|komand[aeu]`},
	"sr-Cyrl": {"„", "“", `одредниц|усвојен|приступниц|варијантн\pL+ облик|ауторитет|подељен|експорт|подпољ|команд[аеу]`},
	"hr":      {"„", "”", `odrednic|pristupn\pL+ točk|varijantn\pL+ oblik|autoritet|indikator|eksport|podpolj|sajt`},
	"bs":      {"„", "“", `odrednic|pristupnic|usvojen|varijantn\pL+ oblik|autoritet|pokazatelj|eksport`},
	"mk":      {"„", "“", `одредниц|усвоен|варијантн\pL+ форм|авторитет|експорт|подпол|сајт`},
	"bg":      {"„", "“", `редн\pL+ дум|точк\pL+ за достъп|нормативн|нормативен|приета|авторитет|слят|слет`},
	"sq":      {"«", "»", `emërtim|pik\pL+ e \pL+ e qasjes|form\pL+ variante|autoritet|autorizuar|subjekt|rekord`},
	"fr":      {"«\u00a0", "\u00a0»", `vedette|formes? retenue|formes? rejetée|champ|sous-champ|exportation`},
}

// allTexts returns every text of a built-in locale, by its folder and key.
func allTexts(t *testing.T, tag string) map[string]string {
	t.Helper()
	all := map[string]string{}
	for _, folder := range []string{".", "fields", "messages"} {
		texts, err := localefile.ReadAll(templates.FS, path.Join("locales", tag, folder))
		if err != nil {
			t.Fatal(err)
		}
		for key, text := range texts {
			all[path.Join(folder, key)] = text
		}
	}
	return all
}

func TestEveryLocaleListsItsTerms(t *testing.T) {
	for _, locale := range must(fs.ReadDir(templates.FS, "locales")) {
		tag := locale.Name()
		if _, ok := usages[tag]; !ok {
			t.Errorf("%s has no row in usages", tag)
		}
		entries := must(fs.ReadFile(templates.FS, "locales/"+tag+"/entries.toml"))
		if !strings.Contains(string(entries), "\n# Terms.") {
			t.Errorf("%s/entries.toml has no list of terms", tag)
		}
	}
}

func TestEachLocaleKeepsToItsTerms(t *testing.T) {
	for tag, usage := range usages {
		unused := regexp.MustCompile(`(?i)(?:^|[^\pL-])(` + usage.unused + `)`)
		for key, text := range allTexts(t, tag) {
			isLibraryOfCongress := strings.HasPrefix(key, "fields/marc21.") // its own names, in its spelling
			if found := unused.FindStringSubmatch(text); found != nil && !isLibraryOfCongress {
				t.Errorf("%s %s says %q; see the terms in its entries.toml", tag, key, found[1])
			}
		}
	}
}

func TestEachLocaleKeepsToItsQuotationMarks(t *testing.T) {
	const marks = "„“”«»"
	// Straight marks are right only in what a user types, such as max_removed = "{limit}".
	straightAroundArgument := regexp.MustCompile(`(?:^|[^=] |\()["']\{`)
	for tag, usage := range usages {
		texts := allTexts(t, tag)
		if got, want := texts["messages/text.quoted"], usage.open+"{text}"+usage.close; got != want {
			t.Errorf("%s quotes as %s, want %s", tag, got, want)
		}
		quotation := regexp.MustCompile(usage.open + "[^" + marks + "]*?" + usage.close)
		for key, text := range texts {
			rest := quotation.ReplaceAllString(text, "")
			hasStraight := tag != "en" && straightAroundArgument.MatchString(rest)
			if hasStraight || strings.ContainsAny(rest, marks) {
				t.Errorf("%s %s has other quotation marks than %s…%s: %s", tag, key, usage.open, usage.close, text)
			}
		}
	}
}

func TestSerbianSaysTheSameInBothScripts(t *testing.T) {
	// The alphabet itself has another name in each script.
	pairs := strings.Fields("азбучн abecedn азбуци abecedi " +
		"а a б b в v г g д d ђ đ е e ж ž з z и i ј j к k л l љ lj м m н n њ nj о o п p " +
		"р r с s т t ћ ć у u ф f х h ц c ч č џ dž ш š")
	toLatin := strings.NewReplacer(pairs...)
	latin := allTexts(t, "sr-Latn")
	for key, text := range allTexts(t, "sr-Cyrl") {
		listsBothScripts := key == "locale.alphabet" || key == "messages/built.yes"
		if toLatin.Replace(strings.ToLower(text)) != strings.ToLower(latin[key]) && !listsBothScripts {
			t.Errorf("%s:\n%s\n%s", key, text, latin[key])
		}
	}
}
