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

// pushZip puts the members of a zip before the sources that are waiting.
func (r *Reader) pushZip(in io.Reader, file *meteredFile) error {
	archive, err := r.openZip(in, file)
	if err != nil {
		return err
	}
	if err := zipRefusal(archive); err != nil {
		return err
	}
	var sources []source
	sites := zippedSites(archive)
	for _, member := range archive.File {
		isFile := member.Mode()&fs.ModeType == 0
		if !isFile || isHiddenMember(member.Name) || liesIn(sites, member.Name) {
			continue
		}
		sources = append(sources, source{
			name:     r.place.File + "/" + member.Name,
			open:     member.Open,
			found:    true,
			archives: r.current.archives,
			budget:   r.current.budget,
		})
	}
	if len(sources) == 0 {
		return errEmpty
	}
	r.push(append(sources, source{ends: r.closers})) // the archive must stay open until then
	r.closers = nil
	return nil
}

// zipRefusal returns the error for a zip that is an office document or cannot be unpacked, and otherwise nil.
func zipRefusal(archive *zip.Reader) error {
	const encrypted = 1 // a bit of a member's flags
	var refusal error
	for _, member := range archive.File {
		switch {
		case member.Name == "word/document.xml":
			return errWord
		case member.Name == "xl/workbook.xml":
			return errExcel
		case member.Name == "[Content_Types].xml" || member.Name == "mimetype":
			refusal = errOffice // unless a later member says which program's it is
		case member.Flags&encrypted != 0:
			return message.New("read.zip-password")
		case member.Method != zip.Store && member.Method != zip.Deflate:
			return errArchive
		}
	}
	return refusal
}

// zippedSites returns the folders inside an archive that are sites.
func zippedSites(archive *zip.Reader) map[string]bool {
	sites := map[string]bool{}
	for _, member := range archive.File {
		folder := path.Dir(member.Name)
		if folder != "." && slices.Contains(siteMarks, path.Base(member.Name)) {
			sites[folder] = true
		}
	}
	return sites
}

// liesIn reports whether a member of an archive is inside one of the folders, at any depth.
func liesIn(folders map[string]bool, name string) bool {
	for range maxNesting {
		parent := path.Dir(name)
		if parent == name {
			break
		}
		if folders[parent] {
			return true
		}
		name = parent
	}
	return false
}

func isHiddenMember(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(s string) bool { return s != "." && isHidden(s) })
}
