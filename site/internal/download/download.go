// Package download offers the whole public file. The MARCXML of its records goes in, and
// records.xml.gz comes out, or numbered parts of it if one file would be too large for a host.
package download

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"

	"kazalka/render/marc"
	"kazalka/site/internal/page"
	"kazalka/site/internal/series"
)

const (
	wholeName = "records.xml.gz"
	partName  = "records-%d.xml.gz"

	// partBytes is the compressed size after which a part takes no further piece.
	// It leaves room for a last piece within the 25 MiB that Cloudflare Pages takes.
	partBytes = 18 << 20
)

// Files are the download of a site. Each is a whole MARCXML collection. The same records give the same bytes.
type Files struct {
	out       page.Folder
	partBytes int
	turns     series.Turns

	compressed bytes.Buffer // of the file that is being filled
	zipper     *gzip.Writer
	hasRecords bool // that file has
	written    []page.File
}

// NewFiles starts a download in the site's folder.
func NewFiles(out page.Folder) *Files {
	f := &Files{out: out, partBytes: partBytes}
	f.zipper = gzip.NewWriter(&f.compressed)
	f.start()
	return f
}

// Add takes some records, as marc.AppendXML gives them. Every turn from 0 on must come once. Calls may overlap.
func (f *Files) Add(turn int, records []byte) error { return f.turns.Add(turn, records, f.append) }

// Finish writes the last file, and returns all.
func (f *Files) Finish() ([]page.File, error) {
	name := wholeName
	if len(f.written) > 0 {
		name = f.nextPartName()
	}
	err := f.write(name)
	return f.written, err
}

func (f *Files) append(records []byte) error {
	if len(records) == 0 {
		return nil
	}
	if f.hasRecords && f.compressed.Len() >= f.partBytes {
		if err := f.write(f.nextPartName()); err != nil {
			return err
		}
		f.start()
	}
	f.hasRecords = true
	_, err := f.zipper.Write(records)
	return err
}

func (f *Files) start() {
	f.compressed.Reset()
	f.zipper.Reset(&f.compressed)
	f.hasRecords = false
	_, _ = f.zipper.Write([]byte(marc.XMLHeader)) // a Buffer takes any bytes
}

func (f *Files) nextPartName() string { return fmt.Sprintf(partName, len(f.written)+1) }

// write ends the file that is being filled.
func (f *Files) write(name string) error {
	_, err := f.zipper.Write([]byte(marc.XMLFooter))
	if err := errors.Join(err, f.zipper.Close()); err != nil {
		return err
	}
	f.written = append(f.written, page.File{Path: name, Size: int64(f.compressed.Len())})
	return f.out.Write(name, f.compressed.Bytes())
}
