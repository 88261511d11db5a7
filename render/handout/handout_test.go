package handout_test

import (
	"errors"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/marc"
)

var (
	unseenParts = regexp.MustCompile(`(?s)<head>.*</head>|</?(b|i|em|strong|a|span)\b[^>]*>`)
	otherTags   = regexp.MustCompile(`<[^>]*>`)
)

// seen returns the words of a page, with a _ for each line to write on.
func seen(page []byte) string {
	text := strings.ReplaceAll(unseenParts.ReplaceAllString(string(page), ""), `<div class="room">`, " _ ")
	return strings.Join(strings.Fields(html.UnescapeString(otherTags.ReplaceAllString(text, " "))), " ")
}

// holds checks that the texts stand in this order. One that starts with ! must stand nowhere.
func holds(t *testing.T, text string, wants ...string) {
	t.Helper()
	rest := text
	for _, want := range wants {
		if unwanted, isUnwanted := strings.CutPrefix(want, "!"); isUnwanted {
			if strings.Contains(text, unwanted) {
				t.Errorf("%q stands in:\n%s", unwanted, text)
			}
		} else if _, after, found := strings.Cut(rest, want); found {
			rest = after
		} else {
			t.Errorf("%q is missing or out of order in:\n%s", want, text)
		}
	}
}

// markdown lets a test write ' for the backtick.
func markdown(text string) []byte { return []byte(strings.ReplaceAll(text, "'", "`")) }

func page(t *testing.T, text string, o handout.Options) (out []byte, warnings string) {
	t.Helper()
	o.Warn = func(e *marc.Error) { warnings += e.Error() + "\n" }
	out, err := handout.Page("d.md", markdown(text), o)
	if err != nil {
		t.Fatal(err)
	}
	return out, warnings
}

