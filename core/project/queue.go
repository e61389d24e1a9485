package project

import (
	"container/heap"
	"math"
	"slices"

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
	project *Project
	filter  Filter
	lens    *lens
	query   store.Query
	drained bool
	window  window
	taken   map[store.ID]bool // in the window or handed out
	recent  []*store.Candidate
}

type entry struct {
	store.Candidate
	features         rank.Features
	base             float64 // the priority before any learning
	preference, live float64
}

// window is a heap with the highest live priority on top.
type window []*entry

func (w window) Len() int      { return len(w) }
func (w window) Swap(i, j int) { w[i], w[j] = w[j], w[i] }
func (w *window) Push(e any)   { *w = append(*w, e.(*entry)) }

func (w window) Less(i, j int) bool {
	return w[i].live > w[j].live || w[i].live == w[j].live && w[i].Seq < w[j].Seq
}

func (w *window) Pop() any {
	e := (*w)[len(*w)-1]
	*w = (*w)[:len(*w)-1]
	return e
}

// Queue starts at the top of the candidates as last built.
func (p *Project) Queue(f Filter) *Queue {
	return &Queue{project: p, filter: f, taken: map[store.ID]bool{}}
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
		now, ok, err := q.project.store.Candidate(row.ID)
		if err != nil {
			return Candidate{}, false, err
		}
		if ok && now.Status == q.query.Status {
			return q.lens.candidate(now), true, nil
		}
		delete(q.taken, row.ID)
	}
}

// follow takes in what has happened since the last call.
func (q *Queue) follow() error {
	l, err := q.project.lens()
	if err != nil {
		return err
	}
	before := q.lens
	q.lens = l
	if before == nil || before.built != l.built {
		q.restart()
		return nil
	}
	if before.seq == l.seq {
		return nil
	}
	logged, err := q.project.store.LoggedAfter(before.seq, catchUp+1)
	if len(logged) > catchUp || slices.ContainsFunc(logged, func(c store.Candidate) bool { return !c.Status.Decided() && !q.taken[c.ID] }) {
		q.restart()
		return err
	}
	q.query.MinPrior = 0
	q.drained = q.drained && q.filter.MinConfidence == 0
	for _, e := range q.window {
		q.score(e)
	}
	heap.Init(&q.window)
	for _, c := range logged {
		if c.Status == Accepted && c.Rule != "" && q.filter.Rule == "" && !q.query.Status.Decided() && err == nil {
			query := q.filter.query(l)
			query.Rule, query.Limit = c.Rule, promoted
			_, err = q.read(query)
		}
	}
	return err
}

func (q *Queue) restart() {
	for _, e := range q.window {
		delete(q.taken, e.ID)
	}
	q.window, q.drained, q.query = nil, false, q.filter.query(q.lens)
	q.query.Limit = pageSize
}

func (q *Queue) score(e *entry) {
	if !e.Status.Decided() {
		e.preference = q.lens.preference(e.Rule, &e.features)
		e.live = e.base + e.preference
	}
}

func (q *Queue) read(query store.Query) ([]store.Candidate, error) {
	page, err := q.project.store.Candidates(query)
	for _, row := range page {
		if q.taken[row.ID] {
			continue
		}
		e := &entry{Candidate: row, features: unpackFeatures(row.Detail), base: rank.LogitOf(row.Prior) + row.Bonus}
		if q.score(e); q.admits(e) {
			q.taken[row.ID] = true
			heap.Push(&q.window, e)
		}
	}
	return page, err
}

func (q *Queue) admits(e *entry) bool {
	return q.filter.admits(q.lens.confidence(&e.Candidate, e.preference))
}

// fill reads on until the window's best is no worse than what the file still holds.
func (q *Queue) fill() error {
	for pages := 0; !q.drained && (len(q.window) == 0 || pages < pagesPerStep); pages++ {
		if len(q.window) > lookAhead && q.query.After != nil && q.window[0].live >= q.query.After.Priority {
			break
		}
		page, err := q.read(q.query)
		if err != nil {
			return err
		}
		if q.drained = len(page) < pageSize; len(page) > 0 {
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
		var passed []*entry
		for len(q.window) > 0 && len(passed) < lookAhead && q.repeats(q.window[0]) {
			passed = append(passed, heap.Pop(&q.window).(*entry))
		}
		var best *entry
		if len(q.window) > 0 && !q.repeats(q.window[0]) {
			best = heap.Pop(&q.window).(*entry)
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

func (q *Queue) repeats(e *entry) bool {
	return !e.Status.Decided() && slices.ContainsFunc(q.recent, func(c *store.Candidate) bool {
		return c.Original == e.Original || c.Translation == e.Translation || c.Rule == e.Rule && q.filter.Rule == ""
	})
}

// Close stores the priorities that learning has moved, so that the next queue
// starts from them.
func (q *Queue) Close() error {
	const worthStoring = 0.25
	moved := map[store.ID]float64{}
	for _, e := range q.window {
		if math.Abs(e.live-e.Priority) > worthStoring {
			moved[e.ID] = e.live
		}
	}
	return q.project.store.Reprioritise(moved)
}

// Each visits the candidates that a filter selects, in review order, until
// visit returns false.
func (p *Project) Each(f Filter, visit func(Candidate) bool) error {
	q := p.Queue(f)
	if err := q.follow(); err != nil {
		return err
	}
	for {
		row, ok, err := q.pop()
		if !ok || !visit(q.lens.candidate(row)) {
			return err
		}
	}
}
