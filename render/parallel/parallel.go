// Package parallel takes numbered pieces of work, does them on all cores, and gives the first error.
//
// Deprecated: It serves Kazalka's own packages, and is exported only because render and site have no internal
// folder in common. Use golang.org/x/sync/errgroup.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"kazalka/render/message"
)

// Each does work for each number below count, starting them in order, until one fails.
// done, if set, is told how much is finished, from 0 to 1; its calls do not overlap.
func Each(ctx context.Context, count int, done func(float64), work func(i int) error) error {
	var started atomic.Int64
	var mutex sync.Mutex
	finished := 0
	report := func() {
		mutex.Lock()
		defer mutex.Unlock()
		finished++
		done(float64(finished) / float64(count))
	}
	group, ctx := errgroup.WithContext(ctx)
	worker := func() (err error) {
		defer Recover(&err)
		for err == nil {
			i := int(started.Add(1)) - 1
			if i >= count {
				break
			}
			if err := ctx.Err(); err != nil {
				return err
			}
			err = work(i)
			if done != nil {
				report()
			}
		}
		return err
	}
	for range min(count, runtime.GOMAXPROCS(0)) {
		group.Go(worker)
	}
	return group.Wait()
}

// Recover turns a panic into an error. Defer it in each goroutine, since a panic there would end the program.
func Recover(err *error) {
	if fault := recover(); fault != nil {
		*err = message.New("parallel.panic", "fault", fault)
	}
}
