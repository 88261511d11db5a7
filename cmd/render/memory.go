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
	const leastGarbage, leastPercent = 64 << 20, 5
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(live)
		debug.SetGCPercent(max(leastPercent, int(100*leastGarbage/max(live[0].Value.Uint64(), 4<<20))))
		runtime.AddCleanup(new(*byte), pace, struct{}{}) // it runs after the next collection
	}
	pace(struct{}{})
}
