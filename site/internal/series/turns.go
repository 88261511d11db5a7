package series

import (
	"slices"
	"sync"
)

// Turns puts numbered pieces into order, which several goroutines finish in any order. The zero Turns is ready for use.
type Turns struct {
	mutex   sync.Mutex
	next    int
	waiting map[int][]byte
}

// Add takes the piece with the number turn. Every number from 0 on must come once. A piece that comes early is
// kept. One that is due goes to use, and so do those that waited for it. Calls of use do not overlap,
// and no other caller waits for them.
func (t *Turns) Add(turn int, piece []byte, use func(piece []byte) error) error {
	isDue := t.keepIfEarly(turn, piece)
	for isDue {
		if err := use(piece); err != nil {
			return err
		}
		piece, isDue = t.advance()
	}
	return nil
}

func (t *Turns) keepIfEarly(turn int, piece []byte) (isDue bool) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if turn == t.next {
		return true
	}
	if t.waiting == nil {
		t.waiting = map[int][]byte{}
	}
	t.waiting[turn] = slices.Clone(piece)
	return false
}

// advance ends a turn, and returns the next piece if that has come.
func (t *Turns) advance() (piece []byte, isDue bool) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.next++
	piece, isDue = t.waiting[t.next]
	delete(t.waiting, t.next)
	return piece, isDue
}
