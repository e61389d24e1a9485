package store

import (
	"context"
	"fmt"
	"time"
)

// closingWait is how long Checkpoint waits for others to finish reading or writing.
const closingWait = time.Second

// Checkpoint folds the write-ahead log into the file, so that the file alone has
// every change. If another process is busy with the project, that one folds the
// rest when it closes.
func (s *Store) Checkpoint() error {
	if !s.wrote.Load() || s.damaged.Load() {
		return nil
	}
	_, err := s.emptyLog(closingWait)
	return err
}

// emptyLog folds the write-ahead log into the file and cuts it to nothing. It
// reports false if others were still using the log after the wait.
func (s *Store) emptyLog(wait time.Duration) (emptied bool, err error) {
	ctx := context.Background()
	conn, err := s.db.Conn(ctx)
	if err != nil {
		return false, s.explain(err)
	}
	defer conn.Close()
	if _, err := conn.ExecContext(ctx, "PRAGMA "+busyTimeout(wait)); err != nil {
		return false, s.explain(err)
	}
	defer func() { _, _ = conn.ExecContext(ctx, "PRAGMA "+busyTimeout(writerWait)) }()
	var busy bool
	var logged, folded int
	err = conn.QueryRowContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)").Scan(&busy, &logged, &folded)
	return !busy, s.explain(err)
}

func busyTimeout(wait time.Duration) string {
	return fmt.Sprintf("busy_timeout(%d)", wait.Milliseconds())
}
