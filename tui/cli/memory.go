package cli

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Most of the heap is dictionaries and tables that live as long as the command, so
// Go's habit of letting it double wastes much. Memory may reach roomyMemory, as
// collecting a small heap often would cost time and save nothing. Past that, it may
// exceed the live heap by garbageRoom, or by a quarter of a very large one.
const (
	gcPercent   = 400
	roomyMemory = 470 << 20
	garbageRoom = 300 << 20
)

// paceCollector sets the collector's pace. It uses a memory limit, not a percentage
// that follows the heap, which would overshoot whenever it was updated late.
func paceCollector() {
	debug.SetGCPercent(gcPercent)
	updateMemoryLimit()
}

// updateMemoryLimit does so now and after every collection.
func updateMemoryLimit() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	debug.SetMemoryLimit(memoryLimit(int64(sample[0].Value.Uint64())))
	runtime.AddCleanup(new(*int), func(struct{}) { updateMemoryLimit() }, struct{}{})
}

func memoryLimit(live int64) int64 {
	return max(roomyMemory, live+max(garbageRoom, live/4))
}
