package project

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"

	"iikae/data/store"
)

// These parts hold no data: their stamps stand for the candidates table, and
// for the verdicts in it, which are the last thing that a build settles.
const (
	candidatesPart = "candidates"
	verdictsPart   = "verdicts"
)

// weightsPart is the model that gave the stored candidates their confidence. It has no stamp.
const weightsPart = "weights"

func (w *workshop) candidatesMark() store.Part {
	return store.Part{Name: candidatesPart, Stamp: stampOf(
		w.written.stamp, w.colloquial.stamp, w.mining.stamp, w.pivots.stamp, w.digest(Synonyms, Dictionary, Candidates),
		w.settings.stamp("candidates."), w.settings.weights, fmt.Sprint(w.ownRules))}
}

func (w *workshop) verdictsMark() store.Part {
	inputs := []string{w.candidatesMark().Stamp, w.settings.stamp("cascade.")}
	for _, e := range w.extras {
		inputs = append(inputs, e.stamp)
	}
	return store.Part{Name: verdictsPart, Stamp: stampOf(inputs...)}
}

// Stale reports whether files or settings have changed since the last build.
func (p *Project) Stale() (bool, error) {
	w, err := p.workshop()
	if err != nil {
		return false, err
	}
	stamps, err := p.store.Stamps()
	return stamps[verdictsPart] != w.verdictsMark().Stamp, err
}

// Refresh builds whatever is out of date. Decisions alone never make it so.
func (p *Project) Refresh(ctx context.Context, report Progress) error {
	s, err := p.state()
	if err != nil {
		return err
	}
	return newWorkshop(p.store, s).build(job{ctx, report})
}

// Build is Refresh after the pairs accepted so far have joined the corpus: they
// are counted as written text and paraphrased in turn. With afresh, nothing
// that was built before is used.
func (p *Project) Build(ctx context.Context, afresh bool, report Progress) error {
	s, err := p.state()
	if err != nil {
		return err
	}
	last, err := p.store.LastDecision()
	if err != nil {
		return err
	}
	before, err := p.store.AcceptedThrough(s.GrownThrough)
	if err != nil {
		return err
	}
	now, err := p.store.AcceptedThrough(last)
	if err != nil {
		return err
	}
	if !slices.Equal(before, now) {
		s.GrownThrough = last
	}
	w := newWorkshop(p.store, s)
	w.afresh = afresh
	return w.build(job{ctx, report})
}

// build is given a workshop of its own, so that all it loads is freed after it.
func (w *workshop) build(j job) error {
	stamps, err := w.store.Stamps()
	if err != nil {
		return err
	}
	candidates, verdicts := w.candidatesMark(), w.verdictsMark()
	if stamps[verdictsPart] == verdicts.Stamp && !w.afresh {
		return nil
	}
	if err := w.store.Writable(); err != nil {
		return fmt.Errorf("%w (it needs a build)", err)
	}
	for _, e := range w.extras {
		if w.Pairs > 0 && (stamps[e.name] != e.stamp || w.afresh) {
			if err := e.make(j); err != nil {
				return err
			}
		}
	}
	b := store.Build{Parts: []store.Part{candidates, verdicts}, VerdictsFor: store.Part{Name: candidatesPart, Stamp: stamps[candidatesPart]}}
	if stamps[candidatesPart] == candidates.Stamp && !w.afresh {
		b.Verdicts, err = w.rejudge(j)
	} else {
		err = w.requeue(j, &b)
	}
	if err != nil {
		return err
	}
	// SQLite needs memory of its own, and nothing that the workshop loaded is needed now.
	file, b := w.store, w.complete(j, b)
	debug.FreeOSMemory()
	return file.SaveBuild(j, b)
}

// requeue has b replace the candidates, or add those of a few new pairs.
func (w *workshop) requeue(j job, b *store.Build) error {
	covered, first, err := w.cover()
	if err == nil && first > 0 {
		b.Verdicts, err = w.rejudge(j) // a threshold may have changed too
	}
	if err == nil {
		b.Queue, err = w.propose(j, first)
	}
	b.Parts = append(b.Parts, covered)
	return err
}

// rejudge applies changed cascade settings to the stored evidence, and lists
// the verdicts that differ.
func (w *workshop) rejudge(j job) ([]store.Verdict, error) {
	changed := []store.Verdict{}
	err := w.store.EachVerdict(j, func(v store.Verdict) {
		d := unpackDetail(v.Detail)
		trace := w.settings.cascade.Verdict(&d.evidence)
		if tier := trace.Tier.String(); tier != v.Tier {
			changed = append(changed, store.Verdict{Seq: v.Seq, Tier: tier, Held: !trace.Passed})
		}
	})
	return changed, err
}
