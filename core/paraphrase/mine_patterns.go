package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// maxPatternPieces is the most words and gaps in a mined pattern.
const maxPatternPieces = 10

// piece is a constituent of a sentence, or else one word.
type piece struct {
	kind  string // of the gap that would take it; empty for a word
	text  string // of the last predicate, without tense and politeness
	words []text.Word
}

func (p piece) equal(other piece) bool { return p.kind == other.kind && p.text == other.text }

// minePatterns compares each two sentences of a set. The phrases that they share
// become gaps, and what is left is a rule if enough sets show it.
func minePatterns(corpus []text.Pair, s MiningSettings) (patterns Patterns) {
	sets := map[[2]string]int{}
	for _, set := range synonymousSets(corpus, s.MinWords) {
		var all [][]piece
		for _, sentence := range set {
			if len(sentence.Words) <= maxClauseWords {
				all = append(all, piecesOf(sentence))
			}
		}
		shown := map[[2]string]bool{}
		for _, a := range all {
			for _, b := range all {
				if pair, ok := generalise(a, b); ok {
					shown[pair] = true
				}
			}
		}
		for pair := range shown {
			sets[pair]++
		}
	}
	for pair, n := range sets {
		if n >= s.MinSets {
			patterns = append(patterns, PatternPair{From: pair[0], To: pair[1], Sets: n})
		}
	}
	return patterns
}

// piecesOf cuts a sentence up, without the mark that closes it.
func piecesOf(sentence text.Sentence) (pieces []piece) {
	end := len(sentence.Words)
	if end > 0 && endsSentence(sentence.KeyAt(end-1)) {
		end--
	}
	s := newPhrased(sentence, text.Range{End: end})
	for i := 0; i < end; {
		c, ok := s.constituentAt(i, "time", "count", "noun", "verb", "quality")
		if !ok {
			c.Range = text.Range{Start: i, End: i + 1}
		}
		p := piece{c.kind, s.Slice(c.Range), s.in(c.Range)}
		if ok && gapKinds[c.kind].verbal && c.End == end {
			p.text = p.words[0].Base + voiceAndPolarity(p.words)
		}
		if p.text != "、" {
			pieces = append(pieces, p)
		}
		i = c.End
	}
	return pieces
}

// voiceAndPolarity names those endings of a predicate on which its particles depend.
func voiceAndPolarity(predicate []text.Word) (marks string) {
	for _, w := range predicate[1:] {
		if w.Tag.Is("動詞,接尾") {
			marks += w.Base
		} else if w.Base == "ない" || w.Base == "ん" && w.POS == text.Auxiliary {
			marks += "ない"
		}
	}
	return marks
}

// generalise writes two sentences as patterns, from the phrase where they part to
// the predicate that they share. They must differ in the order of their gaps, or
// in the words that join them, and in no word that has a meaning of its own.
func generalise(a, b []piece) (pair [2]string, ok bool) {
	same := 0
	for same < min(len(a), len(b)) && a[same].equal(b[same]) {
		same++
	}
	if same == len(a) || same == len(b) || !a[len(a)-1].equal(b[len(b)-1]) || a[len(a)-1].kind == "" {
		return pair, false
	}
	for same > 0 && (a[same].kind == "" || b[same].kind == "") {
		same--
	}
	a, b = withOneTail(a[same:], b[same:])
	if max(len(a), len(b)) > maxPatternPieces {
		return pair, false
	}
	from, fromOK := writePattern(a, a, b)
	to, toOK := writePattern(b, a, b)
	return [2]string{from + "$", to + "$"}, fromOK && toOK && !differInParticles(a, b)
}

// differInParticles reports that nothing else differs. Whether one particle may stand
// for another depends on the verb, which a gap would leave open.
func differInParticles(a, b []piece) bool {
	isParticle := func(p piece) bool { return p.kind == "" && p.words[0].POS == text.Particle }
	a = slices.DeleteFunc(slices.Clone(a), isParticle)
	b = slices.DeleteFunc(slices.Clone(b), isParticle)
	return slices.EqualFunc(a, b, piece.equal)
}

// withOneTail makes one clause of the phrases with which both sentences end, if there are several.
func withOneTail(a, b []piece) (_, _ []piece) {
	tail := 0
	for n := 1; n < min(len(a), len(b)) && a[len(a)-n].equal(b[len(b)-n]); n++ {
		kind := gapKinds[a[len(a)-n].kind]
		if kind == nil {
			continue
		}
		if kind.verbal != (n == 1) { // the clause has one predicate, at its end
			break
		}
		tail = n
	}
	if tail < 2 {
		return a, b
	}
	clause := []piece{{kind: "simple"}}
	return slices.Concat(a[:len(a)-tail], clause), slices.Concat(b[:len(b)-tail], clause)
}

// writePattern writes pieces with a gap for each that a and b share, lettered in a's order.
func writePattern(pieces, a, b []piece) (string, bool) {
	var written strings.Builder
	letters := slices.DeleteFunc(slices.Clone(a), func(p piece) bool { return p.kind == "" })
	for _, p := range pieces {
		if p.kind == "" {
			isShared := slices.ContainsFunc(a, p.equal) && slices.ContainsFunc(b, p.equal)
			if !isShared && !p.words[0].Has(text.Function) || isParticular(p.words[0]) {
				return "", false
			}
			written.WriteString(p.text)
			continue
		}
		n := slices.IndexFunc(letters, p.equal)
		if n < 0 || !slices.ContainsFunc(b, p.equal) {
			return "", false
		}
		written.WriteString("{" + string(rune('A'+n)))
		if p.kind != "noun" {
			written.WriteString(":" + p.kind)
		}
		written.WriteString("}")
	}
	return written.String(), true
}
