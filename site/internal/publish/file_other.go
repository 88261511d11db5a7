//go:build !unix

package publish

import "os"

func createFile(name string, data []byte) error { return os.WriteFile(name, data, 0o666) }

func openFile(name string) (*os.File, error) { return os.Open(name) }
