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
			if language == text.Chinese && !isChineseExpression(source) {
				return
			}
			sourceID := sources.Add(lemma(language, source))
			targetID := targets.Add(stems(target))
			counts[[2]text.WordID{sourceID, targetID}]++
		})
	}

	type seen struct {
		id    text.WordID
		count int32
	}
	bySource := make([][]seen, sources.Len())
	byTarget := make([][]seen, targets.Len())
	sourceTotal := make([]float64, sources.Len())
	targetTotal := make([]float64, targets.Len())
	for pair, n := range counts {
		s, t := pair[0], pair[1]
		sourceTotal[s] += float64(n)
		targetTotal[t] += float64(n)
		if n >= minPivotCount {
			bySource[s] = append(bySource[s], seen{t, n})
			byTarget[t] = append(byTarget[t], seen{s, n})
		}
	}

	var pivots Pivots
	for from, translations := range bySource {
		// In a fixed order, the sums are the same in every run.
		slices.SortFunc(translations, func(a, b seen) int { return cmp.Compare(a.id, b.id) })
		scores := map[text.WordID]float64{}
		for _, t := range translations {
			for _, to := range byTarget[t.id] {
				scores[to.id] += float64(t.count) / sourceTotal[from] * float64(to.count) / targetTotal[t.id]
			}
		}
		var best Pivots
		phrase := sources.Word(text.WordID(from))
		for to, score := range scores {
			if score >= minPivotScore && !nested(phrase, sources.Word(to)) {
				best = append(best, PivotPair{phrase, sources.Word(to), float32(score)})
			}
		}
		slices.SortFunc(best, func(a, b PivotPair) int {
			return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(a.To, b.To))
		})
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
	if len(words) == 1 || last.Tag == "" {
		return true
	}
	for _, w := range words[:len(words)-1] {
		if !w.Tag.Is("名詞") && !w.Has(text.Prefix) {
			return false
		}
	}
	return last.Tag.Is("名詞") || last.Base == suru.Base
}

// isChineseExpression is false of a phrase with Latin letters, whose case a lemma loses,
// and of one that takes in a pronoun or a word of grammar, as 他突然 does.
func isChineseExpression(words []text.Word) bool {
	return !slices.ContainsFunc(words, func(w text.Word) bool {
		isGrammar := w.POS == text.Pronoun || w.Has(text.Function)
		return !text.All(w.Key, text.IsKanji) || isGrammar && len(words) > 1
	})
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
			first := len(p.Target.Words)
			last := -1
			for _, l := range links {
				if l.Source >= start && l.Source < end && !p.Target.Words[l.Target].Has(text.Function) {
					first, last = min(first, l.Target), max(last, l.Target)
				}
			}
			linksOutside := func(l align.Link) bool {
				inTarget := l.Target >= first && l.Target <= last
				inSource := l.Source >= start && l.Source < end
				return inTarget && !inSource && !s.Words[l.Source].Has(text.Function)
			}
			if last < 0 || last-first >= maxPivotWords || slices.ContainsFunc(links, linksOutside) {
				continue
			}
			visit(s.Words[start:end], p.Target.Words[first:last+1])
		}
	}
}
