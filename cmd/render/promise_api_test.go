package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"flag"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

var release = flag.String("release", "", "record the Go API as that of the release with this `number`")

var loadPackages = sync.OnceValues(func() ([]*packages.Package, error) {
	return packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "kazalka/...")
})

// publicPackages returns those that other modules can import.
func publicPackages(t *testing.T) (public []*types.Package) {
	loaded, err := loadPackages()
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatal("the packages cannot be loaded: ", err)
	}
	for _, p := range loaded {
		if p.Name != "main" && !slices.Contains(strings.Split(p.PkgPath, "/"), "internal") {
			public = append(public, p.Types)
		}
	}
	return public
}

// The API of each release is kept as export data, so that the test needs neither the network nor the history.
func TestGoAPIIsCompatibleWithEachRelease(t *testing.T) {
	present := &apidiff.Module{Path: "kazalka", Packages: publicPackages(t)}
	if *release != "" {
		recordAPI(t, "testdata/releases/"+*release+"-api.zip", present.Packages)
	}
	recorded, _ := filepath.Glob("testdata/releases/*-api.zip")
	if len(recorded) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, name := range recorded {
		for _, change := range apidiff.ModuleChanges(readAPI(t, name), present).Changes {
			if !change.Compatible {
				t.Errorf("since %s: %s", name, change.Message)
			}
		}
	}
}

func readAPI(t *testing.T, name string) *apidiff.Module {
	archive, err := zip.OpenReader(name)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	module, imports := &apidiff.Module{Path: "kazalka"}, map[string]*types.Package{}
	for _, file := range archive.File {
		data, err := fs.ReadFile(archive, file.Name)
		if err != nil {
			t.Fatal(err)
		}
		p, err := gcexportdata.Read(bytes.NewReader(data), token.NewFileSet(), imports, strings.TrimSuffix(file.Name, ".api"))
		if err != nil {
			t.Fatal(err)
		}
		module.Packages = append(module.Packages, p)
	}
	return module
}

func recordAPI(t *testing.T, name string, public []*types.Package) {
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) // a release is never recorded anew
	if err != nil {
		t.Fatal(err)
	}
	archive := zip.NewWriter(file)
	for _, p := range public {
		w, err := archive.Create(p.Path() + ".api")
		if err == nil {
			err = gcexportdata.Write(w, nil, p) // without positions, which would name paths of this computer
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := errors.Join(archive.Close(), file.Close()); err != nil {
		t.Fatal(err)
	}
}

// offeredInGo lists each exported name, field and method. apidiff judges their types.
func offeredInGo(t *testing.T) (lines []string) {
	for _, p := range publicPackages(t) {
		for _, name := range p.Scope().Names() {
			object := p.Scope().Lookup(name)
			if !object.Exported() {
				continue
			}
			line := "go " + strings.TrimPrefix(p.Path(), "kazalka/") + ": " + name
			lines = append(lines, line)
			if _, isType := object.(*types.TypeName); isType {
				for _, member := range membersOf(object.Type()) {
					if member.Exported() {
						lines = append(lines, line+"."+member.Name())
					}
				}
			}
		}
	}
	return lines
}

func membersOf(typ types.Type) (members []types.Object) {
	if s, ok := typ.Underlying().(*types.Struct); ok {
		for field := range s.Fields() {
			members = append(members, field)
		}
	}
	if !types.IsInterface(typ) {
		typ = types.NewPointer(typ)
	}
	for method := range types.NewMethodSet(typ).Methods() {
		members = append(members, method.Obj())
	}
	return members
}
