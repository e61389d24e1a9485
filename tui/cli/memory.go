package cli

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Most of the heap is dictionaries and tables that live as long as the command, so
// Go's habit of letting it double wastes much. A large heap grows by a third
// between collections instead. A small one may reach roomyHeap, as collecting it
// that often would cost time and save nothing.
const (
	leastGCPercent = 33
	mostGCPercent  = 400
	roomyHeap      = 420 << 20
)

// paceCollector sets the collector's pace, now and after every collection.
func paceCollector() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	debug.SetGCPercent(gcPercent(sample[0].Value.Uint64()))
	runtime.AddCleanup(new(*int), func(struct{}) { paceCollector() }, struct{}{})
}

func gcPercent(live uint64) int {
	room := 100*roomyHeap/int64(max(live, 1)) - 100
	return int(min(mostGCPercent, max(leastGCPercent, room)))
}
