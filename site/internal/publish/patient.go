package publish

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
	"time"
)

// A patientDisk renames and removes files, and tries again after a failure.
// On Windows, a virus scanner or the indexer may hold a file for a moment.
type patientDisk struct {
	// Tests put stand-ins in place of these.
	rename            func(from, to string) error
	remove, removeAll func(name string) error
	sleep             func(time.Duration)

	wasted time.Duration // on files that were never let go
}

const (
	firstPause = 5 * time.Millisecond
	mostForOne = 2 * time.Second
	mostWasted = 10 * time.Second // or a folder of read-only files would take days
)

func newPatientDisk() patientDisk {
	return patientDisk{rename: os.Rename, remove: os.Remove, removeAll: os.RemoveAll, sleep: time.Sleep}
}

func (d *patientDisk) Rename(from, to string) error {
	return d.retry(func() error { return d.rename(from, to) })
}

func (d *patientDisk) Remove(name string) error {
	return d.retry(func() error { return d.remove(name) })
}

func (d *patientDisk) RemoveAll(name string) error {
	return d.retry(func() error { return d.removeAll(name) })
}

func (d *patientDisk) retry(action func() error) error {
	var waited time.Duration
	for pause := firstPause; ; pause *= 2 {
		err := action()
		if !mayPass(err) {
			return err
		}
		if waited >= mostForOne || d.wasted >= mostWasted {
			d.wasted += waited
			return err
		}
		d.sleep(pause)
		waited += pause
	}
}

// mayPass reports whether waiting could mend a fault. Systems give many different errors for a file
// that is held, so only those are told apart that never come of it.
func mayPass(err error) bool {
	return err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, syscall.ENOTEMPTY)
}
