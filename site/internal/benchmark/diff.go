package main

import (
	"errors"
	"fmt"
)

// diff compares a file with one in which a hundredth of the records link elsewhere, and a hundredth are new.
func (b *bench) diff() error {
	later := b.file
	later.Records += b.file.Records / 100
	later.Hub += b.file.Records / 100
	before, err1 := b.writeRecords("old.mrc", b.file)
	after, err2 := b.writeRecords("new.mrc", later)
	if err := errors.Join(err1, err2); err != nil {
		return err
	}
	costs, err := b.inTurn([]string{b.render, "diff", before, after})
	if err == nil {
		fmt.Println("diff", costs[0])
	}
	return err
}
