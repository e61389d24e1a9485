package build

import (
	"slices"

	"iikae/core/project/settings"
	"iikae/core/qa"
	"iikae/data/store"
)

// Inspection is what every check, on or off, makes of the corpus as it stands.
type Inspection struct {
	qa.Report // with duplicates and conflicts
	Pairs     []store.Pair

	originals map[store.Pair]store.Pair
}

// ID identifies a finding. It rests on the pair as its file has it, so it outlives
// every build, a file added again, and the pair's other corrections.
func (in *Inspection) ID(f *qa.Finding) store.ID {
	p := in.Pairs[f.Pair]
	if original, ok := in.originals[p]; ok {
		p = original
	}
	return FindingID(f.Check, f.Key, p)
}

// FindingID hashes what a check found in a pair.
func FindingID(check qa.Check, key string, p store.Pair) store.ID {
	return store.Pair{Source: string(check) + "\t" + key + "\t" + p.Source, Target: p.Target}.ID()
}

// Inspect checks the corpus in the state of a graph. It builds only what the checks need.
func (b *Builder) Inspect(j Job, g *Graph) (*Inspection, error) {
	in, err := b.inspectorFor(j, g)
	if err != nil {
		return nil, err
	}
	files, err := in.filesOf(j, g)
	if err != nil {
		return nil, err
	}
	corrections, err := g.file.CorrectionsThrough(g.now.corrected)
	if err != nil {
		return nil, err
	}
	result := &Inspection{
		Pairs:     corrected(files, corrections, g.now.pairs).pairs,
		originals: originalsIn(files, corrections),
	}
	if result.Report, err = in.check(j, result.Pairs, result.originals); err != nil {
		return nil, err
	}
	texts := make([][2]string, len(result.Pairs))
	for i, p := range result.Pairs {
		texts[i] = [2]string{p.Source, p.Target}
	}
	result.Findings = append(result.Findings, qa.Repeats(texts)...)
	qa.Sort(result.Findings)
	return result, nil
}

// filesOf gives the files of a graph, without reading them again if only corrections have come since.
func (in *inspector) filesOf(j Job, g *Graph) ([][]store.Pair, error) {
	if slices.Equal(in.trained.now.corpora, g.now.corpora) {
		return in.trained.files.Load(j)
	}
	return g.files.Load(j)
}

// originalsIn gives the first text in the files of each pair that the corpus has only through a correction.
func originalsIn(files [][]store.Pair, corrections store.Corrections) map[store.Pair]store.Pair {
	originals := map[store.Pair]store.Pair{}
	for _, pairs := range files {
		for _, p := range pairs {
			c, isCorrected := corrections[p]
			if _, seen := originals[c.Pair]; isCorrected && !c.Dropped && !seen {
				originals[c.Pair] = p
			}
		}
	}
	for _, pairs := range files {
		for _, p := range pairs {
			if _, isCorrected := corrections[p]; !isCorrected {
				delete(originals, p)
			}
		}
	}
	return originals
}

// addSuspicions notes the faults in the originals of a queue. An accepted paraphrase is not checked.
func (g *Graph) addSuspicions(j Job, q *store.Queue) error {
	if q == nil || len(q.Originals) == 0 {
		return nil
	}
	in, err := newInspector(j, g)
	if err != nil {
		return err
	}
	var files [][]store.Pair
	var now *corpusText
	if err := inOrder(j, g.files.into(&files), g.text.into(&now)); err != nil {
		return err
	}
	corrections, err := g.file.CorrectionsThrough(g.now.corrected)
	if err != nil {
		return err
	}
	found := Inspection{originals: originalsIn(files, corrections)}
	places := map[store.Pair][]int{} // a pair with imported paraphrases too is there more than once
	for i, p := range q.Originals {
		if now.has(p) && places[p] == nil {
			found.Pairs = append(found.Pairs, p)
		}
		places[p] = append(places[p], i)
	}
	if found.Report, err = in.check(j, found.Pairs, found.originals); err != nil {
		return err
	}
	for _, f := range found.Findings {
		if !f.Check.IsFault() {
			continue
		}
		suspicion := store.Suspicion{Finding: found.ID(&f), Setting: settings.CheckKey(f.Check), Reason: f.Message}
		for _, place := range places[found.Pairs[f.Pair]] {
			suspicion.Original = place
			q.Suspicions = append(q.Suspicions, suspicion)
		}
	}
	return nil
}
