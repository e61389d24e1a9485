package spelling

import (
	"math"
	"strings"
	"unicode/utf8"

	"iikae/core/parallel"
	"iikae/core/style"
	"iikae/core/text"
)

// loanwords splits runs of katakana by the corpus's own words, since the analyser
// leaves a compound whole, or cuts it anywhere, when it has an odd spelling.
type loanwords struct {
	counts map[string]int // by loose spelling
	splits parallel.Memo[string, []string]
}

// countLoanwords counts whole runs. A word that the analyser knows inside one is counted as there once.
func countLoanwords(sentences []text.Sentence) *loanwords {
	counts := map[string]int{}
	for _, s := range sentences {
		for i := 0; i < len(s.Words); i++ {
			if !isLoanword(s.Words[i]) {
				continue
			}
			run := katakanaRun(s, i)
			counts[s.Slice(run)]++
			for _, w := range s.Words[run.Start:run.End] {
				if !w.Has(text.Unknown|text.Proper) && utf8.RuneCountInString(w.Surface) >= minPart {
					counts[w.Surface] = max(1, counts[w.Surface])
				}
			}
			i = run.End
		}
	}
	l := &loanwords{counts: map[string]int{}}
	for word, n := range counts {
		l.counts[style.LooseKatakana(word)] += n
	}
	return l
}

// A part has minPart kana, or one fewer if the corpus has it minShortPartUses times.
// A run of more than maxRun bytes is no word.
const (
	minPart          = 3
	minShortPartUses = 5
	maxRun           = 120
)

func (l *loanwords) split(run string) []string {
	return l.splits.Get(run, func() []string {
		if len(run) > maxRun {
			return []string{run}
		}
		return l.bestSplit(run)
	})
}

// bestSplit takes the parts whose counts have the highest geometric mean (Koehn and Knight, 2003).
func (l *loanwords) bestSplit(run string) []string {
	type split struct {
		parts []string
		sum   float64 // of the logarithms of their counts
	}
	mean := func(s split) float64 { return s.sum / float64(len(s.parts)) }
	const kana = len("ア")
	best := map[int]split{0: {}} // of the run up to each place
	for end := 2 * kana; end <= len(run); end += kana {
		if next, _ := utf8.DecodeRuneInString(run[end:]); strings.ContainsRune("ーッンァィゥェォャュョ", next) {
			continue
		}
		for start := 0; start < end-kana; start += kana {
			before, ok := best[start]
			if !ok {
				continue
			}
			part := run[start:end]
			count := l.counts[style.LooseKatakana(part)]
			if count == 0 || len(part) < minPart*kana && count < minShortPartUses {
				continue
			}
			n := len(before.parts)
			longer := split{append(before.parts[:n:n], part), before.sum + math.Log(float64(count))}
			if rival, ok := best[end]; !ok || mean(longer) > mean(rival) {
				best[end] = longer
			}
		}
	}
	if whole, ok := best[len(run)]; ok {
		return whole.parts
	}
	return []string{run}
}
