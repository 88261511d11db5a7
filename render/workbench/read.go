package workbench

import (
	"bytes"
	"cmp"
	"errors"
	"iter"
	"slices"
	"sync"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// The limits of the editor, in which all is read and displayed again at each keystroke.
const mostTypedRecords, mostTypedBytes = 100, 1 << 20

// A reading is records, with what was wrong in reading them.
type reading struct {
	file   *authority.File // nil if there is no record
	shown  *authority.File // the same records, less what the library keeps private
	faults []fault
}

// A fault is an error or a warning of the reader.
type fault struct {
	severity string
	*marc.Error
}

// errTooMany says that a file has more records than were allowed. Each caller of read has its own words for that.
var errTooMany = errors.New("too many records")

// read reads at most that many records. progress may be nil.
func (r *request) read(
	data []byte, name string, dialect authority.Dialect, most int, progress func(float64),
) (*reading, error) {
	result := new(reading)
	var mutex sync.Mutex
	note := func(severity string) func(*marc.Error) {
		return func(e *marc.Error) {
			mutex.Lock()
			defer mutex.Unlock()
			result.faults = append(result.faults, fault{severity, e})
		}
	}
	src := r.newReader(data, name, progress)
	src.Warn = note("warning")
	src.SkipField = note("error") // a half-typed line must not blank the display
	o := authority.Options{Dialect: dialect, KeepHeadless: true, Fail: note("error"), Warn: note("warning")}
	file, err := authority.NewFile(atMost(most, authority.Records(src, o)), o)
	if errors.Is(err, authority.ErrNoRecords) {
		err = nil
	}
	// The reader runs ahead of the records, so its faults and theirs come in no fixed order.
	slices.SortStableFunc(result.faults, func(a, b fault) int {
		return cmp.Or(a.Place.Line-b.Place.Line, a.Place.Record-b.Place.Record)
	})
	result.file = file
	result.shown = file
	err = errors.Join(err, src.Close())
	if err == nil && file != nil && hasOwnChoices(r.options.Privacy) {
		result.shown, err = r.readShown(data, name, dialect)
	}
	return result, err
}

// hasOwnChoices reports whether a library shows anything else than the schema does.
func hasOwnChoices(p authority.Privacy) bool {
	return len(p.Private) > 0 || len(p.Public) > 0 || p.HideSuppressed
}

// readShown reads records again, with the library's privacy. The first reading has reported their faults.
func (r *request) readShown(data []byte, name string, dialect authority.Dialect) (*authority.File, error) {
	ignore := func(*marc.Error) {}
	src := r.newReader(data, name, nil)
	src.SkipField = ignore
	o := authority.Options{Dialect: dialect, KeepHeadless: true, Privacy: r.options.Privacy, Fail: ignore}
	file, err := authority.Read(src, o)
	return file, errors.Join(err, src.Close())
}

func (r *request) newReader(data []byte, name string, progress func(float64)) *marc.Reader {
	src := marc.NewReader(watchedReader{bytes.NewReader(data), progress}, name)
	src.Language = cmp.Or(r.query.Get("lang"), r.options.Render.Language, r.query.Get("messages"))
	return src
}

// A watchedReader tells how much of it has been read.
type watchedReader struct {
	source   *bytes.Reader
	progress func(float64) // may be nil
}

func (w watchedReader) Read(p []byte) (int, error) {
	if w.progress != nil {
		w.progress(1 - float64(w.source.Len())/float64(max(w.source.Size(), 1)))
	}
	return w.source.Read(p)
}

// atMost passes records on, and ends with errTooMany if there are more than most.
func atMost(most int, records iter.Seq2[*authority.Record, error]) iter.Seq2[*authority.Record, error] {
	return func(yield func(*authority.Record, error) bool) {
		count := 0
		for record, err := range records {
			count++
			if count > most {
				yield(nil, errTooMany)
				return
			}
			if !yield(record, err) {
				return
			}
		}
	}
}

func (rd *reading) len() int {
	if rd.file == nil {
		return 0
	}
	return rd.file.Len()
}

func (rd *reading) errors() (count int) {
	for _, f := range rd.faults {
		if f.severity == "error" {
			count++
		}
	}
	return count
}

// tagged returns the records as lines such as "210 02 $aPomorski muzej$cKotor".
func (rd *reading) tagged() string {
	var text []byte
	for n := range rd.len() {
		text = append(marc.AppendTagged(text, rd.file.Record(n).MARC), '\n')
	}
	return string(text)
}

// readTyped reads the text of the editor.
func (r *request) readTyped(text []byte) (*reading, error) {
	if len(text) > mostTypedBytes {
		return nil, message.New("workbench.too-long")
	}
	if len(bytes.TrimSpace(text)) == 0 {
		return new(reading), nil
	}
	dialect, err := authority.ParseDialect(r.query.Get("dialect"))
	if err != nil {
		return nil, err
	}
	typed, err := r.read(text, "", dialect, mostTypedRecords, nil)
	if errors.Is(err, errTooMany) {
		return nil, message.New("workbench.too-many-records", "count", mostTypedRecords)
	}
	// A few typed fields seldom tell COMARC from UNIMARC, but the file that they are to join does.
	wasDetected := err == nil && dialect == "" && typed.file != nil
	if against := r.against(); against != nil && wasDetected {
		own, other := soleDialect(typed.file), soleDialect(against.file)
		if own != other && isUNIMARCFamily(own) && isUNIMARCFamily(other) {
			return r.read(text, "", other, mostTypedRecords, nil)
		}
	}
	return typed, err
}

// soleDialect is empty for a file that mixes dialects.
func soleDialect(file *authority.File) authority.Dialect {
	for dialect, count := range file.Census().Dialects {
		if count == file.Len() {
			return dialect
		}
	}
	return ""
}

func isUNIMARCFamily(d authority.Dialect) bool {
	return d == authority.COMARC || d == authority.UNIMARC
}

// hasID is false for a record whose ID was made from its heading.
func hasID(record *authority.Record) bool { return record.Fault("", "", nil).ID != "" }
