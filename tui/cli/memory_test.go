package cli

import "testing"

func TestTheMemoryLimitFollowsALargeHeap(t *testing.T) {
	for live, want := range map[int64]int64{0: roomyMemory, 1 << 30: 1<<30 + garbageRoom, 4 << 30: 5 << 30} {
		if got := memoryLimit(live); got != want {
			t.Errorf("with %d bytes live the limit is %d, want %d", live, got, want)
		}
	}
}
