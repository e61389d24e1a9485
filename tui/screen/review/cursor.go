package review

import (
	"slices"

	"iikae/core/project/review"
	"iikae/tui/dialog/filter"
)

// cursor walks a queue. It keeps the candidates shown so far, and a place among them.
type cursor struct {
	choice  filter.Choice
	queue   *review.Queue // opened when first needed
	visited []visitedCandidate
	at      int // len(visited) when the queue has run out
	// skipDecided is set while moving on, when whatever has been decided meanwhile is passed over.
	skipDecided bool
	// searching is set while another goroutine has the queue.
	searching bool
}

type visitedCandidate struct {
	review.Candidate
	// passed is set once the translator has moved on from it, so that it is not asked twice.
	passed bool
}

func (cur *cursor) current() (review.Candidate, bool) {
	if cur.at == len(cur.visited) {
		return review.Candidate{}, false
	}
	return cur.visited[cur.at].Candidate, true
}

// wants reports whether a candidate of that status is still to be asked.
func (cur *cursor) wants(status review.Status) bool {
	return status == review.Pending || status == review.Held || status == cur.choice.Status
}

// load refreshes the current candidate, if there is one.
func (cur *cursor) load(reviews *review.Service) error {
	defer func() { cur.skipDecided = false }()
	for cur.at < len(cur.visited) {
		now, err := reviews.Current(cur.visited[cur.at].Candidate)
		if err != nil {
			return err
		}
		cur.visited[cur.at].Candidate = now
		switch {
		case !cur.skipDecided || cur.wants(now.Status):
			return nil
		case now.Manner == review.Bulk || now.Manner == review.ByMerge || isOutOfQueue(now.Status):
			// It is forgotten, so that it can come again.
			cur.visited = slices.Delete(cur.visited, cur.at, cur.at+1)
			cur.skipPassed()
		default:
			cur.advance()
		}
	}
	return nil
}

func isOutOfQueue(status review.Status) bool {
	return status == review.Disabled || status == review.Withdrawn
}

// search lends the queue to next, which finds a candidate that is new to the
// cursor and may run on any goroutine. Its result goes to found.
func (cur *cursor) search(
	reviews *review.Service, unwanted func(review.Candidate) bool,
) (queue *review.Queue, next func() (review.Candidate, bool, error)) {
	if cur.queue == nil {
		cur.queue = reviews.Queue(cur.choice.Filter)
	}
	queue = cur.queue
	cur.searching = true
	seen := make([]review.ID, len(cur.visited))
	for i := range cur.visited {
		seen[i] = cur.visited[i].ID
	}
	return queue, func() (review.Candidate, bool, error) {
		for {
			c, ok, err := queue.Next()
			if !ok || !slices.Contains(seen, c.ID) && !unwanted(c) {
				return c, ok, err
			}
		}
	}
}

func (cur *cursor) found(c review.Candidate, ok bool) {
	cur.searching = false
	if ok && cur.find(c.ID) < 0 { // undo can bring one in ahead of the queue
		cur.visited = append(cur.visited, visitedCandidate{Candidate: c})
	}
}

// advance leaves the current candidate for the next one that is still to be asked.
func (cur *cursor) advance() {
	cur.visited[cur.at].passed = true
	cur.skipDecided = true
	cur.skipPassed()
}

func (cur *cursor) skipPassed() {
	for cur.at < len(cur.visited) && cur.visited[cur.at].passed {
		cur.at++
	}
}

// visit goes to c, which is put in before the current candidate if it is not yet visited.
func (cur *cursor) visit(c review.Candidate) {
	if i := cur.find(c.ID); i >= 0 {
		cur.at = i
		cur.visited[i] = visitedCandidate{Candidate: c}
		return
	}
	cur.visited = slices.Insert(cur.visited, cur.at, visitedCandidate{Candidate: c})
}

// forget drops the current candidate, and those after it, if they are gone.
func (cur *cursor) forget(gone func(review.Candidate) bool) {
	ahead := slices.DeleteFunc(cur.visited[cur.at:], func(v visitedCandidate) bool { return gone(v.Candidate) })
	cur.visited = cur.visited[:cur.at+len(ahead)]
}

func (cur *cursor) find(id review.ID) int {
	return slices.IndexFunc(cur.visited, func(s visitedCandidate) bool { return s.ID == id })
}

// closeQueue ends the queue and keeps what was visited. A queue that is searching is left to its goroutine.
func (cur *cursor) closeQueue() error {
	queue, inUse := cur.queue, cur.searching
	cur.queue, cur.searching = nil, false
	if queue == nil || inUse {
		return nil
	}
	return queue.Close()
}

// close ends the queue and forgets what was visited; the next load starts from the top.
func (cur *cursor) close() error {
	err := cur.closeQueue()
	*cur = cursor{choice: cur.choice}
	return err
}
