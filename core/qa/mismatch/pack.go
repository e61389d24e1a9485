package mismatch

import (
	"maps"
	"math"
	"slices"

	"iikae/core/pack"
	"iikae/core/text"
)

// Pack writes the model, without its aligner and dictionary.
func (m *Model) Pack(w *pack.Writer) {
	for _, weights := range m.weights {
		for _, weight := range weights {
			packExact(w, weight)
		}
	}
	packExact(w, m.cutoff)
	m.ratios.pack(w)
	m.bigrams.pack(w)
	for _, l := range m.lexicons {
		l.terms.Pack(w)
	}
	for side := range m.lexicons {
		m.lexicons[side].pack(w)
	}
}

// Unpack reads what Pack wrote. It uses only the Aligner and Dictionary of c.
func (c Corpus) Unpack(r *pack.Reader) (*Model, error) {
	m := c.model()
	for kind := range m.weights {
		for i := range m.weights[kind] {
			m.weights[kind][i] = unpackExact(r)
		}
	}
	m.cutoff = unpackExact(r)
	m.ratios = unpackRatios(r)
	m.bigrams = unpackBigrams(r)
	for side := range m.lexicons {
		m.lexicons[side].terms = text.UnpackVocabulary(r)
		if m.lexicons[side].terms.Len() == 0 {
			r.Fail()
		}
	}
	for side := range m.lexicons {
		m.lexicons[side].unpack(r, m.lexicons[1-side].terms.Len())
	}
	if err := r.Err(); err != nil {
		return nil, err
	}
	return m, nil
}

func (l *lexicon) pack(w *pack.Writer) {
	w.Int(l.pairs)
	w.Int(l.words)
	for _, bands := range l.classes {
		for _, t := range bands {
			t.pack(w)
		}
	}
	for t, partners := range l.partners {
		l.tallies[t].pack(w)
		w.Int(len(partners))
		for _, p := range partners {
			w.Int(int(p.term))
			w.Int(int(p.pairs))
		}
	}
}

func (l *lexicon) unpack(r *pack.Reader, partnerTerms int) {
	l.pairs = r.Int()
	l.words = r.Int()
	for c := range l.classes {
		for band := range l.classes[c] {
			l.classes[c][band] = unpackTally(r)
		}
	}
	l.tallies = make([]tally, l.terms.Len())
	l.partners = make([][]partner, l.terms.Len())
	for t := range l.partners {
		l.tallies[t] = unpackTally(r)
		l.partners[t] = make([]partner, r.Len())
		for i := range l.partners[t] {
			l.partners[t][i] = partner{term(r.Below(partnerTerms)), int32(r.Int())}
		}
	}
}

func (t tally) pack(w *pack.Writer) {
	w.Int(int(t.pairs))
	w.Int(int(t.answered))
}

func unpackTally(r *pack.Reader) tally { return tally{int32(r.Int()), int32(r.Int())} }

func (r ratios) pack(w *pack.Writer) {
	w.Float(r.usual)
	w.Int(len(r.local))
	for _, hash := range slices.Sorted(maps.Keys(r.local)) {
		w.Uint(uint64(hash))
		w.Float(r.local[hash])
	}
}

func unpackRatios(r *pack.Reader) ratios {
	read := ratios{usual: r.Float(), local: map[uint32]float32{}}
	for range r.Len() {
		hash := uint32(r.Uint())
		read.local[hash] = r.Float()
	}
	return read
}

func (b bigrams) pack(w *pack.Writer) {
	w.Int(len(b))
	var previous termPair
	for _, bigram := range slices.Sorted(maps.Keys(b)) {
		w.Uint(uint64(bigram - previous))
		w.Int(int(b[bigram]))
		previous = bigram
	}
}

func unpackBigrams(r *pack.Reader) bigrams {
	count := r.Len()
	b := make(bigrams, count)
	var bigram termPair
	for range count {
		bigram += termPair(r.Uint())
		b[bigram] = int32(r.Int())
	}
	return b
}

// packExact loses no digit, so that a pair at the cutoff stays on its side of it.
func packExact(w *pack.Writer, x float64) { w.Uint(math.Float64bits(x)) }

func unpackExact(r *pack.Reader) float64 { return math.Float64frombits(r.Uint()) }
