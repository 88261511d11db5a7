//go:build unix

package browsers

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

const wholePDF = "%PDF-1.4\nwhole\n%%EOF\n"

// standIn writes a browser that is a shell script. It has $out for the PDF's path, and pdf to write one.
func standIn(t *testing.T, path, script string) string {
	t.Helper()
	const start = `#!/bin/sh
PATH=/usr/bin:/bin
for a; do case $a in --print-to-pdf=*) out=${a#*=};; esac; done
pdf() { printf '%%PDF-1.4\nwhole\n%%%%EOF\n' > "$out"; }
`
	if !filepath.IsAbs(path) {
		path = filepath.Join(t.TempDir(), path)
	}
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(start+script), 0o777)); err != nil {
		t.Fatal(err)
	}
	return path
}

// ownFolders gives a test an empty home and temporary folder, which must be left without our files.
func ownFolders(t *testing.T) (home string) {
	home, temporary := t.TempDir(), t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("TMPDIR", temporary)
	t.Cleanup(func() {
		for _, dir := range []string{home, temporary} {
			if left, _ := filepath.Glob(filepath.Join(dir, "kazalka-print-*")); len(left) > 0 {
				t.Errorf("left behind: %v", left)
			}
		}
	})
	return home
}

var quick = Printer{Limit: time.Minute, Grace: 50 * time.Millisecond}

func TestBrowsersThatPrint(t *testing.T) {
	for name, script := range map[string]string{
		"plainly":                       `pdf`,
		"and never exits":               `pdf; sleep 600`,
		"and fails afterwards":          `pdf; exit 3`,
		"in a child, after its exit":    `(sleep 0.4; pdf) >/dev/null 2>&1 &`,
		"slowly":                        `printf '%%PDF-1.4\n%%%%EOF inside\n' > "$out"; sleep 0.3; pdf; sleep 600`,
		"blind to the temporary folder": `case $out in "$TMPDIR"/*|"$HOME"/.*) exit 0;; esac; pdf`,
		"for an administrator":          `case " $* " in *" --do-not-de-elevate "*) pdf;; esac`,
		"as a snap":                     "# /snap/bin/chromium\n" + `case $out in "$HOME"/[!.]*) pdf;; *) sleep 600;; esac`,
	} {
		t.Run(name, func(t *testing.T) {
			ownFolders(t)
			pdf, err := quick.Print(t.Context(), nil, []string{standIn(t, "chrome", script)})
			if string(pdf) != wholePDF {
				t.Errorf("%q, %v", pdf, err)
			}
		})
	}
}

func TestTheWholeTreeIsStopped(t *testing.T) {
	home := ownFolders(t)
	// Each child would write on for ever. One does not listen, and one leaves the process group where it can.
	program := standIn(t, "chrome", `
child='trap "" TERM; while :; do echo alive >> "$HOME/$0"; sleep 0.02; done'
sh -c "$child" deaf &
$(command -v setsid) sh -c "$child" escaped >/dev/null 2>&1 &
until [ -s "$HOME/deaf" ] && [ -s "$HOME/escaped" ]; do sleep 0.02; done
pdf; wait`)
	if _, err := quick.Print(t.Context(), nil, []string{program}); err != nil {
		t.Fatal(err)
	}
	signs := []string{filepath.Join(home, "deaf"), filepath.Join(home, "escaped")}
	if err := errors.Join(os.Remove(signs[0]), os.Remove(signs[1])); err != nil {
		t.Fatal(err)
	}
	time.Sleep(200 * time.Millisecond)
	for _, name := range signs {
		if _, err := os.Stat(name); err == nil {
			t.Errorf("the child %s still runs", filepath.Base(name))
		}
	}
}

func TestFailuresAreToldInTheBrowsersWords(t *testing.T) {
	ownFolders(t)
	broken := standIn(t, "broken", `printf 'Missing \033[31mlibnss3\n' >&2; exit 127`)
	cut := standIn(t, "cut", `echo 'out of memory'; printf '%%PDF-1.4\nhalf' > "$out"`)
	_, err := quick.Print(t.Context(), nil, []string{broken, cut})
	want := broken + " made no PDF (exit status 127). It said:\n  Missing �[31mlibnss3\n" +
		cut + " ended and made no PDF. It said:\n  out of memory"
	if err == nil || err.Error() != want {
		t.Errorf("got %v\nwant %s", err, want)
	}
	if pdf, err := quick.Print(t.Context(), nil, []string{broken, cut, standIn(t, "good", "pdf")}); string(pdf) != wholePDF {
		t.Errorf("the next browser must be tried: %v", err)
	}
}

func TestAHangingBrowserIsGivenUp(t *testing.T) {
	ownFolders(t)
	programs := []string{standIn(t, "chrome", `sleep 600`)}
	_, err := Printer{Limit: 100 * time.Millisecond}.Print(t.Context(), nil, programs)
	if err == nil || !strings.Contains(err.Error(), "was stopped") {
		t.Error(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(50*time.Millisecond, cancel)
	if _, err := quick.Print(ctx, nil, programs); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestFindLooksInTheHomeFolder(t *testing.T) {
	home := ownFolders(t)
	bin := t.TempDir()
	t.Setenv("PATH", bin)
	first := standIn(t, filepath.Join(bin, "chromium"), "")
	if err := os.Symlink(first, filepath.Join(bin, "chromium-browser")); err != nil {
		t.Fatal(err)
	}
	mac := standIn(t, home+"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", "")
	flatpak := standIn(t, home+"/.local/share/flatpak/exports/bin/org.chromium.Chromium",
		`case $out in "$HOME"/.var/app/org.chromium.Chromium/*) pdf;; esac`)
	found := slices.DeleteFunc(Find(""), func(path string) bool { return !strings.HasPrefix(path, filepath.Dir(home)) })
	if want := []string{first, mac, flatpak}; !slices.Equal(found, want) {
		t.Errorf("found %q, want %q", found, want)
	}
	if pdf, err := quick.Print(t.Context(), nil, []string{flatpak}); string(pdf) != wholePDF {
		t.Errorf("Flatpak: %v", err)
	}
}
