package marc

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"kazalka/render/message"
)

// notRecords is the error for a file that holds no records. It says what the file is instead, and what to do.
type notRecords struct{ *message.Message }

func (n notRecords) Translate(c *message.Catalog) string { return c.Text(n.Message) }

var (
	errEmpty     = notRecords{message.New("read.empty-file")}
	errNoRecords = notRecords{message.New("read.no-records")}
	errPDF       = notRecords{message.New("read.pdf")}
	errWord      = notRecords{message.New("read.word")}
	errExcel     = notRecords{message.New("read.excel")}
	errOffice    = notRecords{message.New("read.office")}
	errWebPage   = notRecords{message.New("read.web-page")}
	errArchive   = notRecords{message.New("read.unknown-archive")}

	errCutShort = message.New("read.cut-short")
	errZeros    = message.New("read.zero-filled")
)

// fileFault turns what ended a file into the error that Read returns. It returns nil for
// a file that was read to its end, and for a document in a folder, of which it only warns.
func (r *Reader) fileFault(cause error) *Error {
	fault := &Error{Place: r.place, Kind: kindUnreadable, Err: cause}
	foreign, isForeign := errors.AsType[notRecords](cause)
	pathError, isPathError := errors.AsType[*fs.PathError](cause)
	switch {
	case cause == nil || cause == io.EOF:
		return nil
	case isForeign && r.current.found && !isFailedExport(r.place.File, foreign):
		skipped := message.New("read.skipped-file", "cause", cause)
		r.warn(&Error{Place: Place{File: r.place.File}, Kind: "skipped-file", Err: skipped})
		return nil
	case isForeign:
		fault.Place = Place{File: r.place.File}
	case errors.Is(cause, fs.ErrNotExist):
		fault.Err = message.New("read.no-such-file")
	case errors.Is(cause, fs.ErrPermission):
		fault.Err = message.New("read.no-permission")
	case isArchiveFault(cause):
		fault.Err = message.New("read.damaged-archive")
	case errors.Is(cause, io.ErrUnexpectedEOF):
		fault.Kind = kindCutShort
		fault.Err = errCutShort
	case cause == errZeros:
		fault.Kind = kindCutShort
	case isPathError: // its own text would repeat the file's name
		fault.Err = message.New("read.system-error", "cause", pathError.Err)
	}
	return fault
}

var (
	// Files with these endings lie beside an export, and are often empty when all went well.
	companionEndings = strings.Fields(
		".log .err .error .errors .stderr .stdout .lock .lck .pid .done .ok .flag .md .html .pdf")
	// Files with these endings can be nothing but exports.
	exportEndings = strings.Fields(".mrc .marc .mrk .marcxml .iso2709 .2709")
)

// isFailedExport reports whether a file without records, found in a folder or
// archive, is what a failed export leaves behind, and not some other document.
func isFailedExport(name string, instead notRecords) bool {
	ending := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	switch {
	case instead == errEmpty:
		return !slices.Contains(companionEndings, ending)
	case instead == errWebPage && (ending == ".xml" || ending == ".json"): // a server's error page
		return true
	}
	return instead.Key() == "read.server-error" || slices.Contains(exportEndings, ending)
}

// cutShort reports the record at r.place, inside which the file ends.
func (r *Reader) cutShort(fault *Error) *Error {
	fault.Kind = kindCutShort
	r.zeros = nil // so that zeros at the file's end get no message of their own
	return fault
}

// endOfFile returns the fault that the end of a file's records shows, and otherwise the cause as it is.
func (r *Reader) endOfFile(cause error) error {
	switch {
	case cause != io.EOF && cause != io.ErrUnexpectedEOF:
		return cause
	case r.zeros.lostText():
		return errZeros
	case cause != io.EOF || r.place.Record > 0 || r.isReply:
		return cause
	case !r.isEmptyCollection:
		return errNoRecords
	}
	if !r.readsUpdate() {
		r.warn(emptyExport(r.place.File))
	}
	return io.EOF
}

// readsUpdate reports whether what comes next updates earlier records. What comes
// before any record is the full export, and that must not be empty.
func (r *Reader) readsUpdate() bool { return r.Updates && r.hasRecords }

func emptyExport(file string) *Error {
	return &Error{Place: Place{File: file}, Kind: kindEmptyExport, Err: message.New("read.empty-collection")}
}
