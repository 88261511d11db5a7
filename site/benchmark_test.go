package site

import (
	"bytes"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/synthetic"
)

func discard(string, []byte) error { return nil }

// BenchmarkAssemble is a build without the disk, whose times vary too much to show a small gain.
func BenchmarkAssemble(b *testing.B) {
	for _, kind := range []string{"plain", "full"} {
		b.Run(kind, func(b *testing.B) {
			var records bytes.Buffer
			if err := (synthetic.File{Records: 5000, Seed: 1, Full: kind == "full"}).WriteISO2709(&records); err != nil {
				b.Fatal(err)
			}
			r, err := render.New(render.Options{Language: "sl"})
			if err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				file, err := authority.Read(marc.NewReader(bytes.NewReader(records.Bytes()), "records"), authority.Options{})
				if err == nil {
					_, err = Write(b.Context(), discard, file, r, Options{BaseURL: "https://example.org/"})
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
