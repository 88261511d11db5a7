package workbench

import (
	"context"
	"sync"
)

// A job is a long request that the page can follow and cancel. The page names it in the
// parameter "job", and then in the parameter "of" of the requests "progress" and "cancel".
type job struct {
	cancel context.CancelFunc

	mutex sync.Mutex
	done  float64 // from 0 to 1
}

// begin gives the request its context, and returns the function to call when it is answered.
func (r *request) begin() (end func()) {
	ctx, cancel := context.WithCancel(context.Background())
	r.ctx = ctx
	r.job = &job{cancel: cancel}
	name := r.query.Get("job")
	if name == "" {
		return cancel
	}
	r.jobs.Store(name, r.job)
	return func() {
		r.jobs.Delete(name)
		cancel()
	}
}

// progress returns a function that reports on the part of the request's work from start to start + share.
func (r *request) progress(start, share float64) func(float64) {
	return func(partDone float64) {
		done := start + share*partDone
		r.job.mutex.Lock()
		r.job.done = done
		r.job.mutex.Unlock()
		if r.options.Progress != nil {
			r.options.Progress(done)
		}
	}
}

// namedJob returns the running job that the parameter "of" names, or nil.
func (r *request) namedJob() *job {
	value, _ := r.jobs.Load(r.query.Get("of"))
	j, _ := value.(*job)
	return j
}

// jobProgress tells how much of a job is done. For one that has not begun, or has ended, that is 0.
func (r *request) jobProgress() (any, error) {
	j := r.namedJob()
	if j == nil {
		return 0, nil
	}
	j.mutex.Lock()
	defer j.mutex.Unlock()
	return j.done, nil
}

// cancelJob stops a job, and tells whether it was running.
func (r *request) cancelJob() (any, error) {
	j := r.namedJob()
	if j != nil {
		j.cancel()
	}
	return j != nil, nil
}
