// Package diff tells what changed between two exports of an authority file, as
// far as a display shows it. Take a [Snapshot] of each, and [Compare] them.
package diff

import (
	"bytes"
	"compress/flate"
	"context"
	"hash/maphash"
	"io"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/packed"
	"kazalka/render/parallel"
)

// A Snapshot holds what is shown of each record of a file. It is compressed and
// keeps nothing of the file, so that only one national file is in memory at a time.
type Snapshot struct {
	records []summary
	blocks  [][]byte // the displays of blockRecords records each
}

const blockRecords = 256

// A summary is enough to tell that a record has not changed.
type summary struct {
	id     string // as recorded, without the ~2 of a repeated one
	digest uint64 // of its display, whatever the order of the lines
	number int
}

var digestSeed = maphash.MakeSeed()

// Take displays every record. Snapshots that are compared need one Renderer.
// progress, if set, is told how much of the work is done, from 0 to 1.
func Take(ctx context.Context, file *authority.File, r *render.Renderer, progress func(done float64)) (*Snapshot, error) {
	s := &Snapshot{records: make([]summary, file.Len()), blocks: make([][]byte, (file.Len()+blockRecords-1)/blockRecords)}
	r = r.WithLinks(nil)
	return s, parallel.Each(ctx, len(s.blocks), progress, func(b int) error {
		var text []byte
		record := new(authority.Record)
		for n := b * blockRecords; n < min((b+1)*blockRecords, file.Len()); n++ {
			file.Unpack(n, record)
			d, err := newDisplay(r, record)
			if err != nil {
				return err
			}
			s.records[n], text = summary{strings.Clone(recordedID(file, n)), d.digest(), n}, d.appendTo(text)
		}
		s.blocks[b] = compress(text)
		return nil
	})
}

// recordedID takes off the number that a File gives a repeated id, since that depends on the order of the records.
func recordedID(file *authority.File, n int) string {
	id := file.ID(n)
	if at := strings.LastIndexByte(id, '~'); at > 0 && strings.Trim(id[at+1:], "0123456789") == "" {
		if first, found := file.Find(id[:at]); found && file.ID(first) == id[:at] {
			return id[:at]
		}
	}
	return id
}

var compressors = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, flate.BestSpeed) // it fails only for an unknown level
	return w
}}

func compress(text []byte) []byte {
	w := compressors.Get().(*flate.Writer)
	defer compressors.Put(w)
	var out bytes.Buffer
	w.Reset(&out)
	_, _ = w.Write(text) // a buffer takes any bytes
	_ = w.Close()
	return bytes.Clone(out.Bytes())
}

// displays unpacks the records with these numbers, which must rise, and gives each to use with its place among them.
func (s *Snapshot) displays(numbers []int, use func(i int, d display)) error {
	var block packed.Reader
	next := -1 // the record that block starts with
	for i, n := range numbers {
		if next < 0 || n/blockRecords != (next-1)/blockRecords {
			text, err := io.ReadAll(flate.NewReader(bytes.NewReader(s.blocks[n/blockRecords])))
			if err != nil {
				return err
			}
			block, next = packed.Reader(text), n-n%blockRecords
		}
		for ; next < n; next++ {
			readDisplay(&block)
		}
		use(i, readDisplay(&block).clone())
		next++
	}
	return nil
}
