package cli

import "testing"

func TestOnlyALargeHeapIsCollectedOften(t *testing.T) {
	for live, want := range map[uint64]int{0: mostGCPercent, roomyHeap / 2: 100, 4 << 30: leastGCPercent} {
		if got := gcPercent(live); got != want {
			t.Errorf("with %d bytes live: %d%%, want %d%%", live, got, want)
		}
	}
}
