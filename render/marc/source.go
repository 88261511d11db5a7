package marc

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A source is a path or an archive's member that is yet to be read.
type source struct {
	name     string
	open     func() (io.ReadCloser, error) // nil for a path
	found    bool                          // in a folder or archive, and skipped if it holds no records
	archives int                           // how many it lies in
	budget   *budget
	ends     []io.Closer // set alone, to close an archive after its last member
}

func (r *Reader) push(sources []source) {
	slices.Reverse(sources)
	r.sources = append(r.sources, sources...)
}

// openNext sets r.next for the next source, or pushes the sources inside it.
func (r *Reader) openNext() (err error) {
	last := len(r.sources) - 1
	s := r.sources[last]
	r.sources, r.current, r.place, r.closers = r.sources[:last], s, Place{File: s.name}, s.ends
	var in io.ReadCloser
	switch {
	case s.ends != nil:
		return nil
	case s.open != nil:
		in, err = s.open()
	case s.name == "-" && !s.found:
		r.place.File, in = "standard input", io.NopCloser(os.Stdin)
		if r.Stdin != nil {
			in = io.NopCloser(r.Stdin)
		}
	default:
		info, err := os.Stat(s.name)
		if err != nil && !s.found && strings.ContainsAny(s.name, "*?") {
			return r.pushMatches(s.name)
		} else if err == nil && info.IsDir() {
			return r.pushFolder(s.name)
		}
		if in, err = os.Open(s.name); err != nil {
			return err
		}
	}
	if err != nil {
		return err
	}
	r.closers = append(r.closers, in)
	if s.budget != nil {
		return r.detect(s.budget.spend(in))
	}
	r.current.budget = new(budget)
	return r.detect(r.current.budget.earn(in))
}

// pushMatches expands a wildcard, which the shells of Windows leave to programs.
func (r *Reader) pushMatches(pattern string) error {
	names, _ := filepath.Glob(strings.ReplaceAll(pattern, "[", "[[]"))
	var sources []source
	for _, name := range names {
		if !isHidden(filepath.Base(name)) {
			sources = append(sources, source{name: name})
		}
	}
	if r.push(sources); len(sources) == 0 {
		return errors.New("no file matches this pattern; check the folder and the ending")
	}
	return nil
}

func (r *Reader) pushFolder(dir string) error {
	entries, err := os.ReadDir(dir)
	var sources []source
	for _, e := range entries {
		name := filepath.Join(dir, e.Name())
		// A link to a folder is not followed, since it could lead in a circle.
		if info, err := os.Stat(name); !isHidden(e.Name()) && (e.IsDir() || err != nil || info.Mode().IsRegular()) {
			sources = append(sources, source{name: name, found: true})
		}
	}
	r.push(sources)
	return err
}

func isHidden(name string) bool { return strings.HasPrefix(name, ".") || name == "__MACOSX" }

type temporaryFile struct{ *os.File }

func (t temporaryFile) Close() error { return errors.Join(t.File.Close(), os.Remove(t.Name())) }

// pushZip reads a zip from a copy on disk, since its list of members comes last
// and the input may be a pipe.
func (r *Reader) pushZip(in io.Reader) error {
	file, err := os.CreateTemp("", "kazalka-*.zip")
	if err != nil {
		return err
	}
	r.closers = append(r.closers, temporaryFile{file})
	size, err := io.Copy(file, in)
	if err != nil {
		return err
	}
	archive, err := zip.NewReader(file, size)
	if err != nil {
		return fmt.Errorf("the zip file is damaged (%w); copy or download it again", err)
	}
	var sources []source
	for _, member := range archive.File {
		switch name := member.Name; {
		case name == "word/document.xml":
			return errWord
		case name == "xl/workbook.xml":
			return errExcel
		case name == "[Content_Types].xml" || name == "mimetype":
			err = errOffice
		case member.Flags&1 != 0:
			return errors.New("the zip file has a password; unpack it first")
		case member.Mode()&fs.ModeType == 0 && !slices.ContainsFunc(strings.Split(name, "/"), func(s string) bool { return s != "." && isHidden(s) }):
			sources = append(sources, source{
				name: r.place.File + "/" + name, open: member.Open, found: true, archives: r.current.archives, budget: r.current.budget,
			})
		}
	}
	if err == nil {
		r.push(append(sources, source{ends: r.closers}))
		r.closers = nil
	}
	return err
}
