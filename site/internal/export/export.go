// Package export tells an export of authority records from other files, by its content.
// An export has the private fields, so none may get into a site.
package export

import (
	"bytes"
	"os"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// IsFile reports whether authority records can be read from a file or folder.
func IsFile(path string) bool {
	info, err := os.Stat(path) // a pipe or device could be read for ever
	return err == nil && (info.Mode().IsRegular() || info.IsDir()) && holdsRecords(marc.Open(path))
}

// IsData reports whether authority records can be read from data.
func IsData(data []byte) bool { return holdsRecords(marc.NewReader(bytes.NewReader(data), "")) }

func holdsRecords(src *marc.Reader) bool {
	defer func() { _ = src.Close() }() // it was only read
	for _, err := range authority.Records(src, authority.Options{Fail: func(*marc.Error) {}}) {
		return err == nil
	}
	return false
}
