package build

import (
	"slices"
	"sync"
	"sync/atomic"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/qa"
	"iikae/core/text"
	"iikae/data/store"
)

// maxCorrections is how many corrections the checks follow without learning again, however small the corpus.
const maxCorrections = 1000

// inspector checks the corpus as it stands with what was learned from a baseline
// near it. Only pairs that the baseline lacks are checked anew, each once.
type inspector struct {
	trained *Graph
	base    *corpusText
	report  qa.Report
	// hasChecker is set once nothing more need be read of what was learned.
	hasChecker atomic.Bool

	mu      sync.Mutex
	checked map[store.Pair]checkedPair
}

// checkedPair is what the checks make of a pair that the baseline lacks.
type checkedPair struct {
	findings []qa.Finding
	score    float64
}

func newInspector(j Job, trained *Graph) (*inspector, error) {
	in := &inspector{trained: trained, checked: map[store.Pair]checkedPair{}}
	err := together(j, trained.quality.report.into(&in.report), trained.baseText.into(&in.base))
	if err == nil && len(in.report.Scores) != len(in.base.pairs) {
		err = store.ErrChanged
	}
	return in, err
}

// isInspectableFrom reports whether checks that were trained on an earlier snapshot still serve.
func (s snapshot) isInspectableFrom(earlier snapshot) bool {
	if !slices.Equal(s.terms, earlier.terms) {
		return false
	}
	corrections := s.corrected - earlier.corrected
	onlyCorrected := slices.Equal(s.corpora, earlier.corpora) && corrections >= 0 && corrections <= maxCorrections
	return onlyCorrected || s.isNear(earlier)
}

// inspectors keeps the one last used, so that a correction costs only the checking of its own pair.
type inspectors struct {
	mu   sync.Mutex
	last *inspector
}

// inspectorFor gives an inspector for the state of a graph.
func (b *Builder) inspectorFor(j Job, g *Graph) (*inspector, error) {
	b.inspectors.mu.Lock()
	defer b.inspectors.mu.Unlock()
	if last := b.inspectors.last; last != nil {
		if serves, err := last.serves(g); serves || err != nil {
			return last, err
		}
	}
	trained, err := g.trainedGraph(j)
	if err != nil {
		return nil, err
	}
	in, err := newInspector(j, trained)
	if err != nil {
		return nil, err
	}
	b.inspectors.last = in
	return in, nil
}

func (in *inspector) serves(g *Graph) (bool, error) {
	if in.trained.inspectionStamp() != g.inspectionStamp() || !g.now.isInspectableFrom(in.trained.baseline) {
		return false, nil
	}
	if in.hasChecker.Load() || g.isReadOnly() {
		return true, nil
	}
	return in.trained.hasChecks() // a build may have stored newer ones
}

// trainedGraph gives a graph with its checks loaded: the stored ones if they still serve, or else g's own.
func (g *Graph) trainedGraph(j Job) (*Graph, error) {
	baseline, err := g.inspectionBaseline()
	if err != nil {
		return nil, err
	}
	open := func() *Graph { return newGraph(g.file, g.state, &coverage{baseline: baseline}) }
	trained := open()
	isStored, err := trained.hasChecks()
	if err != nil {
		return nil, err
	}
	if !isStored {
		baseline = g.baseline
		trained = open()
		if _, err := trained.quality.report.Load(j); err != nil {
			return nil, err
		}
		if !g.isReadOnly() {
			trained = open() // which lets go of the analysed corpus
		}
	}
	return trained, nil
}

// inspectionBaseline gives that of the stored checks if it is near enough, and else the graph's own.
func (g *Graph) inspectionBaseline() (snapshot, error) {
	data, ok, err := g.file.Part(trainedOnPart, g.inspectionStamp())
	if !ok {
		return g.baseline, err
	}
	r := pack.NewReader(data)
	if stored := unpackSnapshot(r); r.Err() == nil && g.now.isInspectableFrom(stored) {
		return stored, nil
	}
	return g.baseline, nil
}

func (g *Graph) hasChecks() (bool, error) {
	stamps, err := g.file.Stamps()
	checker, report := g.quality.checker, g.quality.report
	return stamps[checker.name] == checker.stamp && stamps[report.name] == report.stamp &&
		stamps[g.baseLinks.name] == g.baseLinks.stamp, err
}

// Checker gives what the checks have learned, and the graph of the project as it stands.
func (b *Builder) Checker(j Job) (*qa.Checker, *Graph, error) {
	g, err := b.Graph()
	if err != nil {
		return nil, nil, err
	}
	in, err := b.inspectorFor(j, g)
	if err != nil {
		return nil, nil, err
	}
	checker, err := in.checker(j)
	return checker, g, err
}

// checker loads the checker, with the aligner and the analyser that a new pair goes through first.
func (in *inspector) checker(j Job) (checker *qa.Checker, err error) {
	err = together(j, in.trained.quality.checker.into(&checker), in.trained.loadAnalyser)
	if err == nil {
		in.hasChecker.Store(true)
	}
	return checker, err
}

// check gives the findings and the scores of pairs, by their places among those.
// originals has the text in its file of each one that is corrected.
func (in *inspector) check(j Job, pairs []store.Pair, originals map[store.Pair]store.Pair) (qa.Report, error) {
	in.mu.Lock()
	defer in.mu.Unlock()
	report := qa.Report{Scores: make([]float64, len(pairs))}
	places := slices.Repeat([]int{-1}, len(in.base.pairs))
	var others []int
	for i, p := range pairs {
		if at, ok := in.base.index[p]; ok {
			places[at], report.Scores[i] = i, in.report.Scores[at]
		} else {
			others = append(others, i)
		}
	}
	for _, f := range in.report.Findings {
		if f.Pair = places[f.Pair]; f.Pair >= 0 {
			report.Findings = append(report.Findings, f)
		}
	}
	if err := in.checkAnew(j, pairs, others, originals); err != nil {
		return report, err
	}
	for _, i := range others {
		checked := in.checked[pairs[i]]
		report.Scores[i] = checked.score
		for _, f := range checked.findings {
			f.Pair = i
			report.Findings = append(report.Findings, f)
		}
	}
	return report, nil
}

// checkAnew checks those of the pairs at some places that have not been checked yet.
func (in *inspector) checkAnew(j Job, pairs []store.Pair, places []int, originals map[store.Pair]store.Pair) error {
	var unchecked []store.Pair
	for _, i := range places {
		if _, ok := in.checked[pairs[i]]; !ok {
			unchecked = append(unchecked, pairs[i])
		}
	}
	if len(unchecked) == 0 {
		return nil
	}
	g := in.trained
	checker, err := in.checker(j)
	if err != nil {
		return err
	}
	aligner, err := g.Aligner.Load(j)
	if err != nil {
		return err
	}
	results, err := parallel.Map(j, unchecked, j.Progress(Checking), func(p store.Pair) checkedPair {
		var replaces *text.Pair
		if original, ok := originals[p]; ok && in.base.has(original) {
			analysed := g.analysePair(g.baseAnalyser(), original)
			replaces = &analysed
		}
		analysed := g.analysePair(g.SourceAnalyser, p)
		findings, score := checker.Pair(analysed, aligner.Align(analysed), replaces)
		return checkedPair{findings, score}
	})
	if err != nil {
		return err
	}
	for i, p := range unchecked {
		in.checked[p] = results[i]
	}
	return nil
}
