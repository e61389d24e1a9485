package similar

import (
	"math"
	"slices"

	"iikae/core/text"
)

// featureKind says what a feature is a hash of.
type featureKind uint32

const (
	charBigrams featureKind = iota // of the folded text
	kanaBigrams                    // of the reading
	kanjiUnigrams
	baseReadings // of dictionary forms
	synonymGroups
	targetWords // dictionary forms in the target language
	featureKindCount
)

// feature is a hash of something that a sentence has, with its kind in the top bits.
type feature uint32

const hashBits = 29

func (f feature) kind() featureKind { return featureKind(f >> hashBits) }

func (k featureKind) hash(n uint64) feature {
	n = (n + uint64(k)<<56) * 0x9E3779B97F4A7C15
	n = (n ^ n>>32) * 0x9E3779B97F4A7C15
	return feature(k)<<hashBits | feature(n>>(64-hashBits))
}

func (k featureKind) bigram(a, b rune) feature { return k.hash(uint64(a)<<21 | uint64(b)) }

func (k featureKind) of(s string) feature {
	var n uint64
	for i := range len(s) {
		n = (n ^ uint64(s[i])) * 0x100000001B3
	}
	return k.hash(n)
}

// entry is a feature above the bits of a positive weight, so entries sort as numbers.
type entry uint64

func newEntry(f feature, weight float32) entry { return entry(f)<<32 | entry(math.Float32bits(weight)) }

func (e entry) feature() feature { return feature(e >> 32) }
func (e entry) weight() float32  { return math.Float32frombits(uint32(e)) }

// vector is a sentence's weighted features.
type vector []entry

// withSource adds every feature of a source sentence. Punctuation has no part in any.
func (v vector) withSource(terms []*term) vector {
	var letter, kana rune
	for _, t := range terms {
		if t.POS == text.Symbol {
			continue
		}
		v = append(v, newEntry(t.lemma, 1))
		v = v.withBigrams(charBigrams, &letter, t.Key)
		if t.Reading != "" {
			v = v.withBigrams(kanaBigrams, &kana, t.Reading)
		}
		for _, r := range t.Key {
			if text.IsKanji(r) {
				v = append(v, newEntry(kanjiUnigrams.bigram(0, r), 1))
			}
		}
		if !t.Has(text.Function) {
			for _, g := range t.groups {
				weight := 1 / float32(math.Sqrt(float64(len(t.groups))))
				v = append(v, newEntry(g, weight))
			}
		}
	}
	return v
}

// withBigrams adds the bigram that ends at each letter of s. The first reaches back
// to the last letter of the word before.
func (v vector) withBigrams(kind featureKind, last *rune, s string) vector {
	for _, r := range s {
		v = append(v, newEntry(kind.bigram(*last, r), 1))
		*last = r
	}
	return v
}

// withTarget adds the words of a translation.
func (v vector) withTarget(terms []*term) vector {
	for _, t := range terms {
		if t.POS != text.Symbol {
			v = append(v, newEntry(t.lemma, 1))
		}
	}
	return v
}

// expansionGlosses is how many of a word's glosses are looked up.
const expansionGlosses = 3

// withGlosses adds the words that a translation of terms is likely to have.
func (v vector) withGlosses(terms []*term) vector {
	for _, t := range terms {
		for _, g := range t.glosses[:min(len(t.glosses), expansionGlosses)] {
			v = append(v, newEntry(g.feature, float32(math.Sqrt(float64(g.weight)))))
		}
	}
	return v
}

// compacted sorts v and keeps each feature once, at its greatest weight.
func (v vector) compacted() vector {
	slices.Sort(v)
	kept := v[:0]
	for i, e := range v {
		if i+1 == len(v) || v[i+1].feature() != e.feature() {
			kept = append(kept, e)
		}
	}
	return kept
}

// cosine compares two compacted vectors.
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
