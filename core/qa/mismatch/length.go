package mismatch

import (
	"hash/crc32"
	"math"
	"slices"
	"unicode/utf8"

	"iikae/core/text"
)

// How many Latin letters it takes to say as much as one character. Weighing
// scripts apart keeps the ratio of lengths steady between chat and formal text.
const (
	kanjiLetters = 3.4
	kanaLetters  = 1.4
)

// lettersOf gives the length of a word in Latin letters. Punctuation has none.
func lettersOf(l *text.Lexeme) (n float32) {
	if l.POS == text.Symbol {
		return 0
	}
	for _, r := range l.Key {
		switch {
		case r < utf8.RuneSelf:
			n++
		case text.IsKana(r):
			n += kanaLetters
		case text.IsKanji(r):
			n += kanjiLetters
		default:
			n++
		}
	}
	return n
}

// ratios give the usual number of target letters for a source letter. A corpus is made of files
// by different translators, so a stretch of it that departs from the whole has its own.
type ratios struct {
	usual float32
	local map[uint32]float32 // by sourceHash
}

func sourceHash(p text.Pair) uint32 { return crc32.ChecksumIEEE([]byte(p.Source.Text)) }

// of gives the ratio for the pair with this sourceHash.
func (r ratios) of(hash uint32) float64 {
	if ratio, ok := r.local[hash]; ok {
		return float64(ratio)
	}
	return float64(r.usual)
}

// measureRatios takes medians over examples whose answers have been found.
func measureRatios(examples []*example) ratios {
	const (
		stretch = 100 // pairs, which are measured with as many on either side
		// A smaller departure is noise, and a larger one is more likely a run of faults than a style.
		leastDeparture, mostDeparture = 1.06, 1.35
	)
	all := make([]float32, len(examples))
	for n, e := range examples {
		from := e.letters(source) - e.copied
		to := e.letters(target) - e.copied
		if from > 0 && to > 0 {
			all[n] = float32(to / from)
		}
	}
	r := ratios{usual: medianOr(1, all), local: map[uint32]float32{}}
	for start := 0; start < len(all); start += stretch {
		around := all[max(0, start-stretch):min(len(all), start+2*stretch)]
		departure := medianOr(r.usual, around) / r.usual
		if max(departure, 1/departure) < leastDeparture {
			continue
		}
		ratio := r.usual * min(max(departure, 1/mostDeparture), mostDeparture)
		for _, e := range examples[start:min(len(all), start+stretch)] {
			r.local[e.hash] = ratio
		}
	}
	return r
}

// medianOr gives the median of the values that are not 0, or the fallback if there are none.
func medianOr(fallback float32, values []float32) float32 {
	values = slices.DeleteFunc(slices.Clone(values), func(v float32) bool { return v == 0 })
	if len(values) == 0 {
		return fallback
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// shortfall is the log of how many times longer the target should be. It is negative for one that is too long.
func (r ratios) shortfall(e *example) float64 {
	// slack is added to both lengths, as those of short sentences vary more (Gale and Church, 1993).
	const slack = 16
	expected := e.copied + r.of(e.hash)*(e.letters(source)-e.copied)
	return math.Log((expected + slack) / (e.letters(target) + slack))
}
