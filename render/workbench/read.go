package workbench

import (
	"bytes"
	"cmp"
	"context"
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

// A faultList gathers faults. The reader tells of them on one goroutine, and the records on another.
type faultList struct {
	mutex  sync.Mutex
	faults []fault
}

func (l *faultList) addError(e *marc.Error)   { l.add(fault{"error", e}) }
func (l *faultList) addWarning(e *marc.Error) { l.add(fault{"warning", e}) }

func (l *faultList) add(f fault) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.faults = append(l.faults, f)
}

// sorted returns the faults in the order of the file. Call it after reading.
func (l *faultList) sorted() []fault {
	slices.SortStableFunc(l.faults, func(a, b fault) int {
		return cmp.Or(a.Place.Line-b.Place.Line, a.Place.Record-b.Place.Record)
	})
	return l.faults
}

// A source is a file or a typed text, before it is read.
type source struct {
	data    []byte
	name    string
	dialect authority.Dialect // empty to detect it
}

// bodyAs returns the request's body as a source with that name, in the dialect that the page has chosen.
func (r *request) bodyAs(name string) (source, error) {
	dialect, err := authority.ParseDialect(r.query.Get("dialect"))
	return source{r.body, name, dialect}, err
}

// read reads as much as it can of at most that many records, for the editor and the check. progress may be nil.
func (r *request) read(from source, most int, progress func(float64)) (*reading, error) {
	var faults faultList
	src := r.newReader(from, progress)
	src.Warn = faults.addWarning
	src.SkipField = faults.addError // a half-typed line must not blank the display
	o := authority.Options{Dialect: from.dialect, KeepHeadless: true, Fail: faults.addError, Warn: faults.addWarning}
	file, err := r.collect(src, most, o)
	result := &reading{file: file, shown: file, faults: faults.sorted()}
	if err == nil && file != nil && hasOwnChoices(r.options.Privacy) {
		result.shown, err = r.readShown(from, most)
	}
	return result, err
}

// collect reads and closes src. Where that has no record, the File is nil and there is no error.
func (r *request) collect(src *marc.Reader, most int, o authority.Options) (*authority.File, error) {
	file, err := authority.NewFile(atMost(most, authority.Records(src, o)), o)
	if errors.Is(err, authority.ErrNoRecords) {
		err = nil
	}
	return file, errors.Join(err, src.Close(), r.ctx.Err())
}

// hasOwnChoices reports whether a library shows anything else than the schema does.
func hasOwnChoices(p authority.Privacy) bool {
	return len(p.Private) > 0 || len(p.Public) > 0 || p.HideSuppressed
}

// readShown reads records again, with the library's privacy. The first reading has reported their faults.
func (r *request) readShown(from source, most int) (*authority.File, error) {
	ignore := func(*marc.Error) {}
	src := r.newReader(from, nil)
	src.SkipField = ignore
	o := authority.Options{Dialect: from.dialect, KeepHeadless: true, Privacy: r.options.Privacy, Fail: ignore}
	return r.collect(src, most, o)
}

// readingLanguage is the language that helps to tell a file's character set.
func (r *request) readingLanguage() string {
	return cmp.Or(r.query.Get("lang"), r.options.Render.Language, r.query.Get("messages"))
}

func (r *request) newReader(from source, progress func(float64)) *marc.Reader {
	src := marc.NewReader(watchedReader{r.ctx, bytes.NewReader(from.data), progress}, from.name)
	src.Language = r.readingLanguage()
	return src
}

// A watchedReader tells how much of it has been read, and stops when its context ends.
type watchedReader struct {
	ctx      context.Context
	source   *bytes.Reader
	progress func(float64) // may be nil
}

func (w watchedReader) Read(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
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
	src, err := r.bodyAs("")
	if err != nil {
		return nil, err
	}
	src.data = text
	typed, err := r.read(src, mostTypedRecords, nil)
	if errors.Is(err, errTooMany) {
		return nil, message.New("workbench.too-many-records", "count", mostTypedRecords)
	}
	// A few typed fields seldom tell COMARC from UNIMARC, but the file that they are to join does.
	wasDetected := err == nil && src.dialect == "" && typed.file != nil
	if against := r.against(); against != nil && wasDetected {
		own, other := soleDialect(typed.file), soleDialect(against.file)
		if own != other && isUNIMARCFamily(own) && isUNIMARCFamily(other) {
			src.dialect = other
			return r.read(src, mostTypedRecords, nil)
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
