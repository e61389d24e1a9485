package review

import (
	"slices"

	"iikae/core/project"
)

// trail is a queue with a memory: the candidates shown so far, and a place among them.
type trail struct {
	filter project.Filter
	queue  *project.Queue // opened when first needed
	stops  []stop
	at     int // len(stops) when the queue has run out
	// asking is set while moving on, when whatever has been decided meanwhile is passed over.
	asking bool
}

type stop struct {
	project.Candidate
	// passed is set once the translator has moved on from it, so that it is not asked twice.
	passed bool
}

func (t *trail) current() (project.Candidate, bool) {
	if t.at == len(t.stops) {
		return project.Candidate{}, false
	}
	return t.stops[t.at].Candidate, true
}

// load refreshes the current candidate or, past the last one, takes the next from the queue.
func (t *trail) load(p *project.Project) error {
	defer func() { t.asking = false }()
	for t.at < len(t.stops) {
		now, err := p.Current(t.stops[t.at].Candidate)
		if err != nil {
			return err
		}
		t.stops[t.at].Candidate = now
		if !t.asking || now.Status == project.Pending || now.Status == project.Held {
			return nil
		}
		t.advance()
	}
	if t.queue == nil {
		t.queue = p.Queue(t.filter)
	}
	for {
		c, ok, err := t.queue.Next()
		if err != nil || !ok {
			return err
		}
		if t.find(c.ID) < 0 { // undo can bring one in ahead of the queue
			t.stops = append(t.stops, stop{Candidate: c})
			return nil
		}
	}
}

// advance leaves the current candidate for the next one that is still to be asked.
func (t *trail) advance() {
	t.stops[t.at].passed, t.asking = true, true
	for t.at < len(t.stops) && t.stops[t.at].passed {
		t.at++
	}
}

// visit goes to c, which is put in before the current candidate if it is new to the trail.
func (t *trail) visit(c project.Candidate) {
	if i := t.find(c.ID); i >= 0 {
		t.at, t.stops[i] = i, stop{Candidate: c}
		return
	}
	t.stops = slices.Insert(t.stops, t.at, stop{Candidate: c})
}

func (t *trail) find(id project.ID) int {
	return slices.IndexFunc(t.stops, func(s stop) bool { return s.ID == id })
}

// close ends the queue and forgets the trail; the next load starts from the top.
func (t *trail) close() error {
	queue := t.queue
	*t = trail{filter: t.filter}
	if queue == nil {
		return nil
	}
	return queue.Close()
}
