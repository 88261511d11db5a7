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

// NewSlots returns count slots, each of which holds the empty string.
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
	block := len(s.blocks) - 1
	start := s.last.Len()
	s.last.Write(text)
	s.blocks[block] = s.last.String()
	s.places[i] = place{block: uint32(block), start: uint32(start), end: uint32(s.last.Len())}
}

// At returns string i.
func (s *Slots) At(i int) string {
	p := s.places[i]
	return s.blocks[p.block][p.start:p.end]
}
