// Package series writes one long text as numbered files.
package series

import (
	"fmt"
	"slices"
	"sync"

	"kazalka/site/internal/page"
)

// A Series is one long text in numbered files of a bounded size. Its pieces
// may come out of turn, and none is parted.
type Series struct {
	Out            page.Folder
	Name           string // with %d for the number
	Header, Footer string // of each file
	Limit          int    // in bytes

	mutex   sync.Mutex
	next    int
	waiting map[int][]byte

	text  []byte // of the file that is being filled
	files []page.File
}

// Add takes the piece with the number turn. Every number from 0 on must come once.
func (s *Series) Add(turn int, piece []byte) error {
	// Only the call whose piece is due touches the text, so no other waits while a large file is written.
	for due := s.isDue(turn, piece); due; piece, due = s.advance() {
		if err := s.append(piece); err != nil {
			return err
		}
	}
	return nil
}

// isDue keeps a piece that comes early.
func (s *Series) isDue(turn int, piece []byte) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if turn != s.next {
		if s.waiting == nil {
			s.waiting = map[int][]byte{}
		}
		s.waiting[turn] = slices.Clone(piece)
	}
	return turn == s.next
}

// advance ends a turn, and returns the next piece if that has come.
func (s *Series) advance() (piece []byte, due bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.next++
	piece, due = s.waiting[s.next]
	delete(s.waiting, s.next)
	return piece, due
}

func (s *Series) append(piece []byte) error {
	if len(s.text)+len(piece) > s.Limit {
		if err := s.Flush(); err != nil {
			return err
		}
	}
	if len(s.text)+len(piece) > cap(s.text) { // append would grow in many small steps
		s.text = slices.Grow(s.text, max(len(piece), min(3*len(s.text), s.Limit-len(s.text))))
	}
	if len(s.text) == 0 && len(piece) > 0 {
		s.text = append(s.text, s.Header...)
	}
	s.text = append(s.text, piece...)
	return nil
}

// Flush writes the file that is being filled.
func (s *Series) Flush() error {
	if len(s.text) == 0 {
		return nil
	}
	path, text := fmt.Sprintf(s.Name, len(s.files)+1), append(s.text, s.Footer...)
	s.files, s.text = append(s.files, page.File{Path: path, Size: int64(len(text))}), text[:0]
	return s.Out.Write(path, text)
}

// Begin puts text before the first piece. Call it before Add.
func (s *Series) Begin(text []byte) { s.text = append([]byte(s.Header), text...) }

// Renumber lets the next piece have the number 0 again. Call it when no piece is missing.
func (s *Series) Renumber() { s.next = 0 }

// Files lists the files that have been written.
func (s *Series) Files() []page.File { return s.files }

// Unwritten returns the pieces that are in no file yet.
func (s *Series) Unwritten() []byte { return s.text[min(len(s.Header), len(s.text)):] }