func read(t *testing.T, records string) *authority.File {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), "r.txt"), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func renderer(t *testing.T, language string) *render.Renderer {
	t.Helper()
	r, err := render.New(render.Options{Language: language})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

const (
	twain  = "'''record\n100 1# $aTwain, Mark\n'''\n"
	cankar = "'''record\n200 #1 $aCankar$bIvan\n'''\n"
)

func TestHandouts(t *testing.T) {
	for name, c := range map[string]struct {
		text       string
		sheet, key []string
		warning    string
	}{
		"COMARC by default": {text: "'''field 400\n'''", sheet: []string{"400 Variant access point – personal name (r) COMARC/A", " a Entry element nr"}},
		"tables follow the records, wherever they stand": {
			text: "'''field 400 100\n'''\n" + twain,
			sheet: []string{
				"400 See from tracing – personal name (r) MARC 21", "$q Fuller form of name nr", "Indicator Value Meaning",
				"1 Type of personal name entry element 0 forename 1 surname 3 family name 2 # not defined", "100 Heading", "(nr)",
				"100 1# $aTwain, Mark", "!COMARC", "!not been checked",
			},
		},
		"the commonest dialect":    {text: cankar + twain + twain + "'''field 400\n'''", sheet: []string{"#1 aCankar bIvan", "(r) MARC 21"}},
		"the dialect with the tag": {text: cankar + twain + twain + "'''field 200\n'''", sheet: []string{"(nr) COMARC/A"}},
		"COMARC's table among other records": {
			text: twain + "'''codes e\n'''", sheet: []string{"Relationship codes ($5) COMARC/A", "e pseudonym"},
			warning: "d.md:4: the handout's records are MARC 21",
		},
		"front matter, then a block": {
			text:  "---\ndialect: UNIMARC\n---\n" + cankar + "'''field 250\n'''\n'''field 130 dialect: MARC 21\n'''\n'''field 250 dialect=comarc\n'''",
			sheet: []string{"#1 $aCankar $bIvan", "(r) UNIMARC/A", "MARC 21", "0–9 number of", "COMARC/A", "not been checked"},
		},
		"names in the language, or else in English": {
			text:  "---\nlanguage: sl\n---\n'''field 220 dialect=unimarc\n'''\n'''field 670 dialect=marc21\n'''",
			sheet: []string{"Normativna točka dostopa – rodbinsko ime", "$c Vrsta rodbine", "Source data found", "Podpolje"},
		},
		"an answer's records have no say": {
			text: "'''field 400\n'''\n'''answer\n" + twain + "'''", key: []string{"COMARC/A", "$aTwain"},
		},
		"codes": {text: twain + "'''codes n g\n'''", sheet: []string{"($w) MARC 21", "g broader term", "n not applicable", "!acronym"}},
		"delimiters": {
			text:  "---\ndelimiter: ‡\n---\n" + cankar + "'''record delimiter=none\n100 1# $aTwain\n'''",
			sheet: []string{"#1 ‡aCankar ‡bIvan", "1# aTwain"},
		},
		"blanks of fixed fields": {
			text: "'''record\nLDR 00000nz  a2200000n  4500\n008 860211n| azannaabn          |a aaa      \n100 1# $aMark Twain\n'''\n" +
				"'''record\n100 ## $a19790723afrey0103    ba0\n152 ## $aAFNOR Z44\n230 ## $a\u0098La \u009cPeste\n'''",
			sheet: []string{
				"LDR 00000nz##a2200000n##4500", "008 860211n|#azannaabn##########|a#aaa######", "$aMark Twain",
				"$a19790723afrey0103####ba0", "$aAFNOR Z44", "≠La ≠Peste",
			},
		},
		"questions and answers": {
			text: "'''record exercise lines=1\n210 02 $aA\n'''\n'''question lines=2\nWhy *so*?[^q]\n'''\n" +
				"'''answer\n## Secret\n\nBecause.[^a]\n\n[^q]: Hint.\n\n" + twain + "'''\nAfter.\n" + cankar + "~~~Question\nNext?\n~~~\n\n[^a]: Proof.",
			sheet: []string{
				"Exercise 1 210 02 aA _ Exercise 2 Why so? 1 _ _ After. Example 1", "Exercise 3 Next? _ _ _ _ Hint.",
				"!Secret", "!Because", "!Twain", "!Proof",
			},
			key: []string{"Exercise 2", "Answer Secret Because.", "$aTwain", "After. Example 1", "Exercise 3", "Hint.", "Proof.", "!_"},
		},
		"an answer in a question, in a list": {
			text:  "1. One\n\n   ''''question\n   Why?\n   '''answer\n   So.\n   '''\n   ''''\n2. Two",
			sheet: []string{"One Exercise 1 Why? _", "Two", "!So."}, key: []string{"Why? Answer So. Two"},
		},
		"mistakes": {
			text:  "'''record exercise=check\n200 #7 $aKos\n\n200 #1 $aKos\n'''\n'''record exercise=check\n210 02 $aRight\n'''",
			sheet: []string{"Exercise 1 Find the mistakes. Record 1 200 #7 aKos Record 2", "_", "!indicator", "!Mistakes"},
			key:   []string{"Record 1", "Mistakes 200 indicator 2 is 7", "Record 2", "heading of record 1;", "Exercise 2", "finds none"},
		},
		"filing": {
			text:  "---\nlanguage: sl\n---\n'''record exercise=file\n200 #1 $aČop\n200 #1 $aZupan\n200 #1 $aCvetko\n200 #1 $aАндрић\n'''",
			sheet: []string{"Vaja 1", "Čop Zupan Cvetko Андрић"}, key: []string{"Cvetko Čop Zupan Андрић"},
		},
		"headings typed in order are mixed": {
			text:  "'''record exercise=file\n250 ## $aAnts\n250 ## $aBees\n'''",
			sheet: []string{"Bees Ants"}, key: []string{"Ants Bees"},
		},
		"name line":               {text: "---\nname_line: true\n---\nText", sheet: []string{"Name: Text"}, key: []string{"!Name:"}},
		"spaces after the dashes": {text: "--- \t\ntitle: Lesson\n---  \nText", sheet: []string{"Lesson Text", "!title"}},
		"a rule at the top":       {text: "--- \n\nText", sheet: []string{"Text"}},
		"empty front matter":      {text: "---\n---\nText", sheet: []string{"d Text"}},
		"soft breaks and escapes": {
			text:  "---\ntoc: true\n---\nOne\ntwo\n===\n\nThree\nfour 'a\\_b' \\&amp; &lt;\n---",
			sheet: []string{"One two Contents Three four a\\_b &amp; <"},
		},
		"the id is no field": {
			text:  "'''record\nID=1\n200 #1 $aKos\n'''\n'''record\n000 ## $x2\n200 #1 $aKos\n'''",
			sheet: []string{"Example 1 ID=1 200 #1 aKos", "Example 2 000 ## x2"},
		},
		"an exercise hides its answer": {
			text:  "'''record exercise\n210 02 $aA\n410 02 $aB\n'''",
			sheet: []string{"aB _ _ _ _ _", "!_ _ _ _ _ _", "!Authority entry", "!References"}, key: []string{"aB Authority entry A < B References"},
		},
		"or its fields": {
			text:  "'''record exercise=encode\n210 02 $aA\n'''",
			sheet: []string{"Authority entry A _ _", "!_ _ _", "!210"}, key: []string{"Authority entry A 210"},
		},
		"raw HTML":        {text: "<!-- a comment -->\n\nOne\n<u>two</u>", sheet: []string{"One two"}, warning: "d.md:4: "},
		"a block of HTML": {text: "One\n\n<div>two</div>", sheet: []string{"!two"}, warning: "d.md:3: "},
		"a fault in an example": {
			text: "One\n'''record\n210 02 $aA\n410 07 $aB\n'''", sheet: []string{"A < B"}, warning: "d.md:4: indicator 2 is 7",
		},
		"an unknown field": {text: "'''record\n210 02 $aA\n999 ## $aB C\n'''", sheet: []string{"999 ## aB C"}},
		"an address in a heading": {
			text: "---\ntoc: true\n---\n## At <https://example.org>", sheet: []string{"Contents At https://example.org At"},
		},
		"a mistyped answer": {text: "'''anwser\nSo.\n'''", sheet: []string{"So."}, warning: `d.md:1: the block "anwser"`},
	} {
		t.Run(name, func(t *testing.T) {
			for answers, wants := range map[bool][]string{false: c.sheet, true: c.key} {
				out, warnings := page(t, c.text, handout.Options{Answers: answers})
				if holds(t, seen(out), wants...); !strings.HasPrefix(warnings, c.warning) || c.warning == "" && warnings != "" {
					t.Errorf("the warnings are %q", warnings)
				}
			}
		})
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"---\ndialect: marc21\n---\n'''field 250\n'''":           "d.md:4: MARC 21 has no field 250; if that of COMARC/A is meant, add dialect=comarc",
		"'''field 499\n'''":                                      `d.md:1: COMARC/A has no table for field "499"`,
		"'''field\n'''":                                          "d.md:1: name the field",
		"'''codes dialect=marc21 e\n'''":                         `"e" is no relationship code of MARC 21`,
		"'''field 200 dialect=mab\n'''":                          `"mab"`,
		"---\ndelimiter: ab\n---":                                `d.md: front matter: unknown delimiter "ab"`,
		"---\ntitle: A\ntoc: maybe\n---":                         "line 3: toc must be true or false",
		"---\ntitle: [a]\n---":                                   "line 2: title must be one text",
		"---\ntitle: A: B\n---":                                  "line 2",
		"---\nwords\n---":                                        "each line must read key: text",
		"--- \ntitle: A\n":                                       "no line of --- closes it",
		"Text\n\n'''answer\nSo.\n\n" + twain:                     "d.md:3: the block answer is not closed",
		"'''answer\nSo.\n'''question\nWhy?\n'''\n'''":            "d.md:1: the block answer is not closed",
		"'''question Why?\n'''":                                  `d.md:1: unknown option "Why?"`,
		"'''question lines=-1\n'''":                              "lines must be a number from 0 to 40",
		"'''question\n'''record\n210 02 $aA\n410 B\n'''\n'''":    "d.md:4: the field cannot be read",
		"'''pagebreak\n\nText":                                   "d.md:1: a page break holds nothing",
		"'''record exercise=file\n250 ## $aA\n'''":               "two or more different headings",
		"---\ntitel: A\n---":                                     "titel",
		"---\nlanguage: xx\n---":                                 `d.md: front matter: unknown language "xx"`,
		"---\npaper: A5\n---":                                    `"a5"`,
		"'''answer lines=2\n'''":                                 `"lines=2"`,
		"'''record show=all\n'''":                                `d.md:1: unknown option "show=all"`,
		"'''record id=7\n'''":                                    "d.md:1: ",
		"'''record\n210 02 $aA\n\nSome words\n\n210 02 $aB\n'''": "d.md:4: ",
		"'''record exercise=check\n210 02 $aA\n410 B\n'''":       "d.md:3: the field cannot be read",
		"a.png\n\n![](a.png)":                                    "d.md:3: the picture a.png is not found",
	} {
		if _, err := handout.Page("d.md", markdown(text), handout.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

func TestTheDialectChoosesTheLanguage(t *testing.T) {
	o := handout.Options{Render: render.Options{Census: authority.Census{Dialects: map[authority.Dialect]int{authority.COMARC: 1}}}}
	for text, want := range map[string]string{cankar: "Primer 1", twain: "Example 1"} {
		out, _ := page(t, text, o)
		holds(t, seen(out), want)
	}
	out, _ := page(t, "---\ndialect: comarc\n---\n'''field 400\n'''", handout.Options{Dialect: authority.MARC21})
	holds(t, seen(out), "MARC 21")
}

func TestTheKeyListsMistakesInItsLanguageAndNothingPrivate(t *testing.T) {
	own := fstest.MapFS{"locales/sl/messages/mine.toml": {Data: []byte("[finding]\nunknown-relation = 'koda {value} ni prava'")}}
	o := handout.Options{
		Render: render.Options{Language: "sl", Templates: own}, Answers: true,
		Records: read(t, "ID=7\n210 02 $aNUK\n410 02 $5q$aN\n830 ## $aTajnа"),
	}
	out, warnings := page(t, "'''record id=7 exercise=check\n'''", o)
	holds(t, seen(out)+warnings, "Poiščite napake.", "410 koda q ni prava", "!Tajn", "!830", "!d.md")
	out, _ = page(t, "'''record id=7\n'''", o)
	holds(t, seen(out), "210 02 aNUK", "!830")
}

func TestRecordsFromAFile(t *testing.T) {
	o := handout.Options{Records: read(t, "001 7\n100 1# $aTwain, Mark\n667 ## $aSecret")}
	out, _ := page(t, "'''field 400\n'''", o)
	holds(t, seen(out), "MARC 21")
	if _, err := handout.Page("d.md", markdown("'''record id=7,8\n'''"), o); err == nil || !strings.Contains(err.Error(), "8") {
		t.Errorf("an unknown id gives %v", err)
	}
	o.Render.Staff = true
	out, _ = page(t, "'''record id=7 show=fields\n'''", o)
	holds(t, seen(out), "667 ## $aSecret", "!Authority entry")
}

func TestACallerCanStoreThePictures(t *testing.T) {
	m := &handout.Markdown{
		Pictures: fstest.MapFS{"a b.png": {Data: []byte("1")}},
		Picture:  func(name string, data []byte) (string, error) { return "stored/" + string(data) + name, nil },
	}
	holds(t, convert(t, m, "![](a%20b.png)"), `src="stored/1a%20b.png"`)
}

func TestAddressesAreUnescaped(t *testing.T) {
	var links []string
	m := handout.Markdown{
		Renderer: renderer(t, "en"), Pictures: fstest.MapFS{"a_b&c.png": {Data: []byte("1")}, "100%.png": {Data: []byte("2")}},
		Link: func(address string) (string, error) {
			links = append(links, address)
			return address, errors.New("dead")
		},
	}
	d, err := m.Convert("d.md", `[x](a\_b.md?p=1&amp;q=&amp;lt;) ![one`+"\n"+`two](a\_b&amp;c.png "T &amp; U") ![](100%.png)`)
	if err != nil {
		t.Fatal(err)
	}
	holds(t, strings.Join(links, " "), "a_b.md?p=1&q=&lt;")
	holds(t, string(d.Text), `href="a_b.md?p=1&amp;q=&amp;lt;"`, `base64,MQ==" alt="one two" title="T &amp; U"`, "base64,Mg==")
}

func TestShippedLessonsGiveNoWarnings(t *testing.T) {
	names, _ := filepath.Glob("../../docs/handouts/*.md")
	if len(names) < 5 {
		t.Fatalf("the lessons are %v", names)
	}
	for _, name := range names {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		warn := func(e *marc.Error) { t.Error(e) }
		if _, err := handout.Page(name, source, handout.Options{Answers: true, Warn: warn}); err != nil {
			t.Error(err)
		}
	}
}

func FuzzPage(f *testing.F) {
	f.Add("---\ntoc: true\n---\n## A\n> '''question\n> '''answer\n> [^a]: B\n> '''\n> '''\n" + twain + "'''codes\n'''")
	f.Add("'''record exercise=check\n410 02 $aA\n'''\n'''record exercise=file\n250 ## $aA\n250 ## $aB\n'''\n'''field 130\n'''")
	r, err := render.New(render.Options{})
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, answers := range []bool{false, true} {
			m := handout.Markdown{Renderer: r, Answers: answers}
			if d, err := m.Convert("d.md", string(markdown(text))); err == nil && strings.Contains(string(d.Text), "<script") {
				t.Errorf("a script in %s", d.Text)
			}
		}
	})
}
