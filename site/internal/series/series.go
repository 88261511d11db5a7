// Package series writes one long text as numbered files. Its pieces go in, in any order, and files
// of a bounded size come out.
package series

import (
	"fmt"

	"kazalka/site/internal/page"
)

// A Series is one long text in numbered files of a bounded size. Its pieces
// may come out of turn, and none is parted.
type Series struct {
	Out            page.Folder
	Name           string // with %d for the number
	Header, Footer string // of each file
	Limit          int    // in bytes

	turns Turns
	text  []byte // of the file that is being filled
	files []page.File
}

// Add takes the piece with the number turn. Every number from 0 on must come once. Calls may overlap.
func (s *Series) Add(turn int, piece []byte) error { return s.turns.Add(turn, piece, s.append) }

func (s *Series) append(piece []byte) error {
	if len(s.text)+len(piece) > s.Limit {
		if err := s.Flush(); err != nil {
			return err
		}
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
	path := fmt.Sprintf(s.Name, len(s.files)+1)
	text := append(s.text, s.Footer...)
	s.files = append(s.files, page.File{Path: path, Size: int64(len(text))})
	s.text = text[:0]
	return s.Out.Write(path, text)
}

// Begin puts text before the first piece. Call it before Add.
func (s *Series) Begin(text []byte) { s.text = append([]byte(s.Header), text...) }

// Renumber lets the next piece have the number 0 again. Call it when no piece is missing.
func (s *Series) Renumber() { s.turns.next = 0 }

// Files lists the files that have been written.
func (s *Series) Files() []page.File { return s.files }

// Unwritten returns the pieces that are in no file yet.
func (s *Series) Unwritten() []byte { return s.text[min(len(s.Header), len(s.text)):] }
