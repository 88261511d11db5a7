//go:build !unix

package site

import "os"

func createFile(name string, data []byte) error { return os.WriteFile(name, data, 0o666) }
