package paraphrase

import (
	"cmp"
	"slices"
	"strings"

	"iikae/core/align"
	"iikae/core/text"
)

// PivotPair is two source phrases that are aligned to the same target phrases.
type PivotPair struct {
	From, To string  // lemmas
	Score    float32 // the sum over translations t of p(t | From) p(To | t)
}

// Pivots is the pairs that a corpus gives.
type Pivots []PivotPair

// The limits of pivoting. A phrase pair seen once is mostly an alignment error.
const (
	maxPivotWords  = 3
	minPivotCount  = 2
	minPivotScore  = 0.02
	pivotsPerEntry = 8
)

// Pivoted finds paraphrases through the alignment, so it needs no repeated translations.
func Pivoted(language text.Language, corpus []text.Pair, links [][]align.Link) Pivots {
	var sources, targets text.Vocabulary
	counts := map[[2]text.WordID]int32{}
	for i, p := range corpus {
		alignedPhrases(p, links[i], func(source, target []text.Word) {
			counts[[2]text.WordID{sources.Add(lemma(language, source)), targets.Add(stems(target))}]++
		})
	}

	type seen struct {
		id    text.WordID
		count int32
	}
	bySource, byTarget := make([][]seen, sources.Len()), make([][]seen, targets.Len())
	sourceTotal, targetTotal := make([]float64, sources.Len()), make([]float64, targets.Len())
	for pair, n := range counts {
		s, t := pair[0], pair[1]
		sourceTotal[s] += float64(n)
		targetTotal[t] += float64(n)
		if n >= minPivotCount {
			bySource[s], byTarget[t] = append(bySource[s], seen{t, n}), append(byTarget[t], seen{s, n})
		}
	}

	var pivots Pivots
	for from, translations := range bySource {
		slices.SortFunc(translations, func(a, b seen) int { return cmp.Compare(a.id, b.id) }) // the same sums in every run
		scores := map[text.WordID]float64{}
		for _, t := range translations {
			for _, to := range byTarget[t.id] {
				scores[to.id] += float64(t.count) / sourceTotal[from] * float64(to.count) / targetTotal[t.id]
			}
		}
		var best Pivots
		for to, score := range scores {
			if score >= minPivotScore && !nested(sources.Word(text.WordID(from)), sources.Word(to)) {
				best = append(best, PivotPair{sources.Word(text.WordID(from)), sources.Word(to), float32(score)})
			}
		}
		slices.SortFunc(best, func(a, b PivotPair) int { return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(a.To, b.To)) })
		pivots = append(pivots, best[:min(len(best), pivotsPerEntry)]...)
	}
	return pivots
}

// nested reports that one phrase is the other or a part of it, as 皿 is of 皿洗い.
// They share a translation because the rest went unaligned. An honorific prefix
// is the exception.
func nested(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	return strings.Contains(b, a) && b != "お"+a && b != "ご"+a
}

func stems(words []text.Word) string {
	var all string
	for _, w := range words {
		all += w.Base + " "
	}
	return all
}

// isOneWord reports whether Japanese words are one word to a reader: a compound
// noun, a word with its affixes, or a noun with する. その家 and すぐ戻る are not.
func isOneWord(words []text.Word) bool {
	last := words[len(words)-1]
	return len(words) == 1 || last.Tag == "" || !slices.ContainsFunc(words[:len(words)-1], func(w text.Word) bool {
		return !w.Tag.Is("名詞") && !w.Has(text.Prefix)
	}) && (last.Tag.Is("名詞") || last.Base == suru.Base)
}

// alignedPhrases visits each free-standing source phrase together with the
// target words it is linked to, when no other content word is linked to those.
func alignedPhrases(p text.Pair, links []align.Link, visit func(source, target []text.Word)) {
	s := p.Source
	for start := range s.Words {
		for end := start + 1; end <= min(start+maxPivotWords, len(s.Words)); end++ {
			r := text.Range{Start: start, End: end}
			if !isLexical(s.Words[start:end]) || !isOneWord(s.Words[start:end]) || Bound(s, r) {
				continue
			}
			first, last := len(p.Target.Words), -1
			for _, l := range links {
				if l.Source >= start && l.Source < end && !p.Target.Words[l.Target].Has(text.Function) {
					first, last = min(first, l.Target), max(last, l.Target)
				}
			}
			if last < 0 || last-first >= maxPivotWords || slices.ContainsFunc(links, func(l align.Link) bool {
				return l.Target >= first && l.Target <= last && (l.Source < start || l.Source >= end) && !s.Words[l.Source].Has(text.Function)
			}) {
				continue
			}
			visit(s.Words[start:end], p.Target.Words[first:last+1])
		}
	}
}
