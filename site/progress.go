package site

import "sync"

// The parts of a build, by about how long each takes.
const filingShare, recordsShare, indexShare, searchShare = .2, .45, .15, .2

// progress adds up the parts of a build.
type progress struct {
	mutex     sync.Mutex
	done      float64
	tell      func(float64)
	languages int // each has all the parts
}

// part returns the function to which a part tells how much of it is done.
func (p *progress) part(share float64) func(float64) {
	counted := 0.0
	share /= float64(p.languages)
	return func(done float64) {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		if done > counted && p.tell != nil {
			p.done, counted = p.done+share*(done-counted), done
			p.tell(min(p.done, 1))
		}
	}
}
