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
	Harmless Verdict = iota
	Closed           // an archive that cannot be looked into, wholly or in part
	Records          // a file of authority records, or an archive that holds one
)

// Judge looks at the content of a file, and into any archives in it. The name matters
// only for kinds of archive that cannot be told by their content.
func Judge(name string, data []byte) Verdict {
	return newSearch().judge(name, bytes.NewReader(data), 0)
}

// IsFile reports whether authority records can be read from a file or folder on disk.
func IsFile(path string) bool {
	info, err := os.Stat(path)
	if err != nil {
		return false
	}
	if info.IsDir() {
		return holdsRecords(marc.Open(path))
	}
	if !info.Mode().IsRegular() { // a pipe or device could be read for ever
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	return newSearch().judge(path, file, 0) == Records
}

// judgePlain judges content that is no archive.
func judgePlain(content io.Reader) Verdict {
	if holdsRecords(marc.NewReader(content, "")) {
		return Records
	}
	return Harmless
}

// holdsRecords also counts suppressed records, which are the last that should be published.
func holdsRecords(source *marc.Reader) bool {
	defer func() { _ = source.Close() }() // it was only read
	options := authority.Options{Privacy: authority.Privacy{ShowSuppressedRecords: true}, Fail: func(*marc.Error) {}}
	for _, err := range authority.Records(source, options) {
		return err == nil
	}
	return false
}
