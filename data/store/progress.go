package store

import (
	"context"
	"database/sql"
	"time"
)

// cancellable is a querier whose queries stop when ctx ends.
type cancellable struct {
	ctx context.Context
	db  *sql.DB
}

func (c cancellable) Query(query string, args ...any) (*sql.Rows, error) {
	return c.db.QueryContext(c.ctx, query, args...)
}

// scan is list for a query that may read a whole table.
func scan[T any](ctx context.Context, s *Store, fields func(*T) []any, query string, args ...any) ([]T, error) {
	rows, err := all(cancellable{ctx, s.db}, fields, query, args...)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return rows, s.explain(err)
}

// Group counts the standing decisions that are alike.
type Group struct {
	Status       Status
	Manner       Manner
	Origin, Tier string
	Band         int // of the confidence as it was shown, from 0
	Count        int
}

// Groups sums up the standing decisions, with confidence cut into equal bands.
func (s *Store) Groups(ctx context.Context, bands int) ([]Group, error) {
	fields := func(g *Group) []any { return []any{&g.Status, &g.Manner, &g.Origin, &g.Tier, &g.Band, &g.Count} }
	return scan(ctx, s, fields,
		`SELECT status, manner, origin, tier, max(0, min(?1 - 1, CAST(confidence * ?1 AS INTEGER))), count(*)
		FROM standing CROSS JOIN decisions USING (seq) GROUP BY 1, 2, 3, 4, 5`, bands)
}

// SingleTimes lists when each step was taken that decided just one candidate, oldest first.
func (s *Store) SingleTimes(ctx context.Context) ([]time.Time, error) {
	stamps, err := scan(ctx, s, single[int64], `SELECT at FROM steps s
		CROSS JOIN decisions d ON d.seq = (SELECT min(seq) FROM decisions WHERE step = s.step)
		WHERE action = 'decide' AND manner = ? AND status != 'pending'
		AND NOT EXISTS (SELECT 1 FROM decisions WHERE seq = d.seq + 1 AND step = s.step AND status != 'edited')
		ORDER BY s.step`, Single)
	times := make([]time.Time, len(stamps))
	for i, stamp := range stamps {
		times[i] = time.UnixMilli(stamp)
	}
	return times, err
}

// PendingSample reads about one in every so many pending candidates. They are
// numbered best first, so the sample is spread evenly over the queue. Only
// Rule, Prior and Detail are set.
func (s *Store) PendingSample(ctx context.Context, every int) ([]Candidate, error) {
	return scan(ctx, s, func(c *Candidate) []any { return []any{&c.Rule, &c.Prior, &c.Detail} },
		"SELECT rule, prior, detail FROM candidates WHERE status = 'pending' AND seq % ? = 0", every)
}
