package project

import (
	"context"
	"sync"

	"iikae/core/similar"
	"iikae/data/store"
)

// Indexing is the stage that builds the index of similar sentences.
const Indexing Stage = "Indexing sentences"

type similarSettings struct{ similar.Settings }

func defaultSimilarSettings() similarSettings { return similarSettings{similar.Defaults()} }

func (s *similarSettings) knobs() []knob {
	return []knob{
		whole("similar.shortlist", "pairs fetched from the index for one search", &s.Shortlist, 5000),
		fraction("similar.weight.meaning", "weight in a hit's score of saying the same thing", &s.Meaning),
		fraction("similar.weight.wording", "weight of shared letters, readings and words", &s.Wording),
		fraction("similar.weight.similarity", "weight of the similarity of linked phrases", &s.Similarity),
	}
}

type similarParts struct {
	index   part[*similar.Index]
	decided *logFollower
}

// planSimilar sets up the index. It holds the added corpora alone: accepted
// pairs come from the log, so that an undo needs no build.
func (w *workshop) planSimilar() {
	w.similar.decided = &logFollower{}
	w.similar.index = newPart(w, recipe[*similar.Index]{
		name: "similar", stamp: stampOf(w.digest(Corpus), w.digest(Synonyms)),
		make: w.indexSentences, pack: (*similar.Index).Pack, unpack: similar.Unpack,
	}).always(w)
}

func (w *workshop) indexSentences(j job) (_ *similar.Index, err error) {
	c := similar.Corpus{Source: w.source, Target: w.target}
	if c.Pairs, err = w.corpus.get(j); err != nil {
		return nil, err
	}
	groups, err := w.synonyms(j)
	if err != nil {
		return nil, err
	}
	c.Synonyms = make([][]string, len(groups))
	for i, group := range groups {
		for _, s := range group {
			c.Synonyms[i] = append(c.Synonyms[i], s.Text)
		}
	}
	return similar.Build(j, c, j.progress(Indexing))
}

var (
	statusVerdict = map[Status]similar.Verdict{Accepted: similar.Accepted, Rejected: similar.Rejected}
	verdictStatus = map[similar.Verdict]Status{similar.Accepted: Accepted, similar.Rejected: Rejected}
)

// logFollower keeps a journal true to the log, reading each entry once.
type logFollower struct {
	mu      sync.Mutex
	through store.Seq
	journal similar.Journal
}

func (f *logFollower) catchUp(ctx context.Context, file *store.Store) error {
	const batch = 4096
	f.mu.Lock()
	defer f.mu.Unlock()
	for ctx.Err() == nil {
		entries, err := file.LoggedPairsAfter(f.through, batch)
		if err != nil {
			return err
		}
		for _, e := range entries {
			f.journal.Record(similar.Pair(e.Pair), statusVerdict[e.Status])
			f.through = e.Seq
		}
		if len(entries) < batch {
			break
		}
	}
	return ctx.Err()
}

// searcher is everything that a search reads, up to date.
type searcher struct {
	index    *similar.Index
	journal  *similar.Journal
	settings similar.Settings
}

func (p *Project) searcher(j job) (searcher, error) {
	if err := j.Err(); err != nil {
		return searcher{}, err
	}
	index, w, err := obtained(p, j, func(w *workshop) *lazy[*similar.Index] { return w.similar.index.lazy })
	if err != nil {
		return searcher{}, err
	}
	decided := w.similar.decided
	return searcher{index, &decided.journal, w.settings.similar.Settings}, decided.catchUp(j, p.store)
}

// PrepareSearch loads the index, or builds it, so that the first search need not.
func (p *Project) PrepareSearch(ctx context.Context, report Progress) error {
	_, err := p.searcher(job{ctx, report})
	return err
}
