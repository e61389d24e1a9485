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
	Shortlist int // pairs fetched from the index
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
	// spare is how many hits beyond those wanted are linked, as linking may raise them.
	spare = 7
	// faintMeaning is too little to make a hit of a pair that shares no wording.
	faintMeaning = 0.2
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
	mood     mood
	scratch  vector
}

// contender is a pair with its wording and meaning rated, not yet linked.
type contender struct {
	Pair
	verdict          Verdict
	wording, meaning float64
	sentence         func() sentence
}

// Search gives the pairs of the corpus and the journal that are most like the
// query, best first.
func (x *Index) Search(ctx context.Context, q Query, journal *Journal) ([]Hit, error) {
	s := search{Query: q, index: x, sentence: x.thesaurus.describe(analyse(x.source.analyser, q.Text))}
	s.vector = x.weighted(vector{}.withSource(s.sentence.terms))
	s.mood = moodOf(s.sentence.terms)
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
	x := s.index
	wanted := x.weighted(vector{}.withSource(s.sentence.terms).withGlosses(s.sentence.terms))
	var source, target []*term
	for _, found := range x.fetch(wanted, max(s.Shortlist, s.Limit+len(s.Without))) {
		pair := int(found.pair)
		source, target = x.source.terms(pair, source), x.target.terms(pair, target)
		contenders = append(contenders, s.contender(x.pair(pair), Undecided, source, target,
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
		contenders = append(contenders, s.contender(d.Pair, d.Verdict, source.terms, target,
			func() sentence { return source }))
	}
	return contenders
}

func (s *search) contender(p Pair, verdict Verdict, source, target []*term, sentence func() sentence) contender {
	s.scratch = s.index.weighted(s.scratch[:0].withSource(source))
	c := contender{Pair: p, verdict: verdict, wording: cosine(s.vector, s.scratch), sentence: sentence}
	if c.meaning = c.wording; !tooLong(s.sentence.terms, source) { // the time of meaning is quadratic
		c.meaning = s.meaning(source, target)
	}
	return c
}

// score blends the evidence. With no weights at all it goes by the similarity.
func (s *search) score(c contender, similarity float64) float64 {
	total := s.Meaning + s.Wording + s.Similarity
	if total == 0 {
		return similarity
	}
	return min(1, (s.Meaning*c.meaning+s.Wording*c.wording+s.Similarity*similarity)/total)
}

// hits links the best contenders to the query.
func (s *search) hits(ctx context.Context, contenders []contender) ([]Hit, error) {
	contenders = slices.DeleteFunc(contenders, func(c contender) bool {
		return c.wording == 0 && c.meaning < faintMeaning || slices.Contains(s.Without, c.Pair)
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
