// Package marc reads and writes MARC records, without knowing what a tag means.
//
// Files, folders or a stream go into a [Reader], and one [Record] after another
// comes out, in UTF-8. It tells formats, archives and character sets by content,
// and goes on after a damaged record. [AppendXML] and [AppendTagged] write a
// record again. docs/input.md and docs/typing.md list what is read.
package marc

import (
	"errors"
	"io"
	"io/fs"
	"slices"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/marc/internal/typed"
)

// A Reader streams the records of one or more files. Set its fields before the
// first Read.
type Reader struct {
	Encoding string       // a name that [CheckEncoding] accepts; detected if empty
	Warn     func(*Error) // told of what was assumed, mended or skipped; may be nil
	Stdin    io.Reader    // read for the path "-"; os.Stdin if nil

	// Language, such as "sl" or "slv", helps to detect the code page of a short text. It may be empty.
	Language string

	// SkipField, if not nil, is told of each typed field that cannot be read, and
	// the rest of its record is returned. If nil, such a field fails its record.
	SkipField func(*Error)

	// Progress, if not nil, is told now and then how much of the files has been
	// read, from 0 to 1. Standard input and other streams are not counted.
	Progress func(done float64)

	// Opened, if not nil, is told of each file on disk before it is read, also of
	// one that standard input was redirected from, whose path is "-".
	Opened func(path string, info fs.FileInfo)

	// Updates says that files may be updates to earlier ones. A deletion that OAI-PMH
	// reports is then returned as a record, and an empty collection after the first
	// record is passed over in silence.
	Updates bool

	sources []source // yet to be read, the next one last
	current source
	place   Place
	next    func() (*Record, error) // of the current source
	closers []io.Closer             // of the current source
	zeros   *zeroWatcher            // of the current source
	meter   *meter
	harvest harvest
	draft   draft
	notes   []*Error // warnings that wait for their record's id

	hasRecords bool // a record with fields has been returned

	// Why the current source may hold no record, and still be a file of records.
	isReply           bool // it is a reply of OAI-PMH, which is judged with the other pages of its list
	isEmptyCollection bool
}

// NewReader reads r. Errors call it name.
func NewReader(r io.Reader, name string) *Reader {
	open := func() (io.ReadCloser, error) { return io.NopCloser(r), nil }
	return &Reader{sources: []source{{name: name, open: open}}}
}

// Open reads files, folders, wildcards and "-" for standard input, in turn.
// The folder of a site that was built from records is skipped, unless it is the only path.
func Open(paths ...string) *Reader {
	r := new(Reader)
	sources := make([]source, len(paths))
	for i, path := range paths {
		sources[i].name = path
	}
	if len(paths) > 1 { // the shell may have expanded a wildcard
		sources = slices.DeleteFunc(sources, func(s source) bool { return isSite(s.name) })
	}
	r.push(sources)
	return r
}

// Read returns the next record, or io.EOF. Any other error is an [*Error] for
// one record or file, after which reading can go on.
func (r *Reader) Read() (*Record, error) {
	if r.meter == nil {
		r.meter = newMeter(r.Progress, r.sources)
	}
	for r.next != nil || len(r.sources) > 0 {
		if r.next == nil {
			err := r.openNext()
			if err == nil && r.next != nil {
				continue
			}
			if fault := r.leaveSource(err); fault != nil {
				return nil, fault
			}
			continue
		}
		record, err := r.next()
		if err == nil {
			r.complete(record)
			return record, nil
		}
		if fault, inRecord := errors.AsType[*Error](err); inRecord {
			r.deliverNotes(func() string { return fault.ID })
			return nil, fault
		}
		if fault := r.leaveSource(r.endOfFile(err)); fault != nil {
			return nil, fault
		}
	}
	r.meter.finish()
	for _, warning := range r.harvest.warnings() {
		r.warn(warning)
	}
	r.harvest = harvest{}
	return nil, io.EOF
}

// complete does for a record what is the same in every format.
func (r *Reader) complete(record *Record) {
	r.hasRecords = r.hasRecords || len(record.Fields) > 0
	record.Leader = typed.RestoreLeader(record.Leader)
	readAlephStatus(record)
	r.deliverNotes(record.id)
}

// leaveSource closes the current source, and returns the fault that ended it, if there is one.
func (r *Reader) leaveSource(cause error) *Error {
	_ = r.closeCurrent() // it was only read
	return r.fileFault(cause)
}

func (r *Reader) closeCurrent() (err error) {
	for _, c := range r.closers {
		err = errors.Join(err, c.Close())
	}
	r.next = nil
	r.closers = nil
	r.zeros = nil
	r.draft = draft{}
	r.notes = nil
	r.isReply = false
	r.isEmptyCollection = false
	return err
}

// Close closes all that is open, and ends reading.
func (r *Reader) Close() error {
	for _, s := range r.sources {
		r.closers = append(r.closers, s.ends...)
	}
	r.sources = nil
	return r.closeCurrent()
}

func (r *Reader) warn(e *Error) {
	if r.Warn != nil {
		r.Warn(e)
	}
}

// note warns of something in the record that is being read, once that is whole.
func (r *Reader) note(line int, tag, kind string, cause error) {
	if len(r.notes) < scan.MaxFields {
		r.notes = append(r.notes, &Error{Place: Place{Line: line}, Tag: tag, Kind: kind, Err: cause})
	}
}

// deliverNotes passes on the warnings about a record that has just ended. id is asked only if there are any.
func (r *Reader) deliverNotes(id func() string) {
	if len(r.notes) == 0 {
		return
	}
	recordID := id()
	for _, e := range r.notes {
		line := e.Place.Line
		e.Place = r.place
		e.Place.Line = line
		e.ID = recordID
		r.warn(e)
	}
	r.notes = nil
}

// damaged reports the record at r.place, with its id if that much was read.
func (r *Reader) damaged(record *Record, tag string, cause error) *Error {
	return &Error{Place: r.place, ID: record.id(), Tag: tag, Kind: "damaged-record", Err: cause}
}

// id names a record in a message, even a record that could not be decoded.
func (r *Record) id() string {
	const longest = 60 // bytes
	for _, tag := range []string{"001", "000"} {
		if f := r.Field(tag); f != nil && f.Value != "" {
			return charset.UTF8.Decode(f.Value[:min(len(f.Value), longest)])
		}
	}
	return ""
}
