package overlay

import (
	"io/fs"
	"maps"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"kazalka/templates"
)

type files = map[string]string

func folderOf(texts files) fs.FS {
	fsys := fstest.MapFS{}
	for name, text := range texts {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return fsys
}

// over takes the releases with the newest first. A release's file "order" lists its scripts.
func over(own, present files, released ...files) *Folder {
	var all []*release
	for _, texts := range released {
		all = append(all, &release{folderOf(texts), strings.Fields(texts["order"])})
	}
	return newFolder(folderOf(own), folderOf(present), func() []*release { return all })
}

func lines(text string) string { return strings.ReplaceAll(text, " / ", "\n") + "\n" }

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

func TestTemplates(t *testing.T) {
	const released, present = "a / b / c / d / e", "a / B / c / d / e / f"
	for _, c := range []struct {
		why, own, present, want string
		state                   State
	}{
		{"an untouched copy", released, present, present, BuiltIn},
		{"saved on Windows", "\ufeffa\r / b\r / c\r / d\r / e\r", present, present, BuiltIn},
		{"a changed line", "a / b / c / X / e", present, "a / B / c / X / e / f", Merged},
		{"next to our change", "a / b / X / d / e", present, "a / B / X / d / e / f", Merged},
		{"a deleted line", "a / b / c / e", present, "a / B / c / e / f", Merged},
		{"both add at the end", released + " / X", present, present + " / X", Merged},
		{"the same change", "X / b / c / d / E", "a / B / C / d / E", "X / B / C / d / E", Merged},
		{"both change a line", "a / X / c / d / e", present, "a / X / c / d / e", Earlier},
		{"an addition inside our change", "a / b / X / c / d / e", "a / Y / d / e", "a / b / X / c / d / e", Earlier},
		{"the dot would differ", "a / b / c / {{.X}} / d / e", "a / {{with .Y}} / b / c / d / {{end}} / e",
			"a / b / c / {{.X}} / d / e", Earlier},
		{"a syntax error keeps its line", "a / b / c / d / {{e", present, "a / b / c / d / {{e", Earlier},
		{"an edit of the present text", "a / B / c / X / e / f", present, "a / B / c / X / e / f", Own},
		{"written anew", "X", present, "X", Own},
	} {
		f := over(files{"t.html": lines(c.own)}, files{"t.html": lines(c.present)}, files{"t.html": lines(released)})
		if got, err := f.Read("t.html"); err != nil || got != (File{lines(c.want), c.state}) {
			t.Errorf("%s: %+v, %v", c.why, got, err)
		}
	}
}

func TestEachOfSeveralReleasesIsKnown(t *testing.T) {
	first, second := files{"t.html": lines("a / b / c / d")}, files{"t.html": lines("a / B / c / d")}
	for _, own := range []string{"a / b / c / X", "a / B / c / X"} {
		got, _ := over(files{"t.html": lines(own)}, files{"t.html": lines("A / BB / c / d")}, second, first).Read("t.html")
		if got.Text != lines("A / BB / c / X") {
			t.Errorf("%s: %+v", own, got)
		}
	}
}

func TestTheListOfOrigins(t *testing.T) {
	released, present, between := lines("a / b / c"), lines("a / b / c / d"), lines("a / b / c / unreleased")
	for _, c := range []struct{ why, written, own, want string }{
		{"the user undid our change", present, released, released},
		{"an untouched copy of a build between releases", between, between, present},
	} {
		own := files{"t.html": c.own, templates.OriginsFile: templates.Digest(c.written) + "  t.html\r\n"}
		if got, _ := over(own, files{"t.html": present}, files{"t.html": released}).Read("t.html"); got.Text != c.want {
			t.Errorf("%s: %+v", c.why, got)
		}
	}
}

func TestStyleSheets(t *testing.T) {
	for _, c := range []struct{ original, own, present, want string }{
		{":root { --a: 1; --b: 2 }", ":root { --a: red; --b: 2 }", ":root { --a: 3; --b: 4; --c: 5 }", ":root{--a:red;--b:4;--c:5;}"},
		{"a{x:1}b{x:1}", "b{x:1}", "a{x:2}b{x:2}c{x:2}", "b{x:2}c{x:2}"},
		{"a{x:1;y:1}", "a{x:1}", "a{x:2;y:2}", "a{x:2;}"},
		{"a{x:1}", "a{x:1}a{y:7}/* mine */", "a{x:2}a{z:2}", "a{x:2}a{z:2}a{y:7}/*mine*/"},
		{"a{x:1}b{x:1}", "a{x:7}b{x:1}", "c{x:1}", "c{x:1}a{x:7}"},
		{"@media print{a{x:1}b{x:1}}", "@media print{a{x:7}b{x:1}}", "@media print{a{x:1}b{x:2}}", "@mediaprint{a{x:7;}b{x:2}}"},
		{"a>b,c{x:1}", "a>b,c{x:7}", "a > b,\nc { x: 1; y: 2 }", "a>b,c{x:7;y:2;}"},
		{"a b{x:1}", "a b{x:7}", "ab{x:1}", "ab{x:1}ab{x:7}"},
		{"a{x:1}", "a{x:url(data:a;b}) /* ; } */}", "a{x:1;y:2}", "a{x:url(data:a;b})/*;}*/;y:2;}"},
		{"a{x:1}", "a{x:1}b{x:7", "a{x:2}", "a{x:2}b{x:7"},
		{"a{x:1}", "\u00a0\u00a0a{x:7}\x00", "a{x:2;y:2}", "a{x:7;y:2;}\x00;"},
		{"a{x:1}", `@import url(f?a;b);a{x:"};"}`, "b{x:1}a{x:2}", `@importurl(f?a;b);b{x:1}a{x:"};";}`},
	} {
		merged := newStyleEdit(c.original, c.own).merge(parseSheet(c.present), nil)
		if got := withoutSpaces(merged.String()); got != c.want {
			t.Errorf("%s: %s, want %s", c.own, got, c.want)
		}
	}
}

func TestAnEditFollowsARuleIntoAnotherFile(t *testing.T) {
	f := over(files{"site/all.css": lines("a{x:1} / b{x:7} / d{x:1} / e{x:1}")},
		files{"site/all.css": lines("a{x:2}"), "site/part.css": lines("b{x:1;y:2} / c{x:2} / d{x:2}")},
		files{"site/all.css": lines("a{x:1} / b{x:1} / c{x:1} / d{x:1} / e{x:1}")})
	for name, want := range (files{"site/all.css": "a{x:2}", "site/part.css": "b{x:7;y:2;}d{x:2}"}) {
		if got, err := f.Read(name); err != nil || strings.Join(strings.Fields(got.Text), "") != want {
			t.Errorf("%s: %q, %v", name, got.Text, err)
		}
	}
}

func TestScriptsGoBackTogether(t *testing.T) {
	released := files{"site/a.js": "a1\n", "site/b.js": "b1\n", "site/same.js": "s\n", "site/p.html": "p1\n", "preview/w.js": "w1\n"}
	present := files{
		"site/a.js": "a2\n", "site/b.js": "b2\n", "site/same.js": "s\n", "site/p.html": "p2\n",
		"preview/w.js": "w2\n", "site/new.js": "n\n",
	}
	for _, c := range []struct {
		own, want files
		outdated  map[string]State
	}{
		{released, nil, nil},
		{files{"site/same.js": "s\nX\n"}, files{"site/same.js": "s\nX\n"}, nil},
		{files{"site/a.js": "a2\nX\n"}, files{"site/a.js": "a2\nX\n"}, nil},
		{
			files{"site/a.js": "a1\nX\n", "site/new.js": "n\n"},
			files{"site/a.js": "a1\nX\n", "site/b.js": "b1\n", "site/new.js": ""}, map[string]State{"site/a.js": Earlier},
		},
		{
			files{"site/a.js": "X\n", "site/b.js": "b2\nY\n"},
			files{"site/a.js": "X\n", "site/b.js": "b1\n", "site/new.js": ""},
			map[string]State{"site/a.js": Earlier, "site/b.js": SetAside},
		},
	} {
		f, want, got := over(c.own, present, released), maps.Clone(present), files{}
		maps.Copy(want, c.want)
		for name := range present {
			file, _ := f.Read(name)
			got[name] = file.Text
		}
		if diff := cmp.Diff(want, got); diff != "" || !maps.Equal(f.Outdated(), c.outdated) {
			t.Errorf("%v: outdated %v\n%s", c.own, f.Outdated(), diff)
		}
	}
}

func TestLocalesGiveWayKeyByKey(t *testing.T) {
	table := func(text string) string { return "[t]\n" + lines(text) }
	released := files{"locales/en/e.toml": table("a='old' / b='b' / c='c'"), "locales/sl/e.toml": table("a='star' / b='be'")}
	present := files{
		"locales/en/e.toml": table("a='new' / b='b' / c='c' / d='d' / e='e' / n={one='1',other='n'}"),
		"locales/sl/e.toml": table("a='nov' / b='be'"),
	}
	for _, c := range []struct {
		why, tag, own string
		want          files
	}{
		{"an untouched copy", "en", "a='old' / b='b' / c='c'", nil},
		{"one edit", "en", "a='old' / b='X' / c='c'", files{"t.b": "X"}},
		{"the earlier wording, on purpose", "en", "a='old'", files{"t.a": "old"}},
		{"the same in a present copy", "en", "a='old' / b='b' / c='c' / d='d' / e='e'", files{"t.a": "old"}},
		{"a new language, half translated", "de", "a='old' / b='X' / c='c'", files{"t.b": "X"}},
		{"English words in another language", "sl", "a='old' / b='b'", files{"t.a": "old", "t.b": "b"}},
		{"one plural form", "en", "n={one='1',other='X'}", files{"t.n.one": "1", "t.n.other": "X"}},
	} {
		got, err := over(files{"locales/" + c.tag + "/e.toml": table(c.own)}, present, released).EditedTexts("locales/" + c.tag)
		if err != nil || !maps.Equal(got, c.want) {
			t.Errorf("%s: %v, %v", c.why, got, err)
		}
	}
}

func TestAWhollyRewordedLocaleFileGivesWayUnlessItWasTouched(t *testing.T) {
	const name = "locales/sl/e.toml"
	released := files{name: "# As released.\n[t]\na='star'\n"}
	present := files{name: "[t]\na='nov'\n"}
	for own, want := range map[string]files{
		released[name]:    nil,
		"[t]\na='star'\n": {"t.a": "star"},
	} {
		got, err := over(files{name: own}, present, released).EditedTexts("locales/sl")
		if err != nil || !maps.Equal(got, want) {
			t.Errorf("%q: %v, %v", own, got, err)
		}
	}
}

func TestEveryReleasedFileGivesWay(t *testing.T) {
	if archived, _ := fs.Glob(Archives, "releases/*.zip"); len(archived) != len(releases()) {
		t.Fatalf("%d of %v can be opened", len(releases()), archived)
	}
	for _, release := range releases() {
		for _, name := range release.scripts {
			if _, ok := release.text(name); !ok {
				t.Errorf("%s is listed, and was not released", name)
			}
		}
		f := New(release.files)
		for _, name := range append(f.Glob("*.*"), f.Glob("*/*.*")...) {
			if file, err := f.Read(name); err != nil || file.State != BuiltIn {
				t.Errorf("%s: state %d, %v", name, file.State, err)
			}
		}
		for _, folder := range f.Glob("locales/*") {
			if texts, err := f.EditedTexts(folder); err != nil || len(texts) > 0 {
				t.Errorf("%s: %v, %v", folder, texts, err)
			}
		}
	}
}

func TestEditsFollowRulesFromEitherRelease(t *testing.T) {
	first := files{"s/all.css": lines("a{x:1} / b{x:1} / c{x:1} / z{x:1}")}
	second := files{
		"s/all.css":  lines("a{x:2} / b{x:2} / z{x:2}"),
		"s/part.css": lines("c{x:2} / z{w:2}"),
		"s/old.css":  lines("d{x:2} / e{x:2} / f{x:2}"),
	}
	present := files{
		"s/all.css":  lines("a{x:3} / f{x:3}"),
		"s/new.css":  lines("d{x:3;y:3} / e{x:3}"),
		"s/part.css": lines("b{x:3;y:3} / c{x:3;y:3} / z{w:3}"),
	}
	for why, c := range map[string]struct{ own, changed files }{
		"the first release, untouched":  {own: first},
		"the second release, untouched": {own: second},
		"into a file that came later": {
			files{"s/all.css": lines("a{x:1} / b{x:1} / c{x:7} / z{x:1}")},
			files{"s/part.css": "b{x:3;y:3}c{x:7;y:3;}z{w:3}"},
		},
		"into a file that was there": {
			files{"s/all.css": lines("a{x:2} / b{x:7} / z{x:2}")},
			files{"s/part.css": "b{x:7;y:3;}c{x:3;y:3}z{w:3}"},
		},
		"both files are edited": {
			files{"s/all.css": lines("a{x:2} / b{x:7} / z{x:2}"), "s/part.css": lines("c{x:8} / z{w:2}")},
			files{"s/part.css": "b{x:7;y:3;}c{x:8;y:3;}z{w:3}"},
		},
		"a deleted rule stays deleted": {
			files{"s/all.css": lines("a{x:2} / z{x:2}")},
			files{"s/part.css": "c{x:3;y:3}z{w:3}"},
		},
		"another file's rule with the same selector stays": {own: files{"s/all.css": lines("a{x:2} / b{x:2}")}},
		"a renamed file": {
			files{"s/old.css": lines("d{x:7} / e{x:2} / f{x:2} / mine{x:7}")},
			files{"s/new.css": "d{x:7;y:3;}e{x:3}mine{x:7}"},
		},
	} {
		f := over(c.own, present, second, first)
		for name, want := range present {
			if changed, ok := c.changed[name]; ok {
				want = changed
			}
			if got, err := f.Read(name); err != nil || withoutSpaces(got.Text) != withoutSpaces(want) {
				t.Errorf("%s: %s is %q, %v; want %q", why, name, got.Text, err, want)
			}
		}
	}
}

func TestScriptsOfEitherReleaseAreJoinedInTheirOwnOrder(t *testing.T) {
	first := files{
		"order":     "site/z.js site/a.js site/old.js preview/w.js",
		"site/z.js": "z\n", "site/a.js": "a1\n", "site/old.js": "old1\n", "preview/w.js": "w\n",
	}
	second := files{
		"order":     "site/z.js site/b.js site/a.js site/old.js preview/w.js",
		"site/z.js": "z\n", "site/a.js": "a2\n", "site/old.js": "old2\n", "site/b.js": "b2\n", "preview/w.js": "w\n",
	}
	present := files{"site/a.js": "a3\n", "site/b.js": "b3\n", "site/renamed.js": "new3\n", "site/z.js": "z3\n"}
	for why, c := range map[string]struct {
		own      files
		want     string
		outdated map[string]State
	}{
		"the first release, untouched":  {own: first, want: "a3 new3 b3 z3"},
		"the second release, untouched": {own: second, want: "a3 new3 b3 z3"},
		"an edit of the present":        {own: files{"site/a.js": "a3\nX\n"}, want: "a3 X new3 b3 z3"},
		"an edit of the first": {
			files{"site/a.js": "a1\nX\n"}, "z a1 X old1", map[string]State{"site/a.js": Earlier},
		},
		"an edit of a script that was renamed": {
			files{"site/old.js": "old2\nX\n"}, "z b2 a2 old2 X", map[string]State{"site/old.js": Earlier},
		},
		"a script that both releases had goes with the newer": {
			files{"site/z.js": "z\nX\n"}, "z X b2 a2 old2", map[string]State{"site/z.js": Earlier},
		},
		"or with the other edits": {
			files{"site/z.js": "z\nX\n", "site/old.js": "old1\nY\n"}, "z X a1 old1 Y",
			map[string]State{"site/z.js": Earlier, "site/old.js": Earlier},
		},
		"edits of both releases": {
			files{"site/a.js": "a1\nX\n", "site/b.js": "b2\nY\n"}, "z b2 Y a2 old2",
			map[string]State{"site/a.js": SetAside, "site/b.js": Earlier},
		},
	} {
		f := over(c.own, present, second, first)
		got, err := f.Join("site/a.js", "site/renamed.js", "site/b.js", "site/z.js")
		if err != nil || strings.Join(strings.Fields(got), " ") != c.want || !maps.Equal(f.Outdated(), c.outdated) {
			t.Errorf("%s: %q, %v, outdated %v; want %q", why, got, err, f.Outdated(), c.want)
		}
	}
}

func TestARetiredFile(t *testing.T) {
	first, second := files{"t.html": lines("a / b / c")}, files{"t.html": lines("a / B / c")}
	for why, c := range map[string]struct {
		own  files
		want File
	}{
		"deleted by the user": {nil, File{lines("a / B / c"), BuiltIn}},
		"untouched":           {first, File{lines("a / B / c"), BuiltIn}},
		"edited":              {files{"t.html": lines("a / X / c")}, File{lines("a / X / c"), Earlier}},
	} {
		if got, err := over(c.own, nil, second, first).Read("t.html"); err != nil || got != c.want {
			t.Errorf("%s: %+v, %v", why, got, err)
		}
	}
}

func TestAFileResemblesAnotherIfItKeepsHalfOfIt(t *testing.T) {
	for _, c := range []struct {
		edited    string
		distance  int
		resembles bool
	}{
		{"d /   c / b / a", 0, true},
		{"a / b / X", 3, true},
		{"a / a / X", 5, false},
	} {
		distance, resembles := compare(lines("a / b / c / d"), lines(c.edited))
		if distance != c.distance || resembles != c.resembles {
			t.Errorf("%s: %d, %v", c.edited, distance, resembles)
		}
	}
}
