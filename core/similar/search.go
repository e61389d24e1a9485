package similar

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"iikae/core/text"
)

// Settings tune a search.
type Settings struct {
	Shortlist   int     // pairs fetched from the index
	Similarity  float64 // the similarity's share of the score
	Translation float64 // how much of the rest a likely translation can make up
}

// Defaults gives the usual settings.
func Defaults() Settings { return Settings{Shortlist: 100, Similarity: 0.1, Translation: 0.5} }

// viewWeights blend the cosines of the source's views.
var viewWeights = [translations]float64{spellings: 1, readings: 1, characters: 1, words: 1, sounds: 1, meanings: 1}

const (
	// MaxQuery is how many characters of a query count.
	MaxQuery = 1000
	// spare is how many hits beyond those wanted are linked, as linking may raise them.
	spare = 7
)

// Query is a search.
type Query struct {
	Settings
	Text     string
	Limit    int
	Without  []Pair // never hits
	Rejected bool   // rejected pairs may be hits
	// Decided is the most hits that the journal may give while the corpus has more.
	Decided int
}

// Hit is a pair that is like the query.
type Hit struct {
	Pair
	Verdict Verdict
	// Score ranks the hits and Similarity is that of the links. Both are from 0 to 1.
	Score, Similarity     float64
	Links                 []Link
	Words, QueryWords     []text.Word // what the links count
	Differs, QueryDiffers []text.Span // the words not linked to the same word
}

// search is a query on its way.
type search struct {
	Query
	index    *Index
	sentence sentence
	vector   vector
}

// contender is a pair with its cosines blended, not yet linked.
type contender struct {
	Pair
	verdict              Verdict
	wording, translation float64
	sentence             func() sentence
}

// Search gives the pairs of the corpus and the journal that are most like the
// query, best first.
func (x *Index) Search(ctx context.Context, q Query, journal *Journal) ([]Hit, error) {
	s := search{Query: q, index: x, sentence: x.thesaurus.describe(analyse(x.source.analyser, q.Text))}
	s.vector = x.weighted(vector{}.withSource(s.sentence.terms).withGlosses(s.sentence.terms))
	if q.Limit < 1 || len(s.vector) == 0 {
		return nil, ctx.Err()
	}
	hits, err := s.hits(ctx, s.inCorpus())
	if err != nil {
		return nil, err
	}
	decided, err := s.hits(ctx, s.inJournal(journal))
	decided = slices.DeleteFunc(decided, func(d Hit) bool {
		return slices.ContainsFunc(hits, func(h Hit) bool { return h.Pair == d.Pair })
	})
	room := max(q.Decided, q.Limit-len(hits))
	return s.best(append(hits, decided[:min(len(decided), room)]...)), err
}

// analyse splits what was typed, which may lack the spaces of a tokenized corpus.
func analyse(a text.Analyser, typed string) text.Sentence {
	count := 0
	for i := range typed {
		if count++; count > MaxQuery {
			typed = typed[:i]
			break
		}
	}
	a.Tokenized = a.Tokenized && strings.Contains(strings.TrimSpace(typed), " ")
	return a.Analyse(typed)
}

func (s *search) inCorpus() (contenders []contender) {
	var b buffers
	x := s.index
	for _, found := range x.fetch(s.vector, max(s.Shortlist, s.Limit+len(s.Without))) {
		pair := int(found.pair)
		contenders = append(contenders, s.contender(x.pair(pair), Undecided, x.features(pair, &b),
			func() sentence { return x.source.sentence(pair) }))
	}
	return contenders
}

func (s *search) inJournal(journal *Journal) (contenders []contender) {
	x := s.index
	for _, d := range journal.fetch(s.sentence.Text, 2*(s.Limit+spare), s.Rejected) {
		source := x.thesaurus.describe(x.source.analyser.Analyse(d.Source))
		var target []*term
		for _, w := range x.target.analyser.Analyse(d.Target).Words {
			t := targetTerm(w.Lexeme)
			target = append(target, &t)
		}
		contenders = append(contenders, s.contender(d.Pair, d.Verdict, vector{}.withSource(source.terms).withTarget(target),
			func() sentence { return source }))
	}
	return contenders
}

func (s *search) contender(p Pair, verdict Verdict, features vector, sentence func() sentence) contender {
	c := contender{Pair: p, verdict: verdict, sentence: sentence}
	cos := cosines(s.vector, s.index.weighted(features))
	var total float64
	for v, weight := range viewWeights {
		if !math.IsNaN(cos[v]) {
			c.wording, total = c.wording+weight*cos[v], total+weight
		}
	}
	if c.wording /= total; cos[translations] > 0 {
		c.translation = cos[translations]
	}
	return c
}

// score blends the evidence. The translation only makes up for what the wording
// lacks, so the query's own sentence scores 1 however it was translated.
func (s *search) score(c contender, similarity float64) float64 {
	wording := c.wording + s.Similarity*(similarity-c.wording)
	return min(1, wording+(1-wording)*s.Translation*c.translation)
}

// hits links the best contenders to the query.
func (s *search) hits(ctx context.Context, contenders []contender) ([]Hit, error) {
	contenders = slices.DeleteFunc(contenders, func(c contender) bool {
		return c.wording+c.translation == 0 || slices.Contains(s.Without, c.Pair)
	})
	slices.SortStableFunc(contenders, func(a, b contender) int { return cmp.Compare(s.score(b, b.wording), s.score(a, a.wording)) })
	var hits []Hit
	for _, c := range contenders[:min(len(contenders), s.Limit+spare)] {
		if ctx.Err() != nil {
			break
		}
		found := c.sentence()
		if len(found.Words) == 0 {
			continue
		}
		l, similarity := link(s.index.source.analyser.Language, s.sentence, found)
		hits = append(hits, Hit{
			Pair: c.Pair, Verdict: c.verdict, Score: s.score(c, similarity), Similarity: similarity, Links: l.links(),
			Words: found.Words, QueryWords: s.sentence.Words,
			Differs: differing(found.Words, l.ofHit), QueryDiffers: differing(s.sentence.Words, l.ofQuery),
		})
	}
	return s.best(hits), ctx.Err()
}

func (s *search) best(hits []Hit) []Hit {
	slices.SortStableFunc(hits, func(a, b Hit) int { return cmp.Compare(b.Score, a.Score) })
	return hits[:min(len(hits), s.Limit)]
}
