package project

import (
	"cmp"

	"iikae/core/paraphrase"
	"iikae/data/store"
)

// Filter selects candidates. The zero value selects all that are pending.
type Filter struct {
	Status        Status
	Rule          paraphrase.RuleID
	MinConfidence float64
}

// pageSize is how many candidates are read from the file at a time.
const pageSize = 64

// Queue hands out the candidates that a filter selects, in review order. It is
// for one goroutine at a time.
type Queue struct {
	project *Project
	filter  Filter
	query   store.Query
	page    []store.Candidate
	handed  map[ID]bool
}

// Queue starts at the top of the candidates as last built.
func (p *Project) Queue(f Filter) *Queue {
	query := store.Query{Status: cmp.Or(f.Status, Pending), Rule: string(f.Rule), Limit: pageSize}
	return &Queue{project: p, filter: f, query: query, handed: map[ID]bool{}}
}

// Next gives the best candidate that this queue has not yet handed out.
func (q *Queue) Next() (Candidate, bool, error) {
	for {
		if len(q.page) == 0 {
			page, err := q.project.store.Candidates(q.query)
			if len(page) == 0 || err != nil {
				return Candidate{}, false, err
			}
			q.page, q.query.After = page, &page[len(page)-1]
		}
		id := ID(q.page[0].ID)
		if q.page = q.page[1:]; q.handed[id] {
			continue
		}
		c, ok, err := q.project.Find(id) // it may have been decided since the page was read
		if err != nil {
			return Candidate{}, false, err
		}
		if ok && c.Status == q.query.Status && c.Confidence >= q.filter.MinConfidence {
			q.handed[id] = true
			return c, true, nil
		}
	}
}

// Close ends the queue.
func (q *Queue) Close() error { return nil }

// Each visits the candidates that a filter selects, in review order, until
// visit returns false.
func (p *Project) Each(f Filter, visit func(Candidate) bool) error {
	q := p.Queue(f)
	for {
		c, ok, err := q.Next()
		if !ok || !visit(c) {
			return err
		}
	}
}
