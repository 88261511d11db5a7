//go:build !unix

package publish

import "os"

// A root is a folder in which many files are read or made.
type root struct{ name string }

func openRoot(name string) (*root, error) { return &root{name}, nil }

func (r *root) close() error { return nil }

func (r *root) createFile(path string, data []byte) error {
	return os.WriteFile(r.name+"/"+path, data, 0o666)
}

func (r *root) openFile(path string) (*os.File, error) { return os.Open(r.name + "/" + path) }
