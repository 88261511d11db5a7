package main

import (
	"bytes"
	"errors"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"kazalka/render/authority"
	"kazalka/templates"
)

// firstRecords are read before any is shown. They choose the language, and an input of no more is linked as a whole.
const firstRecords = 5000

// canStream is false where the result depends on links or on repeated ids.
func (s *showing) canStream() bool {
	return (s.format == "text" && !s.hasOwnEntry() || s.converts()) && len(s.chosen.ids) == 0 && !s.replace && !s.strict && !s.staff
}

// hasOwnEntry reports whether the user has changed entry.tmpl, which may then print the targets of links.
func (s *showing) hasOwnEntry() bool {
	own, err := os.ReadFile(filepath.Join(s.Templates, "entry.tmpl"))
	builtIn, _ := templates.FS.ReadFile("entry.tmpl")
	return s.Templates != "" && err == nil && !bytes.Equal(own, builtIn)
}

func sequence(records ...*authority.Record) iter.Seq2[*authority.Record, error] {
	return func(yield func(*authority.Record, error) bool) {
		for i := 0; i < len(records) && yield(records[i], nil); {
			i++
		}
	}
}

// stream shows any number of records in constant memory.
func (s *showing) stream() (err error) {
	src, o, err := s.open(s.files, s.converts())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, src.Close()) }()
	var waiting []*authority.Record
	var out *output
	withSuccessors, n := s.successorFinder(), 0
	for record, err := range authority.Records(src, o) {
		if err != nil {
			return err
		}
		if waiting = append(waiting, record); out == nil && len(waiting) <= firstRecords {
			continue
		}
		if out == nil {
			var census authority.Census
			for _, record := range waiting {
				census.Count(record)
			}
			r, err := s.renderer(census)
			if err != nil {
				return err
			}
			out = newOutput(s.console, r, s.format)
		}
		for _, record := range waiting {
			if s.chosen.matches(record) {
				if record, err = withSuccessors(n, record); err != nil {
					return err
				}
				out.record(record)
			}
			n++
		}
		if waiting = nil; out.err != nil {
			break
		}
	}
	if out == nil {
		return s.showFew(waiting, o)
	} else if out.items == 0 {
		return errNoMatch
	}
	return out.close()
}

func (s *showing) showFew(records []*authority.Record, o authority.Options) error {
	file, err := authority.NewFile(sequence(records...), o)
	if err != nil {
		return err
	}
	r, err := s.renderer(file.Census())
	if err != nil {
		return err
	}
	return s.showFile(file, r)
}

// successorFinder returns the function that links a withdrawn record, number n, to those that replace
// it. The first such record has all files read again, and kept. What cannot be read twice is not looked up.
func (s *showing) successorFinder() func(n int, record *authority.Record) (*authority.Record, error) {
	onlyOnce := slices.ContainsFunc(s.files, func(name string) bool {
		info, err := os.Stat(name)
		return name == "-" || err == nil && !info.IsDir() && !info.Mode().IsRegular()
	})
	whole := sync.OnceValues(func() (*authority.File, error) {
		file, _, err := s.aside().load(s.files, false)
		return file, err
	})
	return func(n int, record *authority.Record) (_ *authority.Record, err error) {
		if len(record.Successors) == 0 || s.converts() {
			return record, nil
		}
		var file *authority.File
		if onlyOnce {
			s.report.warn(record.Fault("", "successors", errors.New("its successors are shown as the record names them; to have them looked up, name a file in place of a pipe")))
			file, err = authority.NewFile(sequence(record), authority.Options{})
			n = 0
		} else if file, err = whole(); err == nil && n >= file.Len() {
			err = errors.New("the input changed while it was read; run the command again")
		}
		if err != nil {
			return nil, err
		}
		return file.Record(n), nil
	}
}
