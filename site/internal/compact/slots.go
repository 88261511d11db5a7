package compact

import (
	"strings"
	"sync"
)

// Slots is like Strings, for strings that come in any order.
type Slots struct {
	mutex  sync.Mutex
	blocks []string
	last   strings.Builder // the block that is being filled
	places []place
}

type place struct{ block, start, end uint32 }

const blockBytes = 64 << 10

// NewSlots returns so many empty strings.
func NewSlots(count int) *Slots { return &Slots{blocks: []string{""}, places: make([]place, count)} }

// Set makes string i a copy of text. Calls may overlap each other, but not a call of At.
func (s *Slots) Set(i int, text []byte) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.last.Len()+len(text) > s.last.Cap() {
		s.last.Reset()
		s.last.Grow(max(blockBytes, len(text)))
		s.blocks = append(s.blocks, "")
	}
	block, start := len(s.blocks)-1, s.last.Len()
	s.last.Write(text)
	s.blocks[block], s.places[i] = s.last.String(), place{uint32(block), uint32(start), uint32(s.last.Len())}
}

// At returns string i.
func (s *Slots) At(i int) string {
	p := s.places[i]
	return s.blocks[p.block][p.start:p.end]
}
