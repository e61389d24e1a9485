package cascade

import (
	"slices"
	"strings"

	"iikae/core/ngram"
	"iikae/core/text"
)

// window is a replacement with up to two words on each side. The sentence's
// start and end count as words.
type window struct {
	keys          []string
	start, end    int      // W3 is keys[start:end], and may be empty
	before, after text.POS // P2 and P4
}

func windowAround(s text.Sentence, r text.Range) window {
	from := max(r.Start-2, -1)
	to := min(r.End+2, len(s.Words)+1)
	w := window{keys: make([]string, 0, to-from), start: r.Start - from, end: r.End - from}
	for i := from; i < to; i++ {
		key := s.KeyAt(i)
		if i >= 0 && i < len(s.Words) {
			key = s.Words[i].NgramKey()
		}
		w.keys = append(w.keys, key)
	}
	if r.Start > 0 {
		w.before = s.Words[r.Start-1].POS
	}
	if r.End < len(s.Words) {
		w.after = s.Words[r.End].POS
	}
	return w
}

// pattern is W3 with some of the words on its left and right.
type pattern struct {
	left, right int
	kind        kind
}

type kind uint8

const (
	asWords    kind = iota
	asWildcard      // W3 is any one word
	asPOS           // the neighbours are parts of speech
)

// tierPatterns is the method's table of look-ups.
var tierPatterns = [...][]pattern{
	Written:   {{2, 0, asWords}, {1, 1, asWords}, {0, 2, asWords}},
	Wildcard:  {{2, 0, asWildcard}, {1, 1, asWildcard}, {0, 2, asWildcard}},
	WordsBoth: {{1, 1, asWords}},
	WordOne:   {{1, 0, asWords}, {0, 1, asWords}},
	POSBoth:   {{1, 1, asPOS}},
	POSOne:    {{1, 0, asPOS}, {0, 1, asPOS}},
	Alone:     {{0, 0, asWords}},
}

// deletionPatterns takes its place when W3 is empty. Only a pattern that spans
// the gap says anything about a deletion, so the looser tiers have none.
var deletionPatterns = [len(tierPatterns)][]pattern{
	Written:   {{2, 1, asWords}, {1, 2, asWords}},
	Wildcard:  tierPatterns[Wildcard],
	WordsBoth: {{1, 1, asWords}},
}

// patterns lists the tier's patterns that fit inside the sentence.
func (w *window) patterns(t Tier) []pattern {
	all := tierPatterns[t]
	if w.start == w.end {
		all = deletionPatterns[t]
	}
	outside := func(p pattern) bool { return p.left > w.start || w.end+p.right > len(w.keys) }
	if slices.ContainsFunc(all, outside) {
		return slices.DeleteFunc(slices.Clone(all), outside)
	}
	return all
}

// expand writes a pattern out in any alphabet, given the window's words in it.
func expand[T any](buf []T, w *window, p pattern, words []T, wildcard T, pos func(text.POS) T) []T {
	buf = append(buf, words[w.start-p.left:w.start]...)
	if p.kind == asWildcard {
		buf = append(buf, wildcard)
	} else {
		buf = append(buf, words[w.start:w.end]...)
	}
	buf = append(buf, words[w.end:w.end+p.right]...)
	if p.kind == asPOS && p.left > 0 && w.keys[w.start-1] != text.StartKey {
		buf[0] = pos(w.before)
	}
	if p.kind == asPOS && p.right > 0 && w.keys[w.end] != text.EndKey {
		buf[len(buf)-1] = pos(w.after)
	}
	return buf
}

// count looks a pattern up. One longer than N is there when all its N-grams
// are, and has the count of the rarest. A part of speech is only ever counted
// with the one word beside it, so around several words each edge is looked up
// on its own.
func (w *window) count(table ngram.View, symbols []ngram.Symbol, p pattern) uint32 {
	var buf [8]ngram.Symbol
	s := expand(buf[:0], w, p, symbols, ngram.Wildcard, ngram.POS)
	if p.kind != asPOS || w.end-w.start == 1 {
		return rarest(table, s)
	}
	count := rarest(table, symbols[w.start:w.end])
	if p.left > 0 {
		count = min(count, table.Count(s[:2]...))
	}
	if p.right > 0 {
		count = min(count, table.Count(s[len(s)-2:]...))
	}
	return count
}

func rarest(table ngram.View, s []ngram.Symbol) uint32 {
	count := table.Count(s[:min(len(s), ngram.N)]...)
	for i := 1; count > 0 && i+ngram.N <= len(s); i++ {
		count = min(count, table.Count(s[i:i+ngram.N]...))
	}
	return count
}

func (w *window) show(p pattern) string {
	words := expand(nil, w, p, w.keys, "*", func(p text.POS) string { return "<" + p.String() + ">" })
	for i, key := range words {
		words[i] = text.ShowKey(key)
	}
	return strings.Join(words, " ")
}
