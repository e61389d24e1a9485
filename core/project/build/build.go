package build

import (
	"fmt"
	"runtime"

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

func (s state) candidatesMarker() store.Part {
	stamp := stampOf(s.coverageStamp(), s.now.stamp(), fmt.Sprint(s.ownRules, s.suggested))
	return store.Part{Name: candidatesPart, Stamp: stamp}
}

func (s state) verdictsMarker() store.Part {
	return store.Part{Name: verdictsPart, Stamp: s.verdictsStamp(s.candidatesMarker().Stamp)}
}

func (s state) verdictsStamp(candidates string) string {
	return stampOf(candidates, s.Settings.Stamp("cascade."), s.Settings.Stamp("qa."))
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
	b := store.Build{
		Parts:        []store.Part{candidates, verdicts},
		Keep:         g.partNames,
		GrownThrough: g.GrownThrough,
		Stored:       j.Progress(Saving),
	}
	switch stored := (store.Part{Name: candidatesPart, Stamp: stamps[candidatesPart]}); {
	case isCurrent(candidates.Name, candidates.Stamp):
		b.Amended = stored
		b.Verdicts, err = g.rejudge(j)
	case g.covered != nil:
		b.Amended = stored
		err = g.amend(j, &b, stamps[verdictsPart])
	default:
		if err := g.buildWhole(j, &b, isCurrent); err != nil {
			return err
		}
		return g.finishWhole(j, b, isCurrent(g.baseIndex.name, g.baseIndex.stamp))
	}
	if err == nil {
		err = g.addSuspicions(j, b.Queue)
	}
	if err != nil {
		return err
	}
	return g.file.SaveBuild(j, b)
}

// finishWhole saves a whole queue. That keeps only one core busy, so the pairs are checked and indexed meanwhile.
func (g *Graph) finishWhole(j Job, b store.Build, isIndexed bool) error {
	if g.Pairs == 0 {
		return g.file.SaveBuild(j, b)
	}
	rest, err := g.slimmed(j)
	if err != nil {
		return err
	}
	runtime.GC()
	checked := newNode(func(j Job) (struct{}, error) {
		if _, err := rest.quality.report.Load(j); err != nil { // also for an empty queue
			return struct{}{}, err
		}
		return struct{}{}, rest.addSuspicions(j, b.Queue)
	})
	check := checked.into(new(struct{}))
	save := func(j Job) error {
		b.AwaitSuspicions = func() error { return check(j) }
		return rest.file.SaveBuild(j, b)
	}
	if isIndexed {
		return together(j, save, check)
	}
	return together(j, save, check, rest.baseIndex.store)
}

// slimmed gives a graph with only what the checks and the index need of g, so that all else can be freed.
func (g *Graph) slimmed(j Job) (*Graph, error) {
	rest := newGraph(g.file, g.state, nil)
	rest.afresh = g.afresh
	err := inOrder(j,
		g.files.handTo(rest.files), g.text.handTo(rest.text), g.baseText.handTo(rest.baseText),
		g.baseCorpus.handTo(rest.baseCorpus), g.baseLinks.handTo(rest.baseLinks.Node),
		g.Aligner.handTo(rest.Aligner), g.Dictionary.handTo(rest.Dictionary))
	return rest, err
}

// buildWhole brings every part up to date, and has b replace the candidates.
func (g *Graph) buildWhole(j Job, b *store.Build, isCurrent func(name, stamp string) bool) error {
	b.Parts = append(b.Parts, g.coverageMarker())
	if g.Pairs == 0 {
		b.Queue = &store.Queue{}
		return nil
	}
	var stale []step
	for _, t := range g.targets {
		if !isCurrent(t.name, t.stamp) {
			stale = append(stale, t.compute)
		}
	}
	if _, err := g.baseCorpus.Load(j); err != nil {
		return err
	}
	if err := together(j, stale...); err != nil {
		return err
	}
	q, judge, err := g.proposeAll(j)
	if err != nil {
		return err
	}
	b.Queue = q
	b.Parts = append(b.Parts, judge.weightsPart())
	return nil
}

// amend has b change only the candidates of what has changed. judgedAs is the stamp of their verdicts.
func (g *Graph) amend(j Job, b *store.Build, judgedAs string) (err error) {
	b.Parts = append(b.Parts, g.coverageMarker())
	if judgedAs != g.verdictsStamp(b.Amended.Stamp) { // a threshold has changed too
		if b.Verdicts, err = g.rejudge(j); err != nil {
			return err
		}
	}
	b.Queue, err = g.amendQueue(j)
	return err
}

// rejudge applies changed cascade settings to the stored evidence, and lists
// the verdicts that differ.
func (g *Graph) rejudge(j Job) ([]store.Verdict, error) {
	changed := []store.Verdict{}
	err := g.file.EachVerdict(j, func(v store.Verdict) {
		detail := UnpackDetail(v.Detail)
		trace := g.Settings.Cascade.Verdict(&detail.Evidence)
		if tier := trace.Tier.String(); tier != v.Tier || trace.Held != v.Held {
			changed = append(changed, store.Verdict{Seq: v.Seq, Tier: tier, Held: trace.Held})
		}
	})
	return changed, err
}
