package site

import "sync"

// The parts of a build, by about how long each takes.
const (
	filingShare  = .2
	recordsShare = .45
	indexShare   = .15
	searchShare  = .2
)

// progress adds up the parts of a build.
type progress struct {
	tell      func(done float64) // may be nil
	languages int                // each has all the parts

	mutex sync.Mutex
	done  float64
}

// part returns the function to which a part tells how much of it is done, from 0 to 1.
func (p *progress) part(share float64) func(done float64) {
	share /= float64(p.languages)
	counted := 0.0
	return func(done float64) {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		if p.tell == nil || done <= counted {
			return
		}
		p.done += share * (done - counted)
		counted = done
		p.tell(min(p.done, 1))
	}
}
