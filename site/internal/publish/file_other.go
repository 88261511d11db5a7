//go:build !unix

package publish

import (
	"io"
	"os"
)

func openFile(name string) (io.ReadCloser, error) { return os.Open(name) }

func createFile(name string, data []byte) error { return os.WriteFile(name, data, 0o666) }
