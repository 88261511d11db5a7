// Package compact keeps millions of short strings in little memory.
package compact

import (
	"context"
	"iter"
	"sync"

	"kazalka/render/parallel"
)

// Strings holds many short strings in a few long ones, which take half the
// memory and give the garbage collector nothing to trace.
type Strings struct {
	blocks []string // of blockSize strings
	ends   []uint32 // of each string, in its block
}

const blockSize = 1024

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// New has appendString make the strings from 0 to count-1, on all cores.
func New(ctx context.Context, count int, appendString func(dst []byte, i int) []byte) (*Strings, error) {
	numbers := func(start, end int) iter.Seq2[int, int] {
		return func(yield func(int, int) bool) {
			for i := start; i < end; i++ {
				if !yield(i, i) {
					return
				}
			}
		}
	}
	return From(ctx, count, numbers, appendString)
}

// From is New for strings that are made of items. items yields those from start to before end, with their numbers.
func From[T any](
	ctx context.Context, count int, items func(start, end int) iter.Seq2[int, T], appendString func([]byte, T) []byte,
) (*Strings, error) {
	s := &Strings{blocks: make([]string, (count+blockSize-1)/blockSize), ends: make([]uint32, count)}
	return s, parallel.Each(ctx, len(s.blocks), nil, func(block int) error {
		text := buffers.Get().(*[]byte)
		defer buffers.Put(text)
		*text = (*text)[:0]
		for i, item := range items(block*blockSize, min((block+1)*blockSize, count)) {
			*text = appendString(*text, item)
			s.ends[i] = uint32(len(*text))
		}
		s.blocks[block] = string(*text)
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
