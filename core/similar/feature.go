package similar

import (
	"math"
	"slices"

	"iikae/core/text"
)

// view is one way of looking at a sentence.
type view uint32

const (
	spellings    view = iota // pairs of letters
	readings                 // pairs of kana in the reading
	characters               // single kanji
	sounds                   // readings of dictionary forms
	meanings                 // synonym groups
	translations             // dictionary forms in the target language
	viewCount
)

// feature is a hash of something that a sentence has, with its view in the top bits.
type feature uint32

const hashBits = 29

func (f feature) view() view { return view(f >> hashBits) }

func (v view) mix(n uint64) feature {
	n = (n + uint64(v)<<56) * 0x9E3779B97F4A7C15
	n = (n ^ n>>32) * 0x9E3779B97F4A7C15
	return feature(v)<<hashBits | feature(n>>(64-hashBits))
}

func (v view) pair(a, b rune) feature { return v.mix(uint64(a)<<21 | uint64(b)) }

func (v view) of(s string) feature {
	var n uint64
	for i := range len(s) {
		n = (n ^ uint64(s[i])) * 0x100000001B3
	}
	return v.mix(n)
}

// entry is a feature above the bits of a positive weight, so entries sort as numbers.
type entry uint64

func weigh(f feature, weight float32) entry { return entry(f)<<32 | entry(math.Float32bits(weight)) }

func (e entry) feature() feature { return feature(e >> 32) }
func (e entry) weight() float32  { return math.Float32frombits(uint32(e)) }

// vector is a sentence's weighted features.
type vector []entry

// withSource adds every view of a source sentence. Punctuation has no part in any.
func (v vector) withSource(terms []*term) vector {
	var letter, kana rune
	for _, t := range terms {
		if t.POS == text.Symbol {
			continue
		}
		v = append(v, weigh(t.sound, 1)).withPairs(spellings, &letter, t.Key)
		if t.Reading != "" {
			v = v.withPairs(readings, &kana, t.Reading)
		}
		for _, r := range t.Key {
			if text.IsKanji(r) {
				v = append(v, weigh(characters.pair(0, r), 1))
			}
		}
		if !t.Has(text.Function) {
			for _, g := range t.groups {
				v = append(v, weigh(g, 1/float32(math.Sqrt(float64(len(t.groups))))))
			}
		}
	}
	return v
}

// withPairs adds the pair that ends at each letter of s. The first reaches back
// to the last letter of the word before.
func (v vector) withPairs(of view, last *rune, s string) vector {
	for _, r := range s {
		v = append(v, weigh(of.pair(*last, r), 1))
		*last = r
	}
	return v
}

// withTarget adds the words of a translation.
func (v vector) withTarget(terms []*term) vector {
	for _, t := range terms {
		if t.POS != text.Symbol {
			v = append(v, weigh(t.sound, 1))
		}
	}
	return v
}

// fetchedGlosses is how many of a word's glosses are looked up.
const fetchedGlosses = 3

// withGlosses adds the words that a translation of terms is likely to have.
func (v vector) withGlosses(terms []*term) vector {
	for _, t := range terms {
		for _, g := range t.glosses[:min(len(t.glosses), fetchedGlosses)] {
			v = append(v, weigh(g.feature, float32(math.Sqrt(float64(g.weight)))))
		}
	}
	return v
}

// settled sorts v and keeps each feature once, at its greatest weight.
func (v vector) settled() vector {
	slices.Sort(v)
	kept := v[:0]
	for i, e := range v {
		if i+1 == len(v) || v[i+1].feature() != e.feature() {
			kept = append(kept, e)
		}
	}
	return kept
}

// cosine compares two settled vectors.
func cosine(a, b vector) float64 {
	var dot, normA, normB float64
	for _, e := range b {
		normB += float64(e.weight() * e.weight())
	}
	for _, e := range a {
		normA += float64(e.weight() * e.weight())
		for len(b) > 0 && b[0].feature() < e.feature() {
			b = b[1:]
		}
		if len(b) > 0 && b[0].feature() == e.feature() {
			dot += float64(e.weight() * b[0].weight())
		}
	}
	if dot == 0 {
		return 0
	}
	return dot / math.Sqrt(normA*normB)
}
