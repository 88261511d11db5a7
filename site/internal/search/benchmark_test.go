package search

import (
	"bytes"
	"math"
	"sync/atomic"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/synthetic"
)

type countingFolder struct{ bytes atomic.Int64 }

func (f *countingFolder) Write(_ string, data []byte) error {
	f.bytes.Add(int64(len(data)))
	return nil
}

// BenchmarkWrite gives the time and the bytes of an index, without the disk.
func BenchmarkWrite(b *testing.B) {
	const records = 30_000
	for _, kind := range []string{"plain", "full"} {
		b.Run(kind, func(b *testing.B) {
			in := madeUpInput(b, synthetic.File{Records: records, Seed: 1, Full: kind == "full"})
			for b.Loop() {
				out := &countingFolder{}
				in.Out = out
				if _, err := Write(b.Context(), in); err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(out.bytes.Load())/records, "bytes/record")
			}
		})
	}
}

func madeUpInput(b *testing.B, madeUp synthetic.File) Input {
	check := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	var records bytes.Buffer
	check(madeUp.WriteISO2709(&records))
	file, err := authority.Read(marc.NewReader(&records, "records"), authority.Options{})
	check(err)
	r, err := render.New(render.Options{Language: "sl"})
	check(err)
	table, err := headings.New(b.Context(), file, r, address.Edition{Layout: address.Pages}, nil)
	check(err)
	summaries := NewSummaries(file)
	for n := range file.Len() {
		record := file.Record(n)
		entry, err := table.List.Entry(n, record)
		check(err)
		summaries.Add(n, entry, record.Identifiers)
	}
	return Input{Headings: table, Summaries: summaries, Files: math.MaxInt}
}
