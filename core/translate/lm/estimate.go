package lm

import "math"

// gram is an N-gram while it is being counted.
type gram struct {
	suffix, context int32 // without its first word, and without its last; -1 for a unigram
	first           Word
	order           uint8
	// count is how often it occurs if it is of the highest order or opens a
	// sentence, and otherwise how many different words precede it.
	count int32
	// As a context: the summed counts of what follows, and the mass that their
	// discounts free.
	total, freed float64
}

// Estimate builds an interpolated model (Chen and Goodman, 1998) of sentences
// whose words are all below words.
func Estimate(sentences [][]Word, words int) *Model {
	words = max(words, int(FirstWord))
	grams := count(sentences, words)
	discounts := discountsOf(grams)
	discount := func(g *gram) float64 { return discounts[g.order][min(g.count, 3)] }

	var root gram
	contextOf := func(g *gram) *gram {
		if g.context < 0 {
			return &root
		}
		return &grams[g.context]
	}
	for i := range grams {
		c := contextOf(&grams[i])
		c.total += float64(grams[i].count)
		c.freed += discount(&grams[i])
	}

	// A suffix is always counted before the N-grams that extend it.
	m := newModel(words, len(grams)-words)
	probabilities := make([]float64, len(grams))
	slots := make([]int32, len(grams))
	for i := range grams {
		g := &grams[i]
		probability := 1 / float64(words-1) // uniform over every word but Start
		slot := i
		var key uint64
		if g.suffix >= 0 {
			key = keyOf(int(slots[g.suffix]), g.first)
			probability = probabilities[g.suffix]
			slot = m.slot(key)
		}
		c := contextOf(g)
		if c.total > 0 {
			probability = (float64(g.count) - discount(g) + c.freed*probability) / c.total
		}
		probabilities[i] = probability
		slots[i] = int32(slot)
		m.entries[slot] = entry{key: key, probability: float32(math.Log(probability))}
		if g.total > 0 {
			m.entries[slot].backoff = min(float32(math.Log(g.freed/g.total)), -math.SmallestNonzeroFloat32)
		}
	}
	return m
}

func count(sentences [][]Word, words int) []gram {
	grams := make([]gram, words)
	for i := range grams {
		grams[i] = gram{suffix: -1, context: -1, first: Word(i), order: 1}
	}
	index := map[uint64]int32{}
	var line []Word
	for _, s := range sentences {
		line = append(line[:0], Start)
		line = append(line, s...)
		line = append(line, End)
		before := [Order]int32{int32(Start)} // the N-grams that end at the word before
		for i := 1; i < len(line); i++ {
			here := [Order]int32{int32(line[i])}
			n := 1
			for ; n < Order && n <= i; n++ {
				key := keyOf(int(here[n-1]), line[i-n])
				id, ok := index[key]
				if !ok {
					id = int32(len(grams))
					index[key] = id
					grams = append(grams, gram{
						suffix:  here[n-1],
						context: before[n-1],
						first:   line[i-n],
						order:   uint8(n + 1),
					})
					grams[here[n-1]].count++
				}
				here[n] = id
			}
			grams[here[n-1]].count++
			before = here
		}
	}
	return grams
}

// discountsOf gives, for each order, what is taken from a count of 0, 1, 2, and 3 or more.
func discountsOf(grams []gram) (discounts [Order + 1][4]float64) {
	var countOfCounts [Order + 1][5]float64 // how many N-grams have each count
	for _, g := range grams {
		if g.count <= 4 {
			countOfCounts[g.order][g.count]++
		}
	}
	for order, n := range countOfCounts {
		y := n[1] / (n[1] + 2*n[2])
		for c := 1; c <= 3; c++ {
			d := float64(c) - float64(c+1)*y*n[c+1]/n[c]
			if !(d > 0 && d < float64(c)) { // too little text to tell
				d = float64(c) / 2
			}
			discounts[order][c] = d
		}
	}
	return discounts
}
