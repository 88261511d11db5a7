package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// licences gathers the notices of Go and of the modules in a program, which must go with every copy.
func licences(platform, program string) ([]byte, error) {
	root, err := goFor(platform, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	const nameAndFolder = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	modules, err := goFor(platform, "list", "-deps", "-f", nameAndFolder, program)
	if err != nil {
		return nil, err
	}
	lines := slices.Sorted(strings.Lines("Go " + string(root) + string(modules)))
	var text []byte
	for _, line := range slices.Compact(lines) { // a module is listed for each of its packages
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		notices, err := noticesOf(module, dir)
		if err != nil {
			return nil, err
		}
		text = append(text, notices...)
	}
	return text, nil
}

// noticesOf returns the licence and notice files in a module's folder, each under a title. It must have one.
func noticesOf(module, dir string) ([]byte, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var text []byte
	for _, e := range entries {
		name := strings.ToUpper(e.Name())
		if !strings.HasPrefix(name, "LICEN") && !strings.HasPrefix(name, "NOTICE") {
			continue
		}
		notice, err := os.ReadFile(filepath.Join(dir, e.Name()))
		if err != nil {
			return nil, err
		}
		text = fmt.Appendf(text, "===== %s: %s\n\n%s\n", module, e.Name(), notice)
	}
	if text == nil {
		return nil, fmt.Errorf("the licence of %s is not found in %s", module, dir)
	}
	return text, nil
}
