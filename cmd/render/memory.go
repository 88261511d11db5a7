package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector lets garbage grow to a set amount between collections. Go's
// default, as much again as is in use, would double the memory for a national
// file, which is cheap to trace, and collect far too often for a small one.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const (
		leastGarbage = 64 << 20
		leastPercent = 5
		leastHeap    = 4 << 20 // Go takes a smaller heap for this much
	)
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(live)
		inUse := max(live[0].Value.Uint64(), leastHeap)
		percent := int(100 * leastGarbage / inUse)
		debug.SetGCPercent(max(leastPercent, percent))
		// Nothing refers to this object, so the next collection frees it and calls pace again.
		runtime.AddCleanup(new(*byte), pace, struct{}{})
	}
	pace(struct{}{})
}
