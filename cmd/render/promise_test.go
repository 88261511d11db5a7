package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/printer"
	"go/token"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/spf13/pflag"
)

// What a release offers must keep working. This list makes each change to that a deliberate one.
func TestPromisedNames(t *testing.T) {
	var lines []string
	for _, dir := range []string{"render", "render/authority", "render/handout", "render/marc", "site", "site/preview", "templates"} {
		files, _ := filepath.Glob(filepath.Join("..", "..", dir, "*.go"))
		for _, name := range files {
			if !strings.HasSuffix(name, "_test.go") {
				lines = append(lines, exported(t, dir, name)...)
			}
		}
	}
	for _, c := range rootCommand(new(job).aside()).Commands() {
		line := "command " + c.Name()
		c.Flags().VisitAll(func(f *pflag.Flag) { line += " --" + f.Name })
		lines = append(lines, line)
	}
	for field := range reflect.TypeFor[settings]().Fields() {
		lines = append(lines, "setting "+field.Tag.Get("toml"))
	}
	slices.Sort(lines)
	const golden = "testdata/promised.txt"
	got := strings.Join(lines, "\n") + "\n"
	if *update {
		if err := os.WriteFile(golden, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(golden); err != nil || string(want) != got {
		t.Errorf("%v (-promised +offered):\n%s", err, cmp.Diff(string(want), got))
	}
}

func exported(t *testing.T, dir, name string) (lines []string) {
	file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.FileExports(file)
	add := func(prefix string, node any) {
		var text strings.Builder
		if err := printer.Fprint(&text, token.NewFileSet(), node); err != nil {
			t.Fatal(err)
		}
		line := strings.Join(strings.Fields(strings.ReplaceAll(text.String(), "\n", "; ")), " ")
		line = strings.NewReplacer("{;", "{", "; }", " }", "; // contains filtered or unexported fields", "", "// contains filtered or unexported fields", "", "// contains filtered or unexported methods", "").Replace(line)
		lines = append(lines, fmt.Sprintf("%s: %s%s", dir, prefix, strings.Join(strings.Fields(line), " ")))
	}
	for _, declaration := range file.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			if d.Body = nil; d.Recv == nil || ast.IsExported(receiver(d)) {
				add("", d)
			}
		case *ast.GenDecl:
			for _, spec := range d.Specs {
				add(d.Tok.String()+" ", spec)
			}
		}
	}
	return lines
}

func receiver(method *ast.FuncDecl) (name string) {
	ast.Inspect(method.Recv.List[0].Type, func(node ast.Node) bool {
		if ident, ok := node.(*ast.Ident); ok && name == "" {
			name = ident.Name
		}
		return true
	})
	return name
}
