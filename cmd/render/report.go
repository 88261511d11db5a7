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

// A group is the diagnostics of one severity and kind.
type group struct {
	first []error
	more  int // those after the first, which are only counted
}

// mostListed says how many diagnostics of one kind are printed, by their severity.
var mostListed = map[string]int{"error": 10, "warning": 3, "note": 3}

func (r *report) fail(e *marc.Error) { r.add("error", e) }

// warn makes a note of a suppressed record. Nothing is wrong with it, and a nightly build that --strict refused
// would leave its page on the site.
func (r *report) warn(e *marc.Error) {
	if e.Kind == "suppressed-record" {
		r.add("note", e)
	} else {
		r.add("warning", e)
	}
}

func (r *report) add(severity string, e *marc.Error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.failed = r.failed || severity == "error"
	r.warned = r.warned || severity == "warning"
	r.incomplete = r.incomplete || e.Incomplete()
	if r.groups == nil {
		r.groups = map[groupKey]*group{}
		r.counts = map[groupKey]int{}
	}
	key := groupKey{severity, e.Kind}
	r.counts[key]++
	if r.groups[key] == nil {
		r.groups[key] = new(group)
	}
	if g := r.groups[key]; len(g.first) < mostListed[severity] {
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

// printOrder puts errors last, where they stay on the screen.
var printOrder = []string{"warning", "note", "error"}

func compareGroups(a, b groupKey) int {
	bySeverity := cmp.Compare(slices.Index(printOrder, a.severity), slices.Index(printOrder, b.severity))
	return cmp.Or(bySeverity, cmp.Compare(a.kind, b.kind))
}

// take returns the lines to print for the diagnostics that have come since it was last called.
func (r *report) take() (lines []diagnostic) {
	for _, key := range slices.SortedFunc(maps.Keys(r.groups), compareGroups) {
		g := r.groups[key]
		if g.more > 0 {
			total := len(g.first) + g.more
			g.first = append(g.first, message.New("command.more-of-a-kind", "count", g.more, "total", total))
		}
		for _, cause := range g.first {
			lines = append(lines, diagnostic{key.severity, cause})
		}
	}
	clear(r.groups)
	return lines
}
