package marc

import (
	"bufio"
	"io"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// Limits on nesting and unpacking. Those on the size of a record are in package scan.
const (
	maxNesting = 64 // of JSON and XML
	// Archives may lie in archives, as gzip files in a zip do.
	maxArchives = 3
	// Beyond freeUnpacked bytes, a file may unpack to maxRatio times its size.
	freeUnpacked = 64 << 20
	maxRatio     = 500
)

var (
	errTooDeep   = message.New("read.too-deep", "limit", maxNesting)
	errTooPacked = message.New("read.too-packed", "limit", maxRatio)
)

// readUntil appends the bytes up to and including the delimiter. At the end of
// the input it returns io.EOF with what was left.
func readUntil(dst []byte, in *bufio.Reader, delimiter byte, limit int) ([]byte, error) {
	for {
		piece, err := in.ReadSlice(delimiter)
		dst = append(dst, piece...)
		if len(dst) > limit {
			return nil, scan.TooLong(limit)
		}
		if err != bufio.ErrBufferFull {
			return dst, err
		}
	}
}

// A budget compares the bytes of a file with all that is unpacked from it.
type budget struct{ packed, unpacked int64 }

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

type closerFunc func()

func (f closerFunc) Close() error {
	f()
	return nil
}

func (b *budget) countPacked(in io.Reader) io.Reader {
	return readerFunc(func(p []byte) (int, error) {
		n, err := in.Read(p)
		b.packed += int64(n)
		return n, err
	})
}

func (b *budget) limitUnpacked(in io.Reader) io.Reader {
	return readerFunc(func(p []byte) (int, error) {
		if b.unpacked > freeUnpacked && b.unpacked/maxRatio > b.packed {
			return 0, errTooPacked
		}
		n, err := in.Read(p)
		b.unpacked += int64(n)
		return n, err
	})
}

// sticky repeats a reader's first error. bufio reports one only once, and a
// look ahead would otherwise swallow it.
func sticky(in io.Reader) io.Reader {
	var err error
	return readerFunc(func(p []byte) (n int, _ error) {
		if err == nil {
			n, err = in.Read(p)
		}
		return n, err
	})
}
