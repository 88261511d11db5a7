package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// A cost is what a run took.
type cost struct {
	seconds, megabytes float64
	site               string // what it built, in words
}

func (c cost) String() string { return fmt.Sprintf("%6.2f s %6.0f MB", c.seconds, c.megabytes) }

// measure runs a command, and discards its results.
func measure(command []string) (cost, error) {
	var diagnostics bytes.Buffer
	c := exec.Command(command[0], command[1:]...)
	c.Stderr = &diagnostics
	start := time.Now()
	if err := c.Run(); err != nil {
		return cost{}, fmt.Errorf("%v: %w\n%s", command, err, &diagnostics)
	}
	return cost{seconds: time.Since(start).Seconds(), megabytes: float64(peakMemory(c.ProcessState)) / 1e6}, nil
}

// inTurn runs the commands one after another for some rounds, each with no
// earlier site, and returns the median cost of each. The last one's site stays.
func (b *bench) inTurn(commands ...[]string) ([]cost, error) {
	runs, medians := make([][]cost, len(commands)), make([]cost, len(commands))
	for round := range b.rounds {
		for i, command := range commands {
			if err := os.RemoveAll(b.path("site")); err != nil {
				return nil, err
			}
			c, err := measure(command)
			if err != nil {
				return nil, err
			}
			if runs[i] = append(runs[i], c); round < b.rounds-1 {
				continue
			}
			medians[i] = medianCost(runs[i])
			if files, err := b.listSite(); err == nil { // not every command builds one
				medians[i].site = files.String()
			}
		}
	}
	return medians, nil
}

func medianCost(runs []cost) cost {
	var seconds, megabytes []float64
	for _, c := range runs {
		seconds, megabytes = append(seconds, c.seconds), append(megabytes, c.megabytes)
	}
	return cost{seconds: median(seconds), megabytes: median(megabytes)}
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}

// A listing has the files of a site by their paths.
type listing map[string]fs.FileInfo

func (b *bench) listSite() (listing, error) {
	files := listing{}
	return files, filepath.Walk(b.path("site"), func(path string, info fs.FileInfo, err error) error {
		if err == nil && !info.IsDir() {
			files[path] = info
		}
		return err
	})
}

func (l listing) String() string {
	var total, largest int64
	folders, fullest := map[string]int{}, 0
	for path, info := range l {
		total, largest = total+info.Size(), max(largest, info.Size())
		folders[filepath.Dir(path)]++
		fullest = max(fullest, folders[filepath.Dir(path)])
	}
	return fmt.Sprintf("%d files, %.0f MB; the largest has %.1f MiB, and the fullest folder %d files",
		len(l), float64(total)/1e6, float64(largest)/(1<<20), fullest)
}
