// Package marc reads and writes MARC records, without knowing what a tag means.
// It reads tagged text, ISO 2709 and MARCXML in UTF-8, told apart by content.
package marc

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// A Reader streams the records of one or more files.
type Reader struct {
	Warn  func(*Error) // told of what was assumed or skipped; may be nil
	Stdin io.Reader    // read for the path "-"; os.Stdin if nil

	paths   []string
	given   io.Reader // of NewReader
	file    io.Closer
	place   Place
	current func() (*Record, error)
}

// maxRecord bounds the memory that one record can take. Real ones stay under 1 MB.
const maxRecord = 16 << 20

var errNotUTF8 = errors.New("the text is not UTF-8; export or save the file again as UTF-8")

// NewReader reads r. Errors call it name.
func NewReader(r io.Reader, name string) *Reader { return &Reader{paths: []string{name}, given: r} }

// Open reads files, the files in folders, and "-" for standard input, in turn.
func Open(paths ...string) *Reader { return &Reader{paths: paths} }

// Read returns the next record, or io.EOF. Any other error is an [*Error] for
// one record or file, after which reading can go on.
func (r *Reader) Read() (*Record, error) {
	for {
		for r.current == nil {
			if len(r.paths) == 0 {
				return nil, io.EOF
			}
			r.place, r.paths = Place{File: r.paths[0]}, r.paths[1:]
			if err := r.open(); err != nil {
				return nil, r.abandon(err)
			}
		}
		record, err := r.current()
		if _, inRecord := errors.AsType[*Error](err); err == nil || inRecord {
			return record, err
		}
		if err != io.EOF {
			return nil, r.abandon(err)
		}
		if r.place.Record == 0 {
			r.place.Line = 0
			return nil, r.abandon(errors.New("the file holds no records; give tagged text (210 02 $a…), ISO 2709 or MARCXML"))
		}
		_ = r.Close() // the file was only read
	}
}

func (r *Reader) abandon(cause error) error {
	_ = r.Close()
	if errors.Is(cause, fs.ErrNotExist) {
		cause = errors.New("there is no such file or folder; check the name")
	}
	return &Error{Place: r.place, Kind: "unreadable-file", Err: cause}
}

// Close closes the file that is being read.
func (r *Reader) Close() error {
	file := r.file
	if r.file, r.current = nil, nil; file == nil {
		return nil
	}
	return file.Close()
}

func (r *Reader) warn(place Place, kind string, cause error) {
	if r.Warn != nil {
		r.Warn(&Error{Place: place, Kind: kind, Err: cause})
	}
}

func (r *Reader) open() error {
	name := r.place.File
	if r.given != nil {
		return r.detect(r.given, true)
	}
	if name == "-" {
		if r.place.File = "standard input"; r.Stdin != nil {
			return r.detect(r.Stdin, true)
		}
		return r.detect(os.Stdin, true)
	}
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		entries, err := os.ReadDir(name)
		var inside []string
		for _, e := range entries {
			if !strings.HasPrefix(e.Name(), ".") {
				inside = append(inside, filepath.Join(name, e.Name()))
			}
		}
		r.paths = append(inside, r.paths...)
		return err
	}
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	r.file = file
	return r.detect(file, true)
}

func (r *Reader) detect(src io.Reader, unpack bool) error {
	in := bufio.NewReaderSize(src, 128<<10)
	if mark, _ := in.Peek(3); string(mark) == "\ufeff" {
		_, _ = in.Discard(3)
	}
	head, err := in.Peek(in.Size())
	if err != nil && err != io.EOF {
		return err
	}
	starts := func(s string) bool { return bytes.HasPrefix(bytes.TrimLeft(head, " \t\r\n"), []byte(s)) }
	switch {
	case unpack && starts("\x1f\x8b"):
		unpacked, err := gzip.NewReader(in)
		if err != nil {
			return fmt.Errorf("%w; copy or download the file again", err)
		}
		return r.detect(unpacked, false)
	case starts("%PDF"), starts("PK\x03\x04"), starts("\xd0\xcf\x11\xe0"):
		return errors.New("this is a PDF, an Office document or an archive; give the records as plain text, ISO 2709 or MARCXML")
	case starts("\xff\xfe"), starts("\xfe\xff"):
		return errNotUTF8
	case starts("<") && !starts("<b>"):
		r.current = r.xmlRecords(in)
	case bytes.IndexByte(head, fieldEnd) >= 0:
		r.current = r.isoRecords(in)
	default:
		r.current = r.textRecords(in)
	}
	return nil
}

// newScanner refuses a record or line over the limit.
func newScanner(in io.Reader, split bufio.SplitFunc) *bufio.Scanner {
	s := bufio.NewScanner(in)
	s.Buffer(nil, maxRecord)
	s.Split(split)
	return s
}

var errTooLong = fmt.Errorf("a record is over %d MB long, so the rest of the file is not read; see whether it really holds MARC records", maxRecord>>20)

func scanEnd(s *bufio.Scanner) error {
	switch err := s.Err(); {
	case err == nil:
		return io.EOF
	case errors.Is(err, bufio.ErrTooLong):
		return errTooLong
	default:
		return err
	}
}
