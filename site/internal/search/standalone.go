package search

import (
	"bytes"
	"context"
	"encoding/json"
	"math"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/headings"
)

// A Standalone is the index of a file that has no site. It is held in memory.
type Standalone struct {
	files   map[string]string
	records map[string]int // by the address that a hit has
}

// NewStandalone makes the index that a site of the file would have. progress may be nil.
func NewStandalone(
	ctx context.Context, file *authority.File, r *render.Renderer, progress func(done float64),
) (*Standalone, error) {
	table, err := headings.New(ctx, file, r, address.Edition{Layout: address.Pages}, third(progress, 0))
	if err != nil {
		return nil, err
	}
	summaries, err := summarise(ctx, table, third(progress, 1))
	if err != nil {
		return nil, err
	}
	return writeStandalone(ctx, r.Language(), Input{
		Headings: table, Summaries: summaries, Files: math.MaxInt, Progress: third(progress, 2),
	})
}

// third tells progress of one of three equal steps.
func third(progress func(float64), step float64) func(float64) {
	if progress == nil {
		return nil
	}
	return func(done float64) { progress((step + done) / 3) }
}

// summarise does for the index what making the records' pages does in a site.
func summarise(ctx context.Context, t *headings.Table, progress func(float64)) (*Summaries, error) {
	s := NewSummaries(t.File)
	return s, parallel.Each(ctx, t.File.Len(), progress, func(n int) error {
		record := t.File.Record(n)
		entry, err := t.List.Entry(n, record)
		if err != nil {
			return err
		}
		s.Add(n, entry, record.Identifiers)
		return nil
	})
}

func writeStandalone(ctx context.Context, language string, in Input) (*Standalone, error) {
	out := &jsonFolder{files: map[string]string{}}
	in.Out = out
	parts, err := Write(ctx, in)
	if err != nil {
		return nil, err
	}
	settings, err := json.Marshal(NewSettings(parts, []string{language}))
	if err != nil {
		return nil, err
	}
	s := &Standalone{files: out.files, records: map[string]int{}}
	s.files["settings"] = string(settings)
	for n := range in.Headings.File.Len() {
		folder, name := address.Split(in.Headings.Address(n))
		s.records[folder+name] = n
	}
	return s, nil
}

// File returns the JSON of a file that the engine asks for.
func (s *Standalone) File(name string) (text string, found bool) {
	text, found = s.files[name]
	return text, found
}

// Record returns the number in the file of the record that a hit has the address of.
func (s *Standalone) Record(address string) (n int, found bool) {
	n, found = s.records[address]
	return n, found
}

// A jsonFolder keeps the data of each file, without the calls that make it a script.
type jsonFolder struct {
	mutex sync.Mutex
	files map[string]string
}

func (f *jsonFolder) Write(path string, script []byte) error {
	name := strings.TrimSuffix(strings.TrimPrefix(path, "search/"), ".js")
	_, data, _ := bytes.Cut(script, []byte(","))
	data = bytes.TrimPrefix(data, []byte(unpackCall))
	data = bytes.TrimRight(data, ")\n")
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.files[name] = string(data)
	return nil
}
