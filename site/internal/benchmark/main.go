// Benchmark measures render on made-up records. A job and a number of records go in, and times, memory and
// sizes come out. docs/performance.md has the results.
//
//	go run ./site/internal/benchmark [flags] hugo      the pages layout against Hugo, and its rebuild
//	go run ./site/internal/benchmark [flags] national  the packed layout, its rebuild, and a second language
//	go run ./site/internal/benchmark [flags] packed    the packed layout alone, and the size of its packs
//	go run ./site/internal/benchmark [flags] weight    both layouts, of plain and full records, part by part
//	go run ./site/internal/benchmark [flags] search    searches of the packed site, in Chromium
//	go run ./site/internal/benchmark [flags] diff      a comparison of two files
//	go run ./site/internal/benchmark [flags] match     the matching of a catalogue, against a check
//	go run ./site/internal/benchmark [flags] scale     each command on a tenth of the records, and on all
//	go run ./site/internal/benchmark [flags] records   the records, as ISO 2709 on standard output
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"kazalka/site/internal/synthetic"
)

type bench struct {
	file   synthetic.File
	rounds int
	dir    string
	packs  int
	render string // the program
	other  string // another version of it, or ""
}

func main() {
	var b bench
	flag.IntVar(&b.file.Records, "records", 0, "how many records (default 100,000 or 1,300,000, by the job)")
	flag.IntVar(&b.file.Hub, "hub", 0, "how many records link to the first")
	flag.BoolVar(&b.file.Full, "full", false, "make each record as full as a real one: 30 fields, with facts")
	flag.Uint64Var(&b.file.Seed, "seed", 1, "the same seed gives the same records")
	flag.IntVar(&b.rounds, "rounds", 3, "runs of each program, of which the median is given")
	flag.StringVar(&b.dir, "dir", "", "where to work, best on a RAM disk (default: the temporary folder)")
	flag.IntVar(&b.packs, "packs", 0, "how many packs the packed site has")
	flag.StringVar(&b.other, "against", "", "another version of render, such as a release, to run in turn")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

// A job is one thing to measure.
type job struct {
	run     func(*bench) error
	records int // unless a flag says how many
}

var jobs = map[string]job{
	"hugo":     {(*bench).againstHugo, 100_000},
	"national": {(*bench).national, 1_300_000},
	"packed":   {(*bench).packed, 1_300_000},
	"weight":   {(*bench).weight, 100_000},
	"search":   {(*bench).search, 1_300_000},
	"diff":     {(*bench).diff, 1_300_000},
	"match":    {(*bench).match, 1_300_000},
	"scale":    {(*bench).scale, 100_000},
	"records":  {nil, 100_000},
}

func (b *bench) run(args []string) error {
	chosen, isKnown := jobs[strings.Join(args, " ")]
	if !isKnown || b.rounds < 1 || b.file.Records < 0 {
		return errors.New("give any flags, then one of: " + strings.Join(slices.Sorted(maps.Keys(jobs)), ", "))
	}
	b.file.Records = cmp.Or(b.file.Records, chosen.records)
	if args[0] == "records" {
		return b.file.WriteISO2709(os.Stdout)
	}
	dir, err := os.MkdirTemp(b.dir, "kazalka-benchmark-")
	if err != nil {
		return err
	}
	b.dir = dir
	err = b.compile()
	if err == nil {
		fmt.Printf("%d records, seed %d, %d cores, %s, median of %d\n",
			b.file.Records, b.file.Seed, runtime.NumCPU(), runtime.Version(), b.rounds)
		err = chosen.run(b)
	}
	return errors.Join(err, os.RemoveAll(dir))
}

// compile builds the program that is measured.
func (b *bench) compile() error {
	b.render = b.path("render.exe") // Windows needs the ending, and the others allow it
	out, err := exec.Command("go", "build", "-o", b.render, "kazalka/cmd/render").CombinedOutput()
	if err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	return nil
}

func (b *bench) path(names ...string) string { return filepath.Join(b.dir, filepath.Join(names...)) }

func (b *bench) writeRecords(name string, file synthetic.File) (string, error) {
	out, err := os.Create(b.path(name))
	if err != nil {
		return "", err
	}
	return out.Name(), errors.Join(file.WriteISO2709(out), out.Close())
}

// buildSite is the command for a whole site, sitemaps included.
func (b *bench) buildSite(records, layout string) []string {
	command := []string{b.render, "site", records, "-o", b.path("site"), "--layout", layout}
	command = append(command, "--base-url", "https://example.org/")
	if layout == "packed" && b.packs != 0 {
		command = append(command, "--packs", strconv.Itoa(b.packs))
	}
	return command
}
