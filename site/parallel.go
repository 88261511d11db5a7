package site

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// inParallel does work for each number below count, starting them in order.
// done, if set, is told how much is finished.
func inParallel(ctx context.Context, count int, done func(float64), work func(i int) error) error {
	var started, finished atomic.Int64
	group, ctx := errgroup.WithContext(ctx)
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() (err error) {
			for err == nil {
				i := int(started.Add(1) - 1)
				if err = ctx.Err(); err != nil || i >= count {
					break
				}
				if err = guarded(func() error { return work(i) }); done != nil {
					done(float64(finished.Add(1)) / float64(count))
				}
			}
			return err
		})
	}
	return group.Wait()
}

// guarded is for goroutines, whose panic no caller could recover from.
func guarded(work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error: %v; please report it, with the input", fault)
		}
	}()
	return work()
}
