package marc

import (
	"archive/zip"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"kazalka/render/message"
)

func isArchiveFault(err error) bool {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	return corrupt || slices.Contains([]error{gzip.ErrChecksum, gzip.ErrHeader, zip.ErrChecksum, zip.ErrFormat}, err)
}

type temporaryFile struct{ *os.File }

func (t temporaryFile) Close() error { return errors.Join(t.File.Close(), os.Remove(t.Name())) }

// openZip reads a file where it lies, and anything else from a copy on disk,
// since the list of a zip's members comes last.
func (r *Reader) openZip(in io.Reader, file *meteredFile) (*zip.Reader, error) {
	if file != nil {
		r.current.budget.packed = file.size
		return zip.NewReader(file, file.size)
	}
	copied, err := os.CreateTemp("", "kazalka-*.zip")
	if err != nil { // as text, since the file that is missing or forbidden is not the input
		return nil, message.New("read.system-error", "cause", err.Error())
	}
	r.closers = append(r.closers, temporaryFile{copied})
	size, err := io.Copy(copied, in)
	if err != nil {
		return nil, err
	}
	return zip.NewReader(copied, size)
}

func (r *Reader) pushZip(in io.Reader, file *meteredFile) error {
	archive, err := r.openZip(in, file)
	if err != nil {
		return err
	}
	var sources []source
	sites := zippedSites(archive)
	for _, member := range archive.File {
		switch name := member.Name; {
		case name == "word/document.xml":
			return errWord
		case name == "xl/workbook.xml":
			return errExcel
		case name == "[Content_Types].xml" || name == "mimetype":
			err = errOffice
		case member.Flags&1 != 0:
			return message.New("read.zip-password")
		case member.Method != zip.Store && member.Method != zip.Deflate:
			return errArchive
		case liesIn(sites, name):
		case member.Mode()&fs.ModeType == 0 && !isHiddenMember(name):
			sources = append(sources, source{
				name: r.place.File + "/" + name, open: member.Open, found: true, archives: r.current.archives, budget: r.current.budget,
			})
		}
	}
	if err == nil && len(sources) == 0 {
		err = errEmpty
	} else if err == nil {
		r.push(append(sources, source{ends: r.closers}))
		r.closers = nil
	}
	return err
}

// zippedSites returns the folders inside an archive that are sites.
func zippedSites(archive *zip.Reader) map[string]bool {
	sites := map[string]bool{}
	for _, member := range archive.File {
		if folder := path.Dir(member.Name); folder != "." && slices.Contains(siteMarks, path.Base(member.Name)) {
			sites[folder] = true
		}
	}
	return sites
}

func liesIn(folders map[string]bool, name string) bool {
	for depth := 0; len(folders) > 0 && depth < maxNesting && name != path.Dir(name); depth++ {
		if name = path.Dir(name); folders[name] {
			return true
		}
	}
	return false
}

func isHiddenMember(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(s string) bool { return s != "." && isHidden(s) })
}
