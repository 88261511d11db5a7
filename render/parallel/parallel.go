// Package parallel is the one worker pool of render and site. It is exported
// only because the two have no internal folder in common.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"kazalka/render/message"
)

// Each does work for each number below count, starting them in order, until one
// fails. done, if set, is told how much is finished; its calls do not overlap.
func Each(ctx context.Context, count int, done func(float64), work func(i int) error) error {
	var started atomic.Int64
	var mutex sync.Mutex
	finished := 0
	group, ctx := errgroup.WithContext(ctx)
	for range min(count, runtime.GOMAXPROCS(0)) {
		group.Go(func() (err error) {
			defer Recover(&err)
			for i := int(started.Add(1) - 1); i < count && err == nil; i = int(started.Add(1) - 1) {
				if err = ctx.Err(); err == nil {
					err = work(i)
				}
				if done != nil {
					mutex.Lock()
					finished++
					done(float64(finished) / float64(count))
					mutex.Unlock()
				}
			}
			return err
		})
	}
	return group.Wait()
}

// Recover is deferred by a goroutine, whose panic no caller could recover from.
func Recover(err *error) {
	if fault := recover(); fault != nil {
		*err = message.New("parallel.panic", "fault", fault)
	}
}
