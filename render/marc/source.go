package marc

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"unicode"

	"kazalka/render/message"
)

// standardInput is the File of a Place in the path "-".
const standardInput = "standard input"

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

func (s source) isStdin() bool { return s.name == "-" && !s.found }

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
	case s.isStdin():
		stdin := r.Stdin
		if stdin == nil {
			stdin = os.Stdin
		}
		r.place.File, in = standardInput, io.NopCloser(stdin)
		r.tellOpened(s.name, stdin)
	default:
		if members, isList, err := s.members(); isList {
			r.push(members)
			return err
		}
		if in, err = r.meter.openFile(s.name); err == nil {
			r.tellOpened(s.name, in)
		}
	}
	if err != nil {
		return err
	}
	r.closers = append(r.closers, in)
	if s.budget != nil {
		return r.detect(s.budget.limitUnpacked(in), nil)
	}
	r.current.budget = new(budget)
	file, _ := in.(*meteredFile)
	return r.detect(r.current.budget.countPacked(in), file)
}

func (r *Reader) tellOpened(path string, in io.Reader) {
	if file, ok := in.(interface{ Stat() (fs.FileInfo, error) }); ok && r.Opened != nil {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			r.Opened(path, info)
		}
	}
}

// members lists what a path stands for, if it is a folder or a wildcard.
func (s source) members() (sources []source, isList bool, err error) {
	switch info, fault := os.Stat(s.name); {
	case fault != nil && !s.found && strings.ContainsAny(s.name, "*?"):
		if sources = matches(s.name); len(sources) == 0 {
			err = message.New("read.no-match")
		}
		return sources, true, err
	case fault == nil && info.IsDir():
		if sources, err = folder(s.name); len(sources) == 0 && err == nil && !s.found {
			err = message.New("read.empty-folder")
		}
		return sources, true, err
	}
	return nil, false, nil
}

// matches expands a wildcard, which the shells of Windows leave to programs.
func matches(pattern string) (sources []source) {
	names, _ := filepath.Glob(globPattern(pattern, runtime.GOOS == "windows"))
	for _, name := range names {
		if !isHidden(filepath.Base(name)) && !leadsThroughSite(pattern, name) {
			sources = append(sources, source{name: name})
		}
	}
	return sources
}

// globPattern makes a pattern in which only * and ? are wildcards. With anyCase,
// the letters of each name that has a wildcard match capitals and small letters alike.
func globPattern(pattern string, anyCase bool) string {
	volume := filepath.VolumeName(pattern)
	var glob strings.Builder
	glob.WriteString(volume)
	for name := range strings.SplitAfterSeq(filepath.ToSlash(pattern[len(volume):]), "/") {
		fold := anyCase && strings.ContainsAny(name, "*?")
		for _, r := range name {
			switch lower, upper := unicode.ToLower(r), unicode.ToUpper(r); {
			case r == '[':
				glob.WriteString("[[]")
			case fold && lower != upper:
				glob.WriteString("[" + string(lower) + string(upper) + string(r) + "]")
			default:
				glob.WriteRune(r)
			}
		}
	}
	return filepath.FromSlash(glob.String())
}

func folder(dir string) (sources []source, err error) {
	entries, err := os.ReadDir(dir)
	for _, e := range entries {
		name := filepath.Join(dir, e.Name())
		// A link to a folder is not followed, since it could lead in a circle.
		if info, err := os.Stat(name); !isHidden(e.Name()) && (e.IsDir() && !isSite(name) || err != nil || info.Mode().IsRegular()) {
			sources = append(sources, source{name: name, found: true})
		}
	}
	return sources, err
}

func isHidden(name string) bool { return strings.HasPrefix(name, ".") || name == "__MACOSX" }

// siteMarks are the list of files in a site that was built, and the folder of a build that is under way.
var siteMarks = []string{".kazalka", ".kazalka-new"}

// isSite reports whether a path is the folder of a site, whose downloads would be read as records.
func isSite(path string) bool {
	return slices.ContainsFunc(siteMarks, func(mark string) bool {
		_, err := os.Lstat(filepath.Join(path, mark))
		return err == nil
	})
}

// leadsThroughSite reports whether a site is among the folders that a pattern's wildcards stand for in name.
func leadsThroughSite(pattern, name string) bool {
	for ; strings.ContainsAny(pattern, "*?"); pattern, name = filepath.Dir(pattern), filepath.Dir(name) {
		if isSite(name) {
			return true
		}
		if pattern == filepath.Dir(pattern) { // as in the \\?\C: of Windows
			break
		}
	}
	return false
}
