package page

import (
	"errors"
	"maps"
	"strconv"
	"strings"
	"testing"
)

type memoryFolder map[string]string

var errFull = errors.New("the disk is full")

func (f memoryFolder) Write(path string, data []byte) error {
	if path == "too-much" {
		return errFull
	}
	f[path] = string(data)
	return nil
}

func TestAQueueWritesEachFileAsItWasGiven(t *testing.T) {
	out, want := memoryFolder{}, memoryFolder{}
	queue := Queue{Out: out}
	var buffer []byte // used again, as by every caller
	for i := range 500 {
		path := strconv.Itoa(i)
		want[path] = strings.Repeat(path+" ", i*i/10) // from nothing to 100 kB
		buffer = append(buffer[:0], want[path]...)
		if err := queue.Write(path, buffer); err != nil {
			t.Fatal(err)
		}
		if i == 100 && len(out) != 0 || i == 300 && len(out) < 200 {
			t.Errorf("after file %d, %d are written", i, len(out))
		}
	}
	if err := queue.Flush(); err != nil || !maps.Equal(out, want) {
		t.Errorf("%d files are written, or some wrongly: %v", len(out), err)
	}
}

func TestAQueueReportsAFileThatItCouldNotWrite(t *testing.T) {
	queue := Queue{Out: memoryFolder{}}
	if err := errors.Join(queue.Write("too-much", []byte("a")), queue.Write("next", []byte("b"))); err != nil {
		t.Fatal(err)
	}
	if err := queue.Flush(); !errors.Is(err, errFull) {
		t.Errorf("got %v", err)
	}
}
