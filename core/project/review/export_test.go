package review

import (
	"context"
	"time"
)

// SetClock gives the log another clock.
func (s *Service) SetClock(now func() time.Time) { s.file.Now = now }

func (s *Service) WaitingByBand(ctx context.Context, most int) (bands [Bands]int, sampled bool, err error) {
	return s.waitingByBand(ctx, most)
}
