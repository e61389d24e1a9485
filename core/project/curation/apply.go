package curation

import (
	"context"
	"slices"

	"iikae/core/project/internal/distinct"
	"iikae/data/message"
	"iikae/data/store"
)

// Applied says what a step did.
type Applied struct {
	Edited, Dropped, Restored int // pairs
	// Of their accepted paraphrases:
	Followed  int // those that have the correction too
	TakenBack int // those that went with a dropped pair, or are now the same as their original
	Outdated  int // those that the correction does not fit; see Service.Outdated
}

// Message says it in a line, such as "2 pairs edited, 1 paraphrase updated".
func (a Applied) Message() message.Message {
	var parts []message.Message
	add := func(n int, m message.Message) {
		if n > 0 {
			parts = append(parts, m)
		}
	}
	add(a.Edited, message.Plural("%d pairs edited", "%d pair edited", message.Count(a.Edited)))
	add(a.Dropped, message.Plural("%d pairs dropped", "%d pair dropped", message.Count(a.Dropped)))
	add(a.Restored, message.Plural("%d pairs restored", "%d pair restored", message.Count(a.Restored)))
	add(a.Followed, message.Plural("%d paraphrases updated", "%d paraphrase updated", message.Count(a.Followed)))
	add(a.TakenBack,
		message.Plural("%d paraphrases taken back", "%d paraphrase taken back", message.Count(a.TakenBack)))
	add(a.Outdated, message.Plural("%d paraphrases outdated", "%d paraphrase outdated", message.Count(a.Outdated)))
	if len(parts) == 0 {
		return message.New("nothing changed")
	}
	return message.Join(", ", parts...)
}

// Apply makes the changes of a plan as one step, which is on disk when it returns. If
// the corpus no longer has one of the pairs, nothing changes and the error is ErrNotInCorpus.
func (s *Service) Apply(ctx context.Context, plan Plan) (Applied, error) {
	seen, err := s.file.Mark()
	if err != nil {
		return Applied{}, err
	}
	changes := distinct.By(slices.Clone(plan.Changes), func(c Change) Pair { return c.Before })
	pairs := make([]Pair, len(changes))
	for i, c := range changes {
		pairs[i] = c.Before
	}
	originals, err := s.file.Originals(pairs)
	if err != nil {
		return Applied{}, err
	}
	step := store.Step{Kind: store.DropStep}
	var done Applied
	for _, c := range changes {
		if originals[c.Before] == nil {
			return Applied{}, ErrNotInCorpus
		}
		if c.Dropped {
			done.Dropped++
		} else {
			done.Edited++
			step.Kind = store.EditStep
		}
		for _, original := range originals[c.Before] {
			step.Corrections = append(step.Corrections, store.Corrected{Original: original, Correction: c.correction()})
		}
	}
	return s.commit(ctx, seen, step, changes, nil, done)
}

func (c Change) correction() store.Correction {
	if c.Dropped {
		return store.Correction{Pair: c.Before, Dropped: true}
	}
	return store.Correction{Pair: c.After}
}

// commit logs a step of corrections, with the decisions that follow the changes. Those of revived stand again.
func (s *Service) commit(
	ctx context.Context, seen store.Mark, step store.Step, changes []Change, revived []store.Candidate, done Applied,
) (Applied, error) {
	standing, err := s.decisionsOn(changes)
	if err != nil {
		return Applied{}, err
	}
	f := newFollower(standing, revived)
	f.followAll(changes)
	step.Decisions = f.entries()
	done.Followed, done.TakenBack, done.Outdated = f.followed, f.takenBack, f.outdated
	if err := s.file.Commit(ctx, seen, step); err != nil {
		return Applied{}, err
	}
	return done, nil
}

// decisionsOn lists the standing decisions with any translation that the changes have.
func (s *Service) decisionsOn(changes []Change) (standing []store.Candidate, err error) {
	if last, err := s.file.LastDecision(); last == 0 {
		return nil, err
	}
	var translations []string
	for _, c := range changes {
		translations = append(translations, c.Before.Target, c.After.Target)
	}
	for _, translation := range distinct.Values(translations) {
		decisions, err := s.file.StandingWith(translation)
		if err != nil {
			return nil, err
		}
		standing = append(standing, decisions...)
	}
	return standing, nil
}

// Changed lists the pairs that stand edited or dropped, in the order that they were
// first corrected. Before is each as its file has it.
func (s *Service) Changed() ([]Change, error) {
	standing, err := s.file.Overlay()
	if err != nil {
		return nil, err
	}
	log, err := s.file.CorrectionLog()
	var changes []Change
	for _, entry := range log {
		if c, ok := standing[entry.Original]; ok {
			changes = append(changes, Change{Before: entry.Original, After: c.Pair, Dropped: c.Dropped})
			delete(standing, entry.Original)
		}
	}
	return changes, err
}

// Restore puts pairs back as their files have them, as one step. It takes the Before of what
// Changed lists. The paraphrases that went with a dropped pair come back with it.
func (s *Service) Restore(ctx context.Context, originals ...Pair) (Applied, error) {
	seen, err := s.file.Mark()
	if err != nil {
		return Applied{}, err
	}
	standing, err := s.file.Overlay()
	if err != nil {
		return Applied{}, err
	}
	step := store.Step{Kind: store.RestoreStep}
	var changes []Change
	var revived []store.Candidate
	for _, original := range originals {
		c, isCorrected := standing[original]
		if !isCorrected {
			continue
		}
		delete(standing, original)
		step.Corrections = append(step.Corrections,
			store.Corrected{Original: original, Correction: store.Correction{Pair: original}})
		changes = append(changes, Change{Before: c.Pair, After: original})
		if c.Dropped {
			gone, err := s.file.TakenBackWith(original)
			if err != nil {
				return Applied{}, err
			}
			revived = append(revived, gone...)
		}
	}
	if changes, err = s.withoutShared(changes, step.Corrections); err != nil {
		return Applied{}, err
	}
	return s.commit(ctx, seen, step, changes, revived, Applied{Restored: len(step.Corrections)})
}

// withoutShared leaves out the changes of a text that another pair, which the entries do not touch, has too.
// Its paraphrases stay where they are.
func (s *Service) withoutShared(changes []Change, entries []store.Corrected) ([]Change, error) {
	touched := map[Pair]bool{}
	for _, e := range entries {
		touched[e.Original] = true
	}
	var pairs []Pair
	for _, c := range changes {
		pairs = append(pairs, c.Before)
	}
	originals, err := s.file.Originals(pairs)
	isShared := func(c Change) bool {
		return slices.ContainsFunc(originals[c.Before], func(original Pair) bool { return !touched[original] })
	}
	return slices.DeleteFunc(changes, isShared), err
}
