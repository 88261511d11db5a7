package site

import (
	"fmt"
	"slices"
	"sync"

	"kazalka/site/internal/publish"
)

// A series is one long text in numbered files of a bounded size. Its pieces
// may come out of turn, and none is parted.
type series struct {
	out            *publish.Folder
	name           string // with %d for the number
	header, footer string
	limit          int

	mutex   sync.Mutex
	next    int
	waiting map[int][]byte
	text    []byte // of the file that is being filled
	files   []publish.File
}

func (s *series) add(turn int, piece []byte) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if turn != s.next {
		if s.waiting == nil {
			s.waiting = map[int][]byte{}
		}
		s.waiting[turn] = slices.Clone(piece)
		return nil
	}
	for due := true; due; piece, due = s.waiting[s.next] {
		if len(s.text)+len(piece) > s.limit {
			if err := s.flush(); err != nil {
				return err
			}
		}
		if len(s.text)+len(piece) > cap(s.text) { // append would grow in many small steps
			s.text = slices.Grow(s.text, max(len(piece), min(3*len(s.text), s.limit-len(s.text))))
		}
		if len(s.text) == 0 && len(piece) > 0 {
			s.text = append(s.text, s.header...)
		}
		s.text = append(s.text, piece...)
		delete(s.waiting, s.next)
		s.next++
	}
	return nil
}

func (s *series) flush() error {
	if len(s.text) == 0 {
		return nil
	}
	path, text := fmt.Sprintf(s.name, len(s.files)+1), append(s.text, s.footer...)
	s.files, s.text = append(s.files, publish.File{Path: path, Size: int64(len(text))}), text[:0]
	return s.out.Write(path, text)
}
