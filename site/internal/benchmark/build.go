package main

import (
	"fmt"
	"os"
	"slices"

	"kazalka/render/marc"
)

// A program builds a site.
type program struct {
	name    string
	command []string
}

// compareBuilds runs other programs and our build in turn, prints what each takes, and returns our cost.
// Our site stays.
func (b *bench) compareBuilds(build []string, others ...program) (cost, error) {
	if b.other != "" {
		others = append(others, program{"other version", slices.Concat([]string{b.other}, build[1:])})
	}
	programs := append(others, program{"render", build})
	var commands [][]string
	for _, p := range programs {
		commands = append(commands, p.command)
	}
	costs, err := b.inTurn(commands...)
	if err != nil {
		return cost{}, err
	}
	ours := costs[len(others)]
	for i, c := range costs {
		fmt.Printf("%-14s %v, %.2f times our time; %s\n", programs[i].name, c, c.seconds/ours.seconds, c.site)
	}
	if b.other != "" {
		fmt.Println("against the other version:", ours.shareOf(costs[len(others)-1]))
	}
	return ours, nil
}

// rebuild changes a note of one record, and then its heading too.
func (b *bench) rebuild(build []string, first cost) error {
	files, err := b.listSite()
	if err != nil {
		return err
	}
	record := b.file.Record(b.file.Records/2 | 1)
	for _, change := range []struct{ name, tag string }{{"note", "300"}, {"heading", "200"}} {
		var costs []cost
		var written int
		for range b.rounds {
			record.Field(change.tag).Subfields[0].Value += "ski"
			if err := os.WriteFile(b.path("update.txt"), marc.AppendTagged(nil, record), 0o666); err != nil {
				return err
			}
			c, err := measure(slices.Concat(build, []string{b.path("update.txt"), "--replace"}))
			if err != nil {
				return err
			}
			before := files
			files, err = b.listSite()
			if err != nil {
				return err
			}
			costs = append(costs, c)
			written = files.writtenSince(before)
		}
		c := medianCost(costs)
		fmt.Printf("rebuild with another %-7s %v, %.2f of a first build; %d files written\n",
			change.name, c, c.seconds/first.seconds, written)
	}
	return nil
}

func (l listing) writtenSince(before listing) (count int) {
	for path, info := range l {
		if old := before[path]; old == nil || !old.ModTime().Equal(info.ModTime()) {
			count++
		}
	}
	return count
}
