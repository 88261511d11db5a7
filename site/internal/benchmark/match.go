package main

import (
	"errors"
	"fmt"
	"os"
)

// match compares the matching of a catalogue with a check of the same file.
// The catalogue has ten headings for every thirteen records: a million for the national file.
func (b *bench) match() error {
	records, err := b.writeRecords("records.mrc", b.file)
	if err != nil {
		return err
	}
	catalogue, err := os.Create(b.path("catalogue.mrc"))
	if err != nil {
		return err
	}
	headings := b.file.Records * 10 / 13
	if err := errors.Join(b.file.WriteCatalogue(catalogue, headings), catalogue.Close()); err != nil {
		return err
	}
	costs, err := b.inTurn(
		[]string{b.render, "check", records},
		[]string{b.render, "match", records, "--catalogue", catalogue.Name(), "--format", "json"},
	)
	if err != nil {
		return err
	}
	check, match := costs[0], costs[1]
	fmt.Printf("check %v, %.1f s of the processors\n", check, check.processorSeconds)
	fmt.Printf("match %v, %.1f s of the processors, for %d headings\n", match, match.processorSeconds, headings)
	fmt.Printf("%.2f times the time, %.2f times that of the processors\n",
		match.seconds/check.seconds, match.processorSeconds/check.processorSeconds)
	return nil
}
