package main

import (
	"cmp"
	"os"
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
)

// canStream reports whether records can be shown as they are read. They cannot where
// the result depends on links or on repeated ids, which only the whole file tells.
func (s *showing) canStream() bool {
	needsWholeFile := len(s.chosen.ids) > 0 || s.replace || s.strict || s.staff
	if needsWholeFile {
		return false
	}
	return s.converts() || s.format == "text" && !s.hasOwnEntry()
}

// hasOwnEntry reports whether the user has changed entry.tmpl, which may then print the targets of links.
func (s *showing) hasOwnEntry() bool {
	entry := func(o render.Options) (text string) {
		if r, err := render.New(o); err == nil { // a fault is reported when the records are opened
			text, _ = r.Asset("entry.tmpl")
		}
		return text
	}
	return s.Templates != "" && entry(render.Options{Templates: s.ownTemplates()}) != entry(render.Options{})
}

// stream shows any number of records in constant memory.
func (s *showing) stream() (err error) {
	src, o, err := s.open(s.files, s.converts())
	if err != nil {
		return err
	}
	defer func() { err = cmp.Or(err, src.Close()) }()
	var out *output
	records := authority.Stream{Options: o, Select: s.chosen.matches, Unlinked: s.converts()}
	records.Start = func(census authority.Census) error {
		r, err := s.renderer(census)
		if err == nil {
			out = newOutput(s.console, s.withAnchors(r), s.format)
		}
		return err
	}
	if !slices.ContainsFunc(s.files, isPipe) {
		records.Reread = func() (*authority.File, error) {
			file, _, err := s.aside().load(s.files, false)
			return file, err
		}
	}
	for record, err := range records.Records(src) {
		if err != nil {
			return err
		}
		out.record(record)
		if out.err != nil {
			break
		}
	}
	if out.items == 0 {
		return s.chosen.noMatch()
	}
	return out.close()
}

// isPipe reports whether an input can be read only once.
func isPipe(name string) bool {
	if name == "-" {
		return true
	}
	info, err := os.Stat(name)
	return err == nil && !info.IsDir() && !info.Mode().IsRegular()
}
