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

var platforms = []string{
	"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64",
}

var versionTag = regexp.MustCompile(`^v\d+\.\d+\.\d+(-[\w.]+)?$`)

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

// release writes the workbench, an archive for each platform or for only one, and SHA256SUMS.
func release(dir, only string, args []string) error {
	if len(args) != 1 || !versionTag.MatchString(args[0]) {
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

// readManual returns the README and the files below docs.
func readManual() ([]member, error) {
	var files []member
	add := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(name)
		files = append(files, member{filepath.ToSlash(name), data, 0o644})
		return err
	}
	err := errors.Join(filepath.WalkDir("README.md", add), filepath.WalkDir("docs", add))
	return files, err
}

// goFor runs the go command for another platform.
func goFor(platform string, args ...string) ([]byte, error) {
	system, processor, _ := strings.Cut(platform, "/")
	c := exec.Command("go", args...)
	c.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	c.Stderr = os.Stderr
	return c.Output()
}

// compile returns the program of a package, built for a platform. linkerFlags follow those that strip it.
func compile(platform, pkg, linkerFlags string) (_ []byte, err error) {
	work, err := os.MkdirTemp("", "kazalka-release-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	name := filepath.Join(work, "program")
	if _, err := goFor(platform, "build", "-trimpath", "-ldflags=-s -w "+linkerFlags, "-o", name, pkg); err != nil {
		return nil, err
	}
	return os.ReadFile(name)
}

// pack returns the archive for a platform: the program, the licences that go with it, and the included files.
func pack(platform, version string, included []member) (name string, archive []byte, err error) {
	built, err := compile(platform, program, "-X main.version="+version)
	if err != nil {
		return "", nil, err
	}
	notices, err := licences(platform, program)
	if err != nil {
		return "", nil, err
	}
	members := append([]member{{"render", built, 0o755}, {"THIRD-PARTY.txt", notices, 0o644}}, included...)
	folder := "kazalka-" + version + "-" + strings.NewReplacer("darwin", "macos", "/", "-").Replace(platform)
	if strings.HasPrefix(platform, "windows") {
		members[0].name += ".exe"
		archive, err = zipped(folder, members)
		return folder + ".zip", archive, err
	}
	archive, err = tarred(folder, members)
	return folder + ".tar.gz", archive, err
}
