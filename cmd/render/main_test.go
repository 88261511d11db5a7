package main

import (
	"flag"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/testscript"
	"github.com/rogpeppe/go-internal/txtar"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const sample = "../../testdata/sample.txt"

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"render": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata/script", UpdateScripts: *update})
}

func execute(stdin string, args ...string) (stdout, stderr string, exit int) {
	var out, diagnostics strings.Builder
	exit = run(args, strings.NewReader(stdin), newConsole(stream{Writer: &out}, stream{Writer: &diagnostics}))
	return out.String(), diagnostics.String(), exit
}

func succeed(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	out, diagnostics, exit := execute(stdin, args...)
	if exit != 0 {
		t.Fatalf("render %v: exit %d\n%s", args, exit, diagnostics)
	}
	return out
}

func TestManualExamples(t *testing.T) {
	for _, page := range []string{"210-sl", "410-sr", "443-sr", "510-sr", "710-sr"} {
		name := filepath.Join("testdata", "manual", page+".txtar")
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for i := 1; i < len(archive.Files); i++ {
			golden := &archive.Files[i]
			got := succeed(t, string(archive.Files[0].Data), golden.Name, "-", "--lang", page[4:])
			if diff := cmp.Diff(string(golden.Data), got); diff != "" && !*update {
				t.Errorf("%s %s (-want +got):\n%s", page, golden.Name, diff)
			}
			golden.Data = []byte(got)
		}
		if *update {
			if err := os.WriteFile(name, txtar.Format(archive), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestExitCodes(t *testing.T) {
	const good = "210 02 $aIZUM\n"
	for _, c := range []struct {
		input, args, stdout, stderr string
		exit                        int
	}{
		{good, "show -", "IZUM\n", "", 0},
		{good, "show", "", "name a file", 2},
		{good, "shwo -", "", "show", 2},
		{good, "publish -", "", "\tsite", 2},
		{good, "preview", "", "\tserve", 2},
		{good, "validate -", "", "\tcheck", 2},
		{good, "show - --nothing", "", "unknown flag", 2},
		{good, "show - --lang xx", "", "sr-Latn", 2},
		{good, "show - --style none", "", "afnor, cobiss", 2},
		{good, "show - --dialect mab", "", "marc21", 2},
		{good, "refs - --format marc", "", "text, html, json", 2},
		{good, "show - --templates nowhere", "", "not a folder", 2},
		{good, "serve --addr 0.0.0.0:8210", "", "give this computer", 2},
		{good, "serve -", "", "cannot be watched", 2},
		{good, "show - --id 7", "", `no record has the id "7"`, 1},
		{good, "show - --match nuk", "", "no record matches", 1},
		{good, "show missing.txt -", "IZUM\n", "missing.txt: there is no such file", 1},
		{"", "show -", "", "no authority record", 1},
		{"210 Name\n\n" + good, "show -", "IZUM\n", "standard input:1: record 1, field 210", 1},
		{"001 7\n410 02 $aX\n\n" + good, "show -", "IZUM\n", "(id 7): the record has no heading", 1},
		{"245 10 $aA book\n", "show -", "", "only bibliographic records", 1},
		{"210 02 aIZUM\n", "show -", "IZUM\n", "inferred", 0},
		{"210 02 aIZUM\n", "show - --strict", "IZUM\n", "inferred", 1},
		{strings.Repeat("245 10 $aA book\n\n", 9) + good, "show -", "IZUM\n", "6 more of this kind, 9 in all", 0},
		{"001 1\n" + good + "\n001 1\n210 02 $aNUK\n", "show -", "IZUM\n\nNUK\n", "kept as 1~2", 0},
		{"001 1\n" + good + "\n001 1\n210 02 $aNUK\n", "show - --replace", "NUK\n", "note: records replaced by a later version: 1", 0},
		{"001 2\n035 ## $z1\n210 02 $aNUK\n", "show - --id 1", "NUK\n", "", 0},
	} {
		out, diagnostics, exit := execute(c.input, strings.Fields(c.args)...)
		if out != c.stdout || exit != c.exit || !strings.Contains(diagnostics, c.stderr) || c.stderr == "" && diagnostics != "" {
			t.Errorf("render %s on %q: exit %d, %q, %q", c.args, c.input, exit, out, diagnostics)
		}
	}
}

func TestServeSaysWhenThePortIsTaken(t *testing.T) {
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = l.Close() }()
	if _, diagnostics, exit := execute("", "serve", "--addr", l.Addr().String()); exit != 1 || !strings.Contains(diagnostics, "choose another port") {
		t.Errorf("exit %d: %s", exit, diagnostics)
	}
}

func TestSampleHasNoFindings(t *testing.T) {
	if findings := succeed(t, "", "check", sample, "--strict"); findings != "" {
		t.Error(findings)
	}
}

func TestSampleConvertsWithoutLoss(t *testing.T) {
	want := succeed(t, "", "show", sample, "--format", "marc", "--strict")
	for _, format := range []string{"marc", "marcxml"} {
		converted := succeed(t, "", "show", sample, "--format", format)
		if diff := cmp.Diff(want, succeed(t, converted, "show", "-", "--format", "marc", "--strict")); diff != "" {
			t.Errorf("%s:\n%s", format, diff)
		}
	}
	if !strings.Contains(want, "830 ## $aInterna") {
		t.Error("a conversion must keep private fields")
	}
}
