// Package diff takes two exports of an authority file, and tells what a catalogue
// must follow: as a list of changes, as text, as a table or as a bulletin to print.
// [Take] a [Snapshot] of each export, and [Compare] them.
package diff

import (
	"bytes"
	"compress/flate"
	"context"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/packed"
	"kazalka/render/parallel"
)

// A Snapshot holds what is compared of each record of a file. It is compressed and
// keeps nothing of the file, so that only one national file is in memory at a time.
type Snapshot struct {
	renderer *render.Renderer
	records  []summary
	blocks   []block
}

// A summary is enough to tell that a record has not changed.
type summary struct {
	id     string // as recorded, without the ~2 of a repeated one
	digest uint64 // of its display
	number int    // its place in the file
}

// A block has what is kept of blockRecords records that follow each other.
type block struct {
	displays   []byte // packed and compressed
	merges     []merge
	lastChange string
}

const blockRecords = 256

// Take displays every record. Snapshots that are compared need one Renderer.
// progress, if set, is told how much of the work is done, from 0 to 1.
func Take(
	ctx context.Context, file *authority.File, r *render.Renderer, progress func(done float64),
) (*Snapshot, error) {
	s := &Snapshot{
		renderer: r.WithLinks(nil),
		records:  make([]summary, file.Len()),
		blocks:   make([]block, (file.Len()+blockRecords-1)/blockRecords),
	}
	err := parallel.Each(ctx, len(s.blocks), progress, func(b int) error { return s.fillBlock(b, file) })
	return s, err
}

// LastChange returns the latest date of change in any record, as YYYY-MM-DD. It is empty if none has one.
func (s *Snapshot) LastChange() (latest string) {
	for _, b := range s.blocks {
		latest = max(latest, b.lastChange)
	}
	return latest
}

// fillBlock fills block b and the summaries of its records. It copies each text that it keeps,
// since a record's texts are parts of the file's own memory.
func (s *Snapshot) fillBlock(b int, file *authority.File) error {
	var displays []byte
	var merges []merge
	lastChange := ""
	record := new(authority.Record)
	for n := b * blockRecords; n < min((b+1)*blockRecords, file.Len()); n++ {
		file.Unpack(n, record)
		d, err := newDisplay(s.renderer, file, record)
		if err != nil {
			return err
		}
		id := strings.Clone(recordedID(file, record.ID))
		s.records[n] = summary{id: id, digest: d.digest(), number: n}
		displays = packed.AppendText(displays, d.pack())
		merges = append(merges, mergesInto(file, n, d.heading)...)
		lastChange = max(lastChange, record.Changed)
	}
	s.blocks[b] = block{displays: compress(displays), merges: merges, lastChange: strings.Clone(lastChange)}
	return nil
}

// recordedID takes off the number that a File gives a repeated id, since that depends on the order of the records.
func recordedID(file *authority.File, id string) string {
	stem, hasTilde := strings.CutSuffix(strings.TrimRight(id, "0123456789"), "~")
	if !hasTilde {
		return id
	}
	if first, found := file.Find(stem); found && file.ID(first) == stem {
		return stem
	}
	return id
}

// A compressor takes about a megabyte, which is more than a block does.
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

// unpack returns the displays of a block's records, each still packed.
func (b *block) unpack() (displays []string, err error) {
	text, err := io.ReadAll(flate.NewReader(bytes.NewReader(b.displays)))
	if err != nil {
		return nil, err
	}
	for r := packed.Reader(text); r != ""; {
		displays = append(displays, r.Text())
	}
	return displays, nil
}

// eachDisplay calls use, in the order of the file, for each record whose number is a key of wanted.
// It gives use that key's value, and the packed display.
func (s *Snapshot) eachDisplay(wanted map[int]int, use func(value int, display string)) error {
	var displays []string
	unpacked := absent // the block that displays are from
	for _, n := range slices.Sorted(maps.Keys(wanted)) {
		if b := n / blockRecords; b != unpacked {
			var err error
			displays, err = s.blocks[b].unpack()
			if err != nil {
				return err
			}
			unpacked = b
		}
		use(wanted[n], strings.Clone(displays[n%blockRecords])) // a copy lets go of the block
	}
	return nil
}
