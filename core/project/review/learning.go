package review

import (
	"maps"
	"slices"

	"iikae/core/paraphrase"
	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
	"iikae/core/rank"
	"iikae/data/store"
)

// learned is the state of online learning at one place in the log.
//
// Only single decisions are learned from. Learning from a bulk one would be the
// model agreeing with itself.
type learned struct {
	through    store.Seq // the last decision taken in
	examples   []example // oldest first
	adjustment *rank.Adjustment
	records    map[string]rank.Record // by rule
}

// example is a decision to learn from.
type example struct {
	id ID
	rank.Decision
}

// maxIncremental is the most log entries that are followed one by one. After
// more, it is quicker to start again.
const maxIncremental = 16

// update takes in the log since the last call. It leaves earlier copies of l as they are.
func (l *learned) update(file *store.Store) error {
	logged, err := file.LoggedAfter(l.through, maxIncremental+1)
	switch {
	case err != nil:
		return err
	case l.adjustment == nil || len(logged) > maxIncremental:
		return l.relearn(file)
	case len(logged) > 0:
		return l.follow(file, logged)
	}
	return nil
}

func (l *learned) relearn(file *store.Store) (err error) {
	if l.through, err = file.LastDecision(); err != nil {
		return err
	}
	latest, err := file.LatestSingle(rank.LearningWindow)
	if err != nil {
		return err
	}
	slices.Reverse(latest)
	l.examples = nil
	l.records = map[string]rank.Record{}
	l.train(latest)
	return l.readRecords(file, "")
}

func (l *learned) follow(file *store.Store, logged []store.Candidate) error {
	l.through = logged[len(logged)-1].Seq
	l.examples = slices.Clone(l.examples)
	l.records = maps.Clone(l.records)
	for _, c := range logged {
		l.examples = slices.DeleteFunc(l.examples, func(earlier example) bool { return earlier.id == c.ID })
		if c.Rule == "" {
			continue
		}
		if err := l.readRecords(file, c.Rule); err != nil {
			return err
		}
	}
	// Of several entries for one candidate, the last stands.
	slices.Reverse(logged)
	logged = distinct.By(logged, func(c store.Candidate) ID { return c.ID })
	slices.Reverse(logged)
	l.train(logged)
	return nil
}

// train adds the entries that teach something to the examples, and fits the adjustment to them all.
func (l *learned) train(logged []store.Candidate) {
	for _, c := range logged {
		if !c.Status.Decided() || c.Manner != Single || c.Origin == string(paraphrase.Edit) {
			continue
		}
		features := build.UnpackFeatures(c.Detail)
		decision := rank.Decision{Features: features, Prior: c.Prior, Accepted: c.Status == Accepted}
		l.examples = append(l.examples, example{c.ID, decision})
	}
	l.examples = l.examples[max(0, len(l.examples)-rank.LearningWindow):]
	decisions := make([]rank.Decision, len(l.examples))
	for i := range decisions {
		decisions[i] = l.examples[i].Decision
	}
	l.adjustment = rank.Learn(decisions)
}

// readRecords reads the record of one rule, or with "" of all.
func (l *learned) readRecords(file *store.Store, rule string) error {
	records, err := file.Records(rule)
	for _, r := range records {
		l.records[r.Rule] = rank.Record{Accepted: r.Accepted, Rejected: r.Rejected, Expected: r.Priors}
	}
	return err
}

// shift is what learning adds to one candidate's log odds, beyond what it adds to all.
func (l *learned) shift(rule string, f *rank.Features) float64 {
	return l.adjustment.Shift(f) + l.records[rule].Shift()
}
