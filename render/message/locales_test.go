package message_test

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kazalka/render/internal/localefile"
	"kazalka/templates"
)

// A text has its plural forms by name, or one form under "".
type text map[string]string

func builtIn(t *testing.T, tag string) map[string]text {
	t.Helper()
	all, err := localefile.ReadAll(templates.FS, "locales/"+tag+"/messages")
	if err != nil {
		t.Fatal(err)
	}
	texts := map[string]text{}
	for key, words := range all {
		form := strings.TrimPrefix(path.Ext(key), ".")
		if whole := strings.TrimSuffix(key, "."+form); slices.Contains([]string{"one", "two", "few", "other"}, form) && strings.Contains(whole, ".") {
			key = whole
		} else {
			form = ""
		}
		if texts[key] == nil {
			texts[key] = text{}
		}
		texts[key][form] = words
	}
	return texts
}

var argument = regexp.MustCompile(`\{[a-z_-]+\}|--[a-z]+(?:-[a-z]+)*`)

// arguments lists the arguments of a text, and the flags that it names.
func arguments(words string) []string {
	return slices.Compact(slices.Sorted(slices.Values(argument.FindAllString(words, -1))))
}

func TestNoLocaleLacksAMessageOrAnArgument(t *testing.T) {
	english := builtIn(t, "en")
	for tag, forms := range map[string]string{
		"en": "one other", "sl": "few one other two", "sr-Latn": "few one other", "sr-Cyrl": "few one other", "hr": "few one other",
		"bs": "few one other", "mk": "one other", "bg": "one other", "sq": "one other", "fr": "one other",
	} {
		t.Run(tag, func(t *testing.T) {
			own := builtIn(t, tag)
			for _, key := range slices.Sorted(maps.Keys(english)) {
				has := strings.Join(slices.Sorted(maps.Keys(own[key])), " ")
				want := arguments(english[key][""] + english[key]["other"])
				switch {
				case own[key] == nil:
					t.Errorf("%s is missing", key)
				case has != "" && (has != forms || !slices.Contains(want, "{count}")):
					t.Errorf("%s has the plural forms %q; the language has %q, chosen by {count}", key, has, forms)
				}
				for form, words := range own[key] {
					// Only in English is "one" never also 21 or 101, or 0, so only there may it do without the number.
					if got := arguments(words); words == "" || !slices.Equal(got, want) && (tag != "en" || form != "one") {
						t.Errorf("%s %s has %v, want %v", key, form, got, want)
					}
				}
			}
			for key := range own {
				if english[key] == nil {
					t.Errorf("%s is no key of English", key)
				}
			}
		})
	}
}

// sources returns the text of the program's code and templates.
func sources(t *testing.T) string {
	t.Helper()
	var all strings.Builder
	root := os.DirFS("../..")
	for _, dir := range []string{"cmd", "render", "site", "templates"} {
		err := fs.WalkDir(root, dir, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || strings.HasSuffix(name, "_test.go") || !slices.Contains([]string{".go", ".js", ".html"}, path.Ext(name)) {
				return err
			}
			data, err := fs.ReadFile(root, name)
			all.Write(data)
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return all.String()
}

func TestEveryKeyHasATextAndEveryTextIsUsed(t *testing.T) {
	english, code := builtIn(t, "en"), sources(t)
	for _, file := range must(filepath.Glob("../internal/schema/*.txt")) { // its code lists name keys
		code += regexp.MustCompile(`=(\w+\.\S+)`).ReplaceAllString(string(must(os.ReadFile(file))), `"$1"`)
	}
	said := regexp.MustCompile(`(?:message\.New|\.[Ss]ay|\.report\("[a-z-]+", [^,]+,) ?\(?"([a-z_-]+\.[a-z0-9_.-]*[a-z0-9])"`)
	for _, m := range said.FindAllStringSubmatch(code, -1) {
		if english[m[1]] == nil {
			t.Errorf("%s has no text", m[1])
		}
	}
	for key := range english {
		key = strings.TrimPrefix(key, "flag.")
		table, _, _ := strings.Cut(key, ".")
		// A key may be put together from its table and a name, such as a rule's.
		if !slices.ContainsFunc([]string{key, table + "."}, func(s string) bool {
			return strings.Contains(code, `"`+s+`"`) || strings.Contains(code, `'`+s+`'`)
		}) {
			t.Errorf("nothing says %s", key)
		}
	}
}

func TestOnlyTheCommandsTextsNameFlags(t *testing.T) {
	for _, file := range must(fs.Glob(templates.FS, "locales/en/messages/*.toml")) {
		library, _, _ := strings.Cut(string(must(fs.ReadFile(templates.FS, file))), "\n[flag.")
		if flag := regexp.MustCompile(` --[a-z]+`).FindString(library); flag != "" && path.Base(file) != "command.toml" {
			t.Errorf("%s names%s outside a table of [flag]", file, flag)
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
