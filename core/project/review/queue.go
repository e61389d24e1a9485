package review

import (
	"container/heap"
	"math"
	"slices"

	"iikae/core/project/build"
	"iikae/core/rank"
	"iikae/data/store"
)

// The file keeps candidates in order of priority as last learned. A Queue reads
// a window off the top and orders that by what has been learned since, so a key
// costs the same in a project of any size. Closing it stores the new priorities.
const (
	pageSize     = 128
	pagesPerStep = 4  // the most that one Next reads while it has something to give
	promoted     = 4  // candidates fetched for a rule that was just accepted
	recentCount  = 12 // a rule or sentence does not come back within so many turns
	lookAhead    = 32 // unless this many in a row would
)

// Queue hands out the candidates that a filter selects, in review order. It is
// for one goroutine at a time.
type Queue struct {
	service *Service
	filter  Filter
	scorer  *scorer
	query   store.Query
	drained bool
	window  window
	taken   map[store.ID]bool // in the window or handed out
	recent  []*store.Candidate
}

// Queue starts at the top of the candidates as last built.
func (s *Service) Queue(f Filter) *Queue {
	return &Queue{service: s, filter: f, taken: map[store.ID]bool{}}
}

// Next gives the best candidate that this queue has not yet handed out, in the
// light of every decision so far. Decided ones come in the order they were decided.
func (q *Queue) Next() (Candidate, bool, error) {
	if err := q.follow(); err != nil {
		return Candidate{}, false, err
	}
	for {
		row, ok, err := q.pop()
		if !ok {
			return Candidate{}, false, err
		}
		// It may have been decided, disabled or built anew since it was read.
		now, ok, err := q.service.file.Candidate(row.ID)
		if err != nil {
			return Candidate{}, false, err
		}
		if ok && now.Status == q.query.Status {
			return q.scorer.candidate(now), true, nil
		}
		delete(q.taken, row.ID)
	}
}

// follow takes in what has happened since the last call.
func (q *Queue) follow() error {
	now, err := q.service.scorer()
	if err != nil {
		return err
	}
	before := q.scorer
	q.scorer = now
	if before == nil || before.generation != now.generation || before.corrected != now.corrected {
		q.restart()
		return nil
	}
	if before.through == now.through {
		return nil
	}
	logged, err := q.service.file.LoggedAfter(before.through, maxIncremental+1)
	cameBack := func(c store.Candidate) bool { return !c.Status.Decided() && !q.taken[c.ID] }
	if err != nil || len(logged) > maxIncremental || slices.ContainsFunc(logged, cameBack) {
		q.restart()
		return err
	}
	q.query.MinPrior = 0
	q.drained = q.drained && q.filter.MinConfidence == 0
	for _, e := range q.window {
		q.score(e)
	}
	heap.Init(&q.window)
	return q.promote(logged)
}

// promote fetches more candidates of the rules that were just accepted, which may now belong near the top.
func (q *Queue) promote(logged []store.Candidate) error {
	if q.filter.Rule != "" || q.query.Status.Decided() {
		return nil
	}
	for _, c := range logged {
		if c.Status != Accepted || c.Rule == "" {
			continue
		}
		query := q.filter.query(q.scorer)
		query.Rule, query.Limit = c.Rule, promoted
		if _, err := q.read(query); err != nil {
			return err
		}
	}
	return nil
}

func (q *Queue) restart() {
	for _, e := range q.window {
		delete(q.taken, e.ID)
	}
	q.window = nil
	q.drained = false
	q.query = q.filter.query(q.scorer)
	q.query.Limit = pageSize
}

func (q *Queue) score(e *waiting) {
	if !e.Status.Decided() {
		e.shift = q.scorer.shift(e.Rule, &e.features)
	}
}

func (q *Queue) read(query store.Query) ([]store.Candidate, error) {
	page, err := q.service.file.Candidates(query)
	for _, row := range page {
		if q.taken[row.ID] {
			continue
		}
		e := &waiting{
			Candidate: row,
			features:  build.UnpackFeatures(row.Detail),
			base:      rank.LogitOf(row.Prior) + row.Bonus,
		}
		q.score(e)
		if q.admits(e) {
			q.taken[row.ID] = true
			heap.Push(&q.window, e)
		}
	}
	return page, err
}

func (q *Queue) admits(e *waiting) bool {
	return q.filter.admits(q.scorer.confidence(&e.Candidate, e.shift))
}

// fill reads on until the window's best is no worse than what the file still holds.
func (q *Queue) fill() error {
	for pages := 0; !q.drained && (len(q.window) == 0 || pages < pagesPerStep); pages++ {
		if len(q.window) > lookAhead && q.query.After != nil && q.window[0].priority() >= q.query.After.Priority {
			break
		}
		page, err := q.read(q.query)
		if err != nil {
			return err
		}
		q.drained = len(page) < pageSize
		if len(page) > 0 {
			q.query.After = &page[len(page)-1]
		}
	}
	return nil
}

// pop takes the best entry that does not repeat a recent rule or sentence.
func (q *Queue) pop() (row store.Candidate, ok bool, err error) {
	for {
		if err := q.fill(); err != nil || len(q.window) == 0 {
			return row, false, err
		}
		var passed []*waiting
		for len(q.window) > 0 && len(passed) < lookAhead && q.repeats(q.window[0]) {
			passed = append(passed, heap.Pop(&q.window).(*waiting))
		}
		var best *waiting
		if len(q.window) > 0 && !q.repeats(q.window[0]) {
			best = heap.Pop(&q.window).(*waiting)
		} else {
			best, passed = passed[0], passed[1:]
		}
		for _, e := range passed {
			heap.Push(&q.window, e)
		}
		if q.admits(best) {
			q.recent = append(q.recent[max(0, len(q.recent)+1-recentCount):], &best.Candidate)
			return best.Candidate, true, nil
		}
	}
}

// repeats reports an entry that should let others go first. So should a suspect, even a repeating one.
func (q *Queue) repeats(e *waiting) bool {
	if e.Suspicion != "" {
		return true
	}
	return !e.Status.Decided() && slices.ContainsFunc(q.recent, func(c *store.Candidate) bool {
		sameSentence := c.Original == e.Original || c.Translation == e.Translation
		sameRule := c.Rule == e.Rule && q.filter.Rule == ""
		return sameSentence || sameRule
	})
}

// Close stores the priorities that learning has moved, so that the next queue
// starts from them.
func (q *Queue) Close() error {
	const worthStoring = 0.25
	moved := map[store.ID]float64{}
	for _, e := range q.window {
		if math.Abs(e.priority()-e.Priority) > worthStoring {
			moved[e.ID] = e.priority()
		}
	}
	return q.service.file.Reprioritise(moved)
}

// Each visits the candidates that a filter selects, in review order, until
// visit returns false.
func (s *Service) Each(f Filter, visit func(Candidate) bool) error {
	q := s.Queue(f)
	if err := q.follow(); err != nil {
		return err
	}
	for {
		row, ok, err := q.pop()
		if !ok || !visit(q.scorer.candidate(row)) {
			return err
		}
	}
}
