package build

import (
	"fmt"
	"runtime/debug"

	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/data/message"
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

func (g *Graph) candidatesMarker() store.Part {
	stamp := stampOf(
		judgeStamp(), starterStamp(),
		g.written.stamp, g.colloquial.stamp, g.Mining.stamp, g.pivots.stamp, g.Style.stamp,
		g.digest(sources.Synonyms, sources.Dictionary, sources.Candidates),
		g.Settings.Stamp("candidates."), g.Settings.Weights, fmt.Sprint(g.ownRules))
	return store.Part{Name: candidatesPart, Stamp: stamp}
}

func (g *Graph) verdictsMarker() store.Part {
	inputs := []string{g.candidatesMarker().Stamp, g.Settings.Stamp("cascade.")}
	for _, t := range g.targets {
		inputs = append(inputs, t.stamp)
	}
	return store.Part{Name: verdictsPart, Stamp: stampOf(inputs...)}
}

// Generation changes whenever a build replaces or adds to the stored candidates.
type Generation string

// Generation gives that of the stored candidates.
func (b *Builder) Generation() (Generation, error) {
	stamps, err := b.file.Stamps()
	return Generation(stamps[candidatesPart]), err
}

// Model gives the weights that the stored candidates were scored with. If the
// file lacks them, the model weighs nothing: it is only wanted for reasons.
func (b *Builder) Model() (*rank.Model, error) {
	weights, _, err := b.file.Part(weightsPart, "")
	if err != nil {
		return nil, err
	}
	if model, err := rank.ParseModel(string(weights)); err == nil {
		return model, nil
	}
	return &rank.Model{}, nil
}

// build is given a graph of its own, so that all it loads is freed after it.
func (g *Graph) build(j Job) error {
	stamps, err := g.file.Stamps()
	if err != nil {
		return err
	}
	isCurrent := func(name, stamp string) bool { return stamps[name] == stamp && !g.afresh }
	candidates, verdicts := g.candidatesMarker(), g.verdictsMarker()
	if isCurrent(verdicts.Name, verdicts.Stamp) {
		return nil
	}
	if err := g.file.Writable(); err != nil {
		return message.Errorf("%v (it needs a build)", err)
	}
	for _, t := range g.targets {
		if g.Pairs > 0 && !isCurrent(t.name, t.stamp) {
			if err := t.compute(j); err != nil {
				return err
			}
		}
	}
	b := store.Build{
		Parts:       []store.Part{candidates, verdicts},
		VerdictsFor: store.Part{Name: candidatesPart, Stamp: stamps[candidatesPart]},
	}
	if isCurrent(candidates.Name, candidates.Stamp) {
		b.Verdicts, err = g.rejudge(j)
	} else {
		err = g.requeue(j, &b)
	}
	if err != nil {
		return err
	}
	b = g.withUnsaved(j, b)
	// SQLite needs memory of its own, and nothing that the graph loaded is needed now.
	file := g.file
	debug.FreeOSMemory()
	return file.SaveBuild(j, b)
}

// requeue has b replace the candidates, or add those of a few new pairs.
func (g *Graph) requeue(j Job, b *store.Build) error {
	covered, first, err := g.nextCoverage()
	if err != nil {
		return err
	}
	b.Parts = append(b.Parts, covered)
	if first > 0 { // a threshold may have changed too
		if b.Verdicts, err = g.rejudge(j); err != nil {
			return err
		}
	}
	b.Queue, err = g.propose(j, first)
	return err
}

// rejudge applies changed cascade settings to the stored evidence, and lists
// the verdicts that differ.
func (g *Graph) rejudge(j Job) ([]store.Verdict, error) {
	changed := []store.Verdict{}
	err := g.file.EachVerdict(j, func(v store.Verdict) {
		detail := UnpackDetail(v.Detail)
		trace := g.Settings.Cascade.Verdict(&detail.Evidence)
		if tier := trace.Tier.String(); tier != v.Tier {
			changed = append(changed, store.Verdict{Seq: v.Seq, Tier: tier, Held: !trace.Passed})
		}
	})
	return changed, err
}
