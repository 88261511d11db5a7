package page

import (
	"errors"
	"maps"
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

func TestAQueueHoldsSmallFilesUntilItIsFull(t *testing.T) {
	out, given := memoryFolder{}, memoryFolder{}
	queue := Queue{Out: out}
	var buffer []byte // used again, as by every caller
	for _, step := range []struct {
		path          string
		size, written int
	}{
		{"a", 65536, 0}, {"b", 65537, 1}, {"c", 0, 1}, {"d", 65536, 1}, {"e", 65536, 1}, {"f", 65536, 1},
		{"g", 65536, 1}, {"h", 65536, 1}, {"i", 65536, 1}, {"j", 65535, 1}, {"k", 1, 11}, {"l", 1, 11},
	} {
		given[step.path] = strings.Repeat(step.path, step.size)
		buffer = append(buffer[:0], given[step.path]...)
		if err := queue.Write(step.path, buffer); err != nil || len(out) != step.written {
			t.Fatalf("after %s, %d files are written, want %d: %v", step.path, len(out), step.written, err)
		}
	}
	if err := queue.Flush(); err != nil || !maps.Equal(out, given) {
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
	if err := queue.Flush(); err != nil {
		t.Errorf("the queue has kept the file: %v", err)
	}
}
