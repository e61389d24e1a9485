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
	*shard    // the pairs that were built
	thesaurus *thesaurus
	// The changes since then, from With.
	added   *shard // may be nil
	removed map[Pair]bool
}

// Build indexes a corpus. report may be nil.
func Build(ctx context.Context, c Corpus, report parallel.Progress) (*Index, error) {
	x := &Index{shard: newShard(c)}
	x.thesaurus = newThesaurus(x.source, x.target, dictionaryForms(c.Source, c.Synonyms))
	x.annotate(x.thesaurus)
	err := x.index(ctx, x.shard, report)
	if err != nil {
		return nil, err
	}
	return x, nil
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

// weighted compacts v and multiplies each weight by its feature's IDF.
func (x *Index) weighted(v vector) vector {
	v = v.compacted()
	for i, e := range v {
		v[i] = newEntry(e.feature(), e.weight()*x.postings.idf(e.feature()))
	}
	return v
}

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
	x := &Index{shard: &shard{source: unpackSide(r), target: unpackSide(r)}}
	x.thesaurus = unpackThesaurus(r)
	x.norms = make([]float32, len(x.source.texts))
	x.postings = unpackPostings(r, len(x.norms))
	for i := range x.norms {
		x.norms[i] = r.Float()
	}
	if r.Err() != nil || len(x.target.texts) != len(x.norms) {
		r.Fail()
		return nil
	}
	x.annotate(x.thesaurus)
	return x
}
