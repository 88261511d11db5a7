package publish

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"kazalka/render/message"
)

// The manifest marks a folder as a site of ours, and lists the files that a
// later build may replace or remove.
const (
	manifestName   = ".kazalka"
	manifestHeader = "kazalka site 1"
	workName       = ".kazalka-new"
	noJekyll       = ".nojekyll"
)

// hostFiles may lie in a folder before its first build.
var hostFiles = []string{".git", ".gitattributes", ".gitignore", "README.md", noJekyll, "CNAME", ".DS_Store", "desktop.ini", "Thumbs.db", workName}

func readManifest(dir string) (map[string]bool, error) {
	name := filepath.Join(dir, manifestName)
	data, err := os.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, checkUnused(dir)
	} else if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(string(data), "\r\n", "\n")), "\n")
	if lines[0] != manifestHeader {
		return nil, message.New("publish.damaged-manifest", "file", name)
	}
	owned := make(map[string]bool, len(lines))
	for i, path := range lines[1:] {
		if !filepath.IsLocal(path) || strings.HasPrefix(filepath.Clean(path), ".") {
			return nil, message.New("publish.foreign-path", "file", name, "line", i+2, "path", path)
		}
		owned[path] = true
	}
	return owned, nil
}

func checkUnused(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, e := range entries {
		if !slices.Contains(hostFiles, e.Name()) {
			return message.New("publish.not-a-site", "dir", dir, "name", e.Name())
		}
	}
	return nil
}

func writeManifest(dir string, paths []string) error {
	slices.Sort(paths)
	text := manifestHeader + "\n" + strings.Join(slices.Compact(paths), "\n") + "\n"
	name, staged := filepath.Join(dir, manifestName), filepath.Join(dir, workName, manifestName)
	if old, err := os.ReadFile(name); err == nil && string(old) == text {
		return nil
	}
	if err := os.WriteFile(staged, []byte(text), 0o666); err != nil {
		return err
	}
	return os.Rename(staged, name)
}
