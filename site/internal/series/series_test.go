package series

import (
	"fmt"
	"testing"
)

type writeFunc func(path string, data []byte) error

func (f writeFunc) Write(path string, data []byte) error { return f(path, data) }

func TestPiecesKeepTheirOrderAndMayComeWhileAFileIsWritten(t *testing.T) {
	var files []string
	s := &Series{Name: "part-%d", Header: "<", Footer: ">", Limit: 5}
	add := func(turn int, piece string) {
		if err := s.Add(turn, []byte(piece)); err != nil {
			t.Fatal(err)
		}
	}
	s.Out = writeFunc(func(path string, data []byte) error {
		if files = append(files, path+string(data)); len(files) == 1 {
			add(3, "dd")
		}
		return nil
	})
	add(1, "bb")
	add(4, "ee")
	add(0, "aa")
	add(2, "cc")
	if err := s.Flush(); err != nil || fmt.Sprint(files) != "[part-1<aabb> part-2<ccdd> part-3<ee>]" {
		t.Errorf("%v: %v", files, err)
	}
}
