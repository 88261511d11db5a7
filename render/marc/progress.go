package marc

import (
	"io"
	"os"
)

// A meter counts the bytes that have been read of all the files.
type meter struct {
	report      func(done float64) // may be nil
	done, total int64
	end         int64 // what done will be at the end of the current file
}

// newMeter adds up the sizes of the files, unless nobody is to be told.
func newMeter(report func(done float64), sources []source) *meter {
	if report == nil {
		return new(meter)
	}
	return &meter{report: report, total: totalSize(sources)}
}

// finish reports that everything has been read.
func (m *meter) finish() {
	m.nextFile(0)
	m.add(0)
}

// nextFile counts what is left of the previous file as done.
func (m *meter) nextFile(size int64) {
	m.done = m.end
	m.end += size
}

// add counts bytes that were read, and reports the share. It never passes the
// end of the file, though some parts of a zip are read twice.
func (m *meter) add(n int) {
	m.done = min(m.done+int64(n), m.end)
	if m.report != nil && m.total > 0 {
		m.report(min(1, float64(m.done)/float64(m.total)))
	}
}

// A meteredFile is a regular file whose bytes a meter counts.
type meteredFile struct {
	file  *os.File
	size  int64
	meter *meter
}

func (f *meteredFile) Read(p []byte) (int, error) {
	n, err := f.file.Read(p)
	f.meter.add(n)
	return n, err
}

func (f *meteredFile) ReadAt(p []byte, offset int64) (int, error) {
	n, err := f.file.ReadAt(p, offset)
	f.meter.add(n)
	return n, err
}

func (f *meteredFile) Stat() (os.FileInfo, error) { return f.file.Stat() }

func (f *meteredFile) Close() error { return f.file.Close() }

// openFile opens a path. A pipe or device has no size, and is not counted.
func (m *meter) openFile(name string) (io.ReadCloser, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		m.nextFile(info.Size())
		return &meteredFile{file, info.Size(), m}, nil
	}
	return file, nil
}

// totalSize adds up the files that the sources stand for, and opens none.
func totalSize(sources []source) (size int64) {
	for _, s := range sources {
		if s.open != nil || s.isStdin() {
			continue
		}
		if members, isList, _ := s.members(); isList {
			size += totalSize(members)
		} else if info, err := os.Stat(s.name); err == nil && info.Mode().IsRegular() {
			size += info.Size()
		}
	}
	return size
}
