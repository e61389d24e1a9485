package project

import (
	"fmt"

	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/text"
)

// planTables sets up the two N-gram tables. The written one includes the corpus.
func (w *workshop) planTables() {
	for _, src := range w.of(Written, Colloquial) {
		w.names = append(w.names, analysisName(src, "text"))
	}
	table := func(name, stamp string, make func(job) (*ngram.Table, error)) part[*ngram.Table] {
		return newPart(w, recipe[*ngram.Table]{name, stamp, make, (*ngram.Table).Pack, ngram.Unpack})
	}
	w.written = table("table/written", stampOf(w.digest(Corpus, Written), fmt.Sprint(w.GrownThrough)), func(j job) (*ngram.Table, error) {
		corpus, err := w.whole(j)
		if err != nil {
			return nil, err
		}
		counter := ngram.NewCounter(ngram.Wildcards)
		// A sentence with several translations is still one sentence: counted
		// twice, it would vouch for its own paraphrases.
		seen := make(map[string]bool, len(corpus))
		for _, p := range corpus {
			if !seen[p.Source.Text] {
				seen[p.Source.Text] = true
				counter.Add(p.Source.Words)
			}
		}
		return w.count(j, counter, Written, AnalysingWritten)
	})
	w.colloquial = table("table/colloquial", w.digest(Colloquial), func(j job) (*ngram.Table, error) {
		return w.count(j, ngram.NewCounter(ngram.PartsOfSpeech), Colloquial, AnalysingColloquial)
	})
}

// count adds every source of a kind to the counter, and finishes the table.
func (w *workshop) count(j job, counter *ngram.Counter, kind Kind, stage Stage) (*ngram.Table, error) {
	for _, src := range w.of(kind) {
		lines, err := w.store.Lines(j, src)
		if err != nil {
			return nil, err
		}
		if isCounts(lines) {
			runs, err := parallel.Map(j, lines, j.progress(stage), func(line string) ngram.Ready { return readyRun(w.source.Language, line) })
			if err != nil {
				return nil, err
			}
			counter.AddReady(runs)
			continue
		}
		analyser := text.Analyser{Language: w.source.Language, Tokenized: src.Tokenized}
		sentences, err := w.analysis(j, analysisName(src, "text"), analyser, lines, stage)
		if err != nil {
			return nil, err
		}
		report := j.progress(Counting)
		for i, s := range sentences {
			if counter.Add(s.Words); i%4096 == 0 {
				if report(i, len(sentences)); j.Err() != nil {
					return nil, j.Err()
				}
			}
		}
	}
	return counter.Table(), nil
}
