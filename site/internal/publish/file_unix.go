//go:build unix

package publish

import (
	"cmp"
	"io"
	"io/fs"
	"syscall"
)

// createFile is os.WriteFile in three system calls. That takes eight, to see whether the file can be polled.
func createFile(name string, data []byte) error {
	file, err := syscall.Open(name, syscall.O_WRONLY|syscall.O_CREAT|syscall.O_TRUNC|syscall.O_CLOEXEC, 0o666)
	if err == syscall.EINTR {
		return createFile(name, data)
	} else if err != nil {
		return &fs.PathError{Op: "open", Path: name, Err: err}
	}
	for n := 0; len(data) > 0 && (err == nil || err == syscall.EINTR); data = data[max(n, 0):] {
		n, err = syscall.Write(file, data)
	}
	if err = cmp.Or(err, syscall.Close(file)); err != nil {
		return &fs.PathError{Op: "write", Path: name, Err: err}
	}
	return nil
}

// A descriptor is a file that is open for reading.
type descriptor int

// openFile is os.Open without the system calls that createFile also spares.
func openFile(name string) (descriptor, error) {
	file, err := syscall.Open(name, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	if err == syscall.EINTR {
		return openFile(name)
	}
	return descriptor(file), err
}

func (d descriptor) Read(buffer []byte) (int, error) {
	n, err := syscall.Read(int(d), buffer)
	switch {
	case err == syscall.EINTR:
		return d.Read(buffer)
	case err == nil && n == 0:
		return 0, io.EOF
	}
	return max(n, 0), err
}

func (d descriptor) Close() error { return syscall.Close(int(d)) }
