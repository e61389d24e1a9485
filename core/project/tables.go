package project

import (
	"fmt"
	"strconv"
	"sync"

	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/text"
)

// planTables sets up the two N-gram tables. The written one includes the corpus.
func (w *workshop) planTables() {
	for _, src := range w.of(Written, Colloquial) {
		for start := 0; start < src.Entries; start += linesPerBatch {
			w.names = append(w.names, batchName(src, start))
		}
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
		if err := w.countText(j, counter, src, lines, stage); err != nil {
			return nil, err
		}
	}
	j.progress(Counting)(0, 1)
	return counter.Table(), nil
}

// linesPerBatch is how much of a text is held in memory analysed.
const linesPerBatch = 1 << 16

func batchName(src Source, start int) string { return analysisName(src, strconv.Itoa(start)) }

// countText counts each batch of a text while the next is being analysed.
func (w *workshop) countText(j job, counter *ngram.Counter, src Source, lines []string, stage Stage) error {
	var counting sync.WaitGroup
	defer counting.Wait()
	analyser := text.Analyser{Language: w.source.Language, Tokenized: src.Tokenized}
	for start := 0; start < len(lines) && j.Err() == nil; start += linesPerBatch {
		report := func(done, _ int) { j.progress(stage)(start+done, len(lines)) }
		sentences, err := w.analysis(j, batchName(src, start), analyser, lines[start:min(start+linesPerBatch, len(lines))], report)
		if err != nil {
			return err
		}
		counting.Wait()
		counting.Go(func() {
			for _, s := range sentences {
				counter.Add(s.Words)
			}
		})
	}
	return j.Err()
}
