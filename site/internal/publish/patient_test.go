package publish

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

const always = 1 << 30

// A standIn is a disk on which a virus scanner holds some files, and whose pauses take no time.
type standIn struct {
	patientDisk
	waited time.Duration
}

// newStandIn takes how many tries fail for each name.
func newStandIn(held map[string]int) *standIn {
	unlessHeld := func(name string, action func() error) error {
		if held[filepath.Base(name)] == 0 {
			return action()
		}
		held[filepath.Base(name)]--
		return fs.ErrPermission
	}
	s := new(standIn)
	s.rename = func(from, to string) error { return unlessHeld(to, func() error { return os.Rename(from, to) }) }
	s.remove = func(name string) error { return unlessHeld(name, func() error { return os.Remove(name) }) }
	s.removeAll = func(name string) error { return unlessHeld(name, func() error { return os.RemoveAll(name) }) }
	s.sleep = func(pause time.Duration) { s.waited += pause }
	return s
}

func TestAFileThatIsHeldForAMomentIsTriedAgain(t *testing.T) {
	dir := build(t, t.TempDir(), files{"replaced": "1", "dropped": "1"})
	f, m := staged(t, dir, files{"replaced": "2", "added": "2"})
	held := map[string]int{"replaced": 8, "dropped": 8, "added": 8, ".kazalka": 8, "site": 8, workName: 8}
	f.disk = newStandIn(held).patientDisk
	if err := finish(f, m); err != nil {
		t.Error(err)
	}
	wantContents(t, dir, "[added replaced] .nojekyll= added=2 replaced=2")
}

func TestAFileThatCannotBeRemovedStaysListed(t *testing.T) {
	dir := build(t, t.TempDir(), files{"a": "1", "held": "1", "z": "1"})
	f, m := staged(t, dir, files{"a": "1"})
	f.disk = newStandIn(map[string]int{"held": always}).patientDisk
	if err := finish(f, m); !strings.Contains(fmt.Sprint(err), "could not be removed: 1 (permission denied)") {
		t.Error(err)
	}
	wantContents(t, dir, "[a held] unfinished .nojekyll= a=1 held=1")
	wantContents(t, build(t, dir, files{"a": "1"}), "[a] .nojekyll= a=1")
}

func TestPatienceHasAnEnd(t *testing.T) {
	for _, c := range []struct {
		fault error
		files int
		want  string
	}{
		{nil, 1, "0s"}, {fs.ErrNotExist, 1, "0s"}, {syscall.ENOTEMPTY, 1, "0s"},
		{fs.ErrPermission, 1, "2.555s"}, {fs.ErrPermission, 1000, "10.22s"},
	} {
		disk := newStandIn(nil)
		for range c.files {
			if err := disk.retry(func() error { return c.fault }); err != c.fault {
				t.Fatal(err)
			}
		}
		if disk.waited.String() != c.want {
			t.Errorf("%v for %d files: waited %v, want %s", c.fault, c.files, disk.waited, c.want)
		}
	}
}
