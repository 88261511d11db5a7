// Package export tells an export of authority records from other files. A file's content goes in,
// and a verdict comes out. An export has the private fields, so none may get into a site.
package export

import (
	"bytes"
	"io"
	"os"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// A Verdict says what a file is. Of two verdicts, the greater is the graver.
type Verdict int

// The verdicts.
const (
	Harmless  Verdict = iota
	Catalogue         // a file of bibliographic records, or an archive that holds one
	Closed            // an archive that cannot be looked into, wholly or in part
	Records           // a file of authority records, or an archive that holds one
)

// Judge looks at the content of a file, and into any archives in it. The name matters
// only for kinds of archive that cannot be told by their content.
func Judge(name string, data []byte) Verdict {
	return newSearch().judge(name, bytes.NewReader(data), 0)
}

// JudgeFile is Judge for a file or folder on disk. What cannot be opened is Harmless.
func JudgeFile(path string) Verdict {
	info, err := os.Stat(path)
	if err != nil {
		return Harmless
	}
	if info.IsDir() {
		return judgeRecords(marc.Open(path))
	}
	if !info.Mode().IsRegular() { // a pipe or device could be read for ever
		return Harmless
	}
	file, err := os.Open(path)
	if err != nil {
		return Harmless
	}
	defer func() { _ = file.Close() }() // it was only read
	return newSearch().judge(path, file, 0)
}

// judgePlain judges content that is no archive.
func judgePlain(content io.Reader) Verdict { return judgeRecords(marc.NewReader(content, "")) }

// judgeRecords also counts suppressed records, which are the last that should be published.
func judgeRecords(source *marc.Reader) Verdict {
	defer func() { _ = source.Close() }() // it was only read
	verdict := Harmless
	options := authority.Options{Privacy: authority.Privacy{ShowSuppressedRecords: true}}
	options.Warn = func(e *marc.Error) {
		// A typed record with a title and little else is taken for an authority record that lacks its heading.
		if e.Kind == "bibliographic" || e.Kind == "no-heading" {
			verdict = Catalogue
		}
	}
	options.Fail = options.Warn
	for _, err := range authority.Records(source, options) {
		if err == nil {
			return Records
		}
	}
	return verdict
}
