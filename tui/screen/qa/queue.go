package qa

import (
	"slices"

	"iikae/core/project/curation"
)

// queue is the findings that a filter selects. The first of ahead is in view.
type queue struct {
	skipped, ahead []curation.Finding
}

func (q *queue) current() (curation.Finding, bool) {
	if len(q.ahead) == 0 {
		return curation.Finding{}, false
	}
	return q.ahead[0], true
}

func (q *queue) all() []curation.Finding { return slices.Concat(q.ahead, q.skipped) }

func (q *queue) skip() {
	q.skipped = append(q.skipped, q.ahead[0])
	q.ahead = q.ahead[1:]
}

func (q *queue) back() { q.lead(q.skipped[len(q.skipped)-1]) }

func (q *queue) remove(gone func(curation.Finding) bool) {
	q.skipped = slices.DeleteFunc(q.skipped, gone)
	q.ahead = slices.DeleteFunc(q.ahead, gone)
}

// lead puts a finding in view, whether or not the queue has it.
func (q *queue) lead(first curation.Finding) {
	q.remove(func(f curation.Finding) bool { return f.ID == first.ID })
	q.ahead = slices.Insert(q.ahead, 0, first)
}

// seek puts the first wanted finding in view, if there is one.
func (q *queue) seek(wanted func(curation.Finding) bool) {
	all := q.all()
	if i := slices.IndexFunc(all, wanted); i >= 0 {
		q.lead(all[i])
	}
}

// replace takes a newer list. What was skipped stays so, in its order.
func (q *queue) replace(findings []curation.Finding) {
	places := map[curation.ID]int{}
	for i, f := range q.skipped {
		places[f.ID] = i
	}
	*q = queue{}
	for _, f := range findings {
		if _, skipped := places[f.ID]; skipped {
			q.skipped = append(q.skipped, f)
		} else {
			q.ahead = append(q.ahead, f)
		}
	}
	slices.SortFunc(q.skipped, func(a, b curation.Finding) int { return places[a.ID] - places[b.ID] })
}
