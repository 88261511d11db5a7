//go:build unix

package publish

import (
	"cmp"
	"io"
	"io/fs"

	"golang.org/x/sys/unix"
)

// A root is a folder in which many files are read or made. It stays open, so that the system need not find it for each.
type root struct {
	name   string
	folder int
}

func openRoot(name string) (*root, error) {
	folder, err := open(unix.AT_FDCWD, name, unix.O_RDONLY|unix.O_DIRECTORY)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return &root{name, folder}, nil
}

func (r *root) close() error { return unix.Close(r.folder) }

func open(folder int, path string, flags int) (int, error) {
	file, err := unix.Openat(folder, path, flags|unix.O_CLOEXEC, 0o666)
	if err == unix.EINTR {
		return open(folder, path, flags)
	}
	return file, err
}

// createFile is os.WriteFile in three system calls. That takes eight, to see whether the file can be polled.
func (r *root) createFile(path string, data []byte) error {
	file, err := open(r.folder, path, unix.O_WRONLY|unix.O_CREAT|unix.O_TRUNC)
	if err != nil {
		return &fs.PathError{Op: "open", Path: r.name + "/" + path, Err: err}
	}
	for n := 0; len(data) > 0 && (err == nil || err == unix.EINTR); data = data[max(n, 0):] {
		n, err = unix.Write(file, data)
	}
	if err = cmp.Or(err, unix.Close(file)); err != nil {
		return &fs.PathError{Op: "write", Path: r.name + "/" + path, Err: err}
	}
	return nil
}

// A descriptor is a file that is open for reading.
type descriptor int

// openFile is os.Open without the system calls that createFile also spares.
func (r *root) openFile(path string) (descriptor, error) {
	file, err := open(r.folder, path, unix.O_RDONLY)
	return descriptor(file), err
}

func (d descriptor) Read(buffer []byte) (int, error) {
	n, err := unix.Read(int(d), buffer)
	switch {
	case err == unix.EINTR:
		return d.Read(buffer)
	case err == nil && n == 0:
		return 0, io.EOF
	}
	return max(n, 0), err
}

func (d descriptor) Close() error { return unix.Close(int(d)) }
