// Benchmark measures render on made-up records. docs/performance.md has the results.
//
//	go run ./site/internal/benchmark [flags] hugo      the pages layout against Hugo, and its rebuild
//	go run ./site/internal/benchmark [flags] national  the packed layout, its rebuild, and a second language
//	go run ./site/internal/benchmark [flags] packed    the packed layout alone, and the size of its packs
//	go run ./site/internal/benchmark [flags] search    searches of the packed site, in Chromium
//	go run ./site/internal/benchmark [flags] diff      a comparison of two files
//	go run ./site/internal/benchmark [flags] scale     each command on a tenth of the records, and on all
//	go run ./site/internal/benchmark [flags] records   the records, as ISO 2709 on standard output
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"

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
	flag.IntVar(&b.file.Records, "records", 0, "how many records (default 1,300,000; for hugo, scale and records 100,000)")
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

func (b *bench) run(args []string) (err error) {
	jobs := map[string]func() error{
		"hugo": b.againstHugo, "national": b.national, "packed": b.packed, "search": b.search, "diff": b.diff, "scale": b.scale,
	}
	if len(args) != 1 || jobs[args[0]] == nil && args[0] != "records" || b.rounds < 1 || b.file.Records < 0 {
		return errors.New("give any flags, then one of: hugo, national, packed, search, diff, scale, records")
	}
	if slices.Contains([]string{"hugo", "scale", "records"}, args[0]) {
		b.file.Records = cmp.Or(b.file.Records, 100_000)
	}
	b.file.Records = cmp.Or(b.file.Records, 1_300_000)
	if args[0] == "records" {
		return b.file.WriteISO2709(os.Stdout)
	}
	if b.dir, err = os.MkdirTemp(b.dir, "kazalka-benchmark-"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.dir)) }()
	b.render = b.path("render.exe") // Windows needs the ending, and the others allow it
	if out, err := exec.Command("go", "build", "-o", b.render, "kazalka/cmd/render").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	fmt.Printf("%d records, seed %d, %d cores, %s, median of %d\n", b.file.Records, b.file.Seed, runtime.NumCPU(), runtime.Version(), b.rounds)
	return jobs[args[0]]()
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
	command := []string{b.render, "site", records, "-o", b.path("site"), "--layout", layout, "--base-url", "https://example.org/"}
	if layout == "packed" && b.packs != 0 {
		command = append(command, "--packs", strconv.Itoa(b.packs))
	}
	return command
}
