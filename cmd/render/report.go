package main

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"kazalka/render/marc"
	"kazalka/render/message"
)

// A report gathers diagnostics, so that repeats of one kind are counted and not listed.
type report struct {
	mutex          sync.Mutex
	groups         map[groupKey]*group
	failed, warned bool
	incomplete     bool             // an input was missing, unreadable or cut short
	counts         map[groupKey]int // also of the lines that were taken
}

type groupKey struct{ severity, kind string }

type group struct {
	first []error
	more  int
}

func (r *report) fail(e *marc.Error) { r.add("error", e, 10, &r.failed) }

// warn makes a note of a suppressed record. Nothing is wrong with it, and a nightly build that --strict refused
// would leave its page on the site.
func (r *report) warn(e *marc.Error) {
	if e.Kind == "suppressed-record" {
		r.add("note", e, 3, new(bool))
	} else {
		r.add("warning", e, 3, &r.warned)
	}
}

func (r *report) add(severity string, e *marc.Error, listed int, seen *bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	*seen = true
	r.incomplete = r.incomplete || e.Incomplete()
	if r.groups == nil {
		r.groups, r.counts = map[groupKey]*group{}, map[groupKey]int{}
	}
	key := groupKey{severity, e.Kind}
	if r.counts[key]++; r.groups[key] == nil {
		r.groups[key] = new(group)
	}
	if g := r.groups[key]; len(g.first) < listed {
		g.first = append(g.first, e)
	} else {
		g.more++
	}
}

// forget drops the warnings of one kind.
func (r *report) forget(kind string) {
	delete(r.groups, groupKey{"warning", kind})
	delete(r.counts, groupKey{"warning", kind})
	r.warned = r.count("warning") > 0
}

func (r *report) count(severity string) (n int) {
	for key, count := range r.counts {
		if key.severity == severity {
			n += count
		}
	}
	return n
}

// A diagnostic is a line of a report.
type diagnostic struct {
	severity string
	cause    error
}

func (d diagnostic) Error() string { return d.Translate(nil) }

func (d diagnostic) Translate(c *message.Catalog) string {
	return c.Say("severity."+d.severity) + ": " + c.Text(d.cause)
}

// take returns what was not taken before. It puts errors last, where they are seen.
func (r *report) take() (lines []diagnostic) {
	for _, key := range slices.SortedFunc(maps.Keys(r.groups), func(a, b groupKey) int {
		return cmp.Or(cmp.Compare(b.severity, a.severity), cmp.Compare(a.kind, b.kind))
	}) {
		g := r.groups[key]
		if g.more > 0 {
			g.first = append(g.first, message.New("command.more-of-a-kind", "count", g.more, "total", g.more+len(g.first)))
		}
		for _, cause := range g.first {
			lines = append(lines, diagnostic{key.severity, cause})
		}
	}
	clear(r.groups)
	return lines
}
