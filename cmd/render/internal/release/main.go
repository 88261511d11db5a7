// Release makes the archives of a release, and their checksums. Run it in the checkout:
//
//	go run ./cmd/render/internal/release v1.0.0
//
// With -workbench it makes only the file kazalka-workbench.html.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const program = "./cmd/render"

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

func main() {
	dir := flag.String("o", "dist", "folder for the archives")
	only := flag.String("only", "", "one platform, such as linux/amd64")
	onlyWorkbench := flag.Bool("workbench", false, "make only "+workbenchFile)
	flag.Parse()
	var err error
	if *onlyWorkbench {
		_, err = writeWorkbench(*dir)
	} else {
		err = release(*dir, *only, flag.Args())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(dir, only string, args []string) error {
	if len(args) != 1 || !regexp.MustCompile(`^v\d+\.\d+\.\d+(-[\w.]+)?$`).MatchString(args[0]) {
		return errors.New("give any flags, then the version, as in v1.0.0")
	}
	if only != "" && !slices.Contains(platforms, only) {
		return fmt.Errorf("-only takes one of: %s", strings.Join(platforms, ", "))
	}
	manual, err := readManual()
	if err != nil {
		return fmt.Errorf("%w; run this at the top of the checkout", err)
	}
	bench, err := writeWorkbench(dir)
	if err != nil {
		return err
	}
	included := append(manual, member{workbenchFile, bench, 0o644})
	sums := fmt.Appendf(nil, "%x  %s\n", sha256.Sum256(bench), workbenchFile)
	for _, platform := range platforms {
		if only != "" && platform != only {
			continue
		}
		name, archive, err := pack(platform, args[0], included)
		if err == nil {
			err = os.WriteFile(filepath.Join(dir, name), archive, 0o666)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(dir, name))
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums, 0o666)
}

func writeWorkbench(dir string) ([]byte, error) {
	page, err := buildWorkbench()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", workbenchFile, err)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	fmt.Println(filepath.Join(dir, workbenchFile))
	return page, os.WriteFile(filepath.Join(dir, workbenchFile), page, 0o666)
}

func readManual() (files []member, err error) {
	add := func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = os.ReadFile(name)
			files = append(files, member{filepath.ToSlash(name), data, 0o644})
		}
		return err
	}
	err = errors.Join(filepath.WalkDir("README.md", add), filepath.WalkDir("docs", add))
	return files, err
}

// goFor runs the go command for another platform.
func goFor(platform string, args ...string) ([]byte, error) {
	system, processor, _ := strings.Cut(platform, "/")
	c := exec.Command("go", args...)
	c.Env, c.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	return c.Output()
}

func pack(platform, version string, included []member) (name string, archive []byte, err error) {
	work, err := os.MkdirTemp("", "kazalka-release-")
	if err != nil {
		return "", nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	binary, ending, write := "render", ".tar.gz", tarred
	if strings.HasPrefix(platform, "windows") {
		binary, ending, write = "render.exe", ".zip", zipped
	}
	if _, err := goFor(platform, "build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", filepath.Join(work, binary), program); err != nil {
		return "", nil, err
	}
	built, err1 := os.ReadFile(filepath.Join(work, binary))
	notices, err2 := licences(platform, program)
	if err := errors.Join(err1, err2); err != nil {
		return "", nil, err
	}
	folder := "kazalka-" + version + "-" + strings.NewReplacer("darwin", "macos", "/", "-").Replace(platform)
	archive, err = write(folder, append([]member{{binary, built, 0o755}, {"THIRD-PARTY.txt", notices, 0o644}}, included...))
	return folder + ending, archive, err
}

// licences gathers the notices of Go and of the modules in a program, which must go with every copy.
func licences(platform, program string) (text []byte, err error) {
	root, err1 := goFor(platform, "env", "GOROOT")
	modules, err2 := goFor(platform, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", program)
	if err := errors.Join(err1, err2); err != nil {
		return nil, err
	}
	for _, line := range slices.Compact(slices.Sorted(strings.Lines("Go " + string(root) + string(modules)))) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		entries, err := os.ReadDir(dir)
		before := len(text)
		for _, e := range entries {
			if name := strings.ToUpper(e.Name()); err == nil && (strings.HasPrefix(name, "LICEN") || strings.HasPrefix(name, "NOTICE")) {
				var notice []byte
				notice, err = os.ReadFile(filepath.Join(dir, e.Name()))
				text = fmt.Appendf(text, "===== %s: %s\n\n%s\n", module, e.Name(), notice)
			}
		}
		if err != nil || len(text) == before {
			return nil, errors.Join(fmt.Errorf("the licence of %s is not found in %s", module, dir), err)
		}
	}
	return text, nil
}
