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

	// ends makes this a mere marker after an archive's last member. Reaching it closes these.
	ends []io.Closer
}

// push puts sources before all that are waiting.
func (r *Reader) push(sources []source) {
	slices.Reverse(sources)
	r.sources = append(r.sources, sources...)
}

func (s source) isStdin() bool { return s.name == "-" && !s.found }

// openNext sets r.next for the next source. If that is a folder, wildcard or
// archive, it pushes the sources inside it instead, and r.next stays nil.
func (r *Reader) openNext() error {
	last := len(r.sources) - 1
	s := r.sources[last]
	r.sources = r.sources[:last]
	r.current = s
	r.place = Place{File: s.name}
	r.closers = s.ends
	if s.ends != nil {
		return nil
	}
	if members, isList, err := s.members(); isList {
		r.push(members)
		return err
	}
	in, err := r.openSource(s)
	if err != nil {
		return err
	}
	r.closers = append(r.closers, in)
	if s.budget != nil { // it lies in an archive
		return r.detect(s.budget.limitUnpacked(in), nil)
	}
	r.current.budget = new(budget)
	file, _ := in.(*meteredFile)
	return r.detect(r.current.budget.countPacked(in), file)
}

func (r *Reader) openSource(s source) (io.ReadCloser, error) {
	if s.open != nil {
		return s.open()
	}
	if s.isStdin() {
		stdin := r.Stdin
		if stdin == nil {
			stdin = os.Stdin
		}
		r.place.File = standardInput
		r.tellOpened(s.name, stdin)
		return io.NopCloser(stdin), nil
	}
	in, err := r.meter.openFile(s.name)
	if err == nil {
		r.tellOpened(s.name, in)
	}
	return in, err
}

func (r *Reader) tellOpened(path string, in io.Reader) {
	if file, ok := in.(interface{ Stat() (fs.FileInfo, error) }); ok && r.Opened != nil {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			r.Opened(path, info)
		}
	}
}

// members lists what a source stands for, if it is a folder or a wildcard.
func (s source) members() (sources []source, isList bool, err error) {
	if s.open != nil || s.isStdin() {
		return nil, false, nil
	}
	info, err := os.Stat(s.name)
	isWildcard := err != nil && !s.found && strings.ContainsAny(s.name, "*?")
	if isWildcard {
		sources = matches(s.name)
		if len(sources) == 0 {
			return nil, true, message.New("read.no-match")
		}
		return sources, true, nil
	}
	if err != nil || !info.IsDir() {
		return nil, false, nil
	}
	sources, err = folder(s.name)
	if err == nil && len(sources) == 0 && !s.found {
		err = message.New("read.empty-folder")
	}
	return sources, true, err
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
		path := filepath.Join(dir, e.Name())
		if isReadInFolder(path, e) {
			sources = append(sources, source{name: path, found: true})
		}
	}
	return sources, err
}

// isReadInFolder passes over hidden names, sites, devices, and links to folders, which could lead in a circle.
func isReadInFolder(path string, e fs.DirEntry) bool {
	if isHidden(e.Name()) {
		return false
	}
	if e.IsDir() {
		return !isSite(path)
	}
	info, err := os.Stat(path)
	return err != nil || info.Mode().IsRegular() // opening it will report the error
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
	for strings.ContainsAny(pattern, "*?") {
		if isSite(name) {
			return true
		}
		if pattern == filepath.Dir(pattern) { // as in the \\?\C: of Windows
			break
		}
		pattern = filepath.Dir(pattern)
		name = filepath.Dir(name)
	}
	return false
}
