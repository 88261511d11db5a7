package localefile

import (
	"errors"
	"fmt"
	"maps"
	"testing"
	"testing/fstest"
)

func TestDecode(t *testing.T) {
	for why, data := range map[string]string{
		"UTF-8":             "č\nb\n",
		"with its mark":     "\ufeffč\nb\n",
		"Windows line ends": "č\r\nb\r\n",
		"old Mac line ends": "č\rb\r",
		"UTF-16LE":          "\xff\xfe\x0d\x01\r\x00\n\x00b\x00\n\x00",
		"UTF-16BE":          "\xfe\xff\x01\x0d\x00\n\x00b\x00\n",
	} {
		if got, fault := Decode("f", []byte(data)); got != "č\nb\n" || fault != nil {
			t.Errorf("%s: %q, %v", why, got, fault)
		}
	}
	for data, line := range map[string]int{"\xe8": 1, "a\r\n\r\n\xe8\n\xe8": 3} {
		_, fault := Decode("f", []byte(data))
		if fault == nil || *fault != (Fault{Key: "file.not-utf-8", File: "f", Line: line}) {
			t.Errorf("%q: %#v", data, fault)
		}
	}
}

func TestAFaultNamesItsLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"[t]\na = b":                "file.locale-syntax 2",
		"[t]\na\u00a0= 'x'":         "file.no-break-space 2",
		"[t]\na = 'x'\u202f":        "file.no-break-space 2",
		"[t]\u00a0":                 "file.no-break-space 1",
		"[t]\na = 'x\u00a0:' y":     "file.locale-syntax 2",
		"[t]\na = 'x\u00a0:":        "file.locale-syntax 2",
		"# a\n'a' = 'x'\n[t]":       "file.locale-no-table 2",
		"[t]\nab = 'x'\n\ta = 7":    "file.locale-not-text 3",
		"[t]\n[t.n]\none = ['x']\n": "file.locale-not-text 3",
	} {
		_, err := Parse("f", text)
		fault, ok := errors.AsType[*Fault](err)
		if !ok || fmt.Sprint(fault.Key, " ", fault.Line) != want || fault.File != "f" {
			t.Errorf("%q: %#v, want %s", text, err, want)
		}
	}
}

func TestReadAll(t *testing.T) {
	fsys := fstest.MapFS{
		"sl/a.toml":       {Data: []byte("[t]\na = 'first'\nb = 'first'\nn = {one = '1', other = 'n'}")},
		"sl/b.toml":       {Data: []byte("\ufeff[t]\r\nb = 'second'")},
		"sl/._b.toml":     {Data: []byte("\xff")},
		"sl/b.toml.bak":   {Data: []byte("\xff")},
		"sl/inner/c.toml": {Data: []byte("[t]\nc = 'inner'")},
		"latin2/a.toml":   {Data: []byte("\xe8")},
		"broken/a.toml":   {Data: []byte("[")},
	}
	for folder, want := range map[string]map[string]string{
		"sl":      {"t.a": "first", "t.b": "second", "t.n.one": "1", "t.n.other": "n"},
		"missing": nil,
	} {
		if got, err := ReadAll(fsys, folder); err != nil || !maps.Equal(got, want) {
			t.Errorf("%s: %v, %v", folder, got, err)
		}
	}
	for folder, want := range map[string]string{
		"latin2": "latin2/a.toml: file.not-utf-8",
		"broken": "broken/a.toml: file.locale-syntax",
	} {
		if _, err := ReadAll(fsys, folder); fmt.Sprint(err) != want {
			t.Errorf("%s: %v", folder, err)
		}
	}
	if got, err := ReadAll(nil, "sl"); len(got) > 0 || err != nil {
		t.Errorf("without files: %v, %v", got, err)
	}
}

func TestWithoutForm(t *testing.T) {
	for key, want := range map[string]string{
		"t.n.one": "t.n", "t.n.two": "t.n", "t.n.few": "t.n", "t.n.other": "t.n",
		"t.n": "t.n", "label.other": "label.other", "t.n.another": "t.n.another",
	} {
		if got := WithoutForm(key); got != want {
			t.Errorf("%s: %s", key, got)
		}
	}
}
