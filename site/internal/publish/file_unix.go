//go:build unix

package publish

import (
	"cmp"
	"io"
	"io/fs"

	"golang.org/x/sys/unix"
)

// A plainFile is an open file without what os.File adds for pipes and sockets. That would take five more
// system calls for each file, which is half the cost of writing a page.
type plainFile int

func openFile(name string) (io.ReadCloser, error) { return open(name, unix.O_RDONLY) }

// createFile does what os.WriteFile does.
func createFile(name string, data []byte) error {
	file, err := open(name, unix.O_WRONLY|unix.O_CREAT|unix.O_TRUNC)
	if err != nil {
		return &fs.PathError{Op: "open", Path: name, Err: err}
	}
	if err := cmp.Or(file.writeAll(data), file.Close()); err != nil {
		return &fs.PathError{Op: "write", Path: name, Err: err}
	}
	return nil
}

// uninterrupted repeats a system call for as long as a signal interrupts it.
func uninterrupted(call func() (int, error)) (int, error) {
	for {
		n, err := call()
		if err != unix.EINTR {
			return n, err
		}
	}
}

func open(name string, flags int) (plainFile, error) {
	file, err := uninterrupted(func() (int, error) { return unix.Open(name, flags|unix.O_CLOEXEC, 0o666) })
	return plainFile(file), err
}

func (f plainFile) writeAll(data []byte) error {
	for len(data) > 0 {
		n, err := uninterrupted(func() (int, error) { return unix.Write(int(f), data) })
		if err != nil {
			return err
		}
		data = data[n:]
	}
	return nil
}

func (f plainFile) Read(buffer []byte) (int, error) {
	n, err := uninterrupted(func() (int, error) { return unix.Read(int(f), buffer) })
	if err != nil {
		return 0, err
	}
	if n == 0 {
		return 0, io.EOF
	}
	return n, nil
}

func (f plainFile) Close() error { return unix.Close(int(f)) }
