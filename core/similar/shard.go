package similar

import (
	"context"
	"math"
	"sync"

	"iikae/core/parallel"
	"iikae/core/text"
)

// shard is some pairs with an inverted index of their own.
type shard struct {
	source, target *side
	postings       *postings
	norms          []float32 // of each pair's indexed features
	accumulators   sync.Pool
}

// newShard numbers the words of a corpus. It is searchable after annotate and index.
func newShard(c Corpus) *shard {
	return &shard{
		source: newSide(c.Source, c.Pairs, func(p text.Pair) text.Sentence { return p.Source }),
		target: newSide(c.Target, c.Pairs, func(p text.Pair) text.Sentence { return p.Target }),
		norms:  make([]float32, len(c.Pairs)),
	}
}

func (s *shard) pair(n int) Pair { return Pair{s.source.texts[n], s.target.texts[n]} }

func (s *shard) annotate(t *thesaurus) {
	for n, word := range s.source.lexicon {
		s.source.lexicon[n] = t.term(word.Lexeme)
	}
	for n, word := range s.target.lexicon {
		s.target.lexicon[n] = targetTerm(word.Lexeme)
	}
}

func targetTerm(l *text.Lexeme) term { return term{Lexeme: l, lemma: targetWords.of(l.Base)} }

// index makes the postings, and the norms by the IDF of corpus, which may be the shard itself.
// It lists the features anew for each step, as all of them would take several times the postings' memory.
func (s *shard) index(ctx context.Context, corpus *shard, report parallel.Progress) (err error) {
	s.postings, err = newPostings(ctx, len(s.norms), s.eachFeatures, report)
	if err != nil {
		return err
	}
	return parallel.Chunks(ctx, len(s.norms), nil, func(start, end int) {
		s.eachFeatures(start, end, func(pair int, v vector) { s.norms[pair] = corpus.postings.norm(v) })
	})
}

// eachFeatures visits the features of a range of the pairs. The vector is reused.
func (s *shard) eachFeatures(start, end int, visit func(pair int, v vector)) {
	var terms []*term
	var v vector
	for pair := start; pair < end; pair++ {
		terms = s.source.terms(pair, terms)
		v = v[:0].withSource(terms)
		terms = s.target.terms(pair, terms)
		v = v.withTarget(terms)
		visit(pair, v)
	}
}

// norm is the length of a pair's IDF vector, kept above 0.
func (p *postings) norm(v vector) float32 {
	var sum float32 = 1
	for _, e := range v {
		idf := p.idf(e.feature())
		sum += idf * idf
	}
	return float32(math.Sqrt(float64(sum)))
}
