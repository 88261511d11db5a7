package main

import (
	"errors"
	"fmt"
)

// scale compares each command on a tenth of the records and on all. A hub shrinks with them.
func (b *bench) scale() error {
	tenth := b.file
	tenth.Records /= 10
	tenth.Hub /= 10
	few, err1 := b.writeRecords("few.mrc", tenth)
	all, err2 := b.writeRecords("all.mrc", b.file)
	if err := errors.Join(err1, err2); err != nil {
		return err
	}
	for _, name := range []string{"pages", "packed", "refs", "check", "show"} {
		commands := [][]string{{b.render, name, few}, {b.render, name, all}}
		if name == "pages" || name == "packed" {
			commands = [][]string{b.buildSite(few, name), b.buildSite(all, name)}
		}
		costs, err := b.inTurn(commands...)
		if err != nil {
			return err
		}
		growth := costs[1].seconds / costs[0].seconds
		fmt.Printf("%-6s a tenth %v, all %v: %.1f times the time\n", name, costs[0], costs[1], growth)
	}
	return nil
}
