package cli

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Most of the heap is dictionaries and tables that live as long as the command, so
// Go's habit of letting it double wastes much. Memory may reach roomyMemory, as
// collecting a small heap often would cost time and save nothing. Past that, garbage
// gets garbageRoom, or a fifth of what a very large heap needs.
const (
	gcPercent   = 400
	roomyMemory = 470 << 20
	garbageRoom = 180 << 20
)

// paceCollector sets the collector's pace. It uses a memory limit, not a percentage
// that follows the heap, which would overshoot whenever it was updated late.
func paceCollector() {
	debug.SetGCPercent(gcPercent)
	updateMemoryLimit()
}

// updateMemoryLimit does so now and after every collection.
func updateMemoryLimit() {
	debug.SetMemoryLimit(memoryLimit(neededMemory()))
	runtime.AddCleanup(new(*int), func(struct{}) { updateMemoryLimit() }, struct{}{})
}

// neededMemory is what no collection would free: live objects, the gaps between them, and the runtime's own.
func neededMemory() int64 {
	read := func(name string) int64 {
		sample := []metrics.Sample{{Name: name + ":bytes"}}
		metrics.Read(sample)
		return int64(sample[0].Value.Uint64())
	}
	held := read("/memory/classes/total") - read("/memory/classes/heap/released")
	garbage := read("/memory/classes/heap/objects") - read("/gc/heap/live")
	return held - read("/memory/classes/heap/free") - max(garbage, 0)
}

func memoryLimit(needed int64) int64 {
	return max(roomyMemory, needed+max(garbageRoom, needed/5))
}
