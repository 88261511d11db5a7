// Package compact keeps millions of short strings in little memory. Strings go in with their
// numbers, and come out by number.
package compact

import (
	"context"

	"kazalka/render/parallel"
)

// Strings holds many short strings in a few long ones, which take half the
// memory and give the garbage collector nothing to trace.
type Strings struct {
	blocks []string // of blockSize strings
	ends   []uint32 // of each string, in its block
}

const blockSize = 1024

// New has appendString make the strings from 0 to count-1, on all cores.
func New(ctx context.Context, count int, appendString func(dst []byte, i int) []byte) (*Strings, error) {
	s := &Strings{
		blocks: make([]string, (count+blockSize-1)/blockSize),
		ends:   make([]uint32, count),
	}
	return s, parallel.Each(ctx, len(s.blocks), nil, func(block int) error {
		var text []byte
		for i := block * blockSize; i < min((block+1)*blockSize, count); i++ {
			text = appendString(text, i)
			s.ends[i] = uint32(len(text))
		}
		s.blocks[block] = string(text)
		return nil
	})
}

// At returns string i.
func (s *Strings) At(i int) string {
	if i%blockSize == 0 {
		return s.blocks[i/blockSize][:s.ends[i]]
	}
	return s.blocks[i/blockSize][s.ends[i-1]:s.ends[i]]
}
