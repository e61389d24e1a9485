// Package similar finds the pairs of a corpus that are like a sentence, and
// those that use a word.
//
// A search narrows in three steps, each slower and more exact than the last. An
// inverted index retrieves the pairs that share rare features with the query.
// Those are ranked by wording (a TF-IDF cosine) and by meaning (what either
// side lacks of the other, going by the corpus's own translations). The best
// are linked to the query word by word, which gives the similarity and the
// differences to show.
package similar

import (
	"context"
	"math"
	"sync"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/text"
)

// Pair is a sentence and its translation.
type Pair struct{ Source, Target string }

// Corpus is what an index is built from.
type Corpus struct {
	Source, Target text.Analyser
	Pairs          []text.Pair
	Synonyms       [][]string // groups of source words
}

// Index is a searchable corpus. It never changes, and is safe for concurrent use.
type Index struct {
	source, target *side
	thesaurus      *thesaurus
	postings       *postings
	norms          []float32 // of each pair's indexed features
	accumulators   sync.Pool
}

// Build indexes a corpus. report may be nil.
func Build(ctx context.Context, c Corpus, report parallel.Progress) (*Index, error) {
	x := &Index{
		source: newSide(c.Source, c.Pairs, func(p text.Pair) text.Sentence { return p.Source }),
		target: newSide(c.Target, c.Pairs, func(p text.Pair) text.Sentence { return p.Target }),
		norms:  make([]float32, len(c.Pairs)),
	}
	x.thesaurus = newThesaurus(x.source, x.target, dictionaryForms(c.Source, c.Synonyms))
	x.annotateLexicons()
	features := make([][]feature, len(c.Pairs))
	err := parallel.Chunks(ctx, len(features), report, func(start, end int) {
		var terms []*term
		var v vector
		for pair := start; pair < end; pair++ {
			terms = x.source.terms(pair, terms)
			v = v[:0].withSource(terms)
			terms = x.target.terms(pair, terms)
			v = v.withTarget(terms)
			features[pair] = make([]feature, len(v))
			for i, e := range v {
				features[pair][i] = e.feature()
			}
		}
	})
	if err != nil {
		return nil, err
	}
	x.postings = newPostings(features)
	err = parallel.Chunks(ctx, len(features), nil, func(start, end int) {
		for pair := start; pair < end; pair++ {
			x.norms[pair] = x.norm(features[pair])
		}
	})
	return x, err
}

// norm is the length of a pair's IDF vector, kept above 0.
func (x *Index) norm(features []feature) float32 {
	var sum float32 = 1
	for _, f := range features {
		idf := x.postings.idf(f)
		sum += idf * idf
	}
	return float32(math.Sqrt(float64(sum)))
}

// dictionaryForms writes synonyms as the analyser writes a word's base.
func dictionaryForms(a text.Analyser, groups [][]string) [][]string {
	forms := make([][]string, len(groups))
	for i, group := range groups {
		for _, word := range group {
			word = text.Fold(word)
			if a.Language == text.English {
				word = text.Stem(word)
			}
			forms[i] = append(forms[i], word)
		}
	}
	return forms
}

func (x *Index) annotateLexicons() {
	for n, t := range x.source.lexicon {
		x.source.lexicon[n] = x.thesaurus.term(t.Lexeme)
	}
	for n, t := range x.target.lexicon {
		x.target.lexicon[n] = targetTerm(t.Lexeme)
	}
}

func targetTerm(l *text.Lexeme) term { return term{Lexeme: l, lemma: targetWords.of(l.Base)} }

// weighted compacts v and multiplies each weight by its feature's IDF.
func (x *Index) weighted(v vector) vector {
	v = v.compacted()
	for i, e := range v {
		v[i] = newEntry(e.feature(), e.weight()*x.postings.idf(e.feature()))
	}
	return v
}

func (x *Index) pair(n int) Pair { return Pair{x.source.texts[n], x.target.texts[n]} }

// Pack writes the index, with the corpus's text, so that it needs nothing else.
func (x *Index) Pack(w *pack.Writer) {
	x.source.pack(w)
	x.target.pack(w)
	x.thesaurus.pack(w)
	x.postings.pack(w)
	for _, norm := range x.norms {
		w.Float(norm)
	}
}

// Unpack reads what Pack wrote. It does not load the Japanese dictionary.
func Unpack(r *pack.Reader) *Index {
	x := &Index{source: unpackSide(r), target: unpackSide(r), thesaurus: unpackThesaurus(r)}
	x.norms = make([]float32, len(x.source.texts))
	x.postings = unpackPostings(r, len(x.norms))
	for i := range x.norms {
		x.norms[i] = r.Float()
	}
	if r.Err() != nil || len(x.target.texts) != len(x.norms) {
		r.Fail()
		return nil
	}
	x.annotateLexicons()
	return x
}
