package review

import (
	"iikae/core/project/review"

	"slices"

	"iikae/core/project"
	"iikae/tui/dialog/filter"
)

// trail is a queue with a memory: the candidates shown so far, and a place among them.
type trail struct {
	choice filter.Choice
	queue  *review.Queue // opened when first needed
	stops  []stop
	at     int // len(stops) when the queue has run out
	// asking is set while moving on, when whatever has been decided meanwhile is passed over.
	asking bool
	// searching is set while another goroutine has the queue.
	searching bool
}

type stop struct {
	review.Candidate
	// passed is set once the translator has moved on from it, so that it is not asked twice.
	passed bool
}

func (t *trail) current() (review.Candidate, bool) {
	if t.at == len(t.stops) {
		return review.Candidate{}, false
	}
	return t.stops[t.at].Candidate, true
}

// wants reports whether a candidate of that status is still to be asked.
func (t *trail) wants(status review.Status) bool {
	return status == review.Pending || status == review.Held || status == t.choice.Status
}

// load refreshes the current candidate, if there is one.
func (t *trail) load(p *project.Project) error {
	defer func() { t.asking = false }()
	for t.at < len(t.stops) {
		now, err := p.Review.Current(t.stops[t.at].Candidate)
		if err != nil {
			return err
		}
		t.stops[t.at].Candidate = now
		switch {
		case !t.asking || t.wants(now.Status):
			return nil
		case now.Manner == review.Bulk || now.Manner == review.ByMerge || now.Status == review.Disabled: // forgotten, so that it can come again
			t.stops = slices.Delete(t.stops, t.at, t.at+1)
			t.passOver()
		default:
			t.advance()
		}
	}
	return nil
}

// search lends the queue to next, which finds a candidate that is new to the
// trail and may run on any goroutine. Its result goes to found.
func (t *trail) search(p *project.Project) (queue *review.Queue, next func() (review.Candidate, bool, error)) {
	if t.queue == nil {
		t.queue = p.Review.Queue(t.choice.Filter)
	}
	queue, t.searching = t.queue, true
	seen := make([]review.ID, len(t.stops))
	for i := range t.stops {
		seen[i] = t.stops[i].ID
	}
	return queue, func() (review.Candidate, bool, error) {
		for {
			if c, ok, err := queue.Next(); !ok || !slices.Contains(seen, c.ID) {
				return c, ok, err
			}
		}
	}
}

func (t *trail) found(c review.Candidate, ok bool) {
	if t.searching = false; ok && t.find(c.ID) < 0 { // undo can bring one in ahead of the queue
		t.stops = append(t.stops, stop{Candidate: c})
	}
}

// advance leaves the current candidate for the next one that is still to be asked.
func (t *trail) advance() {
	t.stops[t.at].passed, t.asking = true, true
	t.passOver()
}

func (t *trail) passOver() {
	for t.at < len(t.stops) && t.stops[t.at].passed {
		t.at++
	}
}

// visit goes to c, which is put in before the current candidate if it is new to the trail.
func (t *trail) visit(c review.Candidate) {
	if i := t.find(c.ID); i >= 0 {
		t.at, t.stops[i] = i, stop{Candidate: c}
		return
	}
	t.stops = slices.Insert(t.stops, t.at, stop{Candidate: c})
}

func (t *trail) find(id review.ID) int {
	return slices.IndexFunc(t.stops, func(s stop) bool { return s.ID == id })
}

// requeue ends the queue and keeps the trail. A queue that is searching is left to its goroutine.
func (t *trail) requeue() error {
	queue, lent := t.queue, t.searching
	if t.queue, t.searching = nil, false; queue == nil || lent {
		return nil
	}
	return queue.Close()
}

// close ends the queue and forgets the trail; the next load starts from the top.
func (t *trail) close() error {
	err := t.requeue()
	*t = trail{choice: t.choice}
	return err
}
