package build

import (
	"maps"
	"slices"

	"iikae/core/parallel"
	"iikae/core/project/internal/carry"
	"iikae/core/project/sources"
	"iikae/data/store"
)

// judgeImported judges the paraphrases made elsewhere that the corpus lacks, of the wanted originals.
func (g *Graph) judgeImported(j Job, judge *Judge, wanted func(store.Pair) bool) ([]pairCandidates, error) {
	rows, err := g.readImported(j, judge.corpus.pairs)
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	return parallel.Map(j, rows, j.Progress(Proposing), func(row sources.Row) pairCandidates {
		original := store.Pair{Source: row.Original, Target: row.Translation}
		inCorpus := judge.corpus.has(store.Pair{Source: row.Paraphrase, Target: row.Translation})
		if row.Paraphrase == row.Original || inCorpus || !wanted(original) {
			return pairCandidates{}
		}
		return pairCandidates{original, []candidate{judge.candidate(judge.Row(row), row.Translation)}}
	})
}

// readImported reads the paraphrases made elsewhere. One without a translation
// takes each that the corpus has for its original.
func (g *Graph) readImported(j Job, corpus []store.Pair) (rows []sources.Row, err error) {
	files := g.sourcesOf(sources.Candidates)
	if len(files) == 0 {
		return nil, nil
	}
	translations := map[string][]string{}
	for _, p := range corpus {
		translations[p.Source] = append(translations[p.Source], p.Target)
	}
	corrections, err := g.file.CorrectionsThrough(g.now.corrected)
	if err != nil {
		return nil, err
	}
	for _, p := range slices.SortedFunc(maps.Keys(corrections), store.Pair.Compare) {
		if corrections[p].Source != p.Source {
			translations[p.Source] = append(translations[p.Source], p.Target)
		}
	}
	for _, src := range files {
		lines, err := g.file.Lines(j, src)
		if err != nil {
			return nil, err
		}
		for _, line := range lines {
			row := sources.CandidateRow(line)
			if row.Translation != "" {
				rows = append(rows, row)
				continue
			}
			for _, translation := range translations[row.Original] {
				row.Translation = translation
				rows = append(rows, row)
			}
		}
	}
	for i, row := range rows {
		rows[i] = correctedRow(row, corrections)
	}
	return rows, nil
}

// correctedRow gives a row the correction of its original, if that fits. If not, its candidate is a withdrawn one.
func correctedRow(row sources.Row, corrections store.Corrections) sources.Row {
	c := corrections.Of(store.Pair{Source: row.Original, Target: row.Translation})
	paraphrase, fits := carry.Apart(row.Original, c.Source, row.Paraphrase)
	if !fits {
		return row
	}
	return sources.Row{Original: c.Source, Paraphrase: paraphrase, Translation: c.Target}
}
