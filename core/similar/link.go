package similar

import (
	"math"

	"iikae/core/text"
)

// Likeness is a word pair's score.
type Likeness uint8

// The scores of word pairs. Unrelated words score 0 and are never linked.
const (
	Related   Likeness = 4 // synonyms, or words that share a kanji or a translation
	SameClass Likeness = 7 // two numbers, two names of a kind, or two forms of one word
	Same      Likeness = 8
)

// Link joins a word of the query to a word of a hit, each counted from 0.
type Link struct {
	Query, Hit int
	Likeness   Likeness
}

// The most words in a sentence, and pairs that score, that the greedy search
// takes: its time grows with their product or worse. Past them a diff links.
const (
	maxWords = 120
	maxPairs = 1200
)

func tooLong(a, b []*term) bool { return max(len(a), len(b)) > maxWords }

// alignment is a one-to-one set of links C and its weight W. A phrase pair scores
// the square of the sum of its links, a run of phrase pairs that is consecutive
// in both sentences the square of the sum of those, and W is the sum over runs.
type alignment struct {
	queryPhrase, hitPhrase []int  // of each word, from 1
	ofQuery, ofHit         []Link // each word's link; the zero Link is none
	sums                   []int  // of each phrase pair's links, with a border of zeros
	width                  int    // of a row of sums
	weight                 float64
}

func newAlignment(query, hit []text.Range) *alignment {
	l := &alignment{queryPhrase: phraseOfWords(query), hitPhrase: phraseOfWords(hit), width: len(hit) + 2}
	l.ofQuery = make([]Link, len(l.queryPhrase))
	l.ofHit = make([]Link, len(l.hitPhrase))
	l.sums = make([]int, (len(query)+2)*l.width)
	return l
}

func phraseOfWords(phrases []text.Range) (of []int) {
	for i, p := range phrases {
		for range p.Len() {
			of = append(of, i+1)
		}
	}
	return of
}

// count adds a link to W, or with sign -1 takes it out. Only the runs on either
// side of its phrase pair can change. W is a whole number, and so exact.
func (l *alignment) count(link Link, sign int) {
	if link.Likeness == 0 {
		return
	}
	cell := l.queryPhrase[link.Query]*l.width + l.hitPhrase[link.Hit]
	before, after := l.run(cell, -l.width-1), l.run(cell, l.width+1)
	around := func(sum int) float64 {
		if sum == 0 {
			return square(before) + square(after)
		}
		return square(before + sum*sum + after)
	}
	l.weight -= around(l.sums[cell])
	l.sums[cell] += sign * int(link.Likeness)
	l.weight += around(l.sums[cell])
}

func (l *alignment) run(cell, step int) (total int) {
	for cell += step; l.sums[cell] != 0; cell += step {
		total += l.sums[cell] * l.sums[cell]
	}
	return total
}

func square(n int) float64 { return float64(n) * float64(n) }

// exchange counts link in place of those it conflicts with; sign -1 reverses that.
func (l *alignment) exchange(link Link, sign int) {
	l.count(l.ofQuery[link.Query], -sign)
	l.count(l.ofHit[link.Hit], -sign)
	l.count(link, sign)
}

func (l *alignment) keep(link Link) {
	l.exchange(link, 1)
	for _, old := range [...]Link{l.ofQuery[link.Query], l.ofHit[link.Hit]} {
		if old.Likeness != 0 {
			l.ofQuery[old.Query] = Link{}
			l.ofHit[old.Hit] = Link{}
		}
	}
	l.ofQuery[link.Query], l.ofHit[link.Hit] = link, link
}

// optimise keeps the link that raises W most, the first on a tie, until none does.
func (l *alignment) optimise(table []Link) {
	for {
		best := Link{}
		most := l.weight
		for _, link := range table {
			if l.ofQuery[link.Query] == link {
				continue
			}
			l.exchange(link, 1)
			if l.weight > most {
				best, most = link, l.weight
			}
			l.exchange(link, -1)
		}
		if best.Likeness == 0 {
			return
		}
		l.keep(best)
	}
}

// keepUnchanged links the words that a diff leaves alone.
func (l *alignment) keepUnchanged(query, hit []text.Word) {
	var q, h int
	through := func(end int) {
		for q < end {
			l.keep(Link{q, h, Same})
			q++
			h++
		}
	}
	changes, _ := text.Diff(query, hit)
	for _, c := range changes {
		through(c.Old.Start)
		q, h = c.Old.End, c.New.End
	}
	through(len(query))
}

func (l *alignment) links() (links []Link) {
	for _, link := range l.ofQuery {
		if link.Likeness != 0 {
			links = append(links, link)
		}
	}
	return links
}

// selfWeight is W of a sentence against itself.
func selfWeight(phrases []text.Range) float64 {
	run := 0
	for _, p := range phrases {
		sum := p.Len() * int(Same)
		run += sum * sum
	}
	return square(run)
}

// link compares two sentences that have words: their similarity is
// (W / √(W_TT · W_EE))^¼.
func link(language text.Language, query, hit sentence) (l *alignment, similarity float64) {
	queryPhrases := text.Phrases(language, query.Words)
	hitPhrases := text.Phrases(language, hit.Words)
	l = newAlignment(queryPhrases, hitPhrases)
	var table []Link
	long := tooLong(query.terms, hit.terms)
	if !long {
		table = pairTable(query.terms, hit.terms)
	}
	if long || len(table) > maxPairs {
		l.keepUnchanged(query.Words, hit.Words)
	} else {
		l.optimise(table)
	}
	norm := math.Sqrt(selfWeight(queryPhrases) * selfWeight(hitPhrases))
	return l, math.Sqrt(math.Sqrt(l.weight / norm))
}

// pairTable lists the word pairs that score, by query word and then hit word.
func pairTable(query, hit []*term) (table []Link) {
	for q, a := range query {
		for h, b := range hit {
			score := likeness(a, b)
			if score != 0 {
				table = append(table, Link{q, h, score})
			}
		}
	}
	return table
}

// differing gives the bytes of the words that are not linked to the same word.
func differing(words []text.Word, links []Link) (spans []text.Span) {
	for i, w := range words {
		switch {
		case links[i].Likeness == Same:
		case i > 0 && links[i-1].Likeness != Same:
			spans[len(spans)-1].End = int(w.End)
		default:
			spans = append(spans, text.Span{Start: int(w.Start), End: int(w.End)})
		}
	}
	return spans
}
