package main

import (
	"cmp"
	"io/fs"
	"maps"
	"os"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/templates"
)

// promisedFile lists what users may rely on, one promise a line. -update adds to it, and nothing removes from it.
const promisedFile = "testdata/promised.txt"

func TestPromisedNames(t *testing.T) {
	data, err := os.ReadFile(promisedFile)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.Split(strings.TrimSpace(string(data)), "\n")
	offered := slices.Concat(offeredInGo(t), offeredByCommands(), offeredInJSON(), offeredInTemplates(t))
	if broken := without(promised, offered); len(broken) > 0 {
		t.Errorf("these were promised, and must be offered again:\n%s", strings.Join(broken, "\n"))
	}
	switch added := without(offered, promised); {
	case len(added) == 0:
	case *update:
		lines := slices.Sorted(slices.Values(append(promised, added...)))
		if err := os.WriteFile(promisedFile, []byte(strings.Join(lines, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	case os.Getenv("CI") != "":
		t.Errorf("these are new; if they are meant to stay, run the test with -update:\n%s", strings.Join(added, "\n"))
	}
}

// without returns the lines that are not among the others, in order and each once.
func without(lines, others []string) []string {
	rest := map[string]bool{}
	for _, line := range lines {
		rest[line] = true
	}
	for _, line := range others {
		delete(rest, line)
	}
	return slices.Sorted(maps.Keys(rest))
}

func offeredByCommands() (lines []string) {
	var visit func(parent *cobra.Command, prefix string)
	visit = func(parent *cobra.Command, prefix string) {
		for _, c := range parent.Commands() {
			name := prefix + " " + c.Name()
			lines = append(lines, name)
			for _, flags := range []*pflag.FlagSet{c.Flags(), c.InheritedFlags()} {
				flags.VisitAll(func(f *pflag.Flag) {
					if lines = append(lines, name+" --"+f.Name); f.Shorthand != "" {
						lines = append(lines, name+" -"+f.Shorthand)
					}
				})
			}
			visit(c, name)
		}
	}
	visit(rootCommand(new(job).aside()), "command")
	for _, field := range reflect.VisibleFields(reflect.TypeFor[settings]()) {
		if name, _, _ := strings.Cut(field.Tag.Get("toml"), ","); name != "" && name != "-" {
			lines = append(lines, "setting "+name)
		}
	}
	return lines
}

func offeredInJSON() []string {
	return slices.Concat(
		jsonMembers("json show: ", reflect.TypeFor[render.Entry](), nil),
		jsonMembers("json refs: ", reflect.TypeFor[render.Reference](), nil),
		jsonMembers("json check: ", reflect.TypeFor[authority.Finding](), nil))
}

func jsonMembers(prefix string, typ reflect.Type, outer []reflect.Type) (lines []string) {
	for typ.Kind() == reflect.Pointer || typ.Kind() == reflect.Slice {
		typ = typ.Elem()
	}
	if typ.Kind() != reflect.Struct || slices.Contains(outer, typ) {
		return nil
	}
	for field := range typ.Fields() {
		switch name, _, _ := strings.Cut(field.Tag.Get("json"), ","); {
		case name == "" && field.Anonymous:
			lines = append(lines, jsonMembers(prefix, field.Type, append(outer, typ))...)
		case name != "-" && field.IsExported():
			member := prefix + cmp.Or(name, field.Name)
			lines = append(append(lines, member), jsonMembers(member+".", field.Type, append(outer, typ))...)
		}
	}
	return lines
}

var definition = regexp.MustCompile(`\{\{-?\s*(?:define|block) "([^"]+)"`)

// offeredInTemplates lists files, defined templates, languages, and the keys that "word" can be asked for.
func offeredInTemplates(t *testing.T) (lines []string) {
	err := fs.WalkDir(templates.FS, ".", func(name string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() {
			return err
		}
		data, err := fs.ReadFile(templates.FS, name)
		switch folders := strings.Split(path.Dir(name), "/"); {
		case folders[0] != "locales":
			lines = append(lines, "template "+name)
			for _, match := range definition.FindAllSubmatch(data, -1) {
				lines = append(lines, "define "+path.Ext(name)+" "+string(match[1]))
			}
		case path.Dir(name) == "locales/en":
			var tables map[string]map[string]any
			err = toml.Unmarshal(data, &tables)
			for table, texts := range tables {
				for key := range texts {
					lines = append(lines, "word "+table+"."+key)
				}
			}
		default:
			lines = append(lines, "language "+folders[1])
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return lines
}
