package curation

import (
	"context"
	"slices"

	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
	"iikae/core/project/review"
	"iikae/data/store"
)

// Outdated is an accepted paraphrase whose original has changed under it: its file was
// replaced by one with another translation, or a correction of its source does not fit
// the paraphrase. It is held out of the export until it is settled.
type Outdated struct {
	ID         store.ID // the candidate's
	Paraphrase string
	Was, Now   Pair // its original
	Dropped    bool // Now is no longer in the corpus

	decision store.Candidate
}

// keptID names the translator's word that the paraphrase may stay as it is beside this original.
func (o *Outdated) keptID() store.ID { return build.FindingID("outdated", o.ID.String(), o.Now) }

// Outdated lists the outdated paraphrases, in the order they were accepted. One
// whose original has simply been removed is not among them.
func (s *Service) Outdated(ctx context.Context) ([]Outdated, error) {
	_, outdated, err := s.Accepted(ctx)
	return outdated, err
}

// Accepted divides the accepted paraphrases into those that are current and those that are outdated.
func (s *Service) Accepted(ctx context.Context) (current []store.Candidate, outdated []Outdated, err error) {
	accepted, err := s.file.Candidates(store.Query{Status: store.Accepted})
	if err != nil || len(accepted) == 0 {
		return nil, nil, err
	}
	l, err := s.lineageOf(ctx, accepted)
	if err != nil {
		return nil, nil, err
	}
	for _, d := range accepted {
		if o := l.outdated(d); o != nil {
			outdated = append(outdated, *o)
		} else {
			current = append(current, d)
		}
	}
	return current, outdated, nil
}

// lineage traces accepted paraphrases back to the corpus.
type lineage struct {
	corpus       map[Pair]bool
	translations map[string]string // the last one of each source
	successors   map[Pair]store.Correction
	accepted     map[Pair]store.Candidate
	kept         map[store.ID]bool
	traced       map[store.ID]*Outdated
}

func (s *Service) lineageOf(ctx context.Context, accepted []store.Candidate) (*lineage, error) {
	pairs, err := s.texts(ctx)
	if err != nil {
		return nil, err
	}
	l := &lineage{
		corpus:       make(map[Pair]bool, len(pairs)),
		translations: make(map[string]string, len(pairs)),
		accepted:     make(map[Pair]store.Candidate, len(accepted)),
		traced:       map[store.ID]*Outdated{},
	}
	for _, p := range pairs {
		l.corpus[p] = true
		l.translations[p.Source] = p.Target
	}
	for _, d := range accepted {
		l.accepted[d.Pair()] = d
	}
	if l.kept, err = s.file.Dismissed(); err != nil {
		return nil, err
	}
	log, err := s.file.CorrectionLog()
	l.successors = successorsIn(log)
	return l, err
}

// successorsIn gives what has become of each text that a corrected pair has had, by a log of corrections.
func successorsIn(log []store.Corrected) map[Pair]store.Correction {
	last := map[Pair]store.Correction{}
	for _, entry := range log {
		last[entry.Original] = entry.Correction
	}
	successors := map[Pair]store.Correction{}
	for _, entry := range log {
		successors[entry.Original] = last[entry.Original]
		successors[entry.Pair] = last[entry.Original]
	}
	return successors
}

// outdated gives nil for a paraphrase that is current.
func (l *lineage) outdated(d store.Candidate) *Outdated {
	if o, ok := l.traced[d.ID]; ok {
		return o
	}
	l.traced[d.ID] = nil // paraphrases may be of each other
	now, hasChanged := l.successor(d.OriginalPair())
	if !hasChanged || l.corpus[d.Pair()] {
		return nil
	}
	o := &Outdated{d.ID, d.Paraphrase, d.OriginalPair(), now.Pair, now.Dropped, d}
	if !l.kept[o.keptID()] {
		l.traced[d.ID] = o
	}
	return l.traced[d.ID]
}

// successor gives what stands in the place of an original that has changed.
func (l *lineage) successor(original Pair) (now store.Correction, hasChanged bool) {
	if l.corpus[original] {
		return now, false
	}
	if parent, ok := l.accepted[original]; ok {
		o := l.outdated(parent)
		if o == nil || o.Now.Target == original.Target && !o.Dropped {
			return now, false
		}
		return store.Correction{Pair: Pair{Source: original.Source, Target: o.Now.Target}, Dropped: o.Dropped}, true
	}
	now, isCorrected := l.successors[original]
	if isCorrected && l.corpus[now.Pair] {
		return store.Correction{Pair: now.Pair}, true
	}
	if translation, ok := l.translations[original.Source]; ok && !now.Dropped {
		return store.Correction{Pair: Pair{Source: original.Source, Target: translation}}, true
	}
	return now, now.Dropped
}

// Settlement is what to do with an outdated paraphrase.
type Settlement string

// The settlements.
const (
	Update Settlement = "update" // it takes the translation that its original has now
	Keep   Settlement = "keep"   // it stays as it was accepted
	Reject Settlement = "reject"
)

// Settlements lists them all.
func Settlements() []Settlement { return []Settlement{Update, Keep, Reject} }

// Settle settles outdated paraphrases as one step. What was derived from them goes the same way.
func (s *Service) Settle(ctx context.Context, how Settlement, outdated ...Outdated) error {
	seen, err := s.file.Mark()
	if err != nil {
		return err
	}
	step := store.Step{Kind: store.OutdatedStep}
	outdated = distinct.By(slices.Clone(outdated), func(o Outdated) store.ID { return o.ID })
	switch how {
	case Update:
		if step.Decisions, err = s.updated(outdated); err != nil {
			return err
		}
	case Keep:
		for _, o := range outdated {
			step.Dismissals = append(step.Dismissals, store.Dismissal{Finding: o.keptID(), Dismissed: true})
		}
	case Reject:
		for _, o := range outdated {
			// In bulk, since it says nothing of the rule and should teach the confidence nothing.
			o.decision.Status, o.decision.Manner = store.Rejected, review.Bulk
			step.Decisions = append(step.Decisions, o.decision)
		}
	}
	return s.file.Commit(ctx, seen, step)
}

func (s *Service) updated(outdated []Outdated) ([]store.Candidate, error) {
	changes := make([]Change, len(outdated))
	for i, o := range outdated {
		changes[i] = Change{Before: o.Was, After: o.Now}
	}
	standing, err := s.decisionsOn(changes)
	f := newFollower(standing, nil)
	for _, o := range outdated {
		switch {
		case !f.standing[o.ID]: // it has gone with its parent
		case o.Dropped:
			f.drop(o.decision)
		default:
			f.move(o.decision, o.Now, o.Paraphrase)
		}
	}
	return f.entries(), err
}
