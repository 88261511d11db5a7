package marc

import (
	"bytes"
	"io"
)

// A crash or a full disk can leave a file of the right size with zero bytes in
// place of its records.

const (
	// Text may end in fewer zeros than this, as UTF-16 from the clipboard does.
	shortestZeroTail = 4
	// So many zeros inside a file stand where text was.
	zeroHole = "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
)

// A zeroWatcher passes on all but a file's tail of zero bytes, and remembers what it saw.
type zeroWatcher struct {
	in   io.Reader
	size int64 // read so far
	tail int64 // the zeros at the end of that, which are held back
	hole bool  // many zeros were followed by other bytes

	// framed is set for ISO 2709, which may be padded, and whose reader judges the holes.
	framed bool

	owed    int64  // zeros that turned out to be no tail
	waiting []byte // what followed them
	err     error
}

func (z *zeroWatcher) Read(p []byte) (int, error) {
	for len(p) > 0 {
		switch {
		case z.owed > 0:
			n := int(min(z.owed, int64(len(p))))
			clear(p[:n])
			z.owed -= int64(n)
			return n, nil
		case len(z.waiting) > 0:
			n := copy(p, z.waiting)
			z.waiting = z.waiting[n:]
			return n, nil
		case z.err != nil && z.tail > 0 && z.tail < shortestZeroTail:
			z.owed = z.tail
			z.tail = 0
		case z.err != nil:
			return 0, z.err
		default:
			if n := z.fill(p); n > 0 {
				return n, nil
			}
		}
	}
	return 0, nil
}

// fill reads into p, and returns how many bytes of it can be passed on at once.
func (z *zeroWatcher) fill(p []byte) (n int) {
	n, z.err = z.in.Read(p)
	z.size += int64(n)
	text := bytes.TrimRight(p[:n], "\x00")
	if len(text) == 0 {
		z.tail += int64(n)
		return 0
	}
	leading := z.tail + int64(len(text)-len(bytes.TrimLeft(text, "\x00")))
	if leading >= int64(len(zeroHole)) || bytes.Contains(text, []byte(zeroHole)) {
		z.hole = true
	}
	z.owed = z.tail // text follows the zeros that were held back
	z.tail = int64(n - len(text))
	if z.owed > 0 {
		z.waiting = bytes.Clone(text)
		return 0
	}
	return len(text)
}

// lostText reports whether zeros stand where text was, once the file has been read.
func (z *zeroWatcher) lostText() bool {
	switch {
	case z == nil:
		return false
	case z.framed:
		return !isPadding(z.tail, z.size)
	}
	return z.hole || z.tail >= shortestZeroTail
}

// isPadding reports whether a run of zeros between ISO 2709 records, which ends
// at that offset, is too short to have been a record or just fills up a block.
func isPadding(zeros, end int64) bool {
	for _, block := range [...]int64{512, 1024, 2048} {
		if zeros < block && end%block == 0 {
			return true
		}
	}
	return zeros <= leaderLength
}
