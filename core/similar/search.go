package similar

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"iikae/core/text"
)

// Settings tune a search.
type Settings struct {
	Shortlist int // pairs retrieved from the index
	// The weights of the three parts of a score. Only their ratios matter.
	Meaning, Wording, Similarity float64
}

// Defaults gives the usual settings.
func Defaults() Settings {
	return Settings{Shortlist: 100, Meaning: 0.7, Wording: 0.15, Similarity: 0.15}
}

const (
	// MaxQuery is how many characters of a query count.
	MaxQuery = 1000
	// rerankMargin is how many hits beyond those wanted are linked, as linking may raise them.
	rerankMargin = 7
	// minMeaning is what a pair that shares no wording needs to be a hit.
	minMeaning = 0.2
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

// search is the state of one query.
type search struct {
	Query
	index    *Index
	sentence sentence
	vector   vector
	grammar  grammar
	scratch  vector
}

// candidate is a pair with its wording and meaning rated, not yet linked.
type candidate struct {
	Pair
	verdict          Verdict
	wording, meaning float64
	sentence         func() sentence
}

// Search gives the pairs of the corpus and the journal that are most like the
// query, best first.
func (x *Index) Search(ctx context.Context, q Query, journal *Journal) ([]Hit, error) {
	analysed := analyse(x.source.analyser, q.Text)
	s := search{Query: q, index: x, sentence: x.thesaurus.annotate(analysed)}
	s.vector = x.weighted(vector{}.withSource(s.sentence.terms))
	s.grammar = grammarOf(s.sentence.terms)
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
	hits = append(hits, decided[:min(len(decided), room)]...)
	return s.best(hits), err
}

// analyse splits what was typed, which may lack the spaces of a tokenized corpus.
func analyse(a text.Analyser, typed string) text.Sentence {
	count := 0
	for i := range typed {
		count++
		if count > MaxQuery {
			typed = typed[:i]
			break
		}
	}
	a.Tokenized = a.Tokenized && strings.Contains(strings.TrimSpace(typed), " ")
	return a.Analyse(typed)
}

func (s *search) inCorpus() (candidates []candidate) {
	x := s.index
	wanted := x.weighted(vector{}.withSource(s.sentence.terms).withGlosses(s.sentence.terms))
	var source, target []*term
	shortlist := max(s.Shortlist, s.Limit+len(s.Without))
	for _, v := range x.views() {
		for _, found := range v.retrieve(wanted, x.postings, shortlist) {
			pair := int(found.pair)
			source = v.source.terms(pair, source)
			target = v.target.terms(pair, target)
			load := func() sentence { return v.source.sentence(pair) }
			candidates = append(candidates, s.candidate(v.pair(pair), Undecided, source, target, load))
		}
	}
	return candidates
}

func (s *search) inJournal(journal *Journal) (candidates []candidate) {
	x := s.index
	for _, d := range journal.retrieve(s.sentence.Text, 2*(s.Limit+rerankMargin), s.Rejected) {
		source := x.thesaurus.annotate(x.source.analyser.Analyse(d.Source))
		var target []*term
		for _, w := range x.target.analyser.Analyse(d.Target).Words {
			t := targetTerm(w.Lexeme)
			target = append(target, &t)
		}
		load := func() sentence { return source }
		candidates = append(candidates, s.candidate(d.Pair, d.Verdict, source.terms, target, load))
	}
	return candidates
}

func (s *search) candidate(p Pair, verdict Verdict, source, target []*term, sentence func() sentence) candidate {
	s.scratch = s.index.weighted(s.scratch[:0].withSource(source))
	c := candidate{Pair: p, verdict: verdict, wording: cosine(s.vector, s.scratch), sentence: sentence}
	c.meaning = c.wording
	if !tooLong(s.sentence.terms, source) { // the time of meaning is quadratic
		c.meaning = s.meaning(source, target)
	}
	return c
}

// score is the weighted mean of the three parts. With no weights at all it goes by the similarity.
func (s *search) score(c candidate, similarity float64) float64 {
	total := s.Meaning + s.Wording + s.Similarity
	if total == 0 {
		return similarity
	}
	return min(1, (s.Meaning*c.meaning+s.Wording*c.wording+s.Similarity*similarity)/total)
}

// hits links the best candidates to the query.
func (s *search) hits(ctx context.Context, candidates []candidate) ([]Hit, error) {
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool {
		unrelated := c.wording == 0 && c.meaning < minMeaning
		return unrelated || slices.Contains(s.Without, c.Pair)
	})
	// Until a candidate is linked, its wording stands in for its similarity.
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Compare(s.score(b, b.wording), s.score(a, a.wording))
	})
	var hits []Hit
	for _, c := range candidates[:min(len(candidates), s.Limit+rerankMargin)] {
		if ctx.Err() != nil {
			break
		}
		found := c.sentence()
		if len(found.Words) == 0 {
			continue
		}
		l, similarity := link(s.index.source.analyser.Language, s.sentence, found)
		hits = append(hits, Hit{
			Pair:         c.Pair,
			Verdict:      c.verdict,
			Score:        s.score(c, similarity),
			Similarity:   similarity,
			Links:        l.links(),
			Words:        found.Words,
			QueryWords:   s.sentence.Words,
			Differs:      differing(found.Words, l.ofHit),
			QueryDiffers: differing(s.sentence.Words, l.ofQuery),
		})
	}
	return s.best(hits), ctx.Err()
}

func (s *search) best(hits []Hit) []Hit {
	slices.SortStableFunc(hits, func(a, b Hit) int { return cmp.Compare(b.Score, a.Score) })
	return hits[:min(len(hits), s.Limit)]
}
