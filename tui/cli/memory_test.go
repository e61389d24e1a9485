package cli

import "testing"

func TestTheMemoryLimitFollowsALargeHeap(t *testing.T) {
	for needed, want := range map[int64]int64{0: roomyMemory, 1 << 29: 1<<29 + garbageRoom, 5 << 30: 6 << 30} {
		if got := memoryLimit(needed); got != want {
			t.Errorf("with %d bytes needed the limit is %d, want %d", needed, got, want)
		}
	}
}
