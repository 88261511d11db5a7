package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/rogpeppe/go-internal/robustio"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kazalka/render/message"
)

// writeMissing copies files into dir. It replaces none, since that may hold the user's edits.
func writeMissing(dir string, files fs.FS) (written, kept []string, err error) {
	err = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if entry.IsDir() {
			return os.MkdirAll(path, 0o777)
		}
		if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
			kept = append(kept, name)
			return err
		}
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return err
		}
		if err := writeNew(path, data); err != nil {
			return err
		}
		written = append(written, name)
		return nil
	})
	return written, kept, plainly(err)
}

// writeNew creates a file. If that fails, it removes what it wrote, which the next run would take for the user's own.
func writeNew(name string, data []byte) error {
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	err = cmp.Or(err, file.Close())
	if err != nil {
		_ = os.Remove(name) // the first fault is the one to report
	}
	return err
}

// writeWhole replaces a file in one step, so that a failure leaves the old one. It writes through a
// symbolic link, and the new file has the permissions of the old.
func writeWhole(name string, write func(io.Writer) error) error {
	old, err := os.Stat(name)
	if err == nil && !old.Mode().IsRegular() {
		return message.New("output.not-a-file", "file", name)
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return plainly(err)
	}
	target, err := followLinks(name)
	if err != nil {
		return plainly(err)
	}
	draft, err := createDraft(target, old)
	if err != nil {
		return fileFault(name, errors.Unwrap(err))
	}
	discard := func() { // if all went well, the draft is closed and gone already
		_ = draft.Close()
		_ = os.Remove(draft.Name())
	}
	defer discard()
	stopWatching := onInterrupt(discard)
	defer stopWatching()

	err = cmp.Or(write(draft), draft.Close())
	if fault, ok := errors.AsType[*fs.PathError](err); ok && fault.Path == draft.Name() {
		return fileFault(name, fault.Err) // the user does not know the draft's name
	}
	if err != nil {
		return err
	}
	// On Windows this tries again while a virus scanner holds one of the two files.
	if err := robustio.Rename(draft.Name(), target); err != nil {
		return message.New("output.not-written", "file", name, "cause", errors.Unwrap(err))
	}
	return nil
}

// followLinks returns the file that a name leads to, which need not exist.
func followLinks(name string) (string, error) {
	const mostLinks = 40
	for range mostLinks {
		// Split and not Dir, which would cancel a linked folder against a following "..".
		dir, base := filepath.Split(name)
		dir, err := filepath.EvalSymlinks(cmp.Or(dir, "."))
		if err != nil {
			return "", err
		}
		target, err := os.Readlink(filepath.Join(dir, base))
		if err != nil {
			return filepath.Join(dir, base), nil
		}
		name = target
		if !filepath.IsAbs(target) {
			name = dir + string(filepath.Separator) + target
		}
	}
	return "", &fs.PathError{Op: "open", Path: name, Err: syscall.ELOOP}
}

// createDraft makes a hidden file beside target. If old is not nil, nobody can read the draft who cannot read that.
func createDraft(target string, old fs.FileInfo) (*os.File, error) {
	name := filepath.Join(filepath.Dir(target), ".kazalka-"+rand.Text()[:10])
	if old == nil {
		return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	}
	draft, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err == nil {
		copyOwner(draft, old)
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return draft, err
}

// onInterrupt has Ctrl-C clean up before it ends the program, until stop is called.
func onInterrupt(cleanUp func()) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		if _, interrupted := <-signals; interrupted {
			cleanUp()
			os.Exit(exitFailed)
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

func writeBytes(name string, data []byte) error {
	return writeWhole(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// writesResults gives a command the flag -o. The > of Windows PowerShell would garble every Č.
func (j *job) writesResults(c *cobra.Command) {
	name := c.Flags().StringP("output", "o", "", "`FILE` to write, in UTF-8 (default: standard output)")
	run := c.RunE
	c.RunE = func(c *cobra.Command, files []string) error {
		if *name == "" || *name == "-" {
			return run(c, files)
		}
		if err := j.guardOutput(*name, files); err != nil {
			return err
		}
		err := writeWhole(*name, func(w io.Writer) error {
			j.stdout = stream{Writer: w}
			err := run(c, files)
			return cmp.Or(j.guard.err(), err)
		})
		if err == nil {
			j.noteMisleadingEnding(*name, c.Flags().Lookup("format"))
		}
		return err
	}
}

// noteMisleadingEnding tells of a result whose name promises another format than it has.
func (j *job) noteMisleadingEnding(name string, format *pflag.Flag) {
	formats := format.Value.(choice)
	csvWasForgotten := slices.Contains(formats.known, "csv") && formats.String() == "text"
	switch {
	case slices.Contains(documentEndings, strings.ToLower(filepath.Ext(name))):
		j.tell("note", message.New("output.only-text", "file", name))
	case isCSV(name) && csvWasForgotten:
		j.tell("note", message.New("output.no-table", "file", name))
	}
}

// documentEndings are those of files that their programs refuse to open if they hold plain text.
var documentEndings = []string{".pdf", ".docx", ".odt", ".xlsx", ".ods"}
