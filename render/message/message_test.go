package message_test

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"
	"testing/fstest"

	"kazalka/render/message"
)

func load(t *testing.T, tag string) *message.Catalog {
	t.Helper()
	c, err := message.Load(tag, fstest.MapFS{
		"locales/en/messages/test.toml": {Data: []byte(`[test]
records = { one = "{count} record", other = "{count} records" }
missing = "{name} is missing"
because = "not read: {cause}"
braces = "write {id} after {name}, and { alone"
[flag.test]
missing = "; name it with --records"`)},
		"locales/sl/messages/test.toml": {Data: []byte(`[test]
records = { one = "{count} zapis", two = "{count} zapisa", few = "{count} zapisi", other = "{count} zapisov" }
missing = "manjka {name}"`)},
		"locales/sr-Latn/messages/test.toml": {Data: []byte(`[test]
records = { one = "{count} zapis", few = "{count} zapisa", other = "{count} zapisâ" }`)},
		"locales/mk/messages/test.toml": {Data: []byte("[test]\nrecords = { other = \"записи: {count}\" }")},
	})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestPlurals(t *testing.T) {
	for _, c := range []struct {
		tag   string
		count int
		want  string
	}{
		{"en", 1, "1 record"}, {"en", 0, "0 records"}, {"en", 21, "21 records"},
		{"sl", 101, "101 zapis"}, {"sl", 2, "2 zapisa"}, {"sl", 4, "4 zapisi"}, {"sl", 21, "21 zapisov"},
		{"sr-Latn", 21, "21 zapis"}, {"sr-Latn", 22, "22 zapisa"}, {"sr-Latn", 12, "12 zapisâ"},
		{"mk", 1, "записи: 1"},
	} {
		if got := load(t, c.tag).Say("test.records", "count", c.count); got != c.want {
			t.Errorf("%s: got %q, want %q", c.tag, got, c.want)
		}
	}
}

func TestAQuotedArgumentTakesTheMarksOfTheLanguage(t *testing.T) {
	for _, c := range []struct {
		tag  string
		name any
		want string
	}{
		{"en", message.Quoted("Kos, Ana"), `"Kos, Ana" is missing`},
		{"sl", message.Quoted("Kos, Ana"), "manjka »Kos, Ana«"},
		{"sl", "Kos, Ana", "manjka Kos, Ana"},
		{"sl", message.Quoted("{text}\x1b"), "manjka »{text}�«"},
		{"sl", message.Quote("Č\t\u00a0"), `manjka »Č\t\u00a0«`},
		{"sl", message.Quote(`OŠ "Bled"`), `manjka »OŠ "Bled"«`},
		{"sl", message.Quote(""), "manjka »«"},
	} {
		if got := load(t, c.tag).Say("test.missing", "name", c.name); got != c.want {
			t.Errorf("%s: got %s, want %s", c.tag, got, c.want)
		}
	}
}

func TestText(t *testing.T) {
	sl, missing := load(t, "sl"), message.New("test.missing", "name", "a\x1b[2J\nb")
	for want, err := range map[string]error{
		"manjka a�[2J�b":                  missing,
		"not read: manjka a�[2J�b":        message.New("test.because", "cause", missing),
		"manjka a�[2J�b\nplain�":          errors.Join(missing, errors.New("plain\a")),
		"one and two":                     fmt.Errorf("%w and %w", errors.New("one"), errors.New("two")),
		"write {id} after x, and { alone": message.New("test.braces", "name", "x"),
		"[test.unknown name x]":           message.New("test.unknown", "name", "x"),
	} {
		if got := sl.Text(err); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestOnlyTheCommandNamesAFlag(t *testing.T) {
	en, err := load(t, "en"), message.New("test.because", "cause", message.New("test.missing", "name", "x"))
	if got := en.Text(err); got != "not read: x is missing" {
		t.Errorf("the library says %q", got)
	}
	if got := en.ForCommand().Text(err); got != "not read: x is missing; name it with --records" {
		t.Errorf("the command says %q", got)
	}
}

func TestCausesAreFound(t *testing.T) {
	if err := message.New("test.because", "cause", fs.ErrNotExist); !errors.Is(err, fs.ErrNotExist) {
		t.Error("the cause is hidden")
	}
}

func TestFaultsOfOwnFiles(t *testing.T) {
	for text, want := range map[string]string{
		"[a]\nb\u00a0= \"c\"": "locales/sl/messages/a.toml:2: the line has a no-break space, as word processors and web pages put in; delete its spaces and type them again",
		"[a]\n\nkey = 1":      `locales/sl/messages/a.toml:3: this value is no text; each line must read key = "text"`,
		"[a]\nb = \"\xe8\"":   "locales/sl/messages/a.toml:2: the file is not in UTF-8; save it again with the encoding UTF-8",
	} {
		_, err := message.Load("sl", fstest.MapFS{"locales/sl/messages/a.toml": {Data: []byte(text)}})
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestNoArgumentCanSteerATerminal(t *testing.T) {
	for text, want := range map[string]string{
		"a\x1b\u0085b":             "a\ufffd\ufffdb",
		"\u2028\u202e\u2066\u2069": "\ufffd\ufffd\ufffd\ufffd",
		"\u2027\u202f\u2065\u206a": "\u2027\u202f\u2065\u206a",
	} {
		if got := message.English().Say("file.unreadable", "cause", text); got != want {
			t.Errorf("%q: %q", text, got)
		}
	}
}
