package build

import (
	"fmt"
	"slices"
	"strconv"
	"sync"

	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/store"
)

// defineTables sets up the two N-gram tables. The written one includes the corpus.
func (g *Graph) defineTables() {
	for _, src := range g.sourcesOf(sources.Written, sources.Colloquial) {
		for start := 0; start < src.Entries; start += linesPerBatch {
			g.partNames = append(g.partNames, batchName(src, start))
		}
	}
	g.baseWritten = newPart(g, partSpec[*ngram.Table]{
		name: "table/written",
		stamp: stampOf(countingStamp(), g.baseDigest(sources.Written),
			fmt.Sprint(g.GrownThrough, g.writtenPatterns())),
		compute: g.countWritten,
		pack:    (*ngram.Table).Pack,
		unpack:  ngram.Unpack,
	})
	g.written = newNode(g.countChanges)
	g.colloquial = newPart(g, partSpec[*ngram.Table]{
		name:    "table/colloquial",
		stamp:   stampOf(countingStamp(), g.digest(sources.Colloquial)),
		compute: g.countColloquial,
		pack:    (*ngram.Table).Pack,
		unpack:  ngram.Unpack,
	})
}

// writtenPatterns has parts of speech when the written table must stand in for the colloquial one.
func (g *Graph) writtenPatterns() ngram.Patterns {
	if len(g.sourcesOf(sources.Colloquial)) == 0 {
		return ngram.Wildcards | ngram.PartsOfSpeech
	}
	return ngram.Wildcards
}

func (g *Graph) countWritten(j Job) (*ngram.Table, error) {
	var corpus, joined []text.Pair
	if err := inOrder(j, g.baseCorpus.into(&corpus), g.joined.into(&joined)); err != nil {
		return nil, err
	}
	counter := ngram.NewCounter(g.writtenPatterns())
	// A sentence with several translations is still one sentence: counted
	// twice, it would vouch for its own paraphrases.
	seen := make(map[string]bool, len(corpus))
	for _, p := range slices.Concat(corpus, joined) {
		if !seen[p.Source.Text] {
			seen[p.Source.Text] = true
			counter.Add(p.Source.Words)
		}
	}
	return g.count(j, counter, sources.Written, AnalysingWritten)
}

// countChanges counts new sentences into the stored table, and takes out those that have gone.
func (g *Graph) countChanges(j Job) (*ngram.Table, error) {
	var table *ngram.Table
	var changes Changes
	err := together(j, g.baseWritten.into(&table), g.changes.into(&changes))
	if err != nil || len(changes.Added)+len(changes.Removed) == 0 {
		return table, err
	}
	var base *corpusText
	var joined []store.Pair
	if err := inOrder(j, g.baseText.into(&base), g.joinedText.into(&joined)); err != nil {
		return nil, err
	}
	uses := make(map[string]int, len(base.pairs)) // a sentence is counted once, however many pairs have it
	for _, p := range slices.Concat(base.pairs, joined) {
		uses[p.Source]++
	}
	var added, removed []text.Sentence
	for _, p := range changes.Removed {
		uses[p.Source.Text]--
		if uses[p.Source.Text] == 0 {
			removed = append(removed, p.Source)
		}
	}
	for _, p := range changes.Added {
		uses[p.Source.Text]++
		if uses[p.Source.Text] == 1 {
			added = append(added, p.Source)
		}
	}
	return table.Updated(g.writtenPatterns(), added, removed), nil
}

func (g *Graph) countColloquial(j Job) (*ngram.Table, error) {
	return g.count(j, ngram.NewCounter(ngram.PartsOfSpeech), sources.Colloquial, AnalysingColloquial)
}

// count adds every source of a kind to the counter, and finishes the table.
func (g *Graph) count(j Job, counter *ngram.Counter, kind sources.Kind, stage Stage) (*ngram.Table, error) {
	for _, src := range g.sourcesOf(kind) {
		lines, err := g.file.Lines(j, src)
		if err != nil {
			return nil, err
		}
		if sources.IsCounts(lines) {
			err = g.addCounts(j, counter, lines, stage)
		} else {
			err = g.countText(j, counter, src, lines, stage)
		}
		if err != nil {
			return nil, err
		}
	}
	j.Progress(Counting)(0, 1)
	return counter.Table(), nil
}

func (g *Graph) addCounts(j Job, counter *ngram.Counter, lines []string, stage Stage) error {
	runs, err := parallel.Map(j, lines, j.Progress(stage), func(line string) ngram.Ready {
		return sources.CountedRun(g.SourceAnalyser.Language, line)
	})
	if err == nil {
		counter.AddReady(runs)
	}
	return err
}

// linesPerBatch is how much of a text is held in memory analysed.
const linesPerBatch = 1 << 16

func batchName(src sources.Source, start int) string { return analysisName(src, strconv.Itoa(start)) }

// countText counts each batch of a text while the next is being analysed.
func (g *Graph) countText(j Job, counter *ngram.Counter, src sources.Source, lines []string, stage Stage) error {
	var counting sync.WaitGroup
	defer counting.Wait()
	analyser := text.Analyser{Language: g.SourceAnalyser.Language, Tokenized: src.Tokenized}
	for start := 0; start < len(lines) && j.Err() == nil; start += linesPerBatch {
		batch := lines[start:min(start+linesPerBatch, len(lines))]
		report := func(done, _ int) { j.Progress(stage)(start+done, len(lines)) }
		sentences, err := g.analysis(j, batchName(src, start), analyser, batch, report)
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
