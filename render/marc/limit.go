package marc

import (
	"bufio"
	"fmt"
	"io"
)

// Limits keep time and memory bounded on files that are not what they seem.
// The largest real records have under 30 kB and 300 fields.
const (
	maxRecord  = 4 << 20
	maxFields  = 50_000
	maxNesting = 64 // of JSON and XML
	// Archives may lie in archives, as gzip files in a zip do.
	maxArchives = 3
	// Beyond freeUnpacked bytes, a file may unpack to maxRatio times its size.
	freeUnpacked = 64 << 20
	maxRatio     = 500
)

const restNotRead = ", so the rest of the file is not read; see whether it really holds MARC records"

var (
	errTooLong       = fmt.Errorf("a record is over %d MB long"+restNotRead, maxRecord>>20)
	errTooManyFields = fmt.Errorf("a record has over %d fields"+restNotRead, maxFields)
	errTooDeep       = fmt.Errorf("elements are nested over %d deep"+restNotRead, maxNesting)
	errTooPacked     = fmt.Errorf("the archive unpacks to over %d times its size"+restNotRead, maxRatio)
)

// readUntil appends the bytes up to and including the delimiter. At the end of
// the input it returns io.EOF with what was left.
func readUntil(dst []byte, in *bufio.Reader, delimiter byte) ([]byte, error) {
	for {
		piece, err := in.ReadSlice(delimiter)
		if dst = append(dst, piece...); len(dst) > maxRecord {
			return nil, errTooLong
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

func (b *budget) earn(in io.Reader) io.Reader {
	return readerFunc(func(p []byte) (int, error) {
		n, err := in.Read(p)
		b.packed += int64(n)
		return n, err
	})
}

func (b *budget) spend(in io.Reader) io.Reader {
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
