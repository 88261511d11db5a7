package publish

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
)

type files map[string]string

func put(t *testing.T, dir string, all files) {
	t.Helper()
	for path, text := range all {
		name := filepath.Join(dir, path)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

// contents lists all that is in a folder, as "a=text", "empty/" and, for the manifest, "[its files]".
func contents(t *testing.T, dir string) string {
	t.Helper()
	var all []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		name := filepath.Join(dir, path)
		switch {
		case err != nil:
			return err
		case path == manifest.Name:
			m, err := ReadManifest(dir)
			all = append(all, fmt.Sprint(m.Files)+map[bool]string{true: " unfinished"}[m.Unfinished])
			return err
		case !entry.IsDir():
			text, err := os.ReadFile(name)
			all = append(all, path+"="+string(text))
			return err
		}
		if inside, _ := os.ReadDir(name); len(inside) == 0 {
			all = append(all, path+"/")
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(all, " ")
}

func wantContents(t *testing.T, dir, want string) {
	t.Helper()
	if got := contents(t, dir); got != want {
		t.Errorf("the folder has\n%s\nwant\n%s", got, want)
	}
}

// staged opens a folder and writes a site, which then waits for Commit.
func staged(t *testing.T, dir string, site files) (*Folder, *manifest.Manifest) {
	t.Helper()
	f, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.lock.Unlock() })
	for path, text := range site {
		if err := f.Write(path, []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	return f, &manifest.Manifest{Head: manifest.Head{Layout: address.Pages}, Files: slices.Sorted(maps.Keys(site))}
}

func finish(f *Folder, m *manifest.Manifest) error {
	err := f.Commit(m)
	if err == nil {
		err = f.RemoveDropped(m)
	}
	return errors.Join(err, f.Close())
}

func build(t *testing.T, dir string, site files) string {
	t.Helper()
	if err := finish(staged(t, dir, site)); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestASiteReplacesOnlyItsOwnFiles(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, files{"CNAME": "host", ".nojekyll": "theirs"})
	build(t, dir, files{"a": "1", "b/c/d": "1", "e/f": "1", "g/h": "1"})
	put(t, dir, files{"e/own": "theirs"})
	build(t, dir, files{"a": "2", "g/i": "2", "j/k": "2"})
	wantContents(t, dir, "[a g/i j/k] .nojekyll=theirs CNAME=host a=2 e/own=theirs g/i=2 j/k=2")
	wantContents(t, build(t, filepath.Join(t.TempDir(), "new/folder"), files{"a": "1"}), "[a] .nojekyll= a=1")
}

func TestOnlyFilesThatDifferAreTouched(t *testing.T) {
	site := files{"same": "text", "longer": "text", "shorter": "text", "other": "text", "empty": "", "gone": "text"}
	dir := build(t, t.TempDir(), site)
	put(t, dir, files{"longer": "text+", "shorter": "tex", "other": "next"})
	if err := os.Remove(filepath.Join(dir, "gone")); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{".kazalka gone longer other shorter .kazalka", ""} {
		f, m := staged(t, dir, site)
		var moved []string
		f.disk.rename = func(from, to string) error {
			moved = append(moved, filepath.Base(to))
			return os.Rename(from, to)
		}
		if err := finish(f, m); err != nil || strings.Join(moved, " ") != want {
			t.Errorf("moved %v, want %s: %v", moved, want, err)
		}
	}
}

func TestNewFilesMoveBeforeThoseThatLinkToThem(t *testing.T) {
	dir := build(t, t.TempDir(), files{"a": "1", "m": "1"})
	f, m := staged(t, dir, files{"a": "2", "z": "2"})
	f.disk = newStandIn(map[string]int{"a": always}).patientDisk
	if err := finish(f, m); !strings.Contains(fmt.Sprint(err), "partly updated") {
		t.Error(err)
	}
	wantContents(t, dir, "[a m z] unfinished .nojekyll= a=1 m=1 z=2")
	wantContents(t, build(t, dir, files{"a": "1"}), "[a] .nojekyll= a=1")
}

func TestAKilledBuildLeavesEveryFileKnown(t *testing.T) {
	dir := build(t, t.TempDir(), files{"a": "1", "b": "1"})
	f, m := staged(t, dir, files{"a": "1"})
	if err := errors.Join(f.Commit(m), f.lock.Unlock()); err != nil {
		t.Fatal(err)
	}
	if got := contents(t, dir); !strings.HasPrefix(got, "[a b] unfinished") {
		t.Error(got)
	}
	put(t, dir, files{workName + "/site/stale": "1"})
	wantContents(t, build(t, dir, files{"c": "2"}), "[c] .nojekyll= c=2")
}

func TestWithoutCommitNothingChanges(t *testing.T) {
	dir := build(t, t.TempDir(), files{"a": "1"})
	f, _ := staged(t, dir, files{"a": "2", "b": "2"})
	if err := f.Close(); err != nil {
		t.Fatal(err)
	}
	if err := f.Write("late/c", nil); !errors.Is(err, fs.ErrClosed) {
		t.Errorf("a write after Close: %v", err)
	}
	wantContents(t, dir, "[a] .nojekyll= a=1")
}

func TestAFileOfSomeoneElsesIsNeverReplaced(t *testing.T) {
	for own, path := range map[string]string{"b": "b", "c/d": "c/d", "e": "e/f", "g/h": "g"} {
		dir := build(t, t.TempDir(), files{"a": "1"})
		put(t, dir, files{own: "same"})
		if err := finish(staged(t, dir, files{"a": "2", path: "same"})); !strings.Contains(fmt.Sprint(err), "in the way") {
			t.Errorf("%s over %s: %v", path, own, err)
		}
		wantContents(t, dir, "[a] .nojekyll= a=1 "+own+"=same")
	}
}

func TestFoldersThatAreRefused(t *testing.T) {
	for want, present := range map[string]files{
		"holds thesis.docx and is not a site": {"thesis.docx": ""},
		"is damaged":                          {manifest.Name: "kazalka site 3\n"},
	} {
		dir := t.TempDir()
		put(t, dir, present)
		_, err := Open(dir)
		if left, _ := os.ReadDir(dir); !strings.Contains(fmt.Sprint(err), want) || len(left) != 1 {
			t.Errorf("%v, want %s; the folder has %v", err, want, left)
		}
	}
	if _, err := Open(""); !strings.Contains(fmt.Sprint(err), "name a folder") {
		t.Error(err)
	}
	dir := t.TempDir()
	first, m := staged(t, dir, files{"a": "1"})
	if _, err := Open(dir); !strings.Contains(fmt.Sprint(err), "another build") {
		t.Error(err)
	}
	if err := finish(first, m); err != nil {
		t.Errorf("the refused build has disturbed the first: %v", err)
	}
}

func TestReadingTheTwoSites(t *testing.T) {
	dir := build(t, t.TempDir(), files{"a": "1", "gone": "1"})
	put(t, dir, files{"own": "theirs"})
	if err := os.Remove(filepath.Join(dir, "gone")); err != nil {
		t.Fatal(err)
	}
	f, _ := staged(t, dir, files{"a": "2"})
	for path, want := range map[string]string{"a": "1 2", "gone": " ", "own": " "} {
		earlier, earlierFault := f.ReadEarlier(path)
		now, err := f.ReadStaged(path)
		if got := fmt.Sprintf("%s %s", earlier, now); got != want || errors.Join(earlierFault, err) != nil {
			t.Errorf("%s: %q, want %q: %v, %v", path, got, want, earlierFault, err)
		}
	}
}

func TestForeignFiles(t *testing.T) {
	dir := build(t, t.TempDir(), files{"a": "1", "b/c": "1"})
	put(t, dir, files{"b/own": "", "z": "", "CNAME": "", ".git/config": "", "other/.kazalka": "", "other/a": ""})
	f, _ := staged(t, dir, files{"new": "2"})
	want := []string{filepath.Join(dir, "b/own"), filepath.Join(dir, "z")}
	if got := slices.Collect(f.Foreign()); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for name := range f.Foreign() {
		if name != want[0] {
			t.Error(name)
		}
		break
	}
}
