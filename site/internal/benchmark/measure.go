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
	seconds, processorSeconds float64
	megabytes                 float64  // of memory, at the peak
	site                      siteSize // of what it built, if anything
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
	return cost{
		seconds:          time.Since(start).Seconds(),
		processorSeconds: (c.ProcessState.UserTime() + c.ProcessState.SystemTime()).Seconds(),
		megabytes:        float64(peakMemory(c.ProcessState)) / 1e6,
	}, nil
}

// inTurn runs the commands one after another for some rounds, each with no earlier site,
// and returns the median cost of each. The last one's site stays.
func (b *bench) inTurn(commands ...[]string) ([]cost, error) {
	runs := make([][]cost, len(commands))
	sites := make([]siteSize, len(commands))
	for roundsLeft := b.rounds - 1; roundsLeft >= 0; roundsLeft-- {
		for _, i := range order(len(commands), roundsLeft) {
			if err := os.RemoveAll(b.path("site")); err != nil {
				return nil, err
			}
			c, err := measure(commands[i])
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], c)
			if roundsLeft == 0 {
				files, _ := b.listSite() // not every command builds one
				sites[i] = files.size(b.path("site"))
			}
		}
	}
	medians := make([]cost, len(commands))
	for i := range medians {
		medians[i] = medianCost(runs[i])
		medians[i].site = sites[i]
	}
	return medians, nil
}

// order returns the numbers of some commands for one round. They run forwards in the last round, and backwards
// in every second one before it, since the order alone can move a time by a fifth.
func order(commands, roundsLeft int) (numbers []int) {
	for i := range commands {
		numbers = append(numbers, i)
	}
	if roundsLeft%2 == 1 {
		slices.Reverse(numbers)
	}
	return numbers
}

func medianCost(runs []cost) cost {
	var seconds, processorSeconds, megabytes []float64
	for _, c := range runs {
		seconds = append(seconds, c.seconds)
		processorSeconds = append(processorSeconds, c.processorSeconds)
		megabytes = append(megabytes, c.megabytes)
	}
	return cost{seconds: median(seconds), processorSeconds: median(processorSeconds), megabytes: median(megabytes)}
}

// median gives the mean of the two in the middle if the count is even, so that neither order of running is favoured.
func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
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
