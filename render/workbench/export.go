package workbench

import (
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/match"
	"kazalka/render/message"
)

const mostExportRecords = 100_000

// The shares of reading and checking in the time that an export takes to load. The rest is filing.
const readShare, checkShare = 0.5, 0.3

// An export is a dropped file that is looked up, checked, printed and published, but not edited.
type export struct {
	collection
	id       string
	source   source
	reading  *reading
	checked  cache[checkKey, []finding]
	matchers cache[*render.Renderer, *match.Matcher]
	made     cache[madeKey, any]
	older    atomic.Pointer[olderExport] // nil until one is dropped beside it

	strictMutex sync.Mutex
	strictFor   string // the privacy with which strict was read, as text
	strict      *reading
}

// openExport reads the body as the export, in place of any earlier one.
func (r *request) openExport(name string) (any, error) {
	src, err := r.bodyAs(name)
	if err != nil {
		return nil, err
	}
	file, err := r.read(src, mostExportRecords, r.progress(0, readShare))
	if err := file.asExport(name, err); err != nil {
		return nil, err
	}
	e := &export{collection: collection{file: file.shown}, id: rand.Text(), source: src, reading: file}
	r.export.Store(e)
	return opened{Export: e.id}, nil
}

// asExport returns why a reading, which ended with err, cannot serve as an export. It returns nil if it can.
func (rd *reading) asExport(name string, err error) error {
	switch {
	case errors.Is(err, errTooMany):
		return message.New("workbench.export-too-large", "name", name, "count", mostExportRecords)
	case err != nil:
		return err
	case rd.len() == 0:
		return rd.whyEmpty(name)
	}
	return nil
}

// closeExport forgets the export, with its private fields, and tells whether it was still there.
func (r *request) closeExport() (any, error) {
	e, err := r.namedExport()
	return err == nil && r.export.CompareAndSwap(e, nil), nil
}

// namedExport returns the export whose id is the parameter "export". So no page is given another page's.
func (r *request) namedExport() (*export, error) {
	if e := r.export.Load(); e != nil && e.id == r.query.Get("export") {
		return e, nil
	}
	return nil, message.New("workbench.export-lost")
}

// displayedExport returns the export that the request names, and the Renderer that displays it.
func (r *request) displayedExport() (*export, *render.Renderer, error) {
	e, err := r.namedExport()
	if err != nil {
		return nil, nil, err
	}
	renderer, err := r.rendererFor(e.file.Census())
	return e, renderer, err
}

// strictReading returns an export as [request.readStrictly] reads it, and keeps the latest such reading.
func (r *request) strictReading(e *export, privacy authority.Privacy, progress func(float64)) (*reading, error) {
	e.strictMutex.Lock()
	defer e.strictMutex.Unlock()
	key := fmt.Sprint(privacy)
	if e.strictFor == key {
		return e.strict, nil
	}
	strict, err := r.readStrictly(e.source, privacy, r.readingLanguage(), progress)
	if err != nil {
		return nil, err
	}
	e.strictFor = key
	e.strict = strict
	return strict, nil
}

// readStrictly reads as the commands do that print and publish. Unlike the reading for the
// editor and the check, it leaves out a record that has no heading or has a field that cannot be read.
func (r *request) readStrictly(
	from source, privacy authority.Privacy, language string, progress func(float64),
) (*reading, error) {
	if err := privacy.Validate(); err != nil {
		return nil, err
	}
	var faults faultList
	src := r.newReader(from, progress)
	src.Language = language
	o := authority.Options{Dialect: from.dialect, Privacy: privacy, Fail: faults.addError, Warn: faults.addWarning}
	file, err := r.collect(src, mostExportRecords, o)
	result := &reading{file: file, shown: file, faults: faults.sorted()}
	return result, result.asExport(from.name, err)
}

// incomplete returns the fault after which any number of records may be missing, or nil.
func (rd *reading) incomplete() error {
	i := slices.IndexFunc(rd.faults, func(f fault) bool { return f.severity == "error" && f.Incomplete() })
	if i < 0 {
		return nil
	}
	return message.New("workbench.incomplete", "cause", rd.faults[i].Error)
}

// tagged returns a record as the editor takes it, private fields included.
func tagged(record *authority.Record) string { return string(marc.AppendTagged(nil, record.MARC)) }
